/* The tests and actions of <pj/barrier.h> that know this collector's colours and tags. */
#include <pj/hooks.h>

#include "firmware/collectors/incremental/mark.h"
#include "firmware/memory/region.h"

/* With plain colours, a reference into the image looks white as well. */
PJ_WEAK bool isNullThatTraps(uint32_t value) {
    return tags_are_colours() ? !in_heap(value) : !tags_swap() && value == 0;
}

/* A tag cannot say that the holder is black, since it may be out of date. So any holder counts. */
PJ_WEAK bool isBlackToWhite(const Assignment *store) {
    if (tags_swap()) {
        return may_be_white(store->value);
    }
    return collector_is_marking() && is_black(store->holder) && is_white(store->value);
}

PJ_WEAK void updateRootSet(Assignment *store) {
    ensure_root(store->holder);
    if (PJ_UNLIKELY(tags_swap() ? may_be_white(store->value) : collector_is_marking())) {
        greyObject(store);
    }
}

PJ_WEAK void greyObject(Assignment *store) { store->value = shade(store->value); }
