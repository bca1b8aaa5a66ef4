/* One run of a comparison: a program under one variant, in one layout. */
#ifndef FRONTENDS_COMPARE_VARIANT_RUN_H
#define FRONTENDS_COMPARE_VARIANT_RUN_H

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
    bool is_optional;     /* if it cannot be loaded, the other runs go on */

    GError *load_error, *trace_error;
    json_t *statistics; /* NULL if it never started; the fields below are then empty */
    PjsimState state;
    int status;
    char *end_reason, *warnings;
    Capture printed;
    CostliestLine costliest;
    PjsimMachine *machine;
} VariantRun;

/* A job. It forgets any earlier outcome. */
void variant_run_make(void *item, void *context);
void variant_run_clear(VariantRun *run);

bool ran_out_of_memory(const VariantRun *run);

#endif
