/* Counts what the core's own counters cannot: what each trap achieved, collector pauses, and threads' timing. */
#ifndef SIM_MEASURE_TALLY_H
#define SIM_MEASURE_TALLY_H

#include "sim/observe/accounts.h"
#include "sim/observe/watcher.h"

/* Why a trap or slow path had nothing to do, by the value stored. */
#define IDLE_REASONS(X)                                                                                                \
    X(NULL_VALUE, "null")                                                                                              \
    X(IMMORTAL, "immortal")                                                                                            \
    X(HEAP, "heap")                                                                                                    \
    X(SAME_SCOPE, "same_scope")

typedef enum {
#define X(id, name) IDLE_##id,
    IDLE_REASONS(X)
#undef X
        IDLE_REASON_COUNT
} IdleReason;

typedef struct {
    uint64_t count, total, longest;
} Durations;

typedef struct {
    uint32_t id;
    bool critical;
    uint64_t cycles;
    uint64_t last_release;
    Durations latency;  /* from a release until the thread runs */
    Durations response; /* from a release until the job is done */
    uint32_t deadline_misses;
} ThreadTally;

/* Counts that only grow, so that a part of a run is the difference of two. */
typedef struct {
    uint64_t accounts[ACCOUNT_COUNT];
    uint64_t instructions, assignments, diverted;
} Progress;

typedef struct {
    const Guest *guest;
    const Watcher *watcher;

    Durations diverted; /* traps and slow paths */
    uint64_t slow_paths;
    uint64_t actions[ACTION_COUNT];
    uint64_t idle[IDLE_REASON_COUNT];
    uint64_t idle_cycles;

    uint64_t collections, scopes_opened, regions_freed;
    uint64_t exhaustions; /* allocations that found no room */
    uint64_t collected_bytes;
    uint32_t used_before_pause;
    uint64_t scope_held_bytes, scope_consumed_bytes; /* summed over the scopes freed so far */
    Durations pauses;
    uint64_t pause_start;

    GArray *threads; /* ThreadTally, by id */
    uint64_t thread_switches, switch_cycle;

    bool has_marked_part, in_marked_part;
    Progress marked, mark_start;
} Tally;

void tally_init(Tally *tally, const Guest *guest, Watcher *watcher);
void tally_clear(Tally *tally);

uint32_t tally_heap_used(const Tally *tally);
Progress tally_progress(const Tally *tally);
/* The sum of the parts between pjsim.Measure.begin() and end(), the present one included. */
Progress tally_marked_part(const Tally *tally);
/* A copy of `threads` that is up to date for the running thread. */
GArray *tally_threads(const Tally *tally);

#endif
