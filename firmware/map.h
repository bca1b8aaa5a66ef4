/* The region/car memory map and the meaning of tags. Shared by host and firmware. */
#ifndef FIRMWARE_MAP_H
#define FIRMWARE_MAP_H

#include <stdint.h>

#include "firmware/config.h"

/* Memory is a row of stripes, each holding one piece of every car. Cars are handed out a page at a time. */
enum {
    PAGE_BYTES = 8192,
    CAR_FIELD_BITS = 5,
    CAR_MERGE_MAX = 3, /* leaves four cars: heap, immortal, one scope's own, and the shared one */
    HEAP_CAR = 0,
    IMMORTAL_CAR = 1,
    FIRST_SCOPE_CAR = 2,
    MEMORY_END = 0x2f000000,
    /* Pages may fill memory up to here; large arrays, stacks and the grey list come down from MEMORY_END. */
    PAGED_BYTES = 640 << 20,
};

static inline uint32_t map_smallest_car_shift(uint32_t map) { return map == MAP_PAPER ? 14 : 13; }
static inline uint32_t map_car_bytes(uint32_t map, uint32_t merge) {
    return 1U << (map_smallest_car_shift(map) + merge);
}
static inline uint32_t map_stripe_bytes(uint32_t map) { return map_car_bytes(map, CAR_FIELD_BITS); }
static inline uint32_t map_car_count(uint32_t merge) { return 1U << (CAR_FIELD_BITS - merge); }

/* The address bits that name a car. */
static inline uint32_t map_car_bits(uint32_t map, uint32_t merge) {
    return map_stripe_bytes(map) - map_car_bytes(map, merge);
}

static inline uint32_t map_car_of(uint32_t map, uint32_t merge, uint32_t address) {
    return (address & map_car_bits(map, merge)) / map_car_bytes(map, merge);
}

/* The page after this one in the same car. */
static inline uint32_t map_next_page(uint32_t map, uint32_t merge, uint32_t page) {
    uint32_t end = page + PAGE_BYTES, car_bytes = map_car_bytes(map, merge);
    return end % car_bytes ? end : end + map_stripe_bytes(map) - car_bytes;
}

/* The largest heap that is sure to fit in its one car. */
static inline uint32_t map_heap_capacity(uint32_t merge) { return PAGED_BYTES / map_car_count(merge); }

/*
 * Tags under --tags reference. One of the two heap tags means "known to be marked in this cycle" and the other
 * "not known"; they swap when a cycle starts. Red is 00 so that null never meets the reference-based barrier.
 * TAG_SHARED marks scopes that share the last car, which the page-based barrier cannot tell apart.
 */
typedef enum { TAG_RED, TAG_HEAP_A, TAG_HEAP_B, TAG_SHARED } ReferenceTag;

/* Colours in headers, coded as the papers' vectors need. */
typedef enum { COLOUR_WHITE, COLOUR_RED, COLOUR_GREY, COLOUR_BLACK } Colour;

#endif
