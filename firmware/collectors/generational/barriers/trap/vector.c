#include <pj/chip.h>

#include "firmware/barriers/trap/unit.h"
#include "firmware/collectors/generational/old.h"

/* Without memory areas this is the single bit 0x0002, and the page-based barrier is off. */
PJ_WEAK word barrier_gc_config(bool critical) {
    if (!java_uses_memory_areas) {
        return gc_config(0, 0, PAIR(TAG_RED, young_tag()));
    }
    word vector = critical ? ANY_HOLDER(young_tag()) | ANY_HOLDER(old_tag_among_areas())
                           : PAIR(TAG_RED, young_tag()) | PAIR(old_tag_among_areas(), young_tag());
    return gc_config(0, CAR_BITS >> map_smallest_car_shift(config_map),
                     vector | (cars_are_shared() ? PAIR(TAG_RED, TAG_RED) : 0));
}
