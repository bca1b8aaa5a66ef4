#include <pj/chip.h>

#include "firmware/barriers/trap/unit.h"
#include "firmware/collectors/train/cars.h"

/* Each stripe is a space, so the page-based barrier fires only among the near cars: the nursery's pages all lie in
 * stripes of their own. Tags catch the rest. */
PJ_WEAK word barrier_gc_config(__attribute__((unused)) bool critical) {
    word vector = PAIR(TAG_NEAR, young_tag()) | PAIR(TAG_FAR, young_tag()) | PAIR(TAG_NEAR, TAG_FAR) |
                  PAIR(TAG_FAR, TAG_NEAR) | PAIR(TAG_FAR, TAG_FAR);
    return gc_config(UINT32_MAX >> GC_CONFIG_SPACE_SHIFT, CAR_BITS >> map_smallest_car_shift(config_map), vector);
}
