/* Compiles Java sources with the host's javac, and keeps the classes for the next time. */
#ifndef TOOLCHAIN_CLASSFILE_JAVAC_H
#define TOOLCHAIN_CLASSFILE_JAVAC_H

#include "toolchain/classfile/jar.h"
#include "toolchain/classfile/source.h"

typedef struct {
    const GPtrArray *sources;    /* JavaSource */
    guint named_count;           /* the first ones; javac compiles the rest only if those need them */
    const GPtrArray *class_path; /* the class library, then any folders and JARs of the user's */
    const char *cache;
} JavaCompilation;

/* Returns a table from "a/B.class" to GBytes, and sets `version` to javac's, or to NULL if it does not say. The
 * error holds javac's own messages. */
GHashTable *java_compile(const JavaCompilation *compilation, char **version, GError **error);
/* The version of the javac that made the class library or a cached JAR, or NULL. The caller frees it. */
char *java_compiler_of(const JavaJar *jar);

#endif
