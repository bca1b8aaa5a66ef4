/* The guest's gigabyte as one host mapping, in which only the pages written take up room.
 * Words are kept in the host's byte order, so that the commonest access needs no swap. */
#ifndef MMU_MEMORY_H
#define MMU_MEMORY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

enum {
    MEMORY_BYTES = 1 << 30,
    MEMORY_ADDRESS = MEMORY_BYTES - 1, /* the address bits that count */
    MEMORY_UNCACHED_BASE = 0x30000000, /* nothing from here up is cached */
};

typedef struct Memory Memory;

/* All zero; NULL if the host refuses. */
Memory *memory_new(void);
void memory_free(Memory *memory);

/* Where in the mapping the `bytes` (1, 2 or 4) at a guest address lie. Low bits that break alignment are dropped. */
static inline size_t memory_offset(uint32_t address, unsigned bytes) {
    size_t aligned = address & MEMORY_ADDRESS & ~(bytes - 1);
    return __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? aligned ^ (4 - bytes) : aligned;
}

typedef uint16_t __attribute__((may_alias)) MemoryHalf;

static inline uint32_t memory_read(const Memory *memory, uint32_t address, unsigned bytes) {
    const uint8_t *place = (const uint8_t *)memory + memory_offset(address, bytes);
    return bytes == 4 ? *(const uint32_t *)place : bytes == 2 ? *(const MemoryHalf *)place : *place;
}

static inline void memory_write(Memory *memory, uint32_t address, unsigned bytes, uint32_t value) {
    uint8_t *place = (uint8_t *)memory + memory_offset(address, bytes);
    if (bytes == 4) {
        *(uint32_t *)place = value;
    } else if (bytes == 2) {
        *(MemoryHalf *)place = (uint16_t)value;
    } else {
        *place = (uint8_t)value;
    }
}

/* Copies in the guest's byte order; addresses wrap round. */
void memory_copy_in(Memory *memory, uint32_t address, const uint8_t *bytes, size_t count);
void memory_copy_out(const Memory *memory, uint32_t address, uint8_t *bytes, size_t count);

/* `address` and `count` are multiples of 4. */
bool memory_is_zero(const Memory *memory, uint32_t address, size_t count);

/* A copy of the pages that are not all zero; NULL if the host is out of memory. */
typedef struct MemoryCopy MemoryCopy;

MemoryCopy *memory_save(const Memory *memory);
uint32_t memory_copy_word(const MemoryCopy *copy, uint32_t address);
void memory_restore(Memory *memory, const MemoryCopy *copy);
void memory_copy_free(MemoryCopy *copy);

#endif
