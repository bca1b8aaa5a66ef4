#include "firmware/collectors/incremental/heap.h"

#include "firmware/collectors/incremental/borrow.h"
#include "firmware/collectors/incremental/collector.h"
#include "firmware/collectors/incremental/tags.h"

enum {
    FIRST_ROUNDED_CLASS = EXACT_CELL_MAX / sizeof(word) + 1,
    CELL_SPACE = PAGE_BYTES - sizeof(HeapPage),
};

/* The larger sizes divide a page with little left over. */
static const uint16_t rounded_cells[SIZE_CLASSES - FIRST_ROUNDED_CLASS] = {
    80, 96, 120, 160, 204, 272, 340, 480, 680, 816, 1020, 1360, 2040, 2720, 4080, CELL_SPACE};

Heap heap;

Cells heap_cells[SIZE_CLASSES];
static word unpaid_bytes; /* handed out since the collector last worked */

word heap_cell_bytes(word size_class) {
    return size_class < FIRST_ROUNDED_CLASS ? size_class * sizeof(word)
                                            : rounded_cells[size_class - FIRST_ROUNDED_CLASS];
}

static word size_class_for(word bytes) {
    if (bytes <= EXACT_CELL_MAX) {
        return (bytes < SMALLEST_CELL ? SMALLEST_CELL : bytes) / sizeof(word);
    }
    word size_class = FIRST_ROUNDED_CLASS;
    while (heap_cell_bytes(size_class) < bytes) {
        size_class++;
    }
    return size_class;
}

void heap_hand_out(word start, word bytes) {
    memory_usage.heap_used += bytes;
    unpaid_bytes += bytes;
    space_clear(start, start + bytes);
}

void heap_hand_out_cells(HeapPage *page, word start, word bytes) {
    page->marked |= heap.new_colour;
    heap_hand_out(start, bytes);
}

void heap_keep_page(HeapPage *page) {
    page->header.next = (PageHeader *)heap.pages;
    heap.pages = page;
    if (page->first_free) {
        page->next_partial = heap.partial_pages[page->size_class];
        heap.partial_pages[page->size_class] = page;
    }
}

void heap_free_page(HeapPage *page) {
    pages_free(&page->header, &page->header);
    heap_let_go(PAGE_BYTES);
}

void heap_free_array(LargeBlock *block) {
    heap_let_go(block->bytes);
    large_free(block + 1);
}

static bool add_page(word size_class) {
    HeapPage *page = heap_has_room(PAGE_BYTES) ? (HeapPage *)page_take(HEAP_CAR) : 0;
    if (!page) {
        return false;
    }
    heap_hold(PAGE_BYTES);
    *page = (HeapPage){.size_class = size_class, .first_free = sizeof(HeapPage)};
    *(FreeRun *)(page + 1) = (FreeRun){.bytes = CELL_SPACE - CELL_SPACE % heap_cell_bytes(size_class)};
    heap_keep_page(page);
    return true;
}

static void take_run(word size_class) {
    HeapPage *page = heap.partial_pages[size_class];
    word start = (word)page + page->first_free;
    FreeRun run = *(FreeRun *)start;
    page->first_free = run.next;
    if (!run.next) {
        heap.partial_pages[size_class] = page->next_partial;
    }
    heap_hand_out_cells(page, start, run.bytes);
    heap_cells[size_class] = (Cells){start, start + run.bytes};
}

static void pay_collector(void) {
    collector_pay(unpaid_bytes);
    unpaid_bytes = 0;
}

void heap_pay_if_due(void) {
    if (unpaid_bytes >= PAGE_BYTES / 4) {
        pay_collector();
    }
}

bool heap_make_room(Shortage *shortage) {
    if (!collector_is_due() && shortage->bytes < CELL_SPACE && (shortage->borrowed = borrow_cells(shortage->bytes))) {
        return false;
    }
    if (collector_make_room(&shortage->fresh_cycles)) {
        return true;
    }
    heap_grant_grace();
    return false;
}

PJ_INLINE word next_cell(word size_class) {
    word cell = heap_cells[size_class].next;
    heap_cells[size_class].next += heap_cell_bytes(size_class);
    return cell;
}

static word refill_and_take(word size_class, word bytes) {
    Shortage shortage = {.bytes = bytes};
    heap_pay_if_due();
    while (!heap.partial_pages[size_class] && !add_page(size_class)) {
        if (!heap_make_room(&shortage)) {
            return shortage.borrowed;
        }
    }
    take_run(size_class);
    return next_cell(size_class);
}

PJ_HOT word heap_take_cell(word bytes) {
    word size_class = size_class_for(bytes);
    if (heap_cells[size_class].next != heap_cells[size_class].end) {
        return next_cell(size_class);
    }
    word psr = threads_begin_long_work();
    word cell = refill_and_take(size_class, bytes);
    threads_end_long_work(psr);
    return cell;
}

PJ_WEAK Ref collector_allocate_quickly(word header, word bytes) {
    int32_t cell_bytes = config_handles ? bytes + sizeof(word) : bytes;
    /* An object with no field finds no cell of its size. Where that is known, it need not take the slow way. */
    cell_bytes = __builtin_constant_p(cell_bytes) && cell_bytes < SMALLEST_CELL ? SMALLEST_CELL : cell_bytes;
    Cells *cells = (Cells *)((word)heap_cells + cell_bytes * (sizeof(Cells) / sizeof(word)));
    int32_t cell = cells->next;
    if (PJ_UNLIKELY(cell == cells->end)) {
        return 0;
    }
    cells->next = cell + cell_bytes;
    Ref object = heap_object(cell, header);
    __builtin_assume(object != 0);
    return object;
}

PJ_WEAK PJ_HOT Ref collector_allocate(word header, word bytes) {
    word cell = heap_take_cell(config_handles ? bytes + sizeof(word) : bytes);
    return cell ? heap_object(cell, header) : 0;
}

static LargeBlock *take_block(word bytes, Shortage *shortage) {
    pay_collector();
    for (;;) {
        void *storage = heap_has_room(bytes) ? large_take(bytes) : 0;
        if (storage) {
            heap_hold(large_block(storage)->bytes);
            heap_hand_out((word)storage, large_block(storage)->bytes - sizeof(LargeBlock));
            return large_block(storage);
        }
        if (!heap_make_room(shortage)) {
            return 0;
        }
    }
}

/* The block joins the heap only with its handle, so a collection in between leaves it alone. */
Ref collector_allocate_large(word header, word bytes) {
    Shortage shortage = {.bytes = config_handles ? bytes + sizeof(word) : bytes};
    word psr = threads_begin_long_work();
    LargeBlock *block = take_block(bytes - sizeof(word), &shortage);
    threads_end_long_work(psr);
    if (!block) {
        return shortage.borrowed ? heap_object(shortage.borrowed, header) : 0;
    }
    word cell = heap_take_cell(HANDLE_BYTES);
    if (!cell) {
        heap_free_array(block);
        return 0;
    }
    block->array = heap_object(cell, header) | REF_HANDLE_BIT;
    ((word *)cell)[1] = (word)(block + 1);
    block->next = heap.arrays;
    heap.arrays = block;
    return block->array;
}

word heap_free_bytes(void) {
    word unused_cells = 0;
    for (word size_class = 0; size_class < SIZE_CLASSES; size_class++) {
        unused_cells += heap_cells[size_class].end - heap_cells[size_class].next;
    }
    word used = memory_usage.heap_used - unused_cells;
    return used < settings.heap_bytes ? settings.heap_bytes - used : 0;
}

PJ_WEAK word collector_free_bytes(void) { return heap_free_bytes(); }

static void set_new_colour(Colour colour) {
    heap.new_colour = COLOUR_FIELD(colour);
    heap.new_reference = tag_for_new_objects(colour) | (config_handles ? REF_HANDLE_BIT : 0);
}

void heap_allocate_black(void) {
    set_new_colour(COLOUR_BLACK);
    for (Cells *cells = heap_cells; cells < heap_cells + SIZE_CLASSES; cells++) {
        if (cells->next != cells->end) {
            ((HeapPage *)page_of(cells->next))->marked = true;
        }
    }
}

/* A white object in a page not yet swept would be freed, so allocation starts afresh in swept pages. */
void heap_allocate_white(void) {
    set_new_colour(COLOUR_WHITE);
    for (word size_class = 0; size_class < SIZE_CLASSES; size_class++) {
        heap_cells[size_class] = (Cells){0};
        heap.partial_pages[size_class] = 0;
    }
}
