/* The inline test for illegal assignments, which each software barrier makes beside its own. */
#ifndef FIRMWARE_COLLECTORS_GENERATIONAL_REGIONS_H
#define FIRMWARE_COLLECTORS_GENERATIONAL_REGIONS_H

#include <pj/hooks.h>

#include "firmware/collectors/generational/old.h"

/* It catches a value from another car, one from the car that scopes share, and one from the heap in a critical task. */
PJ_INLINE word region_mask(void) {
    word tags = critical_task_running             ? REF_TAG_BITS
                : memory_usage.sharing_scopes > 1 ? TAG_FIELD(FIXED_TAG_SHARED)
                                                  : 0;
    return java_uses_memory_areas ? CAR_BITS | tags : 0;
}

/* Not 0 if the store may be illegal. A static may hold whatever the heap may, so it is tested as if it lay there. */
PJ_INLINE word crosses_regions(const Write *write, word mask) {
    if (!write->may_use_areas) {
        return 0;
    }
    return (write->kind == SLOT_OF_STATIC ? write->value : (write->holder & CAR_BITS) ^ write->value) & mask;
}

#endif
