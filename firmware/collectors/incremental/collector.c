#include "firmware/collectors/incremental/collector.h"

#include <pj/board.h>

#include "firmware/barrier/log.h"
#include "firmware/barrier/unit.h"
#include "firmware/collectors/incremental/mark.h"
#include "firmware/collectors/incremental/roots.h"
#include "firmware/collectors/incremental/sweep.h"
#include "firmware/memory/memory.h"
#include <pj/threads.h>

#define COLLECTOR PJ_ACCOUNT("collector")

enum { UNLIMITED = INT32_MAX, RATE_MAX = 64 };

CollectorStatus collector_status = {.marked_tag = TAG_FIELD(TAG_HEAP_A)};

static word trigger_bytes; /* a cycle starts when the heap holds this much */
static word rate;          /* bytes traced or swept for each byte allocated */

static word least_rate; /* as the program has asked */
static word longest_increment;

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
    heap_allocate_white();
    set_trigger();
}

COLLECTOR PROBE void collector_start_marking(void) {
    collector_status.phase = PHASE_MARKING;
    collector_status.marked_tag ^= REF_TAG_BITS;
    heap_allocate_black();
    barrier_configure();
    roots_start();
    finalizers_start();
    roots_shade_threads();
}

COLLECTOR PROBE void collector_start_sweeping(void) {
    collector_status.phase = PHASE_SWEEPING;
    heap_allocate_white();
    barrier_configure();
    sweep_start();
}

COLLECTOR PROBE void collector_end_cycle(void) {
    collector_status.phase = PHASE_IDLE;
    collector_status.collections++;
    set_trigger();
}

/* No barrier guards the stacks, so marking has ended only when a look at them all finds nothing new. */
static bool mark(int32_t budget) {
    while ((budget = mark_grey_objects(budget)) > 0) {
        if (roots_pending()) {
            budget -= roots_scan_next();
            continue;
        }
        roots_shade_threads();
        if (!mark_pending() && !finalizers_revive()) {
            return true;
        }
    }
    return false;
}

COLLECTOR PROBE void collector_rest(word started) {
    word cycles = pj_ncload_word(BOARD_CYCLES_LOW) - started;
    longest_increment = cycles > longest_increment ? cycles : longest_increment;
}

/* Works on one phase at most. */
COLLECTOR PROBE void collector_work(int32_t bytes) {
    word started = pj_ncload_word(BOARD_CYCLES_LOW);
    barrier_log_drain();
    if (collector_status.phase == PHASE_IDLE) {
        collector_start_marking();
    }
    if (collector_is_marking()) {
        if (mark(bytes)) {
            collector_start_sweeping();
        }
    } else if (sweep(bytes)) {
        collector_end_cycle();
    }
    collector_rest(started);
}

static void finish_cycle(void) {
    do {
        collector_work(UNLIMITED);
    } while (collector_status.phase != PHASE_IDLE);
}

COLLECTOR void collector_pay(word bytes) {
    if (!barrier_exists()) {
        return;
    }
    if (collector_status.phase == PHASE_IDLE) {
        if (memory_usage.heap_used < trigger_bytes) {
            return;
        }
        set_rate();
    }
    collector_work(bytes < UNLIMITED / RATE_MAX ? bytes * rate : UNLIMITED);
}

COLLECTOR bool collector_make_room(word *fresh_cycles) {
    if (collector_status.phase == PHASE_IDLE) {
        if ((*fresh_cycles)++) {
            return false;
        }
        rate = RATE_MAX;
    }
    if (!barrier_exists()) {
        finish_cycle();
    } else {
        collector_work(collector_status.phase == PHASE_SWEEPING ? PAGE_BYTES : UNLIMITED);
    }
    return true;
}

/* A critical task never waits for the collector, so for one this does nothing. */
COLLECTOR void collector_collect(void) {
    if (current_thread->kind == TASK_CRITICAL) {
        return;
    }
    word psr = threads_begin_long_work();
    if (collector_status.phase != PHASE_IDLE) {
        finish_cycle();
    }
    finish_cycle();
    threads_end_long_work(psr);
}

int32_t Java_javax_realtime_GarbageCollector_longestIncrement(void) { return longest_increment; }

int32_t Java_javax_realtime_IncrementalGC_neededRate(void) { return needed_rate(); }

int32_t Java_javax_realtime_IncrementalGC_rate(void) { return rate > least_rate ? rate : least_rate; }

void Java_javax_realtime_IncrementalGC_setLeastRate(int32_t wanted) { least_rate = wanted; }

/* Holds the collector at the start of a cycle, with nearly everything white, for the barrier to be timed. */
COLLECTOR void Java_javax_realtime_IncrementalGC_restartMarking(void) {
    collector_collect();
    if (barrier_exists() && current_thread->kind != TASK_CRITICAL) {
        rate = 0;
        collector_work(0);
    }
}

COLLECTOR void Java_pjsim_Collector_startMarking(void) { Java_javax_realtime_IncrementalGC_restartMarking(); }

COLLECTOR void Java_pjsim_Collector_markUntilBlack(Ref object) {
    while (current_thread->kind != TASK_CRITICAL && collector_is_marking() && in_heap(object) && !is_black(object)) {
        collector_work(1);
    }
}

COLLECTOR void Java_pjsim_Collector_finish(void) {
    if (current_thread->kind != TASK_CRITICAL && collector_status.phase != PHASE_IDLE) {
        word psr = threads_begin_long_work();
        finish_cycle();
        threads_end_long_work(psr);
    }
}

COLLECTOR void Java_pjsim_Collector_markUntilGrey(Ref object) {
    while (current_thread->kind != TASK_CRITICAL && collector_is_marking() && in_heap(object) && is_white(object)) {
        collector_work(1);
    }
}

COLLECTOR void Java_pjsim_Collector_step(void) {
    if (!barrier_exists()) {
        collector_collect();
    } else if (current_thread->kind != TASK_CRITICAL) {
        rate = 0;
        collector_work(1);
    }
}

int32_t Java_pjsim_Collector_isMarking(void) { return collector_is_marking(); }
