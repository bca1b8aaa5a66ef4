/* Gathers all that a report says of one run. It only observes, so the run's counts are the same without it. */
#ifndef FRONTENDS_REPORT_RECORDING_H
#define FRONTENDS_REPORT_RECORDING_H

#include <jansson.h>

#include "sim/pjsim.h"

typedef struct Recording Recording;

/* For a machine that has not yet run. Each of the `runs` in a report gets an equal part of the page. */
Recording *recording_new(PjsimMachine *machine, size_t runs);
void recording_free(Recording *recording);
/* Call between runs of the core. Returns the cycle at which to pause it and call again. */
uint64_t recording_prepare(Recording *recording);
/* Call once, when the run has ended. The result is a Run of page/data.js, less its name and statistics. */
json_t *recording_finish(Recording *recording);

#endif
