/* Storage for objects that are larger than a page, in sizes that rise by a quarter at most. */
#ifndef FIRMWARE_COLLECTORS_INFERRED_BLOCKS_H
#define FIRMWARE_COLLECTORS_INFERRED_BLOCKS_H

#include <pj/space.h>

#include "firmware/collectors/inferred/pages.h"

word block_class(word body_bytes);
word block_bytes(word size_class);

/* 0 when the address space is full. Not cleared. */
InferredBlock *block_take(word size_class);
/* Frees a whole chain at once. */
void blocks_give(InferredBlock *first, InferredBlock *last);

#endif
