/* Sorting a freed region's blocks by size would make its destruction linear. So they wait in one list, and each
 * allocation sorts a few: more than it adds, which keeps the list short. */
#include "firmware/collectors/inferred/blocks.h"

enum { STEPS_PER_DOUBLING = 4, SORTED_AT_ONCE = 4 };

static InferredBlock *unsorted;
static InferredBlock *sorted[32 * STEPS_PER_DOUBLING];

/* A size is 5, 6, 7 or 8 times a power of two. */
word block_class(word body_bytes) {
    word rest = body_bytes - 1, shift = 0;
    for (word step = 16; step > 0; step /= 2) {
        if (rest >> step >= STEPS_PER_DOUBLING) {
            rest >>= step;
            shift += step;
        }
    }
    return shift * STEPS_PER_DOUBLING + rest - STEPS_PER_DOUBLING;
}

word block_bytes(word size_class) {
    return (size_class % STEPS_PER_DOUBLING + STEPS_PER_DOUBLING + 1) << size_class / STEPS_PER_DOUBLING;
}

InferredBlock *block_take(word size_class) {
    for (word i = 0; i < SORTED_AT_ONCE && unsorted; i++) {
        InferredBlock *block = unsorted;
        unsorted = block->next;
        block->next = sorted[block->size_class];
        sorted[block->size_class] = block;
    }
    InferredBlock *block = sorted[size_class];
    if (block) {
        sorted[size_class] = block->next;
        return block;
    }
    block = large_take(sizeof *block + block_bytes(size_class));
    if (block) {
        block->size_class = size_class;
    }
    return block;
}

void blocks_give(InferredBlock *first, InferredBlock *last) {
    last->next = unsorted;
    unsorted = first;
}
