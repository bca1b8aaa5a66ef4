/* Runs the whole battery against one design, and gives a verdict. docs/verify.md lists the keys of a judgement. */
#ifndef FRONTENDS_VERIFY_JUDGEMENT_H
#define FRONTENDS_VERIFY_JUDGEMENT_H

#include <jansson.h>

#include "frontends/verify/design.h"

/* From the best to the worst. */
typedef enum {
    VERDICT_PASSED,
    VERDICT_INCOMPLETE,
    VERDICT_CUT_SHORT,
    VERDICT_REFUSED,
    VERDICT_LOOPS,
    VERDICT_CRASHES,
    VERDICT_UNSOUND,
    VERDICT_INTERRUPTED,
} DesignVerdict;

/* The result does not depend on the number of threads. */
json_t *judge_design(const PjsimConfig *config, const Claims *claims, unsigned threads);
/* For a design that could not be run. */
json_t *judgement_without_run(const PjsimConfig *config, DesignVerdict verdict, const char *problem);

DesignVerdict judgement_verdict(const json_t *judgement);
int verdict_exit_status(DesignVerdict verdict);

#endif
