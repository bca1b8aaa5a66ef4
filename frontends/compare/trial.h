/* One run of a comparison: a program under one variant, in one layout. */
#ifndef FRONTENDS_COMPARE_TRIAL_H
#define FRONTENDS_COMPARE_TRIAL_H

#include "frontends/common/capture.h"
#include "sim/measure/statistics.h"
#include "sim/options/config.h"

/* The source line whose stores took most of the barrier's cycles. */
typedef struct {
    char *name; /* NULL if none took any */
    double share;
} CostliestLine;

typedef struct {
    PjsimConfig *config;
    const PjsimProgram *program;
    bool wants_costliest_line;
    guint report_columns; /* unless 0, `machine` is kept for a report that has so many */
    bool is_optional;     /* if it cannot be loaded, the other trials go on */

    GError *load_error, *trace_error;
    json_t *statistics; /* NULL if it never started; the fields below are then empty */
    PjsimState state;
    int status;
    char *end_reason, *warnings;
    Capture printed;
    CostliestLine costliest;
    PjsimMachine *machine;
} Trial;

/* A job. It forgets any earlier run of the trial. */
void trial_run(void *trial, void *session);
void trial_clear(Trial *trial);

bool trial_ran_out_of_memory(const Trial *trial);

#endif
