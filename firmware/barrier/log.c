#include "firmware/barrier/log.h"

#include <pj/barrier.h>
#include <pj/board.h>
#include <pj/chip.h>
#include <pj/trap.h>

#include "firmware/barrier/barrier.h"
#include "firmware/gc/mark.h"
#include "firmware/memory/region.h"
#include "firmware/runtime/vectors.h"

/* A longer log takes fewer traps, but a drain cannot be interrupted, so a critical task would wait longer. */
enum { LOG_ENTRIES = 64, LOG_BYTES = LOG_ENTRIES * sizeof(word) };

/* Aligned so that its end lies in the same block. A drain clears the first entry, and no real entry is 0. */
static _Alignas(2 * LOG_BYTES) volatile word entries[LOG_ENTRIES];

/* By car: the value of the unit's NEST register that suits the scope there. */
static word nests[1 << CAR_FIELD_BITS];

PJ_INLINE word unit_register(word index) { return BOARD_UNIT + index * sizeof(word); }

PJ_ACCOUNT("barrier.roots") PJ_INLINE void add_root(word entry) {
    Ref holder = entry & GCUNIT_ENTRY_ADDRESS;
    if (PJ_UNLIKELY(entry & GCUNIT_ENTRY_STATIC)) {
        holder = static_holder((Ref *)holder);
    }
    if (!*root_link(holder)) {
        region_add_root(in_scope(holder) ? scope_of(holder) : &immortal_region, holder);
    }
}

/* The slot is read now: a value that has been overwritten since was either logged again or is on a stack.
 * Swapping tags are stale only while the collector marks, so they need no test of the phase. */
PJ_ACCOUNT("barrier.grey") PJ_INLINE void grey_slot(word entry) {
    if (tags_swap() || collector_is_marking()) {
        shade_slot((Ref *)entry);
    }
}

PJ_ACCOUNT("barrier.entry") PJ_NOINLINE static void drain_until(const word *end) {
    const word *entry = (const word *)entries;
    do {
        if (*entry & GCUNIT_ENTRY_ROOT) {
            add_root(*entry);
        } else {
            grey_slot(*entry);
        }
    } while (++entry != end);
    entries[0] = 0;
    pj_ncstore_word(unit_register(GCUNIT_LOG_NEXT), (word)entries);
}

/* Returns to the store, which now finds room. */
PJ_ACCOUNT("barrier.entry") PJ_TRAP static void gc_log_full_trap(void) {
    drain_until((const word *)entries + LOG_ENTRIES);
}

PJ_ACCOUNT("barrier.entry") void barrier_log_drain(void) {
    if (barrier_logs() && entries[0]) {
        drain_until((const word *)pj_ncload_word(unit_register(GCUNIT_LOG_NEXT)));
    }
}

void barrier_log_boot(void) {
    install_trap(TRAP_GC_LOG_FULL, gc_log_full_trap);
    pj_ncstore_word(unit_register(GCUNIT_LOG_NEXT), (word)entries);
    pj_ncstore_word(unit_register(GCUNIT_LOG_END), (word)entries + LOG_BYTES);
}

void barrier_log_allow(bool allowed) {
    word control = GCUNIT_LOG_ENABLE | (roots_are_permanent() ? 0 : GCUNIT_LOG_ROOTS);
    pj_ncstore_word(unit_register(GCUNIT_LOG_CONTROL), allowed ? control : 0);
}

/* Without a single parent, what a scope may refer to depends on the thread that stores. */
PJ_INLINE bool nests_are_known(void) { return barrier_logs() && config_scopes != SCOPES_CYCLES; }

PJ_ACCOUNT("barrier.region") void barrier_log_trust_nest(const Region *scope) {
    if (nests_are_known()) {
        pj_ncstore_word(unit_register(GCUNIT_LOG_NEST), nests[scope->car]);
    }
}

/* A freed scope's bit may stay in the unit: nothing refers to its car until the next scope there replaces the nest.
 * The shared car's nest stays empty. */
PJ_ACCOUNT("barrier.region") void barrier_log_scope_opened(const Region *scope) {
    if (nests_are_known() && scope->car != SHARED_CAR) {
        word bit = 1U << (scope->car << config_car_merge);
        nests[scope->car] = bit | (scope->parent ? nests[scope->parent->car] & (bit - 1) : 0);
        barrier_log_trust_nest(scope);
    }
}
