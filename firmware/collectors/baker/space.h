/* The heap: chains of pages that are filled in order, and the bodies of large arrays, which never move. */
#ifndef FIRMWARE_COLLECTORS_BAKER_SPACE_H
#define FIRMWARE_COLLECTORS_BAKER_SPACE_H

#include <pj/collector.h>

typedef struct Page {
    struct Page *next;
    int32_t end; /* of its objects; 0 until a later page has been added */
} Page;

/* Addresses are signed, since the core compares those faster. */
typedef struct {
    int32_t next, limit; /* for the program, `limit` is the end of what has been cleared */
    Page *first, *last;
    int32_t bytes;
} Chain;

typedef struct {
    Chain objects; /* where the program allocates. The flip empties it, and the copies join it when marking ends */
    Chain copies;
    Chain old;
    word tag; /* of a reference to `objects` or `copies` */
    LargeBlock *bodies, *old_bodies;
} Heap;

extern Heap heap;

/* Does not mind --heap, and does not clear. */
void chain_add_page(Chain *chain);

/* Makes everything old. */
void heap_flip(void);
void heap_adopt_copies(void);

/* Frees a part of the old half. Returns false if none is left. */
bool heap_free_some(void);

/* The bytes of pages that the program may still take, if there is to be room to copy them all. Negative in an overfull
 * heap. A body is not copied, so it costs half of its size. */
int32_t heap_headroom(void);

/* Whether that much of the headroom is there, or has been granted. */
bool heap_can_afford(int32_t cost);

#endif
