/* Cuts one assignment out of the pipeline's log: the groups that its barrier ran, with the cycles of each, and a few
 * groups on either side. */
#ifndef FRONTENDS_REPORT_STEPS_H
#define FRONTENDS_REPORT_STEPS_H

#include "frontends/report/pipeline_log.h"
#include "frontends/report/tables.h"

typedef struct {
    uint64_t from, until; /* the barrier's cycles from the first to before the second are the assignment's */
    uint64_t store;       /* its store instruction enters E at this cycle; CPU_NEVER if it has none */
} Span;

/* Adds "steps" and what goes with them to `store`, unless the log has nothing of it. */
void steps_describe(json_t *store, Span span, const PipelineLog *log, const Image *image, Tables *tables);

#endif
