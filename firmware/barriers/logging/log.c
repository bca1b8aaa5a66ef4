/* The firmware's half of the logging unit. */
#include "firmware/barriers/logging/log.h"

#include <pj/board.h>
#include <pj/chip.h>
#include <pj/trap.h>

#include "firmware/barrier/barrier.h"
#include "firmware/barriers/trap/unit.h"
#include "firmware/memory/region.h"
#include "firmware/runtime/vectors.h"

_Static_assert(PAGE_BYTES % GCUNIT_LOG_PAGE_BYTES == 0, "the unit must not take two regions for one");

/* A longer log takes fewer traps, but a drain cannot be interrupted, so a critical task would wait longer. */
enum { LOG_ENTRIES = 64, LOG_BYTES = LOG_ENTRIES * sizeof(word) };

/* Aligned so that its end lies in the same block. A drain clears the first entry, and no real one is 0: that spares
 * asking the unit whether the log is empty. */
_Alignas(2 * LOG_BYTES) volatile word barrier_log[LOG_ENTRIES];

PJ_INLINE word unit_register(word index) { return BOARD_UNIT + index * sizeof(word); }

PJ_ACCOUNT("barrier.roots") PJ_INLINE void add_root(word entry) {
    Ref holder = entry & GCUNIT_ENTRY_ADDRESS;
    if (PJ_UNLIKELY(entry & GCUNIT_ENTRY_STATIC)) {
        holder = static_holder((Ref *)holder);
    }
    ensure_root(holder);
}

PJ_ACCOUNT("barrier.entry") PJ_NOINLINE PJ_HOT void barrier_log_drain_until(const word *end) {
    const word *entry = (const word *)barrier_log;
    do {
        if (*entry & GCUNIT_ENTRY_ROOT) {
            add_root(*entry);
        } else {
            barrier_logged_slot((Ref *)*entry);
        }
    } while (++entry != end);
    barrier_log[0] = 0;
    pj_ncstore_word(unit_register(GCUNIT_LOG_NEXT), (word)barrier_log);
}

/* Returns to the store, which now finds room. */
PJ_ACCOUNT("barrier.entry") PJ_TRAP PJ_HOT static void gc_log_full_trap(void) {
    barrier_log_drain_until((const word *)barrier_log + LOG_ENTRIES);
}

PJ_ACCOUNT("barrier.entry") PJ_WEAK void barrier_drain(void) {
    if (PJ_UNLIKELY(barrier_log[0])) {
        barrier_log_drain_until((const word *)pj_ncload_word(unit_register(GCUNIT_LOG_NEXT)));
    }
}

PJ_WEAK void barrier_boot(void) {
    install_trap(TRAP_GC_LOG_FULL, gc_log_full_trap);
    pj_ncstore_word(unit_register(GCUNIT_LOG_NEXT), (word)barrier_log);
    pj_ncstore_word(unit_register(GCUNIT_LOG_END), (word)barrier_log + LOG_BYTES);
    unit_boot();
}

/* A critical task may store no heap reference, so while one runs the unit must trap and not log. */
PJ_WEAK void barrier_configure(void) {
    unit_configure();
    word control = GCUNIT_LOG_ENABLE | (roots_are_permanent() ? 0 : GCUNIT_LOG_ROOTS);
    pj_ncstore_word(unit_register(GCUNIT_LOG_CONTROL), critical_task_running ? 0 : control);
}

/*
 * The unit knows one nest at a time: a scope and those around it that lie in lower cars. That scope must be alive, or
 * be alone in its nest. Without a single parent there are no nests, since `parent` is 0.
 */
PJ_INLINE word car_bit(const Region *scope) {
    return scope->car == SHARED_CAR ? 0 : 1U << (scope->car << config_car_merge);
}

PJ_INLINE word nest_of(const Region *scope) { return scope->outer_cars | car_bit(scope); }

PJ_ACCOUNT("barrier.region") PJ_WEAK void barrier_scope_checked(const Region *scope) {
    if (scope->outer_cars) {
        pj_ncstore_word(unit_register(GCUNIT_LOG_NEST), nest_of(scope));
    }
}

PJ_ACCOUNT("barrier.region") PJ_WEAK void barrier_scope_opened(Region *scope) {
    if (scope->parent && scope->car != SHARED_CAR) {
        scope->outer_cars = nest_of(scope->parent) & (car_bit(scope) - 1);
        barrier_scope_checked(scope);
    }
}

/* The log may name the scope's objects. The nest that is left is that of the nearest scope around it. */
PJ_ACCOUNT("barrier.region") PJ_WEAK void barrier_scope_closing(const Region *scope) {
    barrier_drain();
    if (scope->outer_cars) {
        pj_ncstore_word(unit_register(GCUNIT_LOG_NEST), scope->outer_cars);
    }
}
