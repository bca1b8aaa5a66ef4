/* A C program's heap. Blocks are powers of two in size, and a freed one waits for the next request of its size. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "firmware/libc/program.h"

enum { SMALLEST_ORDER = 4, LARGEST_ORDER = 29 };

typedef struct Block {
    uint32_t order;
    struct Block *next_free;
    _Alignas(max_align_t) char contents[];
} Block;

extern char image_end[];

static Block *free_blocks[LARGEST_ORDER + 1];
static char *unused = image_end;

static size_t capacity(uint32_t order) { return (1U << order) - sizeof(Block); }

static Block *block_of(void *memory) { return (Block *)memory - 1; }

void *malloc(size_t size) {
    if (size > capacity(LARGEST_ORDER)) {
        return NULL;
    }
    uint32_t order = SMALLEST_ORDER;
    while (capacity(order) < size) {
        order++;
    }
    Block *block = free_blocks[order];
    if (block) {
        free_blocks[order] = block->next_free;
    } else if ((uintptr_t)unused + (1U << order) <= HEAP_END) {
        block = (Block *)unused;
        block->order = order;
        unused += 1U << order;
    }
    return block ? block->contents : NULL;
}

void free(void *memory) {
    if (memory) {
        Block *block = block_of(memory);
        block->next_free = free_blocks[block->order];
        free_blocks[block->order] = block;
    }
}

void *calloc(size_t count, size_t size) {
    size_t bytes;
    void *memory = __builtin_mul_overflow(count, size, &bytes) ? NULL : malloc(bytes);
    return memory ? memset(memory, 0, bytes) : NULL;
}

void *realloc(void *memory, size_t size) {
    size_t held = memory ? capacity(block_of(memory)->order) : 0;
    if (memory && size <= held) {
        return memory;
    }
    void *larger = malloc(size);
    if (larger && memory) {
        memcpy(larger, memory, held);
        free(memory);
    }
    return larger;
}
