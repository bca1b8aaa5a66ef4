/* An object is frozen if, once it is constructed, no reference is ever stored in it or in anything that it reaches:
 * strings, boxes, most enums, arrays of numbers. Any region may point to a permanent frozen object, since nothing can
 * be attached to it. Any other permanent object makes its whole family permanent. */
#ifndef TOOLCHAIN_REGIONS_FROZEN_H
#define TOOLCHAIN_REGIONS_FROZEN_H

#include "toolchain/regions/analysis.h"

void find_frozen(RegionAnalysis *analysis);

/* Instances of exactly this class. */
bool class_is_frozen(const RegionAnalysis *analysis, const JavaClass *class);
/* Everything that a field type, given by its descriptor, can hold. */
bool type_is_frozen(const RegionAnalysis *analysis, const char *type);
bool static_is_frozen(const RegionAnalysis *analysis, const JavaField *field);
/* Whether a getfield or aaload can only give a frozen object. */
bool load_is_frozen(const RegionAnalysis *analysis, const Values *values, uint32_t index);
/* Whether the value is a static array of frozen objects, such as an enum's values. */
bool is_array_of_constants(const RegionAnalysis *analysis, const Values *values, Value array);
/* Whether `this` may be a frozen object whose constructor has finished. */
bool receiver_may_be_frozen(const RegionAnalysis *analysis, const JavaMethod *method);

#endif
