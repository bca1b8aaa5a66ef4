/* Allocation in the running thread's current memory area. */
#ifndef FIRMWARE_MEMORY_MEMORY_H
#define FIRMWARE_MEMORY_MEMORY_H

#include <pj/collector.h>

#include "firmware/memory/finalizers.h"

typedef struct {
    Region *region;      /* 0 for the heap */
    int32_t quick_bytes; /* the largest object of the quick path: 0 outside the heap, so one test covers both */
    int32_t quick_bytes_in_heap;
    word refused_bytes; /* for which the heap had no room, until the error is made */
} Allocation;

extern Allocation allocation;

void memory_boot(void);

PJ_INLINE void memory_use(Region *region) {
    allocation.region = region;
    allocation.quick_bytes = region ? 0 : allocation.quick_bytes_in_heap;
}

/* `header` is the class's method vector and `bytes` covers header and fields. Each returns a cleared object, or 0. */
Ref memory_allocate(word header, word bytes);
Ref memory_new_array_in(Region *region, word header, word length, word element_shift);

PJ_ALLOCATOR PJ_INLINE Ref memory_new_object(word header, word bytes) {
    if (PJ_LIKELY((int32_t)bytes <= allocation.quick_bytes)) {
        Ref object = collector_allocate_quickly(header, bytes);
        if (PJ_LIKELY(object)) {
            return object;
        }
    }
    return memory_allocate(header, bytes);
}

PJ_INLINE Ref memory_new_array(word header, word length, word element_shift) {
    if (PJ_UNLIKELY(length > QUICK_BYTES_MAX)) {
        return memory_new_array_in(allocation.region, header, length, element_shift);
    }
    Ref array = memory_new_object(header, array_bytes_of(length, element_shift));
    if (PJ_LIKELY(array)) {
        pj_putfield(array, 0, length);
    }
    return array;
}

/* Ends the cycle that is under way, if one is. */
void collector_finish_cycle(void);

#endif
