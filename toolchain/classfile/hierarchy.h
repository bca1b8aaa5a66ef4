/* Finds the member that a name refers to, wherever the class inherits it from (JVMS 5.4.3). NULL if there is none. */
#ifndef TOOLCHAIN_CLASSFILE_HIERARCHY_H
#define TOOLCHAIN_CLASSFILE_HIERARCHY_H

#include "toolchain/classfile/class.h"

JavaField *java_find_field(const JavaClass *class, const char *name, const char *descriptor);
JavaMethod *java_find_method(const JavaClass *class, const char *name, const char *descriptor);

#endif
