/* The native methods of Operations.java, which call the region allocator directly. */
#include <pj/board.h>

#include "firmware/collectors/inferred/inferred.h"
#include "firmware/memory/memory.h"

enum { CREATE, ALLOCATE, ADD_PAGE, ALLOCATE_LARGE, FIND, DESTROY, OPERATIONS };
enum { SMALL_BYTES = 16, LARGE_BYTES = 1100 };

static word worst[OPERATIONS];
static volatile word result;

static void note(word operation, word cycles) {
    worst[operation] = cycles > worst[operation] ? cycles : worst[operation];
}

#define TIME(operation, statement)                                                                                     \
    do {                                                                                                               \
        word start = pj_ncload_word(BOARD_CYCLES_LOW);                                                                 \
        statement;                                                                                                     \
        word cycles = pj_ncload_word(BOARD_CYCLES_LOW) - start;                                                        \
        note(operation, cycles);                                                                                       \
    } while (0)

PJ_NOINLINE static void build_and_destroy(word pages) {
    InferredRegion *region;
    TIME(CREATE, region = inferred_create());
    pj_write_global3((word)region);
    for (word page = 1; page < pages; page++) {
        region->next_free = region->page_end; /* as if it were full, to save the time of filling it */
        Ref object;
        TIME(ADD_PAGE, object = memory_new_object(0, SMALL_BYTES));
        TIME(ALLOCATE, result = memory_new_object(0, SMALL_BYTES));
        TIME(FIND, result = (word)inferred_region_of(object));
        if (page < 10 || page % 8 == 0) {
            TIME(ALLOCATE_LARGE, result = memory_new_object(0, LARGE_BYTES));
        }
    }
    pj_write_global3((word)&inferred_permanent);
    TIME(DESTROY, inferred_destroy(region));
}

/* On fresh pages, and again on used ones. */
void Java_Operations_measure(word pages) {
    build_and_destroy(pages);
    build_and_destroy(pages);
}

word Java_Operations_worst(word operation) { return worst[operation]; }

/* The analysis takes what a native returns to be permanent, and this is not. */
Ref Java_Operations_makeApart(Ref model) {
    pj_write_global3((word)inferred_create());
    return collector_allocate(class_header(object_class(model)), object_bytes(model));
}

void Java_Operations_freeRegionOf(Ref object) { inferred_destroy(inferred_region_of(object)); }
