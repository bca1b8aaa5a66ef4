/* One half of the heap: a chain of pages that are filled in order, and the bodies of its large arrays. */
#ifndef FIRMWARE_COLLECTORS_SEMISPACE_SPACE_H
#define FIRMWARE_COLLECTORS_SEMISPACE_SPACE_H

#include <pj/collector.h>

typedef struct {
    PageHeader header;
    int32_t end; /* of its objects, once a later page has been added */
} Page;

/* Addresses are signed, since the core compares those faster. */
typedef struct {
    int32_t next;
    int32_t limit;
    Page *first, *last;
    LargeBlock *bodies;
    word held_bytes;
} Semispace;

extern Semispace space;

/* Neither minds --heap, and neither clears. A new page has `limit` at its end. */
void space_add_page(void);
word *space_add_body(word bytes);

#endif
