/* Emits the casts, boxing, unboxing and widening between a functional interface and the method behind it. */
#ifndef TOOLCHAIN_CLASSFILE_CONVERT_H
#define TOOLCHAIN_CLASSFILE_CONVERT_H

#include "toolchain/classfile/emit.h"

/* Converts the top of the stack. An impossible conversion emits code that does not verify. */
void java_emit_conversion(JavaEmitter *emitter, const char *from, const char *to);

#endif
