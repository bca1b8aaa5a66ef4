/* Copying, filling and comparing memory. */
#include <stdbool.h>
#include <string.h>

#include "firmware/libc/helpers.h"

enum { BLOCK_WORDS = 4, BLOCK_BYTES = BLOCK_WORDS * sizeof(word) };

static bool is_aligned(uintptr_t address) { return address % sizeof(word) == 0; }

PJ_INLINE void copy_upwards(uint8_t *to, const uint8_t *from, size_t size) {
    uint8_t *end = to + size;
    if (PJ_LIKELY(is_aligned((uintptr_t)to | (uintptr_t)from))) {
        for (uint8_t *stop = to + (size & -BLOCK_BYTES); to != stop; to += BLOCK_BYTES, from += BLOCK_BYTES) {
            for (int i = 0; i < BLOCK_WORDS; i++) {
                ((word *)to)[i] = ((const word *)from)[i];
            }
        }
        for (uint8_t *stop = end - size % sizeof(word); to != stop; to += sizeof(word), from += sizeof(word)) {
            *(word *)to = *(const word *)from;
        }
    }
    while (to != end) {
        *to++ = *from++;
    }
}

void HELPER(copy)(void *restrict to, const void *restrict from, size_t size) { copy_upwards(to, from, size); }

void HELPER(move)(void *to, const void *from, size_t size) {
    if ((uintptr_t)to - (uintptr_t)from >= size) {
        copy_upwards(to, from, size);
    } else if (is_aligned((uintptr_t)to | (uintptr_t)from | size)) {
        for (size_t i = size / sizeof(word); i-- > 0;) {
            ((word *)to)[i] = ((const word *)from)[i];
        }
    } else {
        while (size-- > 0) {
            ((uint8_t *)to)[size] = ((const uint8_t *)from)[size];
        }
    }
}

void HELPER(fill)(void *to, int byte, size_t size) {
    uint8_t *next = to, *end = next + size;
    if (PJ_LIKELY(is_aligned((uintptr_t)to))) {
        word pattern = (uint8_t)byte * 0x01010101U;
        for (uint8_t *stop = next + (size & -BLOCK_BYTES); next != stop; next += BLOCK_BYTES) {
            for (int i = 0; i < BLOCK_WORDS; i++) {
                ((word *)next)[i] = pattern;
            }
        }
        for (uint8_t *stop = end - size % sizeof(word); next != stop; next += sizeof(word)) {
            *(word *)next = pattern;
        }
    }
    while (next != end) {
        *next++ = (uint8_t)byte;
    }
}

void *(memcpy)(void *restrict to, const void *restrict from, size_t size) { return memcpy(to, from, size); }

void *(memmove)(void *to, const void *from, size_t size) { return memmove(to, from, size); }

void *(memset)(void *to, int byte, size_t size) { return memset(to, byte, size); }

int memcmp(const void *left, const void *right, size_t size) {
    for (const uint8_t *a = left, *b = right; size > 0; size--, a++, b++) {
        if (*a != *b) {
            return *a - *b;
        }
    }
    return 0;
}

void *memchr(const void *bytes, int byte, size_t size) {
    for (const uint8_t *next = bytes; size > 0; size--, next++) {
        if (*next == (uint8_t)byte) {
            return (void *)next;
        }
    }
    return NULL;
}
