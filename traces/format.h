/* The bytes of a store trace, shared by its writer and reader. docs/traces.md describes them. */
#ifndef TRACES_FORMAT_H
#define TRACES_FORMAT_H

#include <stdint.h>

#define STORE_TRACE_MAGIC "PJSTORES"

enum { STORE_TRACE_VERSION = 1 };

typedef enum { ITEM_STORE = 1, ITEM_CONTEXT, ITEM_SITE, ITEM_EVENT, ITEM_END } ItemKind;

enum { CONTEXT_PAGE_CHECK = 1, CONTEXT_CRITICAL = 2, CONTEXT_MARKING = 4 };

/* Where the fields lie in a store's three packed bytes. */
enum {
    HOLDER_COLOUR_SHIFT = 0,
    HOLDER_TAG_SHIFT = 2,
    VALUE_COLOUR_SHIFT = 4,
    VALUE_TAG_SHIFT = 6,

    NEEDED_SHIFT = 0,
    DONE_SHIFT = 4,

    KIND_SHIFT = 0,
    SLOW_PATH_SHIFT = 2,
    SIGNAL_SHIFT = 3,
    DEFERRED_SHIFT = 7,
};

/* A writer keeps within these, and a reader refuses more. */
enum { LONGEST_NAME = 1024, LONGEST_DESCRIPTION = 1 << 20, MOST_SITES = 1 << 20, MOST_NAME_BYTES = 1 << 27 };

/* A difference, folded so that a small one of either sign is a small number. */
static inline uint32_t fold_difference(uint32_t now, uint32_t before) {
    uint32_t difference = now - before;
    return difference << 1 ^ -(difference >> 31);
}

static inline uint32_t unfold_difference(uint32_t folded, uint32_t before) {
    return before + (folded >> 1 ^ -(folded & 1));
}

#endif
