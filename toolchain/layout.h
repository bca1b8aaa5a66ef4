/* Turns objects into an image: drops what the roots do not reach, gives out addresses and applies relocations. */
#ifndef TOOLCHAIN_LAYOUT_H
#define TOOLCHAIN_LAYOUT_H

#include "toolchain/image.h"
#include "toolchain/object.h"

/* Layout defines this symbol: the first address, a multiple of 16, after every atom. */
#define IMAGE_END_SYMBOL "image_end"

typedef struct {
    const Object *const *objects; /* ends with NULL */
    const char *const *roots;     /* ends with NULL, or is NULL; the PLACE_RESET atom is a root too */
    /* For PLACE_RULED atoms: the lowest address, not below `address`, at which an anchor may lie. */
    uint32_t (*rule)(uint32_t address, const void *context);
    const void *rule_context;
    uint32_t seed; /* unless 0, near atoms go in a random order, hot or not */
} LayoutRequest;

/* Fails on a symbol that is needed but undefined (saying who needs it) or defined twice, or if a placement cannot be
 * met. Nothing is put in the exit port's cache line. */
Image *layout_image(const LayoutRequest *request, GError **error);

/* The same for any host. */
void shuffle_pointers(GPtrArray *array, uint32_t seed);

#endif
