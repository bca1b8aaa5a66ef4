/* Divides all that a design must meet into runs of the battery. */
#ifndef FRONTENDS_VERIFY_PLAN_H
#define FRONTENDS_VERIFY_PLAN_H

#include "frontends/verify/cases.h"
#include "frontends/verify/stories.h"

/* Every combination of some words on each axis. A bit stands for a word. */
typedef struct {
    uint32_t words[AXIS_COUNT];
} CaseSet;

CaseSet case_set_of(Case each);
/* The first of its cases. */
Case case_set_first(CaseSet set);
/* The required cases that are staged together with this one. */
CaseSet case_set_of_round(Case each, const Claims *claims);

/* A script is the name of a workload, followed by its arguments. */
GStrv script_for_cases(const CaseSet *sets, size_t count, const Claims *claims);
GStrv script_for_stories(const Claims *claims);
GStrv script_for_story(const Story *story, const Claims *claims);

/* The scripts, the simplest first. The array owns them. */
GPtrArray *plan_scripts(const Claims *claims, uint64_t seed);

#endif
