/* A collection as the host and the program see it, whatever the collector. */
#include <pj/board.h>
#include <pj/collector.h>

#include "firmware/memory/memory.h"
#include "firmware/runtime/internal.h"

CollectorStatus collector_status = {.marked_tag = TAG_FIELD(TAG_HEAP_A)};

static word pause_start, longest_pause;

PJ_COLLECTOR void collector_work(__attribute__((unused)) int32_t bytes) {
    pause_start = pj_ncload_word(BOARD_CYCLES_LOW);
}

PJ_COLLECTOR void collector_rest(void) {
    word cycles = pj_ncload_word(BOARD_CYCLES_LOW) - pause_start;
    longest_pause = cycles > longest_pause ? cycles : longest_pause;
}

PJ_COLLECTOR void collector_start_marking(void) {
    collector_status.phase = PHASE_MARKING;
    deaths_start_cycle();
}

PJ_COLLECTOR void collector_start_sweeping(void) { collector_status.phase = PHASE_SWEEPING; }

PJ_COLLECTOR void collector_end_cycle(void) {
    collector_status.phase = PHASE_IDLE;
    collector_status.collections++;
}

/* A critical task never waits for the collector, so for one these requests do nothing. */
static void request(void (*work)(void)) {
    if (current_thread->kind != TASK_CRITICAL) {
        word psr = threads_begin_long_work();
        work();
        threads_end_long_work(psr);
    }
}

static void take_least_step(void) { collector_step(1); }

static void restart_marking(void) {
    collector_collect();
    if (config_invariant != INVARIANT_NONE) {
        collector_step(0);
    }
}

/* Without colours there is no telling, and marking runs to its end. */
PJ_INLINE void mark_until(bool (*has_colour)(Ref object)) {
    while (collector_is_marking() && in_heap(native_argument(0)) &&
           !(config_has_colours && has_colour(native_argument(0)))) {
        collector_step(1);
    }
}

static bool is_reached(Ref object) { return !is_white(object); }
static void mark_until_black(void) { mark_until(is_black); }
static void mark_until_grey(void) { mark_until(is_reached); }

PJ_COLLECTOR void Java_java_lang_Runtime_gc(__attribute__((unused)) Ref runtime) { request(collector_collect); }

int64_t Java_java_lang_Runtime_totalMemory(__attribute__((unused)) Ref runtime) { return collector_total_bytes(); }

int64_t Java_java_lang_Runtime_maxMemory(__attribute__((unused)) Ref runtime) { return collector_total_bytes(); }

int64_t Java_java_lang_Runtime_freeMemory(__attribute__((unused)) Ref runtime) { return collector_free_bytes(); }

int32_t Java_javax_realtime_GarbageCollector_longestIncrement(void) { return longest_pause; }

/* Holds the collector at the start of a cycle, with nearly everything white, for the barrier to be timed. */
PJ_COLLECTOR void Java_javax_realtime_IncrementalGC_restartMarking(void) { request(restart_marking); }

PJ_COLLECTOR void Java_pjsim_Collector_startMarking(void) { request(restart_marking); }

PJ_COLLECTOR void Java_pjsim_Collector_markUntilBlack(__attribute__((unused)) Ref object) { request(mark_until_black); }

PJ_COLLECTOR void Java_pjsim_Collector_markUntilGrey(__attribute__((unused)) Ref object) { request(mark_until_grey); }

PJ_COLLECTOR void Java_pjsim_Collector_step(void) { request(take_least_step); }

PJ_COLLECTOR void Java_pjsim_Collector_finish(void) { request(collector_finish_cycle); }

int32_t Java_pjsim_Collector_isMarking(void) { return collector_is_marking(); }
