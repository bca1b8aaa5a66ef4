/* Shows a collector every reference that lies outside the heap. */
#include <pj/collector.h>

#include "firmware/memory/finalizers.h"
#include "firmware/memory/region.h"
#include "firmware/runtime/internal.h"
#include "firmware/threads/monitors.h"

typedef struct {
    SlotVisitor *visit;
    word own_frame;
} StackVisit;

/* While the collector works only critical tasks run, so only their stacks must be scanned without a pause. */
static void visit_stack(const Thread *thread, word frame, SlotVisitor *visit) {
    StackCursor place;
    for (bool found = stack_first(&place, frame); found; found = stack_next(&place)) {
        stack_visit_frame(&place, visit);
        if (thread->kind != TASK_CRITICAL) {
            poll_unless_moving();
        }
    }
}

static void visit_flushed_threads(void *argument) {
    const StackVisit *stacks = argument;
    for (Thread *thread = all_threads; thread; thread = thread->next) {
        stacks->visit(&thread->object);
        stacks->visit(&thread->lock);
        for (const Held *held = thread->held; held; held = held->next) {
            stacks->visit(held->variable);
        }
        visit_stack(thread, thread == current_thread ? stacks->own_frame : thread->frame, stacks->visit);
    }
}

void roots_visit_threads(SlotVisitor *visit) {
    stack_call_flushed(visit_flushed_threads, &(StackVisit){visit, pj_read_frame()});
    for (Region *region = all_regions; region; region = region->next) {
        visit(&region->area);
    }
    for (Finalizable *record = ready_to_finalize; record; record = record->next) {
        visit(&record->object);
        poll_unless_moving();
    }
    if (config_moves) {
        monitors_follow_moves();
    }
}

void roots_visit_outside(SlotVisitor *visit) {
    for (const Region *region = all_regions; region; region = region->next) {
        for (Ref root = region->roots; root != ROOT_LIST_END; root = *root_link(root)) {
            object_visit_slots(root, visit);
        }
    }
}
