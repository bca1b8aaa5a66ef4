/* The state of the reachability analysis behind world.h. */
#ifndef TOOLCHAIN_CLASSFILE_REACH_H
#define TOOLCHAIN_CLASSFILE_REACH_H

#include "toolchain/classfile/world.h"

JavaReach *java_reach_new(void);
void java_reach_free(JavaReach *reach);

/* Whether the class is reachable or, unless `method` is NULL, one of its methods of that name. Loads nothing. */
bool java_world_reaches(const JavaWorld *world, const char *class, const char *method);
/* Follows the new code of a reachable method. */
bool java_world_follow(JavaWorld *world, JavaMethod *method, GError **error);
/* From now on roots are guesses, so what is missing or malformed behind them throws, and does not stop the link. */
void java_world_speculate(JavaWorld *world);

#endif
