/* Reads and writes JAR files, through libzip. */
#ifndef TOOLCHAIN_CLASSFILE_JAR_H
#define TOOLCHAIN_CLASSFILE_JAR_H

#include <glib.h>
#include <stdbool.h>

typedef struct JavaJar JavaJar;

JavaJar *java_jar_open(const char *path, GError **error);
void java_jar_free(JavaJar *jar);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(JavaJar, java_jar_free)

/* In a multi-release JAR, a name stands for its newest version up to Java 17's. */
bool java_jar_has(const JavaJar *jar, const char *entry);
GBytes *java_jar_read(const JavaJar *jar, const char *entry, GError **error);
/* The sorted names of the entries that end in `suffix`, outside META-INF. For NULL, those of every file. */
GPtrArray *java_jar_list(const JavaJar *jar, const char *suffix);
/* An attribute of the manifest's main section, such as "Main-Class", or NULL. Of several, the last counts. The caller
 * frees it. */
char *java_jar_attribute(const JavaJar *jar, const char *name);

/* `entries` maps names to GBytes. The file appears whole or not at all. */
bool java_jar_write(const char *path, GHashTable *entries);

#endif
