/* What a barrier adds to a run, from its statistics and those of a baseline. Either may be of the marked part. */
#ifndef SIM_MEASURE_ADDED_H
#define SIM_MEASURE_ADDED_H

#include "sim/measure/statistics.h"

/* The cycles outside the collector and idling. */
static inline double working_cycles(const json_t *run) {
    return statistic_real(run, "cycles") - statistic_real(run, "accounts.collector") -
           statistic_real(run, "accounts.idle");
}

static inline double per_assignment(double cycles, const json_t *run) {
    return cycles / MAX(statistic_real(run, "barrier.assignments"), 1);
}

static inline double added_cycles(const json_t *run, const json_t *baseline) {
    return per_assignment(working_cycles(run) - working_cycles(baseline), run);
}

#endif
