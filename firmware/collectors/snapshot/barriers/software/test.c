/*
 * The inline test. As under the incremental collector, a mask in GLOBAL3 catches the stores that concern regions. The
 * overwritten reference's tag is shifted down to a bit that no reference uses, so the same mask can ask for it too.
 */
#include <pj/collector.h>
#include <pj/hooks.h>

#include "firmware/memory/region.h"

enum { OVERWRITES_HEAP = FIXED_TAG_HEAP };

_Static_assert(!(OVERWRITES_HEAP & (REF_ADDRESS_BITS | REF_HANDLE_BIT)), "a holder or value would be taken for it");

PJ_WEAK void barrier_configure(void) {
    pj_write_global3(CAR_BITS | TAG_FIELD(FIXED_TAG_SHARED) | (critical_task_running ? TAG_FIELD(FIXED_TAG_HEAP) : 0) |
                     (collector_is_marking() ? OVERWRITES_HEAP : 0));
}

/* The first test is the second for the worst old value, so that between cycles none is loaded. */
PJ_INLINE bool is_caught(word bits, const Write *write) {
    return PJ_UNLIKELY((bits | OVERWRITES_HEAP) & pj_read_global3()) &&
           PJ_UNLIKELY((bits | ref_tag(write->old_value)) & pj_read_global3());
}

PJ_WEAK bool barrier_before_write(const Write *write) {
    if (write->kind == SLOT_OF_STATIC) {
        return is_caught(write->value, write) ||
               (!roots_are_permanent() && PJ_UNLIKELY(!*root_link(write->holder)) && write->value);
    }
    /* Without memory areas any value is legal, and only a holder outside the heap needs more. */
    return is_caught(write->may_use_areas ? (write->holder & CAR_BITS) ^ write->value : write->holder, write);
}
