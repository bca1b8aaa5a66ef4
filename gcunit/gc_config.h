/* The fields of GC_CONFIG. */
#ifndef GCUNIT_GC_CONFIG_H
#define GCUNIT_GC_CONFIG_H

#include <stdint.h>

enum { GC_CONFIG_CAR_SHIFT = 16, GC_CONFIG_SPACE_SHIFT = 21 };

static inline uint32_t gc_config(uint32_t space_mask, uint32_t car_mask, uint32_t wb_vector) {
    return space_mask << GC_CONFIG_SPACE_SHIFT | car_mask << GC_CONFIG_CAR_SHIFT | wb_vector;
}

#endif
