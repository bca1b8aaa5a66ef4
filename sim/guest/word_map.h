/* A value for each word of guest memory, at first 0. Host memory is spent only where values are set. */
#ifndef SIM_GUEST_WORD_MAP_H
#define SIM_GUEST_WORD_MAP_H

#include <glib.h>
#include <stdint.h>

#include "firmware/layout.h"

enum { WORD_MAP_BLOCK_BYTES = 8192, WORD_MAP_BLOCKS = REF_ADDRESS_BITS / WORD_MAP_BLOCK_BYTES + 1 };

typedef struct {
    uint32_t *blocks[WORD_MAP_BLOCKS];
} WordMap;

static inline WordMap *word_map_new(void) { return g_new0(WordMap, 1); }

static inline void word_map_free(WordMap *map) {
    for (size_t i = 0; map && i < WORD_MAP_BLOCKS; i++) {
        g_free(map->blocks[i]);
    }
    g_free(map);
}

static inline WordMap *word_map_copy(const WordMap *map) {
    WordMap *copy = word_map_new();
    for (size_t i = 0; i < WORD_MAP_BLOCKS; i++) {
        if (map->blocks[i]) {
            copy->blocks[i] = g_memdup2(map->blocks[i], WORD_MAP_BLOCK_BYTES);
        }
    }
    return copy;
}

static inline uint32_t word_map_get(const WordMap *map, uint32_t address) {
    const uint32_t *block = map->blocks[(address & REF_ADDRESS_BITS) / WORD_MAP_BLOCK_BYTES];
    return block ? block[address % WORD_MAP_BLOCK_BYTES / sizeof *block] : 0;
}

static inline void word_map_set(WordMap *map, uint32_t address, uint32_t value) {
    uint32_t **block = &map->blocks[(address & REF_ADDRESS_BITS) / WORD_MAP_BLOCK_BYTES];
    if (!*block) {
        *block = g_malloc0(WORD_MAP_BLOCK_BYTES);
    }
    (*block)[address % WORD_MAP_BLOCK_BYTES / sizeof **block] = value;
}

/* The first word from `address` up to `end` whose value is not 0, or else `end`. */
static inline uint32_t word_map_next(const WordMap *map, uint32_t address, uint32_t end) {
    while (address < end) {
        const uint32_t *block = map->blocks[(address & REF_ADDRESS_BITS) / WORD_MAP_BLOCK_BYTES];
        uint32_t block_end = MIN(address - address % WORD_MAP_BLOCK_BYTES + WORD_MAP_BLOCK_BYTES, end);
        for (; block && address < block_end; address += sizeof *block) {
            if (block[address % WORD_MAP_BLOCK_BYTES / sizeof *block]) {
                return address;
            }
        }
        address = block_end;
    }
    return end;
}

#endif
