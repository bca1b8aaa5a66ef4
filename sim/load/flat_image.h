/* Reads a flat image: the bytes of memory from address 0. */
#ifndef SIM_LOAD_FLAT_IMAGE_H
#define SIM_LOAD_FLAT_IMAGE_H

#include "toolchain/image.h"

Image *flat_image_read(const char *path, GError **error);

#endif
