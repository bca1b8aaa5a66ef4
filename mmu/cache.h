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
    uint64_t version;                     /* from 1; goes up whenever a line comes or goes */
    uint32_t ways, way_bytes;             /* way_bytes is 0 if there is no cache */
    uint32_t lines[CACHE_MAX_LINES];      /* each line's address with CACHE_VALID and CACHE_DIRTY, set by set */
    uint8_t victim[CACHE_MAX_LINES];      /* for each set, the way to replace next */
    uint32_t unused[CACHE_MAX_BYTES / 4]; /* what diagnostic writes have left in the data array */
} Cache;

enum { CACHE_LINE_ADDRESS = MEMORY_ADDRESS & -CACHE_LINE_BYTES, CACHE_ABSENT = -1 };

void cache_init(Cache *cache, uint32_t bytes, uint32_t ways);

/* The way that holds an address, or CACHE_ABSENT. */
int cache_find(const Cache *cache, uint32_t address);
/* Only stores and fills choose the next victim; a load that hits changes nothing. */
void cache_write_to(Cache *cache, uint32_t address, unsigned way, bool ranks);

/* A fill invalidates the victim when it starts, and validates the line when it ends. */
bool cache_victim_is_dirty(const Cache *cache, uint32_t address);
/* Returns the address with the victim's way in bit 31, which is what cache_install takes. */
uint32_t cache_evict(Cache *cache, uint32_t address);
void cache_install(Cache *cache, uint32_t diagnostic_address, bool dirty);

/* Short cuts for a cache that is there. An address with bit 30 or 31 never hits. */

static inline bool cache_line_is(uint32_t line, uint32_t address) {
    return (line | (CACHE_LINE_BYTES - 1 - CACHE_VALID)) == (address | (CACHE_LINE_BYTES - 1));
}

static inline bool cache_holds_direct(const Cache *cache, uint32_t address) {
    return cache_line_is(cache->lines[(address & (cache->way_bytes - 1)) / CACHE_LINE_BYTES], address);
}

/* For two ways: whether a load or store hits, which it then does. */
static inline bool cache_hit(Cache *cache, uint32_t address, bool store) {
    size_t set = (address & (cache->way_bytes - 1)) / CACHE_LINE_BYTES;
    size_t way = cache_line_is(cache->lines[2 * set + 1], address);
    if (way + cache_line_is(cache->lines[2 * set], address) == 0) { /* one branch, since the way is hard to predict */
        return false;
    }
    if (store) {
        cache->lines[2 * set + way] |= CACHE_DIRTY;
        cache->victim[set] = !way;
    }
    return true;
}

/* Each drops a line, makes it the next victim, and returns whether it was dirty. A diagnostic address has the way in
 * bit 31. */
bool cache_drop(Cache *cache, uint32_t address);
bool cache_drop_at(Cache *cache, uint32_t diagnostic_address);

/* Where a line is from, or was before it was dropped. */
uint32_t cache_line_address(const Cache *cache, uint32_t diagnostic_address);
uint32_t cache_read_tag(const Cache *cache, uint32_t diagnostic_address);
void cache_write_tag(Cache *cache, uint32_t diagnostic_address, uint32_t tag);
/* Whether a word of the data array belongs to a valid line, and if so its address in memory. */
bool cache_word_address(const Cache *cache, uint32_t diagnostic_address, uint32_t *address);
uint32_t cache_read_data(const Cache *cache, const Memory *memory, uint32_t diagnostic_address);
void cache_write_data(Cache *cache, uint32_t diagnostic_address, uint32_t word);

#endif
