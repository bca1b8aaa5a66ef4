/* What methods written in C do with references. */
#ifndef TOOLCHAIN_REGIONS_NATIVES_H
#define TOOLCHAIN_REGIONS_NATIVES_H

#include "toolchain/regions/analysis.h"

/* An unknown native may do anything, so all that it is given, returns or allocates is permanent. */
bool native_is_known(const JavaMethod *method);
/* Whether a call is System.arraycopy or clone() from an array of primitives or of constants. */
bool copy_connects_nothing(const RegionAnalysis *analysis, const Values *values, uint32_t index);
void describe_native(RegionAnalysis *analysis, const MethodFacts *facts);

#endif
