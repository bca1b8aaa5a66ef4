/* Shares out the memory above the image: pages by car from below, large blocks from above. */
#ifndef PJ_SPACE_H
#define PJ_SPACE_H

#include "firmware/cars.h"

extern Settings settings;
extern MemoryUsage memory_usage;

/* Precedes a block's storage. The owner may use `next` and `array` while the block is in use. */
typedef struct LargeBlock {
    word bytes;
    struct LargeBlock *next;
    Ref array;
    word padding;
} LargeBlock;

PJ_INLINE LargeBlock *large_block(void *storage) { return (LargeBlock *)storage - 1; }

void space_boot(void);
void space_note_peak(void);

/* These return 0 when the address space is full. Their memory is not cleared. */
PageHeader *page_take(word car);
void *large_take(word bytes);

PROBE void pages_free(PageHeader *first, PageHeader *last);
PROBE void large_free(void *storage);

/* The heap's share, which is memory_usage.heap_bytes. A collector asks, then holds what it has taken. */
enum { HEAP_GRACE_BYTES = 64 << 10 };
bool heap_has_room(word bytes);
void heap_hold(word bytes);
void heap_let_go(word bytes);
/* For a heap that is full: grants HEAP_GRACE_BYTES past the limit, to make the OutOfMemoryError, until there is room.
 */
void heap_grant_grace(void);
void heap_withdraw_grace(void);

/* Memory for the firmware's own use, never freed and not cleared. */
void *system_allocate(word bytes);

/* Records of one size that come and go. A free one holds the next in its first word. */
typedef struct {
    void *free;
} Pool;

void *pool_take(Pool *pool, word bytes);
void pool_give(Pool *pool, void *record);

/* Clears whole words, letting critical tasks in as it goes. */
void space_clear(word start, word end);

#endif
