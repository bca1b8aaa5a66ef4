/* What methods written in C do with references. */
#ifndef TOOLCHAIN_REGIONS_NATIVES_H
#define TOOLCHAIN_REGIONS_NATIVES_H

#include "toolchain/regions/analysis.h"

/* An unknown native may do anything, so all that it is given, returns or allocates is permanent. */
bool native_is_known(const JavaMethod *method);
/* System.arraycopy or clone() on an array of primitives, which connects nothing. */
bool copies_only_numbers(const JavaInstruction *call);
void describe_native(RegionAnalysis *analysis, const MethodFacts *facts);

#endif
