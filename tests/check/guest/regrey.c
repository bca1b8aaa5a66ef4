/* Sound with header tags: puts a black holder back on the grey list, and leaves the value white. */
#include "firmware/map.h"
#include "firmware/object.h"
#include "firmware/probe.h"

#include <pj/barrier.h>

extern CollectorStatus collector_status;

Verdict gc_notify_0(Assignment *store, __attribute__((unused)) bool critical) {
    if (!isNullThatTraps(store->value)) {
        *object_header(store->holder) ^= (word)(COLOUR_BLACK ^ COLOUR_GREY) << HEADER_COLOUR_SHIFT;
        *collector_status.grey_top++ = store->holder;
    }
    return FINISH_STORE;
}
