#include <pj/runtime.h>
#include <pj/space.h>
#include <pj/threads.h>

enum { LINE_BYTES = 16, CLEARED_AT_ONCE = 8 * LINE_BYTES };

/* Used, so that the optimiser does not take the defaults for constants. */
__attribute__((used)) Settings settings = SETTINGS_DEFAULTS;
MemoryUsage memory_usage;

__attribute__((used)) CarPages car_pages[1 << CAR_FIELD_BITS];

static word large_floor = MEMORY_END;
static LargeBlock *free_blocks; /* by rising address */

static word round_up(word value, word unit) { return (value + unit - 1) & -unit; }

void space_boot(void) {
    memory_usage.pages_end = round_up((word)image_end, STRIPE_BYTES);
    for (word car = 0; car <= SHARED_CAR; car++) {
        car_pages[car].fresh = memory_usage.pages_end + car * CAR_BYTES;
    }
}

void space_note_peak(void) {
    word total = memory_usage.heap_bytes + memory_usage.region_bytes;
    if (total > memory_usage.peak_bytes) {
        memory_usage.peak_bytes = total;
    }
}

PJ_HOT PageHeader *page_take(word car) {
    PageHeader *page = car_pages[car].free;
    if (page) {
        car_pages[car].free = page->next;
        return page;
    }
    word start = car_pages[car].fresh;
    word end = start + PAGE_BYTES;
    if (end > large_floor) {
        return 0;
    }
    if (end > memory_usage.pages_end) {
        memory_usage.pages_end = end;
    }
    car_pages[car].fresh = map_next_page(config_map, config_car_merge, start);
    return (PageHeader *)start;
}

PJ_HOT void pages_free(PageHeader *first, PageHeader *last) {
    word car = map_car_of(config_map, config_car_merge, (word)first);
    last->next = car_pages[car].free;
    car_pages[car].free = first;
}

static LargeBlock *reuse_block(word bytes) {
    for (LargeBlock **link = &free_blocks; *link; link = &(*link)->next) {
        LargeBlock *block = *link;
        if (block->bytes == bytes) {
            *link = block->next;
            return block;
        }
        if (block->bytes > bytes) {
            block->bytes -= bytes;
            return (LargeBlock *)((word)block + block->bytes);
        }
    }
    return 0;
}

void *large_take(word bytes) {
    if (bytes > MEMORY_END) {
        return 0;
    }
    bytes = round_up(bytes, LINE_BYTES) + sizeof(LargeBlock);
    LargeBlock *block = reuse_block(bytes);
    if (!block) {
        if (bytes > large_floor - memory_usage.pages_end) {
            return 0;
        }
        large_floor -= bytes;
        block = (LargeBlock *)large_floor;
    }
    block->bytes = bytes;
    return block + 1;
}

static void merge_with_next(LargeBlock *block) {
    LargeBlock *next = block->next;
    if ((word)block + block->bytes == (word)next) {
        block->bytes += next->bytes;
        block->next = next->next;
    }
}

void large_free(void *storage) {
    LargeBlock *block = large_block(storage);
    LargeBlock *before = 0;
    LargeBlock **link = &free_blocks;
    while (*link && *link < block) {
        before = *link;
        link = &before->next;
    }
    block->next = *link;
    *link = block;
    merge_with_next(block);
    if (before) {
        merge_with_next(before);
    }
    if ((word)free_blocks == large_floor) {
        large_floor += free_blocks->bytes;
        free_blocks = free_blocks->next;
    }
}

void *system_allocate(word bytes) {
    void *storage = large_take(bytes);
    if (!storage) {
        runtime_abort("the address space is full");
    }
    return storage;
}

PJ_HOT void *pool_take(Pool *pool, word bytes) {
    void **record = pool->free;
    if (!record) {
        return system_allocate(bytes);
    }
    pool->free = *record;
    return record;
}

void pool_give(Pool *pool, void *record) {
    *(void **)record = pool->free;
    pool->free = record;
}

/* Volatile, or the optimiser would call memset. */
PJ_INLINE int32_t clear_words(int32_t at, int32_t end) {
    for (; at < end; at += sizeof(word)) {
        *(volatile word *)at = 0;
    }
    return at;
}

PJ_HOT void space_clear(word start, word end) {
    int32_t at = start;
    int32_t last_batch = end - CLEARED_AT_ONCE;
    if (at + LINE_BYTES <= last_batch) {
        at = clear_words(at, round_up(at, LINE_BYTES));
        for (; at <= last_batch; at += CLEARED_AT_ONCE) {
#pragma clang loop unroll(full)
            for (int32_t line = 0; line < CLEARED_AT_ONCE; line += LINE_BYTES) {
                pj_zero_line(at + line);
            }
            threads_poll();
        }
    }
    clear_words(at, end);
}
