/* The functions of firmware/probe.h, and of the class library, whose entry the host watches. */
#ifndef SIM_OBSERVE_PROBES_H
#define SIM_OBSERVE_PROBES_H

#include <stdint.h>

#define PROBES(X)                                                                                                      \
    X(COLLECTOR_WORK, "collector_work")                                                                                \
    X(COLLECTOR_REST, "collector_rest")                                                                                \
    X(START_MARKING, "collector_start_marking")                                                                        \
    X(START_SWEEPING, "collector_start_sweeping")                                                                      \
    X(END_CYCLE, "collector_end_cycle")                                                                                \
    X(HEAP_FREE_RUN, "heap_free_run")                                                                                  \
    X(PAGES_FREE, "pages_free")                                                                                        \
    X(LARGE_FREE, "large_free")                                                                                        \
    X(REGION_OPENED, "region_opened")                                                                                  \
    X(REGION_RECLAIM, "region_reclaim")                                                                                \
    X(INFERRED_DESTROY, "inferred_destroy")                                                                            \
    X(COPY, "barrier_store")                                                                                           \
    X(SLOW_PATH, "barrier_software")                                                                                   \
    X(STATIC_SLOW_PATH, "barrier_software_static")                                                                     \
    X(REFUSE, "barrier_refuse")                                                                                        \
    X(THREAD_BEGIN, "thread_begin")                                                                                    \
    X(THREAD_END, "thread_end")                                                                                        \
    X(THREAD_SWITCH, "thread_switch")                                                                                  \
    X(JOB_DONE, "thread_job_done")                                                                                     \
    X(MEASURE_BEGIN, "pjsim.Measure.begin()V")                                                                         \
    X(MEASURE_END, "pjsim.Measure.end()V")

typedef enum {
#define X(kind, symbol) PROBE_##kind,
    PROBES(X)
#undef X
        PROBE_COUNT
} ProbeKind;

enum { PROBE_ARGUMENTS = 3 };

typedef struct {
    ProbeKind kind;
    uint32_t arguments[PROBE_ARGUMENTS]; /* those beyond the function's own mean nothing */
} Probe;

#endif
