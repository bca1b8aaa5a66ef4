/* The bytes of a store trace, shared by its writer and reader. docs/traces.md describes them. */
#ifndef TRACES_FORMAT_H
#define TRACES_FORMAT_H

#include <stdint.h>

#define STORE_TRACE_MAGIC "PJSTORES"

enum { STORE_TRACE_VERSION = 2, OLDEST_STORE_TRACE_VERSION = 1 };

/* The number that leads an item. A store's is odd, and above its lowest bit has one for each field that follows. */
typedef enum {
    ITEM_STORE = 1,
    ITEM_CONTEXT = 2,
    ITEM_SITE = 4,
    ITEM_EVENT = 6,
    ITEM_END = 8,
    ITEM_CLASS = 10,
    ITEM_OBJECT = 12 /* and up, by twos: an ObjectRecordKind */,
} ItemKind;

/* A field that is left out is as it was at the site's last store; the site is the one that came next last time. Those
 * that change most come first, to keep the leading number to a byte. */
typedef enum {
    FIELD_SITE,
    FIELD_STEP,
    FIELD_HOLDER,
    FIELD_VALUE,
    FIELD_SLOT,
    FIELD_BITS,
    FIELD_COST,
    FIELD_HOLDER_REGION,
    FIELD_VALUE_REGION,
    FIELD_HOLDER_IDENTITY, /* format 1 ends before this one */
    FIELD_VALUE_IDENTITY,
    FIELD_OLD_VALUE,
    FIELD_OLD_IDENTITY,
    FIELD_COUNT,
} StoreField;

typedef struct {
    uint64_t fields[FIELD_COUNT];
} SiteMemory;

enum { CONTEXT_PAGE_CHECK = 1, CONTEXT_CRITICAL = 2, CONTEXT_MARKING = 4 };

/* The parts of FIELD_BITS. */
enum {
    HOLDER_COLOUR_SHIFT = 0,
    HOLDER_TAG_SHIFT = 2,
    VALUE_COLOUR_SHIFT = 4,
    VALUE_TAG_SHIFT = 6,
    KIND_SHIFT = 8,
    SLOW_PATH_SHIFT = 10,
    SIGNAL_SHIFT = 11,
    NEEDED_SHIFT = 14,
    DONE_SHIFT = 18,
    DEFERRED_SHIFT = 22,
    KNOWS_OLD_VALUE_SHIFT = 23,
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

/* Null is common, and far from every object. So it is 0, and the rest are differences with 1 added. */
static inline uint64_t fold_unless_null(uint32_t now, uint32_t before) {
    return now ? (uint64_t)fold_difference(now, before) + 1 : 0;
}

static inline uint32_t unfold_unless_null(uint64_t folded, uint32_t before) {
    return folded ? unfold_difference(folded - 1, before) : 0;
}

/* References are compared with their tags moved to the low end, where a change of tag is a small difference. */
static inline uint32_t tag_last(uint32_t reference) { return reference << 2 | reference >> 30; }
static inline uint32_t tag_first(uint32_t turned) { return turned >> 2 | turned << 30; }
static inline uint32_t without_tag(uint32_t reference) { return reference << 2 >> 2; }

#endif
