/*
 * A few survivors can hold every page, and leave a size class none. Its objects then borrow free cells of other
 * classes. One that needs several cells lies in a span, whose first word tells the sweep how long it is.
 */
#ifndef FIRMWARE_COLLECTORS_INCREMENTAL_BORROW_H
#define FIRMWARE_COLLECTORS_INCREMENTAL_BORROW_H

#include "firmware/collectors/incremental/heap.h"

/* No object in the heap is red. */
#define SPAN_MARK COLOUR_FIELD(COLOUR_RED)

/* The length of the span that starts at this cell, or 0. */
PJ_INLINE word span_bytes_at(word cell) {
    word first = *(word *)cell;
    return first >> HEADER_COLOUR_SHIFT == COLOUR_RED ? first - SPAN_MARK : 0;
}

/* Returns `bytes` of cleared memory, or 0. */
word borrow_cells(word bytes);

#endif
