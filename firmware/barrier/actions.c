/* The tests and actions that barrier handlers are made of. */
#include <pj/barrier.h>

#include "firmware/barrier/log.h"
#include "firmware/collectors/incremental/mark.h"
#include "firmware/memory/nesting.h"
#include "firmware/memory/region.h"
#include <pj/threads.h>

/* A swapping tag says so in its two bits, which differ only for the heap. That rules out null in the same test. */
bool isHeap(uint32_t reference) { return tags_swap() ? (int32_t)(reference ^ reference << 1) < 0 : in_heap(reference); }

bool isScoped(uint32_t reference) { return in_scope(reference); }

bool isRed(uint32_t holder) { return !in_heap_car(holder); }

/* With plain colours, a reference into the image looks white as well. */
bool isNullThatTraps(uint32_t value) { return tags_are_colours() ? !in_heap(value) : !tags_swap() && value == 0; }

/* A tag cannot say that the holder is black, since it may be out of date. So any holder counts. */
bool isBlackToWhite(const Assignment *store) {
    if (tags_swap()) {
        return may_be_white(store->value);
    }
    return collector_is_marking() && is_black(store->holder) && is_white(store->value);
}

bool nestedRegions(const Assignment *store) {
    barrier_log_use_nest(scope_of(store->holder));
    return scope_encloses(current_thread, scope_of(store->value), scope_of(store->holder));
}

void updateRootSet(Assignment *store) {
    ensure_root(store->holder);
    if (PJ_UNLIKELY(tags_swap() ? may_be_white(store->value) : collector_is_marking())) {
        greyObject(store);
    }
}

void greyObject(Assignment *store) { store->value = shade(store->value); }
