#include "sim/guest/sources.h"

#include <string.h>

#include "sim/load/workloads.h"
#include "sim/util/share.h"
#include "toolchain/classfile/files.h"

struct Sources {
    GPtrArray *named;   /* .java files that are known to be part of the program */
    GPtrArray *folders; /* where its packages may start */
    GHashTable *files;  /* name -> SourceFile */
};

static void file_free(void *item) {
    SourceFile *file = item;
    g_free(file->name);
    g_strfreev(file->lines);
    g_free(file);
}

static void add_workloads(Sources *sources) {
    g_autofree char *folder = share_path("workloads");
    g_autoptr(GPtrArray) files = java_list_files(folder, ".java", NULL);
    for (guint i = 0; files && i < files->len; i++) {
        g_ptr_array_add(sources->named, g_build_filename(folder, files->pdata[i], NULL));
    }
}

/* Sources lie among the classes, or beside their folder or archive. */
static void add_path(Sources *sources, const char *path) {
    static const char *const beside[] = {".", "src", "src/main/java", "../src", "../src/main/java"};
    if (g_str_has_suffix(path, ".java")) {
        g_ptr_array_add(sources->named, g_strdup(path));
    }
    g_ptr_array_add(sources->folders, g_strdup(path));
    g_autofree char *whole = g_canonicalize_filename(path, NULL);
    g_autofree char *parent = g_path_get_dirname(whole);
    for (size_t i = 0; i < G_N_ELEMENTS(beside); i++) {
        g_ptr_array_add(sources->folders, g_build_filename(parent, beside[i], NULL));
    }
}

Sources *sources_new(const char *const *paths, const PjsimConfig *config) {
    Sources *sources = g_new(Sources, 1);
    *sources = (Sources){g_ptr_array_new_with_free_func(g_free), g_ptr_array_new_with_free_func(g_free),
                         g_hash_table_new_full(g_str_hash, g_str_equal, NULL, file_free)};
    for (; *paths; paths++) {
        g_autofree char *workload = g_file_test(*paths, G_FILE_TEST_IS_REGULAR) ? NULL : workload_path(*paths);
        if (workload) {
            add_workloads(sources);
        } else {
            add_path(sources, *paths);
        }
    }
    g_auto(GStrv) class_path = g_strsplit(config->class_path ? config->class_path : "", ":", -1);
    for (char **path = class_path; *path; path++) {
        add_path(sources, *path);
    }
    return sources;
}

void sources_free(Sources *sources) {
    if (sources) {
        g_ptr_array_unref(sources->named);
        g_ptr_array_unref(sources->folders);
        g_hash_table_unref(sources->files);
        g_free(sources);
    }
}

static bool is_c(const char *name) { return g_str_has_suffix(name, ".c") || g_str_has_suffix(name, ".h"); }

/* A Java place names a bare file, and its package is that of "a.b.Class.method". */
static char *name_of_place(CodePlace place) {
    g_auto(GStrv) parts = g_strsplit(place.function && !is_c(place.file) ? place.function : "", ".", -1);
    GString *name = g_string_new(NULL);
    for (guint i = 0; i + 2 < g_strv_length(parts); i++) {
        g_string_append_printf(name, "%s/", parts[i]);
    }
    return g_string_free(g_string_append(name, place.file), false);
}

static bool read_lines(SourceFile *file, const char *folder, const char *name) {
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autoptr(GBytes) bytes = java_read_file(path, NULL);
    if (!bytes || g_bytes_get_size(bytes) == 0) {
        return false;
    }
    g_autofree char *valid = g_utf8_make_valid(g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes));
    g_autoptr(GString) text = g_string_new(valid);
    g_string_replace(text, "\r\n", "\n", 0);
    file->lines = g_strsplit_set(text->str, "\r\n", -1);
    file->count = g_strv_length(file->lines);
    return true;
}

/* A file that is named on the command line need not lie in its package's folder. */
static bool read_named(const Sources *sources, SourceFile *file, const char *ending) {
    for (guint i = 0; i < sources->named->len; i++) {
        const char *path = sources->named->pdata[i];
        size_t start = strlen(path) - strlen(ending);
        if (g_str_has_suffix(path, ending) && (start == 0 || path[start - 1] == '/')) {
            return read_lines(file, "", path);
        }
    }
    return false;
}

static void read_java(const Sources *sources, SourceFile *file, const char *bare_name) {
    g_autofree char *library = share_path("src/firmware/classlib");
    bool found = read_lines(file, library, file->name) || read_named(sources, file, file->name);
    for (guint i = 0; !found && i < sources->folders->len; i++) {
        found = read_lines(file, sources->folders->pdata[i], file->name);
    }
    if (!found) {
        read_named(sources, file, bare_name);
    }
}

static void read_c(SourceFile *file) {
    g_autofree char *shipped = share_path("src");
    if (!read_lines(file, shipped, file->name)) {
        read_lines(file, "", file->name);
    }
}

const SourceFile *sources_file(Sources *sources, CodePlace place) {
    if (!place.file || !*place.file) {
        return NULL;
    }
    g_autofree char *name = name_of_place(place);
    SourceFile *file = g_hash_table_lookup(sources->files, name);
    if (file) {
        return file;
    }
    file = g_new0(SourceFile, 1);
    file->name = g_steal_pointer(&name);
    g_hash_table_insert(sources->files, file->name, file);
    /* A class file may give any text as its source's name, and must not thereby put other files in a report. */
    if (g_str_has_suffix(place.file, ".java") && !strchr(place.file, '/')) {
        read_java(sources, file, place.file);
    } else if (is_c(place.file) && !(place.function && strchr(place.function, '.'))) {
        read_c(file);
    }
    return file;
}

const char *sources_line(Sources *sources, CodePlace place) {
    const SourceFile *file = sources_file(sources, place);
    return file && place.line > 0 && place.line <= file->count ? file->lines[place.line - 1] : NULL;
}
