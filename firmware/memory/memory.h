/* Allocation in the running thread's current memory area. */
#ifndef FIRMWARE_MEMORY_MEMORY_H
#define FIRMWARE_MEMORY_MEMORY_H

#include "firmware/memory/finalizers.h"
#include "firmware/collectors/inferred/inferred.h"
#include "firmware/collectors/incremental/heap.h"

extern Settings settings;

typedef struct {
    Region *region;       /* 0 for the heap */
    int32_t inline_bytes; /* the largest cell of the inline path: 0 outside the heap, so one test covers both */
} Allocation;

extern Allocation allocation;

void memory_boot(void);

PJ_INLINE void memory_use(Region *region) {
    allocation.region = region;
    allocation.inline_bytes = region ? 0 : EXACT_CELL_MAX;
}

/* `header` is the class's method vector and `bytes` covers header and fields. Each returns a cleared object, or 0. */
Ref memory_allocate(word header, word bytes);
Ref memory_new_array_in(Region *region, word header, word length, word element_shift);

PJ_ACCOUNT("allocation") PJ_INLINE Ref memory_new_object(word header, word bytes) {
    if (config_infers_regions) {
        return inferred_new_object(header, bytes);
    }
    int32_t cell_bytes = config_handles ? bytes + sizeof(word) : bytes;
    if (PJ_LIKELY(cell_bytes <= allocation.inline_bytes)) {
        Cells *cells = (Cells *)((word)heap_cells + cell_bytes * (sizeof(Cells) / sizeof(word)));
        int32_t cell = cells->next;
        if (PJ_LIKELY(cell != cells->end)) {
            cells->next = cell + cell_bytes;
            Ref object = heap_object(cell, header);
            __builtin_assume(object != 0);
            return object;
        }
    }
    return memory_allocate(header, bytes);
}

PJ_INLINE Ref memory_new_array(word header, word length, word element_shift) {
    if (config_infers_regions || PJ_UNLIKELY(length > EXACT_CELL_MAX)) {
        return memory_new_array_in(allocation.region, header, length, element_shift);
    }
    Ref array = memory_new_object(header, array_bytes_of(length, element_shift));
    if (PJ_LIKELY(array)) {
        pj_putfield(array, 0, length);
    }
    return array;
}

#endif
