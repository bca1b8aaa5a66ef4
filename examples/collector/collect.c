/* Step 2: Cheney's collector. It copies what lives in one range of addresses, and scans the copies in turn. */
#include "heap.h"

Remembered remembered;

static int32_t condemned, condemned_end, copies_end;

static bool is_condemned(Ref object) { return (int32_t)object >= condemned && (int32_t)object < condemned_end; }

static bool is_dead(Ref object) { return is_condemned(object) && !object_has_moved(object); }

static void forward(Ref *slot) {
    if (is_dead(*slot)) {
        word bytes = object_bytes(*slot);
        object_move(*slot, copies_end, bytes);
        copies_end += bytes;
    }
    if (is_condemned(*slot)) {
        *slot = object_moved_to(*slot);
    }
}

PJ_COLLECTOR static void copy_all_that_lives(int32_t from, int32_t to) {
    collector_work(UNLIMITED_WORK);
    collector_start_marking();
    condemned = from;
    condemned_end = heap.next;
    copies_end = to;

    roots_visit(forward);
    while (remembered.count > 0) {
        forward(remembered.slots[--remembered.count]);
    }
    int32_t scanned = to;
    do {
        for (; scanned != copies_end; scanned += object_bytes(scanned)) {
            object_visit_slots(scanned, forward);
        }
    } while (deaths_settle(is_dead, forward));

    collector_start_sweeping();
    heap_free_run(condemned, condemned_end);
    heap_hold(copies_end - to);
    heap_start_young(copies_end, 0);
    collector_end_cycle();
    collector_rest();
}

void collector_collect(void) {
    int32_t from = heap.half;
    heap.half = heap.other_half;
    heap.other_half = from;
    remembered.count = 0;
    copy_all_that_lives(from, heap.half);
}

/* The young objects can be collected alone if there is room for them all, and every store of one is on record. Once
 * the old ones fill most of the half, that would free too little. */
void collector_step(__attribute__((unused)) int32_t bytes) {
    bool has_room = heap.young - heap.old_end >= heap.next - heap.young;
    bool is_worthwhile = heap.young - heap.old_end >= heap.half_bytes / 8;
    if (has_room && is_worthwhile && remembered.count < MOST_REMEMBERED) {
        copy_all_that_lives(heap.young, heap.old_end);
    } else {
        collector_collect();
    }
}
