/* Turns the files that the user named into a class path, and finds the class that holds main. */
#ifndef TOOLCHAIN_CLASSFILE_PROGRAM_H
#define TOOLCHAIN_CLASSFILE_PROGRAM_H

#include "toolchain/classfile/loader.h"
#include "toolchain/classfile/world.h"

/* Returns the main class, which declares or inherits java_main_method(). */
JavaClass *java_load_program(JavaLoader *loader, const JavaProgram *program, GError **error);

#endif
