/* Changes the memory that an image holds. */
#ifndef SIM_LOAD_PATCH_H
#define SIM_LOAD_PATCH_H

#include "toolchain/image.h"

/* The bytes may lie in a segment, between two, or across several. */
void patch_image(Image *image, uint32_t address, const void *bytes, size_t count);

#endif
