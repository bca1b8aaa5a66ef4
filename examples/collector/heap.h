/* The heap is two halves, of which one is in use:
 *
 *     half          old_end         young           next        limit
 *     | old objects | room for them | young objects | free      |
 *
 * Objects carry no tags and no handles here, so a reference is an address. */
#include <pj/collector.h>

enum { SPARE_BYTES = 16 << 10, MOST_REMEMBERED = 4096 };

/* Addresses are signed, since the core compares those faster. */
typedef struct {
    int32_t half, other_half, half_bytes;
    int32_t old_end, young, next, limit;
    int32_t cleared; /* from `next` up to here */
} Heap;

/* The slots outside the young objects that were given a young one. */
typedef struct {
    int32_t count;
    Ref *slots[MOST_REMEMBERED];
} Remembered;

extern Heap heap;
extern Remembered remembered;

/* Starts a new young generation above `old_end`, with room for at least `wanted` bytes if that can be had. */
void heap_start_young(int32_t old_end, word wanted);
