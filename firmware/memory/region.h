/* Memory outside the heap: immortal memory and scopes, filled a page at a time and freed whole. */
#ifndef FIRMWARE_MEMORY_REGION_H
#define FIRMWARE_MEMORY_REGION_H

#include <pj/space.h>

extern Region immortal_region;
extern Region *all_regions;

/* The word before a red object's header, which chains the root set. */
PJ_INLINE Ref *root_link(Ref red) { return object_header(red) - 1; }

PJ_INLINE void region_add_root(Region *region, Ref red) {
    *root_link(red) = region->roots;
    region->roots = red;
}

/* Unless a barrier finds the roots for a marker, every object outside the heap that can hold a reference is one. */
PJ_INLINE bool roots_are_permanent(void) {
    return config_roots == ROOTS_BLACK || !config_checks_regions || config_invariant == INVARIANT_NONE;
}

PJ_INLINE void ensure_root(Ref red) {
    if (!roots_are_permanent() && PJ_UNLIKELY(!*root_link(red))) {
        region_add_root(in_scope(red) ? scope_of(red) : &immortal_region, red);
    }
}

void regions_boot(void);

/* A scope gets a car of its own if one is free. An immortal region shares the immortal car. */
Region *region_open(Ref area, word capacity, bool immortal);
PROBE void region_reclaim(Region *scope);

/* 0 for the heap and null. */
Region *region_of(Ref ref);

/* `bytes` covers header and body. Returns 0 when the region is full. */
Ref region_allocate(Region *region, word header, word bytes, bool large);

#endif
