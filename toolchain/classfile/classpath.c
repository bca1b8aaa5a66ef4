/* The places in which class files are looked for, in order. */
#include "toolchain/classfile/classpath.h"

#include "toolchain/classfile/error.h"
#include "toolchain/classfile/files.h"
#include "toolchain/classfile/limits.h"
#include "toolchain/classfile/names.h"

#include <stdlib.h>
#include <string.h>

static void free_place(void *data) {
    JavaPlace *place = data;
    g_clear_pointer(&place->jar, java_jar_free);
    g_clear_pointer(&place->files, g_hash_table_unref);
    g_free(place->path);
    g_free(place->package);
    g_free(place->inner);
    g_free(place);
}

void java_class_path_init(JavaClassPath *path) {
    *path = (JavaClassPath){.places = g_ptr_array_new_with_free_func(free_place),
                            .source_folders = g_ptr_array_new_with_free_func(free_place),
                            .opened = g_hash_table_new_full(g_str_hash, g_str_equal, free, NULL)};
}

void java_class_path_clear(JavaClassPath *path) {
    g_ptr_array_unref(path->places);
    g_ptr_array_unref(path->source_folders);
    g_hash_table_unref(path->opened);
}

void java_found_clear(JavaFound *found) {
    g_bytes_unref(found->bytes);
    g_free(found->origin);
}

static JavaPlace *add_place(GPtrArray *places, const char *folder, const char *package) {
    JavaPlace *place = g_new0(JavaPlace, 1);
    place->path = g_strdup(folder);
    place->package = g_strconcat(package, *package ? "/" : "", NULL);
    g_ptr_array_add(places, place);
    return place;
}

JavaPlace *java_class_path_add_package(JavaClassPath *path, const char *folder, const char *package) {
    return add_place(path->places, folder, package);
}

void java_class_path_add_sources(JavaClassPath *path, const char *folder, const char *package) {
    for (guint i = 0; i < path->source_folders->len; i++) {
        if (g_str_equal(((const JavaPlace *)path->source_folders->pdata[i])->path, folder)) {
            return;
        }
    }
    add_place(path->source_folders, folder, package);
}

JavaPlace *java_class_path_add_files(JavaClassPath *path, const char *origin, GHashTable *files) {
    JavaPlace *place = java_class_path_add_package(path, origin, "");
    place->files = g_hash_table_ref(files);
    return place;
}

/* The file that a URL in a manifest names, or NULL if it is not on this machine. */
static char *file_of_url(const char *url, const char *folder) {
    const char *scheme = g_uri_peek_scheme(url);
    if (scheme && !g_str_equal(scheme, "file")) {
        return NULL;
    }
    const char *rest = scheme ? url + strlen("file:") : url;
    if (g_str_has_prefix(rest, "///") || g_str_has_prefix(rest, "//localhost/")) {
        rest = strchr(rest + 2, '/');
    } else if (g_str_has_prefix(rest, "//")) {
        return NULL;
    }
    g_autofree char *name = g_uri_unescape_string(rest, NULL);
    return name && *name ? g_build_filename(g_path_is_absolute(name) ? "" : folder, name, NULL) : NULL;
}

/* As with the JVM, names start from where a link leads, only one that ends in a slash is a folder, and one that is of
 * no use is passed over. */
static void add_manifest_entries(JavaClassPath *path, const JavaPlace *place, const char *real_path) {
    g_autofree char *list = java_jar_attribute(place->jar, "Class-Path");
    g_autofree char *folder = g_path_get_dirname(real_path);
    g_auto(GStrv) entries = g_strsplit_set(list ? list : "", " \t\f", JAVA_SEARCH_LIMIT);
    for (char **entry = entries; *entry; entry++) {
        g_autofree char *file = file_of_url(*entry, folder);
        bool is_folder = g_str_has_suffix(*entry, "/") || g_str_has_suffix(*entry, "/.") ||
                         g_str_has_suffix(*entry, "/..") || g_str_equal(*entry, ".") || g_str_equal(*entry, "..");
        if (file && g_file_test(file, is_folder ? G_FILE_TEST_IS_DIR : G_FILE_TEST_IS_REGULAR)) {
            java_class_path_add(path, file, NULL);
        }
    }
}

JavaPlace *java_class_path_add(JavaClassPath *path, const char *file, GError **error) {
    char *identity = realpath(file, NULL);
    JavaPlace *place = identity ? g_hash_table_lookup(path->opened, identity) : NULL;
    bool is_folder = g_file_test(file, G_FILE_TEST_IS_DIR);
    JavaJar *jar = place || is_folder ? NULL : java_jar_open(file, error);
    if (place || (!is_folder && !jar)) {
        free(identity);
        return place;
    }
    place = java_class_path_add_package(path, file, "");
    place->jar = jar;
    if (identity) {
        g_hash_table_insert(path->opened, identity, place);
    }
    if (jar) {
        add_manifest_entries(path, place, identity ? identity : file);
    }
    return place;
}

static void add_jars_in(GPtrArray *entries, const char *prefix) {
    g_autoptr(GDir) folder = g_dir_open(*prefix ? prefix : ".", 0, NULL);
    g_autoptr(GPtrArray) jars = g_ptr_array_new();
    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        if (g_str_has_suffix(name, ".jar") || g_str_has_suffix(name, ".JAR")) {
            g_ptr_array_add(jars, g_strconcat(prefix, name, NULL));
        }
    }
    g_ptr_array_sort(jars, java_compare_names);
    g_ptr_array_extend(entries, jars, NULL, NULL);
}

GStrv java_class_path_entries(const char *list) {
    g_auto(GStrv) parts = g_strsplit(list ? list : "", ":", -1);
    GPtrArray *entries = g_ptr_array_new();
    for (char **part = parts; *part; part++) {
        if (g_str_equal(*part, "*") || g_str_has_suffix(*part, "/*")) {
            g_autofree char *prefix = g_strndup(*part, strlen(*part) - 1);
            add_jars_in(entries, prefix);
        } else {
            g_ptr_array_add(entries, g_strdup(**part ? *part : "."));
        }
    }
    g_ptr_array_add(entries, NULL);
    return (GStrv)g_ptr_array_free(entries, false);
}

GPtrArray *java_place_list(const JavaPlace *place, GError **error) {
    if (place->jar) {
        return java_jar_list(place->jar, ".class");
    }
    if (!place->files) {
        return java_list_files(place->path, ".class", error);
    }
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    GHashTableIter iterator;
    g_hash_table_iter_init(&iterator, place->files);
    for (void *name; g_hash_table_iter_next(&iterator, &name, NULL);) {
        g_ptr_array_add(names, g_strdup(name));
    }
    g_ptr_array_sort(names, java_compare_names);
    return names;
}

GPtrArray *java_place_list_all(const JavaPlace *place, GError **error) {
    return place->jar     ? java_jar_list(place->jar, NULL)
           : place->files ? java_place_list(place, error)
                          : java_list_files(place->path, "", error);
}

char *java_place_name(const JavaPlace *place, const char *file) {
    bool is_inner = place->inner && g_str_has_prefix(file, place->inner);
    return g_strconcat(place->package, is_inner ? file + strlen(place->inner) : file, NULL);
}

static bool place_has(const JavaPlace *place, const char *file) {
    if (place->jar) {
        return java_jar_has(place->jar, file);
    }
    if (place->files) {
        return g_hash_table_contains(place->files, file);
    }
    g_autofree char *path = g_build_filename(place->path, file, NULL);
    return g_file_test(path, G_FILE_TEST_EXISTS);
}

bool java_place_read(JavaClassPath *path, const JavaPlace *place, const char *file, JavaFound *found, GError **error) {
    found->library = place == path->places->pdata[0];
    if (place->jar) {
        found->origin = g_strdup_printf("%s(%s)", place->path, file);
        found->bytes = java_jar_read(place->jar, file, error);
    } else if (place->files) {
        found->origin = g_strdup(place->path);
        found->bytes = g_bytes_ref(g_hash_table_lookup(place->files, file));
    } else {
        found->origin = g_build_filename(g_str_equal(place->path, ".") ? "" : place->path, file, NULL);
        found->bytes = java_read_file(found->origin, error);
    }
    if (!found->bytes) {
        return false;
    }
    path->bytes_read += g_bytes_get_size(found->bytes);
    return path->bytes_read <= JAVA_READ_LIMIT ||
           java_refuse(error, "%s: with this one, the program's class files are over the limit of %d MB", found->origin,
                       JAVA_READ_LIMIT / MEBIBYTE);
}

bool java_class_path_find(JavaClassPath *path, const char *class_name, JavaFound *found, GError **error) {
    g_autofree char *name = java_text_to_utf8(class_name);
    g_autofree char *file = g_strconcat(name, ".class", NULL);
    for (guint i = 0; i < path->places->len; i++) {
        const JavaPlace *place = path->places->pdata[i];
        g_autofree char *nested = place->inner ? g_strconcat(place->inner, file, NULL) : NULL;
        if (nested && place_has(place, nested)) {
            return java_place_read(path, place, nested, found, error);
        }
        if (g_str_has_prefix(file, place->package) && place_has(place, file + strlen(place->package))) {
            return java_place_read(path, place, file + strlen(place->package), found, error);
        }
    }
    return java_missing(error, "class %s is %s", g_strdelimit(name, "/", '.'),
                        java_is_platform_class(class_name) ? "not in pjsim's class library" : "not on the class path");
}
