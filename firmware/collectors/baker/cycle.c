/* Baker's collector. After the flip the program holds references to the new half alone, and the read barrier keeps it
 * so. New objects therefore need no scanning, and the stacks are read once. */
#include "firmware/collectors/baker/cycle.h"

#include <pj/hooks.h>

#include "firmware/collectors/baker/copying.h"
#include "firmware/collectors/baker/space.h"

/* A cycle starts when this share of the last one's headroom is left. Waiting longer makes fewer cycles but longer
 * increments. */
enum { LEFT_AT_FLIP_SHARE = 4, RATE_MAX = 64, WORK_TO_FREE_ONE = 32 };

static int32_t headroom_at_flip;
static int32_t rate; /* bytes scanned or copied for each byte allocated */

static void set_trigger(void) {
    int32_t share = heap_headroom() / LEFT_AT_FLIP_SHARE;
    headroom_at_flip = share > PAGE_BYTES ? share : PAGE_BYTES;
}

/* Enough to end in time even if everything lives, and so is both copied and scanned. */
static void set_rate(void) {
    int32_t most_work = (int32_t)memory_usage.heap_bytes + heap.objects.bytes;
    int32_t needed = most_work / ((heap_headroom() & -PAGE_BYTES) + 1) + 1;
    rate = needed < RATE_MAX ? needed : RATE_MAX;
}

void collector_boot(void) { set_trigger(); }

static void set_old_tag(word tag) {
    old_tag = tag;
    barrier_configure();
}

static void flip(void) {
    collector_start_marking();
    set_old_tag(heap.tag);
    heap_flip();
    scan_start();
    roots_visit(forward);
}

static bool is_left_behind(Ref object) { return object & old_tag && !object_has_moved(object); }

static void mark(int32_t budget) {
    if (!scan_copies(budget) && !deaths_settle(is_left_behind, forward)) {
        collector_start_sweeping();
        set_old_tag(0);
        heap_adopt_copies();
    }
}

static void sweep(int32_t budget) {
    for (; budget > 0; budget -= WORK_TO_FREE_ONE) {
        if (!heap_free_some()) {
            memory_usage.heap_used = memory_usage.heap_bytes;
            collector_end_cycle();
            set_trigger();
            return;
        }
    }
}

/* Works on one phase at most. */
PJ_NOINLINE static void advance(int32_t budget) {
    if (collector_status.phase == PHASE_IDLE) {
        flip();
    }
    if (collector_is_marking()) {
        mark(budget);
    } else {
        sweep(budget);
    }
}

PJ_COLLECTOR static void work(int32_t budget) {
    collector_work(budget);
    advance(budget);
    collector_rest();
}

PJ_COLLECTOR void cycle_finish(void) {
    collector_work(UNLIMITED_WORK);
    do {
        advance(UNLIMITED_WORK);
    } while (collector_status.phase != PHASE_IDLE);
    collector_rest();
}

/* In a heap that is full there is no room to allocate in while a cycle runs. */
void cycle_start_if_due(int32_t cost) {
    if (barrier_exists() && collector_status.phase == PHASE_IDLE) {
        int32_t left = heap_headroom() - cost;
        if (left >= 0 && left < headroom_at_flip) {
            set_rate();
            work(0);
        }
    }
}

void cycle_pay(int32_t cost) {
    if (collector_status.phase != PHASE_IDLE && rate) {
        work(cost < UNLIMITED_WORK / RATE_MAX ? cost * rate : UNLIMITED_WORK);
    }
}

void collector_collect(void) {
    if (collector_status.phase != PHASE_IDLE) {
        cycle_finish();
    }
    cycle_finish();
}

void collector_step(int32_t bytes) {
    if (barrier_exists()) {
        rate = 0;
        work(bytes);
    } else {
        cycle_finish();
    }
}

Ref collector_load_referent(Ref *slot) {
    forward(slot);
    return *slot;
}
