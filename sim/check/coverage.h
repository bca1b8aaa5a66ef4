/* Counts what a checked run met, so that it can say what it did not. */
#ifndef SIM_CHECK_COVERAGE_H
#define SIM_CHECK_COVERAGE_H

#include <jansson.h>

#include "sim/check/invariant.h"

/* The areas of table III, with a scope other than the holder's own apart. */
enum { AREA_OTHER_SCOPE = REGION_FIRST_SCOPE + 1, AREA_COUNT };

typedef struct {
    uint64_t stores, marking_stores, critical_stores, invariant_tests;
    uint64_t sweeps, region_exits, heap_deaths, moves;
    uint64_t needed[ACTION_COUNT];
    uint64_t by_area[AREA_COUNT][AREA_COUNT];
} Coverage;

void coverage_count_store(Coverage *coverage, const StoreRecord *store);
/* Adds the counts, and `not_met`: a phrase for each case that the design has and the run never came to. */
void coverage_put(const Coverage *coverage, const PjsimConfig *config, json_t *out);

#endif
