/* The old space of the generational collector. */
#ifndef FIRMWARE_COLLECTORS_GENERATIONAL_OLD_H
#define FIRMWARE_COLLECTORS_GENERATIONAL_OLD_H

#include "firmware/collectors/nursery/old.h"

typedef struct {
    OrderedPage ordered;
    word live_bytes; /* as the last major collection found them */
    word is_new;     /* it has been added to since */
    word is_emptied; /* the major collection under way moves its objects out */
    word padding;
} OldPage;

typedef struct {
    Bump bump;
    word tag;  /* in bits 31:30 */
    word mark; /* the header bit of an object that the last major collection reached, which swaps each time */
    OldPage *pages;
    LargeBlock *bodies;
} OldSpace;

enum { HEADER_MARK_BIT = 1 << 30 };

extern OldSpace old;

/* With memory areas a critical task must be told an old object from an immortal one, so then that has a tag too. */
PJ_INLINE word old_tag_among_areas(void) { return 3 - young_tag(); }

/* For a heap with no young object. Returns the bytes that another would free by moving objects. */
word major_collect(void);

#endif
