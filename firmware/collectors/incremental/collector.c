#include "firmware/collectors/incremental/collector.h"

#include <pj/hooks.h>

#include "firmware/collectors/incremental/bodies.h"
#include "firmware/collectors/incremental/heap.h"
#include "firmware/collectors/incremental/mark.h"
#include "firmware/collectors/incremental/roots.h"
#include "firmware/collectors/incremental/sweep.h"

enum { RATE_MAX = 64 };

static word trigger_bytes; /* a cycle starts when the heap holds this much */
static word rate;          /* bytes traced or swept for each byte allocated */

static word least_rate; /* as the program has asked */

static word free_bytes(void) {
    return memory_usage.heap_used < settings.heap_bytes ? settings.heap_bytes - memory_usage.heap_used : 0;
}

/* Waiting longer makes fewer cycles but longer increments. */
static void set_trigger(void) { trigger_bytes = memory_usage.heap_used + free_bytes() / 3 * 2; }

/* Even if everything is live, marking ends with half of the free space left for the sweep. */
static word needed_rate(void) { return memory_usage.heap_used / (free_bytes() / 2 + 1) + 1; }

static void set_rate(void) {
    word needed = needed_rate();
    needed = needed > least_rate ? needed : least_rate;
    rate = needed < RATE_MAX ? needed : RATE_MAX;
}

void collector_boot(void) {
    mark_boot();
    bodies_boot();
    heap_allocate_white();
    set_trigger();
}

static void start_marking(void) {
    collector_start_marking();
    stale_tag = ref_tag(collector_status.marked_tag);
    collector_status.marked_tag ^= REF_TAG_BITS;
    heap_allocate_black();
    barrier_configure();
    roots_start();
    roots_visit_threads(shade_slot);
}

static void start_sweeping(void) {
    collector_start_sweeping();
    heap_allocate_white();
    barrier_configure();
    sweep_start();
}

/* No barrier guards the stacks, so marking has ended only when a look at them all finds nothing new. A snapshot needs
 * no second look: whatever they have gained is in it, or is new. */
static bool mark(int32_t budget) {
    while ((budget = mark_grey_objects(budget)) > 0) {
        if (roots_pending()) {
            budget -= roots_scan_next();
            continue;
        }
        if (config_invariant != INVARIANT_WEAK) {
            roots_visit_threads(shade_slot);
        }
        if (!mark_pending() && !(deaths_settle(is_white, shade_slot) && mark_pending())) {
            return true;
        }
    }
    return false;
}

/* Works on one phase at most. */
PJ_COLLECTOR PJ_NOINLINE static void work(int32_t bytes) {
    collector_work(bytes);
    barrier_drain();
    if (collector_status.phase == PHASE_IDLE) {
        start_marking();
    }
    if (collector_is_marking()) {
        if (mark(bytes)) {
            start_sweeping();
        }
    } else if (sweep(bytes)) {
        collector_end_cycle();
        set_trigger();
    }
    collector_rest();
}

static void finish_cycle(void) {
    do {
        work(UNLIMITED_WORK);
    } while (collector_status.phase != PHASE_IDLE);
}

PJ_COLLECTOR void collector_pay(word bytes) {
    if (!barrier_exists()) {
        return;
    }
    if (collector_status.phase == PHASE_IDLE) {
        if (memory_usage.heap_used < trigger_bytes) {
            return;
        }
        set_rate();
    }
    work(bytes < UNLIMITED_WORK / RATE_MAX ? bytes * rate : UNLIMITED_WORK);
}

bool collector_is_due(void) { return collector_status.phase != PHASE_IDLE || memory_usage.heap_used > trigger_bytes; }

PJ_COLLECTOR bool collector_make_room(word *fresh_cycles) {
    if (collector_status.phase == PHASE_IDLE) {
        bool may_free_more = bodies_squeeze();
        if ((*fresh_cycles)++ && !may_free_more) {
            return false;
        }
        rate = RATE_MAX;
    }
    if (!barrier_exists()) {
        finish_cycle();
    } else {
        work(collector_status.phase == PHASE_SWEEPING ? PAGE_BYTES : UNLIMITED_WORK);
    }
    return true;
}

PJ_COLLECTOR void collector_collect(void) {
    if (collector_status.phase != PHASE_IDLE) {
        finish_cycle();
    }
    finish_cycle();
}

PJ_COLLECTOR void collector_step(int32_t bytes) {
    if (barrier_exists()) {
        rate = 0;
        work(bytes);
    } else {
        finish_cycle();
    }
}

int32_t Java_javax_realtime_IncrementalGC_neededRate(void) { return needed_rate(); }

int32_t Java_javax_realtime_IncrementalGC_rate(void) { return rate > least_rate ? rate : least_rate; }

void Java_javax_realtime_IncrementalGC_setLeastRate(int32_t wanted) { least_rate = wanted; }
