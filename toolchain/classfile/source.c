/* Reads Java source files, and finds the others that they mention. */
#include "toolchain/classfile/source.h"

#include "toolchain/classfile/error.h"
#include "toolchain/classfile/files.h"
#include "toolchain/classfile/limits.h"
#include "toolchain/encoding.h"

#include <stdbool.h>
#include <string.h>

void java_source_free(JavaSource *source) {
    g_free(source->path);
    g_free(source->text);
    g_free(source->package);
    g_free(source->file);
    g_ptr_array_unref(source->types);
    g_ptr_array_unref(source->names);
    g_free(source);
}

static bool is_name_part(char c) { return g_ascii_isalnum(c) || c == '_' || c == '$' || (c & 0x80); }

static const char *skip_past(const char *p, const char *end, bool has_escapes) {
    size_t length = strlen(end);
    while (*p && strncmp(p, end, length) != 0) {
        p += has_escapes && *p == '\\' && p[1] ? 2 : 1;
    }
    return *p ? p + length : p;
}

static const char *skip_space(const char *p) {
    for (;;) {
        if (g_ascii_isspace(*p)) {
            p++;
        } else if (p[0] == '/' && p[1] == '/') {
            p += strcspn(p, "\r\n");
        } else if (p[0] == '/' && p[1] == '*') {
            p = skip_past(p + 2, "*/", false);
        } else {
            return p;
        }
    }
}

/* Reads a dotted name into `name`, or else skips a literal or one character. */
static const char *read_token(const char *p, GString *name) {
    g_string_truncate(name, 0);
    if (*p == '"' || *p == '\'') {
        const char *quote = *p == '\'' ? "'" : p[1] == '"' && p[2] == '"' ? "\"\"\"" : "\"";
        return skip_past(p + strlen(quote), quote, true);
    }
    if (!is_name_part(*p)) {
        return p + 1;
    }
    for (;;) {
        while (is_name_part(*p)) {
            g_string_append_c(name, *p++);
        }
        p = skip_space(p);
        if (*p != '.') {
            return p;
        }
        g_string_append_c(name, '/');
        p = skip_space(p + 1);
    }
}

static void scan(JavaSource *source) {
    static const char *const type_keywords[] = {"class", "interface", "enum", "record", NULL};
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GString) name = g_string_new(NULL);
    g_autoptr(GString) previous = g_string_new(NULL);
    bool is_public = false, is_compact = false;
    int depth = 0;
    for (const char *p = skip_space(source->text); *p; p = skip_space(p), g_string_assign(previous, name->str)) {
        depth += (*p == '{' || *p == '(') - (*p == '}' || *p == ')');
        p = read_token(p, name);
        if (name->len == 0) {
            continue;
        }
        if (!g_hash_table_contains(seen, name->str)) {
            g_ptr_array_add(source->names, g_strdup(name->str));
            g_hash_table_add(seen, source->names->pdata[source->names->len - 1]);
        }
        if (depth != 0 || strstr(name->str, "//")) {
            continue;
        }
        if (g_str_equal(previous->str, "package") && !*source->package) {
            g_free(source->package);
            source->package = g_strdup(name->str);
        } else if (g_strv_contains(type_keywords, previous->str)) {
            char *type = g_build_path("/", source->package, name->str, NULL);
            g_ptr_array_add(source->types, type);
            source->file = is_public && !source->file ? g_strconcat(type, ".java", NULL) : source->file;
        }
        is_public |= g_str_equal(name->str, "public");
        is_compact |= g_str_equal(previous->str, "void") && g_str_equal(name->str, "main");
    }
    /* A file with main outside any class is itself a class, named after the file, and its types are members. */
    if (is_compact) {
        g_clear_pointer(&source->file, g_free);
        g_ptr_array_set_size(source->types, 0);
    }
}

JavaSource *java_source_read(const char *path, GError **error) {
    g_autoptr(GBytes) bytes = java_read_file(path, error);
    char *text = bytes ? decode_source_text(path, bytes, error) : NULL;
    if (!text) {
        return NULL;
    }
    JavaSource *source = g_new(JavaSource, 1);
    *source = (JavaSource){.path = g_strdup(path),
                           .text = text,
                           .package = g_strdup(""),
                           .types = g_ptr_array_new_with_free_func(g_free),
                           .names = g_ptr_array_new_with_free_func(g_free)};
    scan(source);
    if (!source->file) {
        g_autofree char *name = g_filename_display_basename(path);
        source->file = g_build_path("/", source->package, name, NULL);
    }
    return source;
}

typedef struct {
    GPtrArray *sources;
    GHashTable *by_file;
    GHashTable *tried; /* paths */
    size_t size;
} Gathering;

static void add_source(Gathering *gathering, JavaSource *source) {
    gathering->size += strlen(source->text);
    g_hash_table_insert(gathering->by_file, source->file, source);
    g_ptr_array_add(gathering->sources, source);
}

/* A mention may be a coincidence, so a file that is unreadable or in another package is left for javac to miss. */
static void try_source(Gathering *gathering, const char *folder, const char *package, const char *name, size_t length) {
    g_autofree char *base = g_strdup_printf("%.*s.java", (int)length, name);
    g_autofree char *file = g_build_path("/", package, base, NULL);
    char *path = g_build_filename(g_str_equal(folder, ".") ? "" : folder, base, NULL);
    if (!g_hash_table_add(gathering->tried, path) || g_hash_table_contains(gathering->by_file, file) ||
        !g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        return;
    }
    JavaSource *source = java_source_read(path, NULL);
    if (source && g_str_equal(source->file, file)) {
        add_source(gathering, source);
    } else if (source) {
        java_source_free(source);
    }
}

static void try_package(Gathering *gathering, const JavaSource *source, const char *folder, const char *package) {
    for (guint i = 0; i < source->names->len; i++) {
        const char *name = source->names->pdata[i];
        try_source(gathering, folder, package, name, strcspn(name, "/"));
    }
}

/* Follows a.b.C.run or a.b.* for as long as its parts are folders under the root. */
static void try_qualified(Gathering *gathering, const JavaSource *source, const char *root, const char *name) {
    for (const char *slash = strchr(name, '/'); slash; slash = strchr(slash + 1, '/')) {
        g_autofree char *package = g_strndup(name, slash - name);
        g_autofree char *folder = g_build_filename(g_str_equal(root, ".") ? "" : root, package, NULL);
        if (!g_file_test(folder, G_FILE_TEST_IS_DIR)) {
            return;
        }
        if (slash[1]) {
            try_source(gathering, folder, package, slash + 1, strcspn(slash + 1, "/"));
        } else {
            try_package(gathering, source, folder, package);
        }
    }
}

static void add_mentioned(Gathering *gathering, const JavaSource *source) {
    g_autofree char *folder = g_path_get_dirname(source->path);
    g_autofree char *root = java_package_root(folder, source->package);
    try_package(gathering, source, folder, source->package);
    for (guint i = 0; root && i < source->names->len; i++) {
        try_qualified(gathering, source, root, source->names->pdata[i]);
    }
}

static bool check_size(const Gathering *gathering, const char *path, GError **error) {
    return gathering->size <= JAVA_READ_LIMIT ||
           java_refuse(error, "%s: the program's sources are over the limit of %d MB", path,
                       JAVA_READ_LIMIT / MEBIBYTE);
}

GPtrArray *java_gather_sources(const char *const *paths, GError **error) {
    g_autoptr(GPtrArray) sources = g_ptr_array_new_with_free_func((GDestroyNotify)java_source_free);
    g_autoptr(GHashTable) by_file = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) tried = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Gathering gathering = {.sources = sources, .by_file = by_file, .tried = tried};
    for (const char *const *path = paths; *path; path++) {
        JavaSource *source = check_size(&gathering, *path, error) ? java_source_read(*path, error) : NULL;
        if (!source) {
            return NULL;
        }
        const JavaSource *twin = g_hash_table_lookup(by_file, source->file);
        if (!twin) {
            add_source(&gathering, source);
            continue;
        }
        bool same = g_str_equal(twin->text, source->text);
        java_source_free(source);
        if (!same) {
            java_refuse(error, "%s and %s are two versions of %s", twin->path, *path, twin->file);
            return NULL;
        }
    }
    for (guint i = 0; i < sources->len; i++) {
        add_mentioned(&gathering, sources->pdata[i]);
        if (!check_size(&gathering, paths[0], error)) {
            return NULL;
        }
    }
    return g_steal_pointer(&sources);
}
