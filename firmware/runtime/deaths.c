/* What follows when the collector finds an object dead: its finalizer is queued. */
#include <pj/collector.h>

#include "firmware/memory/finalizers.h"
#include "firmware/runtime/internal.h"
#include "firmware/threads/scheduler.h"

static bool has_revived;
static Thread *idle_finalizer;

void deaths_start_cycle(void) { has_revived = false; }

/* Every record is visited, so that the living get their new tags and places too. */
bool deaths_settle(bool (*is_dead)(Ref object), SlotVisitor *visit) {
    if (has_revived || !all_finalizable) {
        return false;
    }
    has_revived = true;
    for (Finalizable **link = &all_finalizable; *link;) {
        Finalizable *record = *link;
        if (is_dead(record->object)) {
            *link = record->next;
            finalizers_push(&ready_to_finalize, record);
        } else {
            link = &record->next;
        }
        visit(&record->object);
        poll_unless_moving();
    }
    if (ready_to_finalize && idle_finalizer) {
        scheduler_wake(idle_finalizer);
        scheduler_switch_soon();
        idle_finalizer = 0;
    }
    return true;
}

Ref Java_java_lang_Finalizer_poll(void) { return finalizers_pop(&ready_to_finalize); }

void Java_java_lang_Finalizer_await(void) {
    if (!ready_to_finalize) {
        idle_finalizer = current_thread;
        scheduler_suspend(THREAD_SLEEPING, NEVER);
    }
}
