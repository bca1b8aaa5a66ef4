/* The heap: pages of equal cells in car 0, and large arrays behind handles. Objects never move. */
#ifndef FIRMWARE_COLLECTORS_INCREMENTAL_HEAP_H
#define FIRMWARE_COLLECTORS_INCREMENTAL_HEAP_H

#include <pj/collector.h>

enum {
    SMALLEST_CELL = 8,
    EXACT_CELL_MAX = QUICK_BYTES_MAX, /* up to here each size has its own class, whose index is its count of words */
    SIZE_CLASSES = 33,
};

typedef struct HeapPage {
    PageHeader header;
    word size_class;
    word marked;                   /* whether it may hold a live object; if not, the sweep frees it unread */
    uint16_t first_free;           /* the offset of a FreeRun, or 0 */
    uint16_t has_spans;            /* see borrow.h */
    struct HeapPage *next_partial; /* of its class, among those with free runs */
    word padding[2];
} HeapPage;

/* Lies in the first of a row of free cells. To the sweep, a free cell is one more white object. */
typedef struct {
    word white_header;
    uint16_t bytes;
    uint16_t next; /* offset in the page, or 0 */
} FreeRun;

/* Cleared cells that a size class is handing out. Signed, since the core compares those faster. */
typedef struct {
    int32_t next;
    int32_t end;
} Cells;

typedef struct {
    HeapPage *pages;    /* those that are swept or new */
    LargeBlock *arrays; /* likewise */
    word new_colour;    /* in bits 31:30 */
    word new_reference; /* the tag and handle bit of a reference to a new object */
    HeapPage *partial_pages[SIZE_CLASSES];
} Heap;

extern Heap heap;
extern Cells heap_cells[SIZE_CLASSES];

word heap_cell_bytes(word size_class);

/* Clears free cells that are about to hold objects. */
void heap_hand_out_cells(HeapPage *page, word start, word bytes);

/* Clears other memory that is about to hold objects, and counts it as allocated. */
void heap_hand_out(word start, word bytes);

/* Gives the collector the turn that allocation has earned, unless that is too short. */
void heap_pay_if_due(void);

/* Returns a cleared cell, or 0 if there is no room even after collecting. */
word heap_take_cell(word bytes);

/* Makes a cleared cell an object. */
PJ_INLINE Ref heap_object(word cell, word header) {
    pj_note_new_object((word *)cell, header | heap.new_colour);
    if (config_handles) {
        ((word *)cell)[1] = cell + HANDLE_BYTES;
    }
    return cell | heap.new_reference;
}

/* The state of a search for room in a heap that has no free page. */
typedef struct {
    word bytes;
    word fresh_cycles;
    word borrowed;
} Shortage;

/* Returns whether to look again. Borrowing is slow, but less so than collecting a heap that is mostly free. */
bool heap_make_room(Shortage *shortage);

word heap_free_bytes(void);

/* For the collector: new objects are black from now on, and white again once marking has ended. */
void heap_allocate_black(void);
void heap_allocate_white(void);

/* For the sweep. */
void heap_keep_page(HeapPage *page);
void heap_free_page(HeapPage *page);
void heap_free_array(LargeBlock *block);

#endif
