/* Judges each design in a process of its own, so that a file which brings down the compiler costs only its own row. */
#ifndef FRONTENDS_VERIFY_PROCESSES_H
#define FRONTENDS_VERIFY_PROCESSES_H

#include "frontends/verify/judgement.h"

/* `configs` holds PjsimConfig. Returns an array with a judgement for each, in order, even after Ctrl-C. */
json_t *judge_designs(const GPtrArray *configs, const Claims *claims, unsigned cores, bool shows_progress);

#endif
