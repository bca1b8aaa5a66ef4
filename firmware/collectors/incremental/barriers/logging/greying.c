#include "firmware/barriers/logging/log.h"
#include "firmware/collectors/incremental/mark.h"

/* The slot is read now: a value that has been overwritten since was either logged again or is on a stack.
 * Swapping tags are stale only while the collector marks, so they need no test of the phase. */
PJ_WEAK void barrier_logged_slot(Ref *slot) {
    if (tags_swap() || collector_is_marking()) {
        shade_slot(slot);
    }
}
