/* The tests of <pj/barrier.h> that ask only where objects are. Those that know colours belong to the collector. */
#include <pj/hooks.h>
#include <pj/threads.h>

#include "firmware/memory/nesting.h"

/* A swapping tag says so in its two bits, which differ only for the heap. That rules out null in the same test. */
PJ_WEAK bool isHeap(uint32_t reference) {
    return tags_swap() ? (int32_t)(reference ^ reference << 1) < 0 : in_heap(reference);
}

PJ_WEAK bool isScoped(uint32_t reference) { return in_scope(reference); }

PJ_WEAK bool isRed(uint32_t holder) { return !in_heap_car(holder); }

PJ_WEAK bool nestedRegions(const Assignment *store) {
    /* Hidden from the optimiser, the mask of scope_of is built once for both. */
    word page_bits = REF_ADDRESS_BITS & -PAGE_BYTES;
    __asm__("" : "+r"(page_bits));
    const PageHeader *inner = (PageHeader *)(store->holder & page_bits);
    const PageHeader *outer = (PageHeader *)(store->value & page_bits);
    barrier_scope_checked(inner->region);
    return scope_encloses(current_thread, outer->region, inner->region);
}
