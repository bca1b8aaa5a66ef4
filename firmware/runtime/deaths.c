/* What follows when the collector finds an object dead: references to it are cleared, and its finalizer
 * is queued. */
#include <pj/collector.h>

#include "firmware/memory/finalizers.h"
#include "firmware/memory/weak.h"
#include "firmware/runtime/internal.h"
#include "firmware/threads/monitors.h"
#include "firmware/threads/scheduler.h"

enum { PATIENCE_MILLIS = 1000 }; /* for one finalizer, which may need a lock of the thread that waits for it */

static enum { BEFORE_FINALIZERS, AFTER_FINALIZERS, SETTLED } stage;
static Thread *finalizer;
static bool finalizer_is_idle = true;
static word finalizer_priority; /* its own */
static word polls;
static ThreadQueue short_of_memory;

void deaths_start_cycle(void) { stage = BEFORE_FINALIZERS; }

/* Every record is visited, so that the living get their new tags and places too. */
static bool revive_finalizable(DeathTest *is_dead, SlotVisitor *visit) {
    bool has_revived = false;
    for (Finalizable **link = &all_finalizable; *link;) {
        Finalizable *record = *link;
        if (is_dead(record->object)) {
            *link = record->next;
            finalizers_push(&ready_to_finalize, record);
            has_revived = true;
        } else {
            link = &record->next;
        }
        visit(&record->object);
        poll_unless_moving();
    }
    if (ready_to_finalize && finalizer && finalizer_is_idle) {
        scheduler_wake(finalizer);
        scheduler_switch_soon();
        finalizer_is_idle = false;
    }
    return has_revived;
}

bool deaths_settle(DeathTest *is_dead, SlotVisitor *visit) {
    const WeakSupport *weak = stage == SETTLED ? 0 : weak_support;
    if (weak && weak->keep(is_dead, visit)) {
        return true;
    }
    if (stage == BEFORE_FINALIZERS && all_finalizable) {
        stage = AFTER_FINALIZERS;
        if (weak) {
            weak->clear_weak(is_dead);
        }
        if (revive_finalizable(is_dead, visit)) {
            return true;
        }
    }
    stage = SETTLED;
    if (weak) {
        weak->finish(is_dead, visit);
    }
    return false;
}

static void set_finalizer_priority(word priority) {
    finalizer->priority = priority;
    monitors_inherit_priority(finalizer, FIRST_AMONG_EQUALS);
}

THREADS bool finalizers_catch_up(void) {
    if (finalizer_is_idle || finalizer == current_thread) {
        return false;
    }
    if (current_thread->effective_priority > finalizer->priority) {
        set_finalizer_priority(current_thread->effective_priority);
    }
    word polls_at_first = polls;
    int64_t deadline = scheduler_after_millis(PATIENCE_MILLIS);
    while (!finalizer_is_idle && scheduler_now() < deadline) {
        word polls_before = polls;
        scheduler_stop(current_thread, THREAD_SLEEPING, &short_of_memory, deadline);
        scheduler_switch();
        if (polls != polls_before) {
            deadline = scheduler_after_millis(PATIENCE_MILLIS);
        }
    }
    return polls != polls_at_first;
}

void Java_java_lang_Finalizer_enlist(Ref daemon) {
    finalizer = thread_of(daemon);
    finalizer_priority = finalizer->priority;
}

Ref Java_java_lang_Finalizer_poll(void) {
    polls++;
    return finalizers_pop(&ready_to_finalize);
}

THREADS void Java_java_lang_Finalizer_await(void) {
    finalizer_is_idle = !ready_to_finalize;
    if (finalizer_is_idle) {
        while (short_of_memory) {
            scheduler_wake(short_of_memory);
        }
        if (finalizer) {
            set_finalizer_priority(finalizer_priority);
        }
        scheduler_suspend(THREAD_SLEEPING, NEVER);
    }
}
