/* The inline test. One mask, in GLOBAL3, catches a value from another car and one whose tag matters at present. */
#include <pj/hooks.h>

#include "firmware/collectors/incremental/mark.h"
#include "firmware/memory/region.h"

static word mask(void) {
    if (tags_swap()) {
        return CAR_BITS | (critical_task_running ? REF_TAG_BITS : TAG_FIELD(stale_tag));
    }
    bool heap_matters = critical_task_running || collector_is_marking();
    return CAR_BITS | TAG_FIELD(FIXED_TAG_SHARED) | (heap_matters ? TAG_FIELD(FIXED_TAG_HEAP) : 0);
}

PJ_WEAK void barrier_configure(void) { pj_write_global3(mask()); }

/* A static that is in the root set may hold whatever a heap object may. */
PJ_INLINE bool static_needs_work(Ref holder, Ref value) {
    if (PJ_UNLIKELY(!value)) {
        return false;
    }
    /* This is root_link without its mask, which a static's holder does not need and newer LLVMs fail to drop. */
    const Ref *link = (const Ref *)holder - 1;
    return PJ_UNLIKELY(value & pj_read_global3()) || (!roots_are_permanent() && PJ_UNLIKELY(!*link));
}

PJ_WEAK bool barrier_before_write(const Write *write) {
    if (write->kind == SLOT_OF_STATIC) {
        return static_needs_work(write->holder, write->value);
    }
    /* Without memory areas nearly every holder is in the heap, whose car is 0. */
    word difference = write->may_use_areas ? (write->holder & CAR_BITS) ^ write->value : write->holder | write->value;
    return difference & pj_read_global3();
}
