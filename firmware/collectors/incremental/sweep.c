#include "firmware/collectors/incremental/sweep.h"

#include "firmware/collectors/incremental/heap.h"

/* Budget for each step, in proportion to its cost beside marking. */
enum { FREED_WHOLE_BYTES = 64, SWEPT_PAGE_BYTES = PAGE_BYTES / 3 };

static LargeBlock *unswept_arrays;
static HeapPage *unswept_pages;
static word unswept_bytes; /* the part of memory_usage.heap_used that is not known to be live */
static word live_bytes;

void sweep_start(void) {
    unswept_arrays = heap.arrays;
    unswept_pages = heap.pages;
    unswept_bytes = memory_usage.heap_used;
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

static void sweep_page(HeapPage *page) {
    int32_t cell_bytes = heap_cell_bytes(page->size_class);
    int32_t cell = (int32_t)(page + 1);
    int32_t last = (int32_t)page + PAGE_BYTES - cell_bytes;
    page->marked = false;
    page->first_free = 0;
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
    live_bytes += cell - (int32_t)(page + 1);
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
    while (unswept_pages && budget > 0) {
        HeapPage *page = unswept_pages;
        unswept_pages = (HeapPage *)page->header.next;
        budget -= page->marked ? SWEPT_PAGE_BYTES : FREED_WHOLE_BYTES;
        if (page->marked) {
            sweep_page(page);
        } else {
            heap_free_page(page);
        }
        threads_poll();
    }
    if (unswept_arrays || unswept_pages) {
        return false;
    }
    memory_usage.heap_used -= unswept_bytes - live_bytes;
    return true;
}
