/* A Java source file: its text in UTF-8, and as much of its syntax as it takes to find the sources that it needs. */
#ifndef TOOLCHAIN_CLASSFILE_SOURCE_H
#define TOOLCHAIN_CLASSFILE_SOURCE_H

#include <glib.h>

typedef struct {
    char *path; /* as the user would spell it */
    char *text;
    char *package;    /* "a/b", or "" */
    char *file;       /* the path that javac expects: the package, then the public type's name or else the file's */
    GPtrArray *types; /* the top-level types, as "a/b/Name" */
    GPtrArray *names; /* every name in the code, once, with / for the dots: "x", "a/b/C/run", "a/b/" for a.b.* */
} JavaSource;

JavaSource *java_source_read(const char *path, GError **error);
void java_source_free(JavaSource *source);

/* Reads the named sources, then those in their packages and package trees that they mention, and so on. */
GPtrArray *java_gather_sources(const char *const *paths, GError **error);

#endif
