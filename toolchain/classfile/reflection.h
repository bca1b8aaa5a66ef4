/* The two methods of java.lang.Class whose code depends on the whole program: construct() behind newInstance(), and
 * find() behind forName(). The library declares them native; here they become chains of comparisons. */
#ifndef TOOLCHAIN_CLASSFILE_REFLECTION_H
#define TOOLCHAIN_CLASSFILE_REFLECTION_H

#include "toolchain/classfile/world.h"

bool java_is_reflective(const JavaMethod *method);
/* Writes the method's code for the world as it stands. Returns false, and keeps the old code, if nothing changed. */
bool java_write_reflective(JavaWorld *world, JavaMethod *method);

#endif
