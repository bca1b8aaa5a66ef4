/* What the analysis has to say about the program's own methods, as the JSON of docs/regions.md. */
#ifndef TOOLCHAIN_REGIONS_REPORT_H
#define TOOLCHAIN_REGIONS_REPORT_H

#include "toolchain/regions/analysis.h"

#include <jansson.h>

json_t *regions_report(const RegionAnalysis *analysis);
/* Appends a warning for each family that grows in a loop which it outlives. */
void add_warnings(const RegionAnalysis *analysis, const MethodFacts *facts, json_t *warnings);

#endif
