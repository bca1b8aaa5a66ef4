/* Loads classes on demand, with their superclasses and interfaces (JVMS 5.3), and keeps the string constants. */
#ifndef TOOLCHAIN_CLASSFILE_LOADER_H
#define TOOLCHAIN_CLASSFILE_LOADER_H

#include "toolchain/classfile/classpath.h"
#include "toolchain/classfile/lack.h"
#include "toolchain/classfile/parser.h"

typedef struct JavaLoader {
    JavaArena arena;
    JavaClassPath path;
    GHashTable *classes;     /* by name */
    GHashTable *failures;    /* name to GError */
    GHashTable *strings;     /* by text */
    GPtrArray *loading;      /* the names of the classes that are waiting for their supertypes */
    GHashTable *absent;      /* a name to that of the missing class behind its failure: itself, or a supertype */
    const char *last_absent; /* the same for the latest failure */
    GPtrArray *lacks;        /* JavaLack */
    bool throws_for_missing;
    JavaClass *primitives['Z' - 'A' + 1];
    char *library_javac, *javac; /* the versions that compiled the class library and the sources, or NULL */
} JavaLoader;

JavaLoader *java_loader_new(void);
void java_loader_free(JavaLoader *loader);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(JavaLoader, java_loader_free)

/* `name` is a valid class or array name. */
JavaClass *java_load_class(JavaLoader *loader, const char *name, GError **error);
JavaClass *java_load_primitive(JavaLoader *loader, char letter);
JavaString *java_load_string(JavaLoader *loader, const char *text);
/* Parses a class without loading it. */
JavaClass *java_loader_parse(JavaLoader *loader, const JavaFound *found, GError **error);
/* Loads the supertypes of a class that was parsed or generated, and makes it known by its name. */
bool java_define_class(JavaLoader *loader, JavaClass *class, GError **error);
bool java_loader_check_memory(const JavaLoader *loader, GError **error);

#endif
