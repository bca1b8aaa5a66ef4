#include "firmware/memory/finalizers.h"

#include "firmware/collectors/incremental/mark.h"
#include <pj/space.h>
#include "firmware/threads/scheduler.h"

Finalizable *all_finalizable; /* in the heap; a scope keeps its own */
Finalizable *ready_to_finalize;
bool finalizers_ever_in_scopes;

static Pool records;
static bool revived;
static Thread *idle_finalizer;

static void push(Finalizable **list, Finalizable *record) {
    record->next = *list;
    *list = record;
}

void finalizer_register(Ref object) {
    if (config_infers_regions || (!in_heap_car(object) && !in_scope(object))) {
        return;
    }
    Finalizable *record = pool_take(&records, sizeof(Finalizable));
    record->object = object;
    finalizers_ever_in_scopes |= in_scope(object);
    push(in_scope(object) ? &scope_of(object)->finalizable : &all_finalizable, record);
}

Ref finalizers_pop(Finalizable **list) {
    Finalizable *record = *list;
    if (!record) {
        return 0;
    }
    *list = record->next;
    Ref object = record->object;
    pool_give(&records, record);
    return object;
}

void finalizers_start(void) { revived = false; }

void finalizers_shade_ready(void) {
    for (Finalizable *record = ready_to_finalize; record; record = record->next) {
        shade_slot(&record->object);
        threads_poll();
    }
}

bool finalizers_revive(void) {
    if (revived) {
        return false;
    }
    revived = true;
    for (Finalizable **link = &all_finalizable; *link;) {
        Finalizable *record = *link;
        if (is_white(record->object)) {
            *link = record->next;
            push(&ready_to_finalize, record);
        } else {
            link = &record->next;
        }
        /* Every record gets this cycle's tag, and only the white ones turn grey. */
        shade_slot(&record->object);
        threads_poll();
    }
    if (ready_to_finalize && idle_finalizer) {
        scheduler_wake(idle_finalizer);
        scheduler_switch_soon();
        idle_finalizer = 0;
    }
    return mark_pending();
}

Ref Java_java_lang_Finalizer_poll(void) { return finalizers_pop(&ready_to_finalize); }

void Java_java_lang_Finalizer_await(void) {
    if (!ready_to_finalize) {
        idle_finalizer = current_thread;
        scheduler_suspend(THREAD_SLEEPING, NEVER);
    }
}
