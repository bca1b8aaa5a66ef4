/* Which of the required cases were met, and what the barrier cost in each. */
#ifndef FRONTENDS_VERIFY_COVERAGE_H
#define FRONTENDS_VERIFY_COVERAGE_H

#include <jansson.h>

#include "frontends/verify/trial.h"

/* The "cases" object of docs/verify.md. `met` holds MetCase. */
json_t *coverage_of(const GArray *met, const Claims *claims, bool lists_each);

#endif
