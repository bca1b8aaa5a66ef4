/* The allocator of --regions inferred. See docs/regions.md.
 *
 * GLOBAL3 names the region in which the running instruction allocates. Code that the linker adds sets it, and calls
 * the first four functions below directly, so those must not throw or let another thread run. */
#ifndef FIRMWARE_INFERRED_INFERRED_H
#define FIRMWARE_INFERRED_INFERRED_H

#include "firmware/collectors/inferred/pages.h"
#include <pj/space.h>

extern InferredRegion inferred_permanent;

/* Gives the permanent region if there is no page left, which is safe; the next page that it needs then fails. */
InferredRegion *inferred_create(void);
PROBE void inferred_destroy(InferredRegion *region);
InferredRegion *inferred_region_of(Ref object);
/* The region of an argument, or `otherwise` if the argument is null or a constant that any region may share. */
InferredRegion *inferred_region_shared(InferredRegion *otherwise, Ref argument);

void inferred_boot(void);
word inferred_free_bytes(void);
/* A step of 1 lifts the limit a little, for what a collected program does in immortal memory; -1 ends that. */
void inferred_grant_grace(int32_t step);

/* `bytes` covers header and body. Returns a cleared object; when memory is full, throws or returns 0. */
Ref inferred_allocate(word header, word bytes);

PJ_ACCOUNT("allocation") PJ_INLINE Ref inferred_new_object(word header, word bytes) {
    enum { CLEARED_INLINE = 64 };
    InferredRegion *region = (InferredRegion *)pj_read_global3();
    int32_t object = region->next_free, end = object + bytes;
    if (PJ_UNLIKELY(end > region->page_end || (int32_t)bytes > CLEARED_INLINE)) {
        return inferred_allocate(header, bytes);
    }
    region->next_free = end;
    pj_note_new_object((word *)object, header);
    while ((end -= sizeof(word)) != object) {
        *(volatile word *)end = 0; /* volatile, or the optimiser would call memset */
    }
    return object;
}

/* For the switch of threads. A call from C to Java keeps GLOBAL3 by itself. */
PJ_INLINE word inferred_save(void) { return config_infers_regions ? pj_read_global3() : 0; }

PJ_INLINE void inferred_restore(word saved) {
    if (config_infers_regions) {
        pj_write_global3(saved);
    }
}

#endif
