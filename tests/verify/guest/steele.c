/* Steele's barrier: the holder is greyed again, and the value is left white. For --barrier split --tags header. */
#include <pj/barrier.h>

#include "firmware/collectors/incremental/mark.h"

Verdict gc_notify_0(Assignment *store, bool critical) {
    if (isNullThatTraps(store->value)) {
        return FINISH_STORE;
    }
    if (critical) {
        return THROW_ILLEGAL_ASSIGNMENT;
    }
    *object_header(store->holder) ^= COLOUR_FIELD(COLOUR_BLACK ^ COLOUR_GREY);
    *collector_status.grey_top++ = store->holder;
    return FINISH_STORE;
}
