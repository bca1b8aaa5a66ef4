#include "sim/load/inputs.h"

#include <fts.h>
#include <string.h>

#include "sim/options/options.h"
#include "toolchain/classfile/classpath.h"
#include "toolchain/classfile/files.h"
#include "toolchain/classfile/parser.h"
#include "toolchain/classfile/source.h"
#include "toolchain/encoding.h"

#define LOCKSTEP_WITH "lockstep:"

typedef struct {
    GPtrArray *files;
    GHashTable *seen; /* their absolute paths */
} Search;

static bool is_verilog(const char *path) { return java_has_extension(path, ".v") || java_has_extension(path, ".sv"); }

const char *verilog_file_in(const char *gcunit) {
    bool in_lockstep = g_ascii_strncasecmp(gcunit, LOCKSTEP_WITH, strlen(LOCKSTEP_WITH)) == 0;
    return is_verilog(gcunit) ? gcunit + (in_lockstep ? strlen(LOCKSTEP_WITH) : 0) : NULL;
}

static void add_class_path(GPtrArray *named, const char *class_path) {
    g_auto(GStrv) entries = java_class_path_entries(class_path);
    for (char **entry = entries; *entry; entry++) {
        g_ptr_array_add(named, g_strdup(*entry));
    }
}

GPtrArray *inputs_named(const char *const *paths, const PjsimConfig *config) {
    GPtrArray *named = g_ptr_array_new_with_free_func(g_free);
    for (; paths && *paths; paths++) {
        g_ptr_array_add(named, g_strdup(*paths));
    }
    add_class_path(named, config->class_path ? config->class_path : "");
    if (verilog_file_in(config->gcunit)) {
        g_ptr_array_add(named, g_strdup(verilog_file_in(config->gcunit)));
    }
    if (config->collector->folder) {
        g_ptr_array_add(named, g_strdup(config->collector->folder));
    }
    for (const Option *option = option_table; option->name; option++) {
        if (option->kind == OPTION_INPUT && option != option_named("files") && option_has_value(option, config)) {
            g_ptr_array_add(named, option_text(option, config));
        }
    }
    return named;
}

/* Whether it is a file, and new to the search. */
static bool add_file(Search *search, const char *path) {
    bool is_new = g_file_test(path, G_FILE_TEST_IS_REGULAR) &&
                  g_hash_table_add(search->seen, g_canonicalize_filename(path, NULL));
    if (is_new) {
        g_ptr_array_add(search->files, g_strdup(path));
    }
    return is_new;
}

static void add_file_in(Search *search, const char *folder, const char *name, const char *extension) {
    g_autofree char *file = g_strconcat(name, extension, NULL);
    g_autofree char *path = g_build_filename(g_path_is_absolute(file) ? "" : folder, file, NULL);
    add_file(search, path);
}

/* Each different text that the pattern's first group matches in a source file. */
static GPtrArray *mentions(const char *path, const char *pattern) {
    GPtrArray *found = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GBytes) bytes = read_source_bytes(path, NULL);
    g_autofree char *text = bytes ? decode_source_text(path, bytes, NULL) : NULL;
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(regex, text ? text : "", 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        if (g_hash_table_add(seen, g_match_info_fetch(match, 1))) {
            g_ptr_array_add(found, g_match_info_fetch(match, 1));
        }
    }
    return found;
}

/* A macro may hold the name of a header. */
static void add_c(Search *search, const char *path) {
    guint next = search->files->len;
    for (add_file(search, path); next < search->files->len; next++) {
        g_autofree char *folder = g_path_get_dirname(search->files->pdata[next]);
        g_autoptr(GPtrArray) names =
            mentions(search->files->pdata[next], "#\\s*(?:include|embed|define\\s+\\w+)[^\"\\r\\n]*\"([^\"\\r\\n]+)\"");
        for (guint i = 0; i < names->len; i++) {
            add_file_in(search, folder, names->pdata[i], "");
        }
    }
}

/* Verilator looks beside the top module and in the current folder, for a module by its name, and for an include or
 * the contents of a memory by a string. */
static void add_verilog(Search *search, const char *path) {
    static const char not_for_writing[] =
        "\\$(?:dumpfile|fopen|writemem.)\\s*\\(\\s*\"[^\"]*\"(*SKIP)(*FAIL)|\"([^\"\\r\\n]*)\"";
    g_autofree char *home = g_path_get_dirname(path);
    const char *const folders[] = {home, "."};
    guint next = search->files->len;
    for (add_file(search, path); next < search->files->len; next++) {
        g_autoptr(GPtrArray) strings = mentions(search->files->pdata[next], not_for_writing);
        g_autoptr(GPtrArray) names = mentions(search->files->pdata[next], "([A-Za-z_][\\w$]*)");
        for (size_t folder = 0; folder < G_N_ELEMENTS(folders); folder++) {
            for (guint i = 0; i < strings->len; i++) {
                add_file_in(search, folders[folder], strings->pdata[i], "");
            }
            for (guint i = 0; i < names->len; i++) {
                add_file_in(search, folders[folder], names->pdata[i], ".v");
                add_file_in(search, folders[folder], names->pdata[i], ".sv");
            }
        }
    }
}

static void add_java_source(Search *search, const char *path) {
    add_file(search, path);
    g_autoptr(GPtrArray) sources = java_gather_sources((const char *const[]){path, NULL}, NULL);
    for (guint i = 0; sources && i < sources->len; i++) {
        add_file(search, ((const JavaSource *)sources->pdata[i])->path);
    }
}

static int by_name(const FTSENT **a, const FTSENT **b) { return strcmp((*a)->fts_name, (*b)->fts_name); }

/* Only code counts, since results may be kept beside it. C counts in a collector's folder. */
static void add_folder(Search *search, const char *folder, bool only_classes) {
    g_autofree char *descriptor = g_build_filename(folder, "collector.ini", NULL);
    bool is_collector = !only_classes && g_file_test(descriptor, G_FILE_TEST_EXISTS);
    FTS *walk = fts_open((char *[]){(char *)folder, NULL}, FTS_LOGICAL | FTS_NOCHDIR, by_name);
    for (FTSENT *entry; walk && (entry = fts_read(walk));) {
        const char *path = entry->fts_path;
        if (entry->fts_info == FTS_D && entry->fts_level > 0 && entry->fts_name[0] == '.') {
            fts_set(walk, entry, FTS_SKIP);
        } else if (is_collector && java_has_extension(path, ".c")) {
            add_c(search, path);
        } else if (java_has_extension(path, ".class") || (!only_classes && java_has_extension(path, ".java")) ||
                   (is_collector && java_has_extension(path, ".ini"))) {
            add_file(search, path);
        }
    }
    g_clear_pointer(&walk, fts_close);
}

/* A class file brings in its whole package tree. */
static void add_class(Search *search, const char *path) {
    add_file(search, path);
    g_autoptr(GBytes) bytes = java_read_file(path, NULL);
    JavaArena arena = {0};
    const JavaClass *class =
        bytes ? java_parse_class(&arena, path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), NULL) : NULL;
    if (class) {
        const char *slash = strrchr(class->name, '/');
        g_autofree char *package = g_strndup(class->name, slash ? slash - class->name : 0);
        g_autofree char *folder = g_path_get_dirname(path), *root = java_package_root(folder, package);
        add_folder(search, root ? root : folder, true);
    }
    java_arena_clear(&arena);
}

static void add_jar(Search *search, const char *path) {
    add_file(search, path);
    JavaClassPath class_path;
    java_class_path_init(&class_path);
    java_class_path_add(&class_path, path, NULL);
    for (guint i = 0; i < class_path.places->len; i++) {
        const JavaPlace *place = class_path.places->pdata[i];
        if (place->jar) {
            add_file(search, place->path);
        } else {
            add_folder(search, place->path, true);
        }
    }
    java_class_path_clear(&class_path);
}

GPtrArray *inputs_reached_from(const char *path) {
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Search search = {g_ptr_array_new_with_free_func(g_free), seen};
    if (g_file_test(path, G_FILE_TEST_IS_DIR)) {
        add_folder(&search, path, false);
    } else if (java_has_extension(path, ".java")) {
        add_java_source(&search, path);
    } else if (java_has_extension(path, ".class")) {
        add_class(&search, path);
    } else if (java_has_extension(path, ".jar") || java_has_extension(path, ".zip")) {
        add_jar(&search, path);
    } else if (is_verilog(path)) {
        add_verilog(&search, path);
    } else if (java_has_extension(path, ".c") || java_has_extension(path, ".h")) {
        add_c(&search, path);
    } else {
        add_file(&search, path);
    }
    return search.files;
}
