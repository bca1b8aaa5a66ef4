/* The places in which class files are looked for, in order. */
#ifndef TOOLCHAIN_CLASSFILE_CLASSPATH_H
#define TOOLCHAIN_CLASSFILE_CLASSPATH_H

#include "toolchain/classfile/jar.h"

/* A JAR, a table of files in memory, or else a folder. */
typedef struct {
    char *path;
    JavaJar *jar;
    GHashTable *files; /* "a/B.class" to GBytes */
    char *package;     /* "a/b/" if the folder is that package's own, else "" */
    char *inner;       /* "bin/" if a JAR holds its package tree in that folder, else NULL */
} JavaPlace;

typedef struct {
    GPtrArray *places;         /* the class library is the first */
    GPtrArray *source_folders; /* JavaPlace: where the sources lie, which is searched for resources only */
    GHashTable *opened;
    size_t bytes_read;
} JavaClassPath;

typedef struct {
    GBytes *bytes;
    char *origin;
    bool library;
} JavaFound;

void java_class_path_init(JavaClassPath *path);
void java_class_path_clear(JavaClassPath *path);

/* The folders and JARs of a list such as --class-path takes, which may be NULL. An empty entry is the current folder,
 * and a star in the place of a name is every JAR of that folder, in the order of their names. */
GStrv java_class_path_entries(const char *list);

/* Adds a folder, or a JAR and then whatever its manifest's Class-Path names. */
JavaPlace *java_class_path_add(JavaClassPath *path, const char *file, GError **error);
JavaPlace *java_class_path_add_package(JavaClassPath *path, const char *folder, const char *package);
void java_class_path_add_sources(JavaClassPath *path, const char *folder, const char *package);
JavaPlace *java_class_path_add_files(JavaClassPath *path, const char *origin, GHashTable *files);

/* The sorted names ("a/B.class") of a place's class files. */
GPtrArray *java_place_list(const JavaPlace *place, GError **error);
/* The same of every file, and what one of them is called on the class path. The caller frees that. */
GPtrArray *java_place_list_all(const JavaPlace *place, GError **error);
char *java_place_name(const JavaPlace *place, const char *file);
bool java_place_read(JavaClassPath *path, const JavaPlace *place, const char *file, JavaFound *found, GError **error);
/* Fails with JAVA_ERROR_MISSING if no place has the class. */
bool java_class_path_find(JavaClassPath *path, const char *class_name, JavaFound *found, GError **error);

void java_found_clear(JavaFound *found);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(JavaFound, java_found_clear)

#endif
