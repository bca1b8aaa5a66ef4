/* The row of one run: its statistics, with what identifies it and what it printed. */
#ifndef FRONTENDS_SWEEP_ROW_H
#define FRONTENDS_SWEEP_ROW_H

#include "frontends/sweep/plan.h"
#include "sim/measure/statistics.h"

/* Besides the endings of a machine: the program or its options were refused, or the host's process died. */
#define ENDING_REFUSED "refused"
#define ENDING_CRASHED "crashed"

/* Makes the run. NULL if it was interrupted. */
json_t *row_of_run(const Run *run);
json_t *row_of_failure(const Run *run, const char *ending, int status, const char *message);

/* One line of JSON, with no newline. The caller frees it. */
char *row_json(const json_t *row);

#endif
