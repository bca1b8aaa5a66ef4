/* The mapping behind guest memory, and copies of it. */
#include "mmu/memory.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

Memory *memory_new(void) {
    void *mapping =
        mmap(NULL, MEMORY_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (mapping == MAP_FAILED) {
        return NULL;
    }
    /* The interleaved region map touches one page in many; huge pages would make each cost 2 MB. */
    madvise(mapping, MEMORY_BYTES, MADV_NOHUGEPAGE);
    return mapping;
}

void memory_free(Memory *memory) {
    if (memory) {
        munmap(memory, MEMORY_BYTES);
    }
}

void memory_copy_in(Memory *memory, uint32_t address, const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        /* An image's gaps are zeros, which need not take up pages. */
        if (memory_read(memory, address + i, 1) != bytes[i]) {
            memory_write(memory, address + i, 1, bytes[i]);
        }
    }
}

void memory_copy_out(const Memory *memory, uint32_t address, uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        bytes[i] = memory_read(memory, address + i, 1);
    }
}

bool memory_is_zero(const Memory *memory, uint32_t address, size_t count) {
    for (size_t i = 0; i < count; i += 4) {
        if (memory_read(memory, address + i, 4)) {
            return false;
        }
    }
    return true;
}

struct MemoryCopy {
    size_t page_bytes, page_count;
    uint32_t *addresses;
    uint8_t *contents;
};

/* Fills `addresses` with those of the pages in use, and counts them. Linux's page map says which pages were ever
 * touched, so stores need keep no record; without it every page is read, which is slow but gives the same answer. */
static size_t find_pages(const Memory *memory, size_t page_bytes, uint32_t *addresses) {
    enum { BATCH = 2048, PRESENT_OR_SWAPPED_SHIFT = 62 };
    int map = open("/proc/self/pagemap", O_RDONLY | O_CLOEXEC);
    size_t found = 0;
    for (size_t first = 0; first < MEMORY_BYTES / page_bytes; first += BATCH) {
        uint64_t entries[BATCH];
        off_t place = (off_t)(((uintptr_t)memory / page_bytes + first) * sizeof *entries);
        bool known = map >= 0 && pread(map, entries, sizeof entries, place) == sizeof entries;
        for (size_t i = 0; i < BATCH; i++) {
            uint32_t address = (first + i) * page_bytes;
            if ((!known || entries[i] >> PRESENT_OR_SWAPPED_SHIFT) && !memory_is_zero(memory, address, page_bytes)) {
                addresses[found++] = address;
            }
        }
    }
    if (map >= 0) {
        close(map);
    }
    return found;
}

static bool fill_copy(MemoryCopy *copy, const Memory *memory) {
    copy->page_bytes = (size_t)sysconf(_SC_PAGESIZE);
    uint32_t *found = malloc(MEMORY_BYTES / copy->page_bytes * sizeof *found);
    if (!found) {
        return false;
    }
    copy->page_count = find_pages(memory, copy->page_bytes, found);
    copy->addresses = calloc(copy->page_count + 1, sizeof *found);
    copy->contents = malloc(copy->page_count * copy->page_bytes + 1);
    bool room = copy->addresses && copy->contents;
    for (size_t i = 0; room && i < copy->page_count; i++) {
        copy->addresses[i] = found[i];
        memcpy(copy->contents + i * copy->page_bytes, (const uint8_t *)memory + found[i], copy->page_bytes);
    }
    free(found);
    return room;
}

MemoryCopy *memory_save(const Memory *memory) {
    MemoryCopy *copy = calloc(1, sizeof *copy);
    if (copy && !fill_copy(copy, memory)) {
        memory_copy_free(copy);
        return NULL;
    }
    return copy;
}

static int compare_addresses(const void *left, const void *right) {
    uint32_t a = *(const uint32_t *)left, b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

uint32_t memory_copy_word(const MemoryCopy *copy, uint32_t address) {
    uint32_t within = memory_offset(address, 4) % copy->page_bytes, page = memory_offset(address, 4) - within, word = 0;
    const uint32_t *found = bsearch(&page, copy->addresses, copy->page_count, sizeof page, compare_addresses);
    if (found) {
        memcpy(&word, copy->contents + (found - copy->addresses) * copy->page_bytes + within, sizeof word);
    }
    return word;
}

void memory_restore(Memory *memory, const MemoryCopy *copy) {
    madvise(memory, MEMORY_BYTES, MADV_DONTNEED); /* back to zeros */
    for (size_t i = 0; i < copy->page_count; i++) {
        memcpy((uint8_t *)memory + copy->addresses[i], copy->contents + i * copy->page_bytes, copy->page_bytes);
    }
}

void memory_copy_free(MemoryCopy *copy) {
    if (copy) {
        free(copy->addresses);
        free(copy->contents);
        free(copy);
    }
}
