/* Makes and indexes the members of a class, for java_declared_field() and java_declared_method(). */
#ifndef TOOLCHAIN_CLASSFILE_MEMBERS_H
#define TOOLCHAIN_CLASSFILE_MEMBERS_H

#include "toolchain/classfile/parser.h"

/* A class with no members or interfaces yet, which counts as a part of `host`. */
JavaClass *java_make_class(JavaArena *arena, const JavaClass *host, const char *name, const char *super_name);
/* Appends a method to the class. */
JavaMethod *java_add_method(JavaArena *arena, JavaClass *class, unsigned access, const char *name,
                            const char *descriptor);
/* Makes the members so far known to look-up. Returns the name of one that is declared twice, or NULL. */
const char *java_index_members(JavaArena *arena, JavaClass *class);

#endif
