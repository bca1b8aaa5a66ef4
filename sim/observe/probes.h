/* The functions of firmware/probe.h, and of the class library, whose entry the host watches; and the notes of
 * <pj/notes.h>, whose arguments are a store's address and value. */
#ifndef SIM_OBSERVE_PROBES_H
#define SIM_OBSERVE_PROBES_H

#include "sim/guest/guest.h"

#define PROBES(X)                                                                                                      \
    X(COLLECTOR_WORK, "collector_work")                                                                                \
    X(COLLECTOR_REST, "collector_rest")                                                                                \
    X(START_MARKING, "collector_start_marking")                                                                        \
    X(START_SWEEPING, "collector_start_sweeping")                                                                      \
    X(END_CYCLE, "collector_end_cycle")                                                                                \
    X(HEAP_FREE_RUN, "heap_free_run")                                                                                  \
    X(PAGES_FREE, "pages_free")                                                                                        \
    X(LARGE_FREE, "large_free")                                                                                        \
    X(OUT_OF_MEMORY, "throw_out_of_memory")                                                                            \
    X(REGION_OPENED, "region_opened")                                                                                  \
    X(REGION_RECLAIM, "region_reclaim")                                                                                \
    X(INFERRED_DESTROY, "inferred_destroy")                                                                            \
    X(COPY, "barrier_store")                                                                                           \
    X(COPY_RANGE, "barrier_store_range")                                                                               \
    X(SLOW_PATH, "barrier_software")                                                                                   \
    X(STATIC_SLOW_PATH, "barrier_software_static")                                                                     \
    X(REFUSE, "barrier_refuse")                                                                                        \
    X(THREAD_BEGIN, "thread_begin")                                                                                    \
    X(THREAD_END, "thread_end")                                                                                        \
    X(THREAD_SWITCH, "thread_switch")                                                                                  \
    X(JOB_DONE, "thread_job_done")                                                                                     \
    X(MEASURE_BEGIN, "pjsim.Measure.begin()V")                                                                         \
    X(MEASURE_END, "pjsim.Measure.end()V")                                                                             \
    X(FINALIZER_OWED, "Java_pjsim_internal_Vm_registerFinalizer")                                                      \
    X(FINALIZER_RUNS, "java.lang.Finalizer.finalizeQuietly(Ljava/lang/Object;)V")                                      \
    X(REFERENCE_MADE, "weak_reference_made")                                                                           \
    X(NEW_OBJECT, "note.new_object")                                                                                   \
    X(MOVE, "note.move")

typedef enum {
#define X(kind, symbol) PROBE_##kind,
    PROBES(X)
#undef X
        PROBE_COUNT,
    PROBE_FIRST_NOTE = PROBE_NEW_OBJECT
} ProbeKind;

enum { PROBE_ARGUMENTS = 4 };

typedef struct {
    ProbeKind kind;
    uint32_t arguments[PROBE_ARGUMENTS]; /* those beyond the function's own mean nothing */
} Probe;

typedef struct {
    GHashTable *kinds; /* pc -> 1 + its ProbeKind */
    bool is_present[PROBE_COUNT];
} Probes;

const char *probe_symbol(ProbeKind kind);

/* The first sets `probes` up. Notes are watched only on demand, since every allocation meets one. Both return false
 * if the core has no room. */
bool probes_watch_functions(Probes *probes, Cpu *cpu, const Guest *guest);
bool probes_watch_notes(Probes *probes, Cpu *cpu, const Guest *guest);
void probes_clear(Probes *probes);

/* For a core that is at `pc`. Returns false if there is no probe there. */
bool probes_read(const Probes *probes, const Cpu *cpu, uint32_t pc, Probe *probe);

/* Returns false for a probe that is no event. A scope that opens gets its number here. */
bool event_of_probe(Guest *guest, const Probe *probe, EventRecord *event);

#endif
