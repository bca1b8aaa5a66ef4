#include "firmware/collectors/incremental/borrow.h"

static word last_lender; /* likely to have more */

static word take_from_run(HeapPage **page_link, uint16_t *run_link, word bytes) {
    HeapPage *page = *page_link;
    FreeRun *run = (FreeRun *)((word)page + *run_link);
    run->bytes -= bytes;
    word start = (word)run + run->bytes;
    if (run->bytes == 0) {
        *run_link = run->next;
    }
    if (!page->first_free) {
        *page_link = page->next_partial;
    }
    heap_hand_out_cells(page, start, bytes);
    return start;
}

static word take_from_class(word size_class, word bytes) {
    for (HeapPage **page = &heap.partial_pages[size_class]; *page; page = &(*page)->next_partial) {
        for (uint16_t *link = &(*page)->first_free; *link;) {
            FreeRun *run = (FreeRun *)((word)*page + *link);
            if (run->bytes >= bytes) {
                return take_from_run(page, link, bytes);
            }
            link = &run->next;
            threads_poll();
        }
    }
    return 0;
}

static word borrow_from(word size_class, word bytes, word most) {
    word cell_bytes = heap_cell_bytes(size_class);
    if (cell_bytes >= bytes) {
        return cell_bytes <= most ? take_from_class(size_class, cell_bytes) : 0;
    }
    word span_bytes = (bytes + sizeof(word) + cell_bytes - 1) / cell_bytes * cell_bytes;
    word span = take_from_class(size_class, span_bytes);
    if (!span) {
        return 0;
    }
    ((HeapPage *)page_of(span))->has_spans = true;
    *(word *)span = SPAN_MARK + span_bytes;
    return span + sizeof(word);
}

static word borrow_at_most(word bytes, word most) {
    for (word tried = 0; tried < SIZE_CLASSES; tried++) {
        word cell = heap.partial_pages[last_lender] ? borrow_from(last_lender, bytes, most) : 0;
        if (cell) {
            return cell;
        }
        last_lender = last_lender == SIZE_CLASSES - 1 ? 0 : last_lender + 1;
    }
    return 0;
}

/* This is the price of never moving an object, so it counts as the collector's. */
PJ_COLLECTOR PJ_COLD PJ_NOINLINE word borrow_cells(word bytes) {
    word cell = borrow_at_most(bytes, 2 * bytes);
    return cell ? cell : borrow_at_most(bytes, PAGE_BYTES);
}
