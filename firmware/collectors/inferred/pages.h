/* How inferred regions lie in memory (section 3.3 of Salagnac, Rippert and Yovine). Shared by host and firmware. */
#ifndef FIRMWARE_COLLECTORS_INFERRED_PAGES_H
#define FIRMWARE_COLLECTORS_INFERRED_PAGES_H

#include "firmware/layout.h"

/* Small, since every temporary structure takes at least one. */
enum { INFERRED_PAGE_BYTES = 1024 };

/* The start of every page. Objects in the image have no page: they belong to the permanent region. */
typedef struct InferredPage {
    GUEST_POINTER(struct InferredRegion) region;
    GUEST_POINTER(struct InferredPage) next; /* the region's previous page, or the next free one */
} InferredPage;

/* Precedes the body of an object that is too large for a page. The object's handle lies in a page. */
typedef struct InferredBlock {
    GUEST_POINTER(struct InferredBlock) next;
    uint32_t size_class;
} InferredBlock;

/* The start of a region's first page. */
typedef struct InferredRegion {
    InferredPage page;
    int32_t next_free; /* in its newest page; signed, since the core compares those faster */
    int32_t page_end;
    uint32_t held_bytes;
    GUEST_POINTER(InferredBlock) newest_block;
    GUEST_POINTER(InferredBlock) oldest_block;
} InferredRegion;

#endif
