/* Cache tags: look-up, replacement, flushing and diagnostic access. */
#include "mmu/cache.h"

enum { LINE_ADDRESS = MEMORY_ADDRESS & ~(CACHE_LINE_BYTES - 1), ABSENT = -1 };

void cache_init(Cache *cache, uint32_t bytes, uint32_t ways) {
    *cache = (Cache){.ways = ways, .way_bytes = bytes / ways};
}

static uint32_t set_of(const Cache *cache, uint32_t address) {
    return (address & (cache->way_bytes - 1)) / CACHE_LINE_BYTES;
}

static uint32_t line_at(const Cache *cache, uint32_t diagnostic_address) {
    return set_of(cache, diagnostic_address) * cache->ways + (diagnostic_address >> 31) % cache->ways;
}

static int find_way(const Cache *cache, uint32_t address) {
    const uint32_t *set = &cache->lines[set_of(cache, address) * cache->ways];
    for (uint32_t way = 0; way < cache->ways; way++) {
        if ((set[way] & ~CACHE_DIRTY) == ((address & LINE_ADDRESS) | CACHE_VALID)) {
            return (int)way;
        }
    }
    return ABSENT;
}

static bool needs_write_back(uint32_t line) { return (line & CACHE_VALID) && (line & CACHE_DIRTY); }

bool cache_holds(const Cache *cache, uint32_t address) {
    return cache->way_bytes && find_way(cache, address) != ABSENT;
}

CacheResult cache_access(Cache *cache, uint32_t address, bool write) {
    uint32_t set = set_of(cache, address);
    uint32_t *lines = &cache->lines[set * cache->ways];
    int way = find_way(cache, address);
    CacheResult result = CACHE_HIT;
    if (way == ABSENT) {
        way = cache->victim[set];
        result = needs_write_back(lines[way]) ? CACHE_MISS_WRITE_BACK : CACHE_MISS;
        lines[way] = (address & LINE_ADDRESS) | CACHE_VALID;
    }
    lines[way] |= write ? CACHE_DIRTY : 0;
    cache->victim[set] = (way + 1) & (cache->ways - 1);
    return result;
}

bool cache_drop(Cache *cache, uint32_t address) {
    return cache_holds(cache, address) &&
           cache_drop_at(cache, (address & MEMORY_ADDRESS) | (uint32_t)find_way(cache, address) << 31);
}

bool cache_drop_at(Cache *cache, uint32_t diagnostic_address) {
    if (!cache->way_bytes) {
        return false;
    }
    uint32_t *line = &cache->lines[line_at(cache, diagnostic_address)];
    bool dirty = needs_write_back(*line);
    *line &= LINE_ADDRESS;
    return dirty;
}

uint32_t cache_read_tag(const Cache *cache, uint32_t diagnostic_address) {
    if (!cache->way_bytes) {
        return 0;
    }
    uint32_t index_bits = (cache->way_bytes - 1) & LINE_ADDRESS;
    uint32_t lru = cache->victim[set_of(cache, diagnostic_address)] ? CACHE_LRU : 0;
    return (cache->lines[line_at(cache, diagnostic_address)] & ~index_bits) | lru;
}

void cache_write_tag(Cache *cache, uint32_t diagnostic_address, uint32_t tag) {
    if (!cache->way_bytes) {
        return;
    }
    bool two_way = cache->ways == 2;
    uint32_t index_bits = cache->way_bytes - 1;
    uint32_t address = ((tag & ~index_bits) | (diagnostic_address & index_bits)) & LINE_ADDRESS;
    cache->lines[line_at(cache, diagnostic_address)] =
        address | (tag & (two_way ? CACHE_VALID | CACHE_DIRTY : CACHE_VALID));
    cache->victim[set_of(cache, diagnostic_address)] = two_way && (tag & CACHE_LRU);
}

bool cache_word_address(const Cache *cache, uint32_t diagnostic_address, uint32_t *address) {
    uint32_t line = cache->way_bytes ? cache->lines[line_at(cache, diagnostic_address)] : 0;
    *address = (line & LINE_ADDRESS) | (diagnostic_address & (CACHE_LINE_BYTES - 4));
    return line & CACHE_VALID;
}

static uint32_t word_at(const Cache *cache, uint32_t diagnostic_address) {
    return (line_at(cache, diagnostic_address) * CACHE_LINE_BYTES + diagnostic_address % CACHE_LINE_BYTES) / 4;
}

uint32_t cache_read_data(const Cache *cache, const Memory *memory, uint32_t diagnostic_address) {
    uint32_t address;
    if (cache_word_address(cache, diagnostic_address, &address)) {
        return memory_read(memory, address, 4);
    }
    return cache->way_bytes ? cache->unused[word_at(cache, diagnostic_address)] : 0;
}

void cache_write_data(Cache *cache, uint32_t diagnostic_address, uint32_t word) {
    if (cache->way_bytes) {
        cache->unused[word_at(cache, diagnostic_address)] = word;
    }
}
