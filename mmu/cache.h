/* A cache's tags: direct-mapped for instructions, two-way for data. The data themselves stay in memory. */
#ifndef MMU_CACHE_H
#define MMU_CACHE_H

#include <stdbool.h>
#include <stdint.h>

#include "mmu/memory.h"

enum { CACHE_LINE_BYTES = 16, CACHE_MAX_BYTES = 16384, CACHE_MAX_LINES = CACHE_MAX_BYTES / CACHE_LINE_BYTES };

/* The low bits of a tag, as the diagnostic instructions see it. */
enum { CACHE_VALID = 1, CACHE_DIRTY = 2, CACHE_LRU = 4 };

typedef struct {
    uint32_t ways, way_bytes;             /* way_bytes is 0 if there is no cache */
    uint32_t lines[CACHE_MAX_LINES];      /* each line's address with CACHE_VALID and CACHE_DIRTY, set by set */
    uint8_t victim[CACHE_MAX_LINES];      /* for each set, the way to replace next */
    uint32_t unused[CACHE_MAX_BYTES / 4]; /* what diagnostic writes have left in the data array */
} Cache;

typedef enum { CACHE_HIT, CACHE_MISS, CACHE_MISS_WRITE_BACK } CacheResult;

void cache_init(Cache *cache, uint32_t bytes, uint32_t ways);

bool cache_holds(const Cache *cache, uint32_t address);
/* Brings the line in if need be, and makes it the more recently used. */
CacheResult cache_access(Cache *cache, uint32_t address, bool write);

/* Each drops a line and returns whether it was dirty. A diagnostic address has the way in bit 31. */
bool cache_drop(Cache *cache, uint32_t address);
bool cache_drop_at(Cache *cache, uint32_t diagnostic_address);

uint32_t cache_read_tag(const Cache *cache, uint32_t diagnostic_address);
void cache_write_tag(Cache *cache, uint32_t diagnostic_address, uint32_t tag);
/* Whether a word of the data array belongs to a valid line, and if so its address in memory. */
bool cache_word_address(const Cache *cache, uint32_t diagnostic_address, uint32_t *address);
uint32_t cache_read_data(const Cache *cache, const Memory *memory, uint32_t diagnostic_address);
void cache_write_data(Cache *cache, uint32_t diagnostic_address, uint32_t word);

#endif
