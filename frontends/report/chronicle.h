/* Gathers all that a report says of one run. It only observes, so the run's counts are the same without it. */
#ifndef FRONTENDS_REPORT_CHRONICLE_H
#define FRONTENDS_REPORT_CHRONICLE_H

#include <jansson.h>

#include "sim/pjsim.h"

/* For a machine that has not yet run. Each of the `runs` in a report gets an equal part of the page. */
void chronicle_attach(PjsimMachine *machine, size_t runs);
/* Call once, when the run has ended. The result is a Run of page/data.js, less its name and statistics. */
json_t *chronicle_finish(const PjsimMachine *machine);

#endif
