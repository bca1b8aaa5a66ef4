/* Compiles Java sources with the host's javac, and keeps the classes for the next time.
 *
 * javac works on UTF-8 copies in a temporary folder. It can read nothing else of the user's but the class path, so
 * without one the copies, the class library and javac itself decide the result, and make the cache's key. */
#include "toolchain/classfile/javac.h"

#include "toolchain/classfile/classpath.h"
#include "toolchain/classfile/error.h"
#include "toolchain/classfile/files.h"
#include "toolchain/classfile/limits.h"
#include "toolchain/workshop.h"

#include <glib/gstdio.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utime.h>

#define CACHE_PREFIX "javac-1-"               /* the number is the format's version */
#define VERSION_FILE "META-INF/javac-version" /* holds what javac -version prints */
#define SOURCES "pjsim-sources"
#define CLASSES "classes"
#define NAMES_FILE "META-INF/names"

enum { CACHE_LIFE_SECONDS = 30 * 24 * 60 * 60 };

/* The first three make javac start faster, and the next two let it start under ulimit -v. */
static const char *const options[] = {"-J-XX:TieredStopAtLevel=1",
                                      "-J-XX:+UseSerialGC",
                                      "-J-XX:-UsePerfData",
                                      "-J-XX:CompressedClassSpaceSize=32m",
                                      "-J-XX:ReservedCodeCacheSize=32m",
                                      "-J-Dfile.encoding=UTF-8",
                                      "-encoding",
                                      "UTF-8",
                                      "-version",
                                      "-g",
                                      "-nowarn",
                                      "-Xlint:none",
                                      "-proc:none",
                                      "-Xprefer:source",
                                      "-sourcepath",
                                      SOURCES,
                                      "-d",
                                      CLASSES};

static GHashTable *new_files(void) {
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_bytes_unref);
}

static void hash_text(GChecksum *checksum, const char *text) {
    g_checksum_update(checksum, (const guchar *)text, (gssize)strlen(text) + 1);
}

/* The class library, the program's JARs, and those that their manifests name. A folder may hold anything, so fails. */
static bool hash_class_path(GChecksum *checksum, const GPtrArray *class_path) {
    JavaClassPath path;
    java_class_path_init(&path);
    bool hashed = true;
    for (guint i = 1; i < class_path->len; i++) {
        hashed &= java_class_path_add(&path, class_path->pdata[i], NULL) != NULL;
    }
    for (guint i = 0; hashed && i <= path.places->len; i++) {
        const char *file = i == 0 ? class_path->pdata[0] : ((const JavaPlace *)path.places->pdata[i - 1])->path;
        g_autoptr(GBytes) jar = java_read_file(file, NULL);
        g_autofree char *digest = jar ? g_compute_checksum_for_bytes(G_CHECKSUM_MD5, jar) : NULL;
        hashed = digest != NULL;
        hash_text(checksum, hashed ? digest : "");
    }
    java_class_path_clear(&path);
    return hashed;
}

/* NULL if the result must not be cached. */
static char *cache_file(const JavaCompilation *compilation, const char *javac) {
    GStatBuf status;
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    if (!compilation->cache || g_stat(javac, &status) != 0 || !hash_class_path(checksum, compilation->class_path)) {
        return NULL;
    }
    g_autofree char *head = g_strdup_printf("%s %ld %u", javac, (long)status.st_mtime, compilation->named_count);
    hash_text(checksum, head);
    for (size_t i = 0; i < G_N_ELEMENTS(options); i++) {
        hash_text(checksum, options[i]);
    }
    for (guint i = 0; i < compilation->sources->len; i++) {
        const JavaSource *source = compilation->sources->pdata[i];
        hash_text(checksum, source->file);
        hash_text(checksum, source->text);
    }
    return g_strdup_printf("%s/" CACHE_PREFIX "%s.jar", compilation->cache, g_checksum_get_string(checksum));
}

/* Finds a line such as "javac 17.0.15". The JVM may print others before it. */
static char *version_in(const char *text) {
    g_autoptr(GRegex) pattern = g_regex_new("^javac ([0-9][-+.\\w]*)$", G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(pattern, text, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
}

char *java_compiler_of(const JavaJar *jar) {
    g_autoptr(GBytes) bytes = java_jar_read(jar, VERSION_FILE, NULL);
    g_autofree char *text = bytes ? g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes)) : NULL;
    return text ? version_in(text) : NULL;
}

/* A JAR's own checksums cover the classes, but not their names or their number. */
static GBytes *digest_of_names(GHashTable *files) {
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_autoptr(GList) names = g_list_sort(g_hash_table_get_keys(files), (GCompareFunc)strcmp);
    for (const GList *name = names; name; name = name->next) {
        hash_text(checksum, name->data);
    }
    return g_bytes_new(g_checksum_get_string(checksum), strlen(g_checksum_get_string(checksum)));
}

/* NULL if it is absent or damaged. */
static GHashTable *read_cached(const char *path, char **version) {
    g_autoptr(JavaJar) jar = java_jar_open(path, NULL);
    if (!jar) {
        return NULL;
    }
    g_autoptr(GPtrArray) names = java_jar_list(jar, ".class");
    g_autoptr(GHashTable) files = new_files();
    for (guint i = 0; i < names->len; i++) {
        GBytes *bytes = java_jar_read(jar, names->pdata[i], NULL);
        if (!bytes) {
            return NULL;
        }
        g_hash_table_insert(files, g_strdup(names->pdata[i]), bytes);
    }
    g_utime(path, NULL);
    g_autoptr(GBytes) kept = java_jar_read(jar, NAMES_FILE, NULL);
    g_autoptr(GBytes) found = digest_of_names(files);
    *version = kept && g_bytes_equal(kept, found) ? java_compiler_of(jar) : NULL;
    return *version ? g_steal_pointer(&files) : NULL;
}

/* A cache that cannot be written only costs time. */
static void write_cached(const char *cache, const char *path, GHashTable *files, const char *version) {
    g_mkdir_with_parents(cache, 0700);
    g_autoptr(GDir) directory = g_dir_open(cache, 0, NULL);
    for (const char *name; directory && (name = g_dir_read_name(directory));) {
        g_autofree char *old = g_build_filename(cache, name, NULL);
        GStatBuf status;
        if (g_str_has_prefix(name, CACHE_PREFIX) && g_stat(old, &status) == 0 &&
            g_get_real_time() / G_USEC_PER_SEC - status.st_mtime > CACHE_LIFE_SECONDS) {
            g_unlink(old);
        }
    }
    g_unlink(path);
    g_hash_table_insert(files, g_strdup(NAMES_FILE), digest_of_names(files));
    char *line = g_strdup_printf("javac %s\n", version);
    g_hash_table_insert(files, g_strdup(VERSION_FILE), g_bytes_new_take(line, strlen(line)));
    java_jar_write(path, files);
    g_hash_table_remove(files, NAMES_FILE);
    g_hash_table_remove(files, VERSION_FILE);
}

static bool write_file(const char *folder, const char *name, const char *text, GError **error) {
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autofree char *parent = g_path_get_dirname(path);
    g_mkdir_with_parents(parent, 0700);
    return g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, error);
}

static char *join_class_path(const GPtrArray *class_path) {
    GString *joined = g_string_new(NULL);
    for (guint i = 0; i < class_path->len; i++) {
        g_autofree char *absolute = g_canonicalize_filename(class_path->pdata[i], NULL);
        g_string_append_printf(joined, "%s%s", i ? ":" : "", absolute);
    }
    return g_string_free(joined, FALSE);
}

/* javac names the copies; the user knows the originals. */
static bool report_errors(const JavaCompilation *compilation, const char *messages, GError **error) {
    g_autoptr(GString) report = g_string_new(NULL);
    g_auto(GStrv) lines = g_strsplit(messages, "\n", -1);
    for (char **line = lines; *line; line++) {
        const char *rest = *line;
        g_autofree char *version = version_in(rest);
        if (version) {
            continue;
        }
        g_string_append_c(report, '\n');
        for (guint i = 0; i < compilation->sources->len && g_str_has_prefix(rest, SOURCES "/"); i++) {
            const JavaSource *source = compilation->sources->pdata[i];
            const char *file = rest + strlen(SOURCES "/");
            if (g_str_has_prefix(file, source->file) && file[strlen(source->file)] == ':') {
                g_string_append(report, source->path);
                rest = file + strlen(source->file);
            }
        }
        g_string_append(report, rest);
    }
    const JavaSource *first = compilation->sources->pdata[0];
    return java_refuse(error, "javac cannot compile %s%s", first->path, g_strchomp(report->str));
}

/* `release` is the version of Java to compile for, or 0 for javac's own. */
static bool run_javac(const JavaCompilation *compilation, const char *javac, int release, const Workshop *work,
                      char **version, GError **error) {
    g_autoptr(GPtrArray) command = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(command, g_strdup(javac));
    for (size_t i = 0; i < G_N_ELEMENTS(options); i++) {
        g_ptr_array_add(command, g_strdup(options[i]));
    }
    if (release) {
        g_ptr_array_add(command, g_strdup_printf("--release=%d", release));
    }
    g_ptr_array_add(command, g_strdup("-classpath"));
    g_ptr_array_add(command, join_class_path(compilation->class_path));
    for (guint i = 0; i < compilation->sources->len; i++) {
        const JavaSource *source = compilation->sources->pdata[i];
        g_autofree char *copy = g_build_filename(SOURCES, source->file, NULL);
        if (!write_file(work->folder, copy, source->text, error)) {
            return false;
        }
        if (i < compilation->named_count) {
            g_ptr_array_add(command, g_steal_pointer(&copy));
        }
    }
    g_ptr_array_add(command, NULL);

    /* In any other locale the JVM may mangle file names, or translate its messages. */
    g_auto(GStrv) environment = g_environ_setenv(g_get_environ(), "LC_ALL", "C.UTF-8", TRUE);
    environment = g_environ_unsetenv(environment, "JDK_JAVAC_OPTIONS");
    environment = g_environ_setenv(environment, "MALLOC_ARENA_MAX", "1", FALSE); /* each reserves 64 MB */
    Tool tool = {work->folder, (char **)command->pdata, environment, .wants_output = true};
    g_autofree char *messages = NULL;
    bool succeeded;
    if (!workshop_run(work, &tool, &messages, &succeeded, error)) {
        return false;
    }
    g_free(*version);
    *version = version_in(messages);
    return succeeded || report_errors(compilation, messages, error);
}

static GHashTable *read_classes(const char *folder, GError **error) {
    g_autofree char *classes = g_build_filename(folder, CLASSES, NULL);
    g_mkdir(classes, 0700); /* javac makes none for a source without classes */
    g_autoptr(GPtrArray) names = java_list_files(classes, ".class", error);
    g_autoptr(GHashTable) files = new_files();
    for (guint i = 0; names && i < names->len; i++) {
        g_autofree char *path = g_build_filename(classes, names->pdata[i], NULL);
        GBytes *bytes = java_read_file(path, error);
        if (!bytes) {
            return NULL;
        }
        g_hash_table_insert(files, g_strdup(names->pdata[i]), bytes);
    }
    return names ? g_steal_pointer(&files) : NULL;
}

/* Asking javac for its version first would cost every compilation a start of the JVM. */
static GHashTable *compile_in(const Workshop *work, const JavaCompilation *compilation, const char *javac,
                              char **version, GError **error) {
    bool compiled = run_javac(compilation, javac, 0, work, version, error);
    if (*version && strtol(*version, NULL, 10) > JAVA_NEWEST_RELEASE) {
        g_clear_error(error);
        compiled = run_javac(compilation, javac, JAVA_NEWEST_RELEASE, work, version, error);
    }
    return compiled ? read_classes(work->folder, error) : NULL;
}

GHashTable *java_compile(const JavaCompilation *compilation, char **version, GError **error) {
    *version = NULL;
    g_autofree char *javac = g_find_program_in_path("javac");
    if (!javac) {
        const JavaSource *first = compilation->sources->pdata[0];
        java_refuse(error, "%s: javac is not on the PATH: install a JDK (17 or later), or give class files",
                    first->path);
        return NULL;
    }
    g_autofree char *cached = cache_file(compilation, javac);
    GHashTable *files = cached ? read_cached(cached, version) : NULL;
    if (files) {
        return files;
    }
    g_autoptr(Workshop) work = workshop_open(error);
    files = work ? compile_in(work, compilation, javac, version, error) : NULL;
    if (files && cached && *version) {
        write_cached(compilation->cache, cached, files, *version);
    }
    return files;
}
