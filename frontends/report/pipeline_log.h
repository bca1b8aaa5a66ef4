/* What the core did in its last few thousand cycles, cycle by cycle and group by group. */
#ifndef FRONTENDS_REPORT_PIPELINE_LOG_H
#define FRONTENDS_REPORT_PIPELINE_LOG_H

#include "sim/observe/accounts.h"

typedef struct {
    CpuStages view;
    uint8_t account; /* the barrier's account that was charged for it, or ACCOUNT_COUNT */
} LoggedCycle;

typedef struct {
    Cpu *cpu;
    bool is_on;
    GArray *cycles; /* LoggedCycle, in order; the core's sleep leaves gaps */
    GArray *groups; /* CpuRetire */
    uint64_t charged[ACCOUNT_COUNT];
} PipelineLog;

void pipeline_log_init(PipelineLog *log, Cpu *cpu);
void pipeline_log_clear(PipelineLog *log);

/* Logging slows the host many times over. It may start within a watcher's callback; stopping empties the log. */
void pipeline_log_start(PipelineLog *log);
void pipeline_log_stop(PipelineLog *log);
void pipeline_log_forget_before(PipelineLog *log, uint64_t cycle);

/* The index of the first logged cycle that is not before this one. */
guint pipeline_log_find(const PipelineLog *log, uint64_t cycle);

#endif
