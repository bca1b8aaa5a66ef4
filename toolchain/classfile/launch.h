/* Finds a class's main method, as the `java` command does (JLS 12.1.4). */
#ifndef TOOLCHAIN_CLASSFILE_LAUNCH_H
#define TOOLCHAIN_CLASSFILE_LAUNCH_H

#include "toolchain/classfile/loader.h"

/* Declared or inherited; NULL if there is none. It is `public static void main(String[])`, but in a class of Java 25 or
 * later it may be any that is not private, an instance method, or without the parameter. */
JavaMethod *java_main_method(const JavaClass *class);
/* A static method that takes a String[] and runs the class's main method, which must exist. */
JavaMethod *java_launcher(JavaLoader *loader, JavaClass *class, GError **error);

#endif
