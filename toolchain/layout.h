/* Turns objects into an image: drops what the roots do not reach, gives out addresses and applies relocations. */
#ifndef TOOLCHAIN_LAYOUT_H
#define TOOLCHAIN_LAYOUT_H

#include "toolchain/floor_plan.h"
#include "toolchain/image.h"

/* Layout defines this symbol: the first address, a multiple of 16, after every atom. */
#define IMAGE_END_SYMBOL "image_end"

typedef struct {
    const Object *const *objects; /* ends with NULL */
    const char *const *roots;     /* ends with NULL, or is NULL; the PLACE_RESET atom is a root too */
    PlacementPolicy policy;
    FloorPlan *survey;     /* unless NULL, gains this image as a variant */
    const FloorPlan *plan; /* unless NULL, is followed */
} LayoutRequest;

/* Fails on a symbol that is needed but undefined (saying who needs it) or defined twice, or if a placement cannot be
 * met. Nothing is put in the exit port's cache line. */
Image *layout_image(const LayoutRequest *request, GError **error);

#endif
