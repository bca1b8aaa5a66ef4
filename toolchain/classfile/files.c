/* Reads and lists the user's files, within the limits. */
#include "toolchain/classfile/files.h"

#include "toolchain/classfile/error.h"
#include "toolchain/classfile/limits.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

bool java_check_size(const char *path, uint64_t size, uint64_t limit, GError **error) {
    return size <= limit || java_refuse(error, "%s: its %" G_GUINT64_FORMAT " bytes are over the limit of %u MB", path,
                                        size, (unsigned)(limit / MEBIBYTE));
}

bool java_check_file(const char *path, uint64_t limit, GError **error) {
    struct stat status;
    if (stat(path, &status) != 0) {
        return java_refuse(error, "%s: %s", path, g_strerror(errno));
    }
    if (!S_ISREG(status.st_mode)) {
        return java_refuse(error, "%s: not a regular file", path);
    }
    return java_check_size(path, status.st_size, limit, error);
}

GBytes *java_read_file(const char *path, GError **error) {
    char *contents = NULL;
    size_t size = 0;
    if (!java_check_file(path, JAVA_FILE_LIMIT, error) || !g_file_get_contents(path, &contents, &size, error)) {
        return NULL;
    }
    return g_bytes_new_take(contents, size);
}

bool java_has_extension(const char *path, const char *extension) {
    const char *last = strrchr(path, '.');
    return last && g_ascii_strcasecmp(last, extension) == 0;
}

int java_compare_names(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

GPtrArray *java_list_files(const char *folder, const char *suffix, GError **error) {
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) folders = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(folders, g_strdup(""));
    unsigned seen = 0;
    for (guint i = 0; i < folders->len; i++) {
        g_autofree char *path = g_build_filename(folder, folders->pdata[i], NULL);
        g_autoptr(GDir) directory = g_dir_open(path, 0, error);
        if (!directory) {
            return NULL;
        }
        for (const char *name; (name = g_dir_read_name(directory));) {
            if (++seen > JAVA_SEARCH_LIMIT) {
                java_refuse(error, "%s: holds over %d files, too many to search", folder, JAVA_SEARCH_LIMIT);
                return NULL;
            }
            g_autofree char *child = g_build_filename(path, name, NULL);
            struct stat status;
            if (*name == '.' || lstat(child, &status) != 0) {
                continue;
            }
            if (S_ISDIR(status.st_mode) || g_str_has_suffix(name, suffix)) {
                g_ptr_array_add(S_ISDIR(status.st_mode) ? folders : files,
                                g_build_filename(folders->pdata[i], name, NULL));
            }
        }
    }
    g_ptr_array_sort(files, java_compare_names);
    return g_steal_pointer(&files);
}

char *java_package_root(const char *folder, const char *package) {
    if (!*package) {
        return g_strdup(folder);
    }
    g_autofree char *suffix = g_strconcat("/", package, NULL);
    /* The folder as the user spelled it makes for better messages, if it is long enough to tell. */
    g_autofree char *spelled = g_strconcat(g_path_is_absolute(folder) ? "" : "./", folder, NULL);
    g_autofree char *absolute = g_canonicalize_filename(folder, NULL);
    const char *path = g_str_has_suffix(spelled, suffix) ? spelled : absolute;
    if (!g_str_has_suffix(path, suffix)) {
        return NULL;
    }
    size_t length = MAX(strlen(path) - strlen(suffix), 1);
    size_t dot = length > 2 && g_str_has_prefix(path, "./") ? 2 : 0;
    return g_strndup(path + dot, length - dot);
}
