/* What this collector asks of a barrier unit. */
#include <pj/chip.h>

#include "firmware/barriers/trap/unit.h"
#include "firmware/collectors/incremental/mark.h"

/* This sends A.2 to gc_notify_1_0. The logging unit needs no such hint, and would take it for a call to grey. */
static bool vector_marks_roots(void) { return config_roots == ROOTS_RED && !config_defers_work; }

static word vector_for_tags(bool critical) {
    word vector = cars_are_shared() ? PAIR(TAG_SHARED, TAG_SHARED) : 0;
    if (critical) {
        return vector | ANY_HOLDER(TAG_HEAP_A) | ANY_HOLDER(TAG_HEAP_B);
    }
    word marked = collector_status.marked_tag >> REF_TAG_SHIFT;
    if (vector_marks_roots()) {
        vector |= PAIR(TAG_RED, marked) | PAIR(TAG_SHARED, marked);
    }
    return vector | ANY_HOLDER(stale_tag);
}

/* The papers' vectors, corrected: 0xDDDD for a critical task, and 0x10D0 for the others while marking. */
static word vector_for_colours(bool critical) {
    word vector = cars_are_shared() ? PAIR(COLOUR_RED, COLOUR_RED) : 0;
    if (critical) {
        return vector | ANY_HOLDER(COLOUR_WHITE) | ANY_HOLDER(COLOUR_GREY) | ANY_HOLDER(COLOUR_BLACK);
    }
    if (vector_marks_roots()) {
        vector |= PAIR(COLOUR_RED, COLOUR_WHITE) | PAIR(COLOUR_RED, COLOUR_GREY) | PAIR(COLOUR_RED, COLOUR_BLACK);
    }
    if (collector_is_marking()) {
        vector |= PAIR(COLOUR_BLACK, COLOUR_WHITE) | PAIR(COLOUR_RED, COLOUR_WHITE);
    }
    return vector;
}

PJ_WEAK word barrier_gc_config(bool critical) {
    word car_mask = CAR_BITS >> map_smallest_car_shift(config_map);
    return gc_config(0, car_mask, tags_swap() ? vector_for_tags(critical) : vector_for_colours(critical));
}
