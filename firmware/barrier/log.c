#include "firmware/barrier/log.h"

#include <pj/barrier.h>
#include <pj/trap.h>

#include "firmware/barrier/barrier.h"
#include "firmware/collectors/incremental/mark.h"
#include "firmware/memory/region.h"
#include "firmware/runtime/vectors.h"

_Static_assert(PAGE_BYTES % GCUNIT_LOG_PAGE_BYTES == 0, "the unit must not take two regions for one");

/* A longer log takes fewer traps, but a drain cannot be interrupted, so a critical task would wait longer. */
enum { LOG_ENTRIES = 64, LOG_BYTES = LOG_ENTRIES * sizeof(word) };

/* Aligned so that its end lies in the same block. */
_Alignas(2 * LOG_BYTES) volatile word barrier_log[LOG_ENTRIES];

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

PJ_ACCOUNT("barrier.entry") PJ_NOINLINE PJ_HOT void barrier_log_drain_until(const word *end) {
    const word *entry = (const word *)barrier_log;
    do {
        if (*entry & GCUNIT_ENTRY_ROOT) {
            add_root(*entry);
        } else {
            grey_slot(*entry);
        }
    } while (++entry != end);
    barrier_log[0] = 0;
    pj_ncstore_word(unit_register(GCUNIT_LOG_NEXT), (word)barrier_log);
}

/* Returns to the store, which now finds room. */
PJ_ACCOUNT("barrier.entry") PJ_TRAP PJ_HOT static void gc_log_full_trap(void) {
    barrier_log_drain_until((const word *)barrier_log + LOG_ENTRIES);
}

void barrier_log_boot(void) {
    install_trap(TRAP_GC_LOG_FULL, gc_log_full_trap);
    pj_ncstore_word(unit_register(GCUNIT_LOG_NEXT), (word)barrier_log);
    pj_ncstore_word(unit_register(GCUNIT_LOG_END), (word)barrier_log + LOG_BYTES);
}

void barrier_log_allow(bool allowed) {
    word control = GCUNIT_LOG_ENABLE | (roots_are_permanent() ? 0 : GCUNIT_LOG_ROOTS);
    pj_ncstore_word(unit_register(GCUNIT_LOG_CONTROL), allowed ? control : 0);
}
