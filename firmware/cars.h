/* What a reference's car and an object's header say, under the configured map. */
#ifndef FIRMWARE_CARS_H
#define FIRMWARE_CARS_H

#include <pj/core.h>

#include "firmware/map.h"
#include "firmware/object.h"
#include "firmware/probe.h"

#define CAR_BYTES map_car_bytes(config_map, config_car_merge)
#define CAR_BITS map_car_bits(config_map, config_car_merge)
#define STRIPE_BYTES map_stripe_bytes(config_map)
#define SHARED_CAR (map_car_count(config_car_merge) - 1)

#define TAG_FIELD(tag) ((word)(tag) << REF_TAG_SHIFT)
#define COLOUR_FIELD(colour) ((word)(colour) << HEADER_COLOUR_SHIFT)

extern const char image_end[];

PJ_INLINE bool in_image(Ref ref) { return (int32_t)ref_address(ref) < (int32_t)image_end; }

/* Null lies in the heap's car too. Without memory areas cars say nothing, and all above the image is the heap. */
PJ_INLINE bool in_heap_car(Ref ref) { return config_has_memory_areas ? (ref & CAR_BITS) == 0 : !ref || !in_image(ref); }
PJ_INLINE bool in_heap(Ref ref) { return config_has_memory_areas ? ref != 0 && in_heap_car(ref) : !in_image(ref); }
PJ_INLINE bool in_scope(Ref ref) { return config_has_memory_areas && (ref & (CAR_BITS - CAR_BYTES)) != 0; }

PJ_INLINE PageHeader *page_of(Ref ref) { return (PageHeader *)(ref & REF_ADDRESS_BITS & -PAGE_BYTES); }
PJ_INLINE Region *scope_of(Ref scoped) { return page_of(scoped)->region; }

/* No heap object is red, so the sign tells white from grey and black. */
PJ_INLINE bool header_is_white(word header) { return (int32_t)header >= 0; }
PJ_INLINE bool is_white(Ref in_heap) { return header_is_white(*object_header(in_heap)); }
PJ_INLINE bool is_black(Ref ref) { return *object_header(ref) >> HEADER_COLOUR_SHIFT == COLOUR_BLACK; }

PJ_INLINE bool barrier_is_hardware(void) { return config_unit != UNIT_NONE; }
PJ_INLINE bool barrier_exists(void) { return barrier_is_hardware() || config_tests_inline; }

/* Whether references say "known marked" and "not known", as map.h describes. */
PJ_INLINE bool tags_swap(void) { return config_swaps_tags && config_tags == TAGS_REFERENCE && barrier_exists(); }
PJ_INLINE bool tags_are_colours(void) { return config_tags == TAGS_PLAIN && barrier_is_hardware(); }

/*
 * Without swapping tags the software barrier still needs to tell two kinds of reference from the rest with one mask,
 * so those to the heap carry a fixed tag, and those to the shared car another.
 */
PJ_INLINE bool tags_are_fixed(void) { return config_tests_inline && !tags_swap(); }
enum { FIXED_TAG_HEAP = 2, FIXED_TAG_SHARED = 1 };

#endif
