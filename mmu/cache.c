/* Cache tags: look-up, replacement, flushing and diagnostic access. */
#include "mmu/cache.h"

void cache_init(Cache *cache, uint32_t bytes, uint32_t ways) {
    *cache = (Cache){.version = 1, .ways = ways, .way_bytes = bytes / ways};
}

static uint32_t set_of(const Cache *cache, uint32_t address) {
    return (address & (cache->way_bytes - 1)) / CACHE_LINE_BYTES;
}

static uint32_t line_at(const Cache *cache, uint32_t diagnostic_address) {
    return set_of(cache, diagnostic_address) * cache->ways + (diagnostic_address >> 31) % cache->ways;
}

int cache_find(const Cache *cache, uint32_t address) {
    for (uint32_t way = 0; cache->way_bytes && way < cache->ways; way++) {
        if (cache_line_is(cache->lines[set_of(cache, address) * cache->ways + way], address & MEMORY_ADDRESS)) {
            return (int)way;
        }
    }
    return CACHE_ABSENT;
}

void cache_write_to(Cache *cache, uint32_t address, unsigned way, bool ranks) {
    uint32_t set = set_of(cache, address);
    cache->lines[set * cache->ways + way] |= CACHE_DIRTY;
    cache->victim[set] = ranks ? !way : cache->victim[set];
}

static bool needs_write_back(uint32_t line) { return (line & CACHE_VALID) && (line & CACHE_DIRTY); }

static uint32_t victim_line(const Cache *cache, uint32_t address) {
    return set_of(cache, address) * cache->ways + cache->victim[set_of(cache, address)];
}

bool cache_victim_is_dirty(const Cache *cache, uint32_t address) {
    return needs_write_back(cache->lines[victim_line(cache, address)]);
}

uint32_t cache_evict(Cache *cache, uint32_t address) {
    cache->version++;
    cache->lines[victim_line(cache, address)] &= ~CACHE_VALID;
    return (address & MEMORY_ADDRESS) | (uint32_t)cache->victim[set_of(cache, address)] << 31;
}

void cache_install(Cache *cache, uint32_t diagnostic_address, bool dirty) {
    uint32_t line = line_at(cache, diagnostic_address);
    cache->version++;
    cache->lines[line] = (diagnostic_address & CACHE_LINE_ADDRESS) | CACHE_VALID | (dirty ? CACHE_DIRTY : 0);
    cache->victim[line / cache->ways] = (line + 1) % cache->ways;
}

bool cache_drop(Cache *cache, uint32_t address) {
    int way = cache_find(cache, address);
    return way != CACHE_ABSENT && cache_drop_at(cache, (address & MEMORY_ADDRESS) | (uint32_t)way << 31);
}

bool cache_drop_at(Cache *cache, uint32_t diagnostic_address) {
    if (!cache->way_bytes) {
        return false;
    }
    uint32_t line = line_at(cache, diagnostic_address);
    bool dirty = needs_write_back(cache->lines[line]);
    cache->version++;
    cache->lines[line] &= ~CACHE_VALID;
    cache->victim[line / cache->ways] = line % cache->ways;
    return dirty;
}

uint32_t cache_line_address(const Cache *cache, uint32_t diagnostic_address) {
    return cache->way_bytes ? cache->lines[line_at(cache, diagnostic_address)] & CACHE_LINE_ADDRESS : 0;
}

uint32_t cache_read_tag(const Cache *cache, uint32_t diagnostic_address) {
    if (!cache->way_bytes) {
        return 0;
    }
    uint32_t index_bits = (cache->way_bytes - 1) & CACHE_LINE_ADDRESS;
    uint32_t lru = cache->victim[set_of(cache, diagnostic_address)] ? CACHE_LRU : 0;
    return (cache->lines[line_at(cache, diagnostic_address)] & ~index_bits) | lru;
}

void cache_write_tag(Cache *cache, uint32_t diagnostic_address, uint32_t tag) {
    if (!cache->way_bytes) {
        return;
    }
    cache->version++;
    bool two_way = cache->ways == 2;
    uint32_t index_bits = cache->way_bytes - 1;
    uint32_t address = ((tag & ~index_bits) | (diagnostic_address & index_bits)) & CACHE_LINE_ADDRESS;
    cache->lines[line_at(cache, diagnostic_address)] =
        address | (tag & (two_way ? CACHE_VALID | CACHE_DIRTY : CACHE_VALID));
    cache->victim[set_of(cache, diagnostic_address)] = two_way && (tag & CACHE_LRU);
}

bool cache_word_address(const Cache *cache, uint32_t diagnostic_address, uint32_t *address) {
    uint32_t line = cache->way_bytes ? cache->lines[line_at(cache, diagnostic_address)] : 0;
    *address = (line & CACHE_LINE_ADDRESS) | (diagnostic_address & (CACHE_LINE_BYTES - 4));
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
