#include "firmware/collectors/incremental/sweep.h"

#include "firmware/collectors/incremental/bodies.h"
#include "firmware/collectors/incremental/borrow.h"

/* Budget for each step, in proportion to its cost beside marking. */
enum { FREED_WHOLE_BYTES = 64, SWEPT_PAGE_BYTES = PAGE_BYTES / 3 };

static LargeBlock *unswept_arrays;
static HeapPage *unswept_pages;
static word unswept_bytes; /* the part of memory_usage.heap_used that is not known to be live */
static word live_bytes;

void sweep_start(void) {
    unswept_arrays = heap.arrays;
    unswept_pages = heap.pages;
    unswept_bytes = memory_usage.heap_used - bodies_start_sweep();
    live_bytes = 0;
    heap.arrays = 0;
    heap.pages = 0;
}

static void sweep_array(LargeBlock *block) {
    if (is_white(block->array)) {
        heap_free_array(block);
        return;
    }
    live_bytes += block->bytes - sizeof(LargeBlock);
    block->next = heap.arrays;
    heap.arrays = block;
}

PROBE void heap_free_run(word start, word end) {
    HeapPage *page = (HeapPage *)page_of(start);
    FreeRun *run = (FreeRun *)start;
    run->bytes = end - start;
    run->next = page->first_free;
    page->first_free = start - (word)page;
    live_bytes -= end - start;
}

/* The cells from `cell` up to `last`, which are not part of any span. Returns the address after them. */
PJ_INLINE int32_t sweep_cells(int32_t cell, int32_t last, int32_t cell_bytes) {
    while (cell <= last) {
        for (; cell <= last && !header_is_white(*(word *)cell); cell += cell_bytes) {
            *(word *)cell &= ~COLOUR_FIELD(COLOUR_BLACK);
            threads_poll();
        }
        int32_t dead = cell;
        for (; cell <= last && header_is_white(*(word *)cell); cell += cell_bytes) {
            threads_poll();
        }
        if (cell != dead) {
            heap_free_run(dead, cell);
        }
    }
    return cell;
}

/* Turns each dead span into white cells, and sweeps up to each live one. Returns the address after the last. */
PJ_COLD PJ_NOINLINE static int32_t sweep_spans(HeapPage *page, int32_t last, int32_t cell_bytes) {
    int32_t unswept = (int32_t)(page + 1);
    page->has_spans = false;
    for (int32_t cell = unswept; cell <= last;) {
        int32_t end = cell + span_bytes_at(cell);
        word *header = (word *)cell + 1;
        if (end == cell) {
            cell += cell_bytes;
        } else if (header_is_white(*header)) {
            for (; cell < end; cell += cell_bytes) {
                *(word *)cell = 0;
                threads_poll();
            }
        } else {
            sweep_cells(unswept, cell - cell_bytes, cell_bytes);
            *header &= ~COLOUR_FIELD(COLOUR_BLACK);
            page->has_spans = true;
            unswept = cell = end;
        }
        threads_poll();
    }
    return unswept;
}

static void sweep_page(HeapPage *page) {
    int32_t cell_bytes = heap_cell_bytes(page->size_class);
    int32_t first = (int32_t)(page + 1);
    int32_t last = (int32_t)page + PAGE_BYTES - cell_bytes;
    page->marked = false;
    page->first_free = 0;
    live_bytes += sweep_cells(page->has_spans ? sweep_spans(page, last, cell_bytes) : first, last, cell_bytes) - first;
    heap_keep_page(page);
}

/* Large arrays go first, while their handles still show their colour. */
bool sweep(int32_t budget) {
    for (; unswept_arrays && budget > 0; budget -= FREED_WHOLE_BYTES) {
        LargeBlock *block = unswept_arrays;
        unswept_arrays = block->next;
        sweep_array(block);
        threads_poll();
    }
    budget = bodies_choose(budget);
    while (unswept_pages && budget > 0) {
        HeapPage *page = unswept_pages;
        if (page->marked && (budget = bodies_move(page, budget)) <= 0) {
            break;
        }
        unswept_pages = (HeapPage *)page->header.next;
        budget -= page->marked ? SWEPT_PAGE_BYTES : FREED_WHOLE_BYTES;
        if (page->marked) {
            sweep_page(page);
        } else {
            heap_free_page(page);
        }
        threads_poll();
    }
    if (unswept_arrays || unswept_pages || !bodies_finish(budget)) {
        return false;
    }
    memory_usage.heap_used -= unswept_bytes - live_bytes;
    return true;
}
