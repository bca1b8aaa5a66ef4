/* Looks for the smallest part of a failed trial that fails on its own, and says how to stop on it. */
#ifndef FRONTENDS_VERIFY_SHRINK_H
#define FRONTENDS_VERIFY_SHRINK_H

#include <jansson.h>

#include "frontends/verify/trial.h"

/* An object with "case", "problem" and "command". */
json_t *smallest_failure(const Trial *failed);

#endif
