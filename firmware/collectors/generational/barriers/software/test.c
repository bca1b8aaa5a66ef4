/* The boundary test. A young reference is negative, so it is one test of a sign. */
#include "firmware/collectors/generational/regions.h"

PJ_WEAK void barrier_configure(void) { pj_write_global3(region_mask()); }

/* A static is never young, and one that holds a young object is remembered already. */
PJ_WEAK bool barrier_before_write(const Write *write) {
    word crossing = write->value & ~(write->kind == SLOT_OF_STATIC ? write->old_value : write->holder);
    return PJ_UNLIKELY(is_young(crossing)) || PJ_UNLIKELY(crosses_regions(write, pj_read_global3()));
}
