/* Soft, weak and phantom references. A referent lies in a record outside the heap, so no collector traces it, and no
 * barrier needs to remember it. Each cycle looks at every record. */
#include "firmware/memory/weak.h"

#include "firmware/runtime/internal.h"
#include "firmware/threads/scheduler.h"

JAVA_FIELD(reference_record, "java/lang/ref/Reference.record");

typedef enum { SOFT, WEAK, PHANTOM, STRENGTHS } Strength;

/* A soft reference that only another one keeps alive is found a round later. After so many rounds all are taken for
 * alive, or a long chain would take quadratic time. */
enum { MOST_SOFT_ROUNDS = 8 };

const WeakSupport *volatile weak_support;

static WeakRecord *watched[STRENGTHS];
static WeakRecord *cleared; /* wait to be enqueued */
static Pool records;
static word rounds, cycle_of_rounds, soft_cleared;
static bool soft_is_weak;
static Thread *idle_handler;

/* What is kept is stamped with this, since a collector may give a cycle up before the last stage, and free nothing. */
PJ_INLINE word this_cycle(void) { return collector_status.collections + 1; }

PJ_INLINE bool is_kept(const WeakRecord *record) { return record->kept_in == this_cycle(); }

PJ_INLINE bool has_died(Ref object, DeathTest *is_dead) { return in_heap(object) && is_dead(object); }

/* They are no roots, since a collector may free a part of the heap without looking at the roots again. */
static bool keep_cleared(DeathTest *is_dead, SlotVisitor *visit) {
    bool has_revived = false;
    for (WeakRecord *record = cleared; record; record = record->next) {
        has_revived |= has_died(record->reference, is_dead);
        visit(&record->reference);
        poll_unless_moving();
    }
    return has_revived;
}

static bool keep(DeathTest *is_dead, SlotVisitor *visit) {
    rounds = cycle_of_rounds == this_cycle() ? rounds : 0;
    cycle_of_rounds = this_cycle();
    bool has_revived = rounds++ == 0 && keep_cleared(is_dead, visit), keeps_all = rounds > MOST_SOFT_ROUNDS;
    for (WeakRecord *record = soft_is_weak ? 0 : watched[SOFT]; record; record = record->next) {
        if (record->referent && !is_kept(record) && (keeps_all || !has_died(record->reference, is_dead))) {
            record->kept_in = this_cycle();
            has_revived |= is_dead(record->referent);
            visit(&record->referent);
        }
        poll_unless_moving();
    }
    return has_revived;
}

/* Returns whether the referent lives and has yet to be visited, which may be done only once. */
static bool clear_if_dead(WeakRecord *record, Strength strength, DeathTest *is_dead) {
    if (!record->referent || is_kept(record)) {
        return false;
    }
    if (is_dead(record->referent)) {
        record->referent = 0;
        soft_cleared += strength == SOFT;
    }
    return record->referent;
}

/* Soft references are left for later: one that is not yet kept may belong to an object with a finalizer. */
static void clear_weak(DeathTest *is_dead) {
    for (Strength strength = soft_is_weak ? SOFT : WEAK; strength != PHANTOM; strength++) {
        for (WeakRecord *record = watched[strength]; record; record = record->next) {
            clear_if_dead(record, strength, is_dead);
            poll_unless_moving();
        }
    }
}

static void detach(WeakRecord *record) {
    FIELD(record->reference, reference_record) = 0;
    if (record->has_queue) {
        record->next = cleared;
        cleared = record;
    } else {
        pool_give(&records, record);
    }
}

static void finish_list(Strength strength, DeathTest *is_dead, SlotVisitor *visit) {
    for (WeakRecord **link = &watched[strength], *record; (record = *link); poll_unless_moving()) {
        if (!record->reference || has_died(record->reference, is_dead)) {
            *link = record->next;
            pool_give(&records, record);
            continue;
        }
        visit(&record->reference);
        if (clear_if_dead(record, strength, is_dead)) {
            visit(&record->referent);
        }
        if (record->referent) {
            link = &record->next;
        } else {
            *link = record->next;
            detach(record);
        }
    }
}

static void finish(DeathTest *is_dead, SlotVisitor *visit) {
    for (Strength strength = SOFT; strength != STRENGTHS; strength++) {
        finish_list(strength, is_dead, visit);
    }
    if (cleared && idle_handler) {
        scheduler_wake(idle_handler);
        scheduler_switch_soon();
        idle_handler = 0;
    }
}

PJ_COLLECTOR static bool give_up_soft(void) {
    if (!watched[SOFT]) {
        return false;
    }
    word psr = threads_begin_long_work();
    soft_cleared = 0;
    soft_is_weak = true;
    collector_collect();
    soft_is_weak = false;
    threads_end_long_work(psr);
    return soft_cleared;
}

static const WeakSupport support = {keep, clear_weak, finish, give_up_soft};

PROBE void weak_reference_made(Ref reference, __attribute__((unused)) Ref referent, word record_word,
                               WeakRecord *record) {
    object_fields(reference)[record_word] = (word)record;
}

/* If not, the Reference holds its referent in a field. A scope could be freed under the handler's thread, and a
 * critical task is to meet the barrier's refusal. */
static bool can_watch(Ref reference, Ref referent) {
    return !config_infers_regions && in_heap(referent) && !in_scope(reference) && current_thread->kind != TASK_CRITICAL;
}

int32_t Java_java_lang_ref_Reference_watch(Ref self, Ref referent, int32_t strength, int32_t has_queue) {
    if (!can_watch(self, referent)) {
        return false;
    }
    WeakRecord *record = pool_take(&records, sizeof(WeakRecord));
    *record = (WeakRecord){watched[strength], self, referent, .has_queue = has_queue};
    watched[strength] = record;
    weak_support = &support;
    weak_reference_made(self, referent, (word)reference_record / sizeof(word) - 1, record);
    return true;
}

PJ_INLINE WeakRecord *record_of(Ref reference) { return (WeakRecord *)FIELD(reference, reference_record); }

/* A critical task may run in the middle of a stage, so it must not bring a referent back. */
Ref Java_java_lang_ref_Reference_watched(Ref self) {
    WeakRecord *record = record_of(self);
    if (!record || !record->referent) {
        return 0;
    }
    if (config_has_memory_areas && current_thread->kind == TASK_CRITICAL) {
        THROW("javax/realtime/MemoryAccessError", 0);
    }
    return collector_load_referent(&record->referent);
}

int32_t Java_java_lang_ref_Reference_watches(Ref self, Ref object) {
    Ref referent = record_of(self) ? record_of(self)->referent : 0;
    return ref_equal(object,
                     config_moves && referent && object_has_moved(referent) ? object_moved_to(referent) : referent);
}

/* The next cycle takes the record off its list. */
void Java_java_lang_ref_Reference_unwatch(Ref self) {
    WeakRecord *record = record_of(self);
    if (record) {
        record->reference = record->referent = 0;
        FIELD(self, reference_record) = 0;
    }
}

Ref Java_java_lang_ref_ReferenceHandler_poll(void) {
    WeakRecord *record = cleared;
    if (!record) {
        return 0;
    }
    Ref reference = in_heap(record->reference) ? collector_load_referent(&record->reference) : record->reference;
    cleared = record->next;
    pool_give(&records, record);
    return reference;
}

THREADS void Java_java_lang_ref_ReferenceHandler_await(void) {
    if (!cleared) {
        idle_handler = current_thread;
        scheduler_suspend(THREAD_SLEEPING, NEVER);
    }
}
