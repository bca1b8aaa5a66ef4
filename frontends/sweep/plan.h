/* The runs of a sweep: every program under every combination of the options' values. */
#ifndef FRONTENDS_SWEEP_PLAN_H
#define FRONTENDS_SWEEP_PLAN_H

#include "frontends/common/invocation.h"

enum { MOST_RUNS = 100000, SHORT_DIGEST_LENGTH = 16 };

typedef struct {
    GStrv paths, arguments;
    /* The time that its finished runs took, for estimates. */
    double seconds;
    unsigned timed_runs;
} SweepProgram;

typedef struct {
    SweepProgram *program;
    PjsimConfig *config;
    char *inputs; /* a digest of the files that it reads */
    char *id;     /* a digest of all that decides its results */
    char *label;  /* the program and the values that set it apart, as they would be typed */
} Run;

typedef struct {
    GPtrArray *programs; /* SweepProgram */
    GPtrArray *runs;     /* Run; no two are alike */
} SweepPlan;

SweepPlan *sweep_plan_new(const Invocation *invocation, GError **error);
void sweep_plan_free(SweepPlan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SweepPlan, sweep_plan_free)

#endif
