/* The state of the reachability analysis behind world.h. */
#ifndef TOOLCHAIN_CLASSFILE_REACH_H
#define TOOLCHAIN_CLASSFILE_REACH_H

#include "toolchain/classfile/world.h"

JavaReach *java_reach_new(void);
void java_reach_free(JavaReach *reach);

#endif
