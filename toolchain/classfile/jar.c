/* Reads and writes JAR files, through libzip. */
#include "toolchain/classfile/jar.h"

#include "toolchain/classfile/error.h"
#include "toolchain/classfile/files.h"
#include "toolchain/classfile/limits.h"

#include <string.h>
#include <zip.h>

#define MANIFEST "META-INF/MANIFEST.MF"

struct JavaJar {
    char *path;
    zip_t *zip;
    GString *manifest; /* each attribute on one line that ends in \n */
};

void java_jar_free(JavaJar *jar) {
    zip_discard(jar->zip);
    g_string_free(jar->manifest, TRUE);
    g_free(jar->path);
    g_free(jar);
}

/* Lines end in CR, LF or both, and one that starts with a space continues the one before. */
static void unfold_manifest(GString *unfolded, GBytes *manifest) {
    size_t size = 0;
    const char *text = g_bytes_get_data(manifest, &size);
    for (size_t i = size >= 3 && memcmp(text, "\xef\xbb\xbf", 3) == 0 ? 3 : 0; i < size; i++) {
        if (text[i] != '\r' && text[i] != '\n') {
            g_string_append_c(unfolded, text[i]);
            continue;
        }
        i += text[i] == '\r' && i + 1 < size && text[i + 1] == '\n';
        if (i + 1 < size && text[i + 1] == ' ') {
            i++;
        } else {
            g_string_append_c(unfolded, '\n');
        }
    }
    g_string_append_c(unfolded, '\n');
}

JavaJar *java_jar_open(const char *path, GError **error) {
    if (!java_check_file(path, JAVA_JAR_LIMIT, error)) {
        return NULL;
    }
    int code = 0;
    zip_t *zip = zip_open(path, ZIP_RDONLY, &code);
    if (!zip) {
        zip_error_t cause;
        zip_error_init_with_code(&cause, code);
        java_refuse(error, "%s: not a JAR, or a damaged one: %s", path, zip_error_strerror(&cause));
        zip_error_fini(&cause);
        return NULL;
    }
    g_autoptr(JavaJar) jar = g_new(JavaJar, 1);
    *jar = (JavaJar){.path = g_strdup(path), .zip = zip, .manifest = g_string_new(NULL)};
    if (java_jar_has(jar, MANIFEST)) {
        g_autoptr(GBytes) manifest = java_jar_read(jar, MANIFEST, error);
        if (!manifest) {
            return NULL;
        }
        unfold_manifest(jar->manifest, manifest);
    }
    return g_steal_pointer(&jar);
}

char *java_jar_attribute(const JavaJar *jar, const char *name) {
    size_t length = strlen(name);
    const char *line = jar->manifest->str;
    for (const char *end; (end = strchr(line, '\n')) && end != line; line = end + 1) {
        if (g_ascii_strncasecmp(line, name, length) == 0 && line[length] == ':') {
            return g_strstrip(g_strndup(line + length + 1, end - line - length - 1));
        }
    }
    return NULL;
}

bool java_jar_has(const JavaJar *jar, const char *entry) { return zip_name_locate(jar->zip, entry, 0) >= 0; }

GBytes *java_jar_read(const JavaJar *jar, const char *entry, GError **error) {
    g_autofree char *origin = g_strdup_printf("%s(%s)", jar->path, entry);
    zip_stat_t status;
    zip_file_t *file = zip_stat(jar->zip, entry, 0, &status) == 0 ? zip_fopen(jar->zip, entry, 0) : NULL;
    if (!file) {
        java_refuse(error, "%s: cannot be read: %s", origin, zip_strerror(jar->zip));
        return NULL;
    }
    GBytes *bytes = NULL;
    if (java_check_size(origin, status.size, JAVA_FILE_LIMIT, error)) {
        /* Reading on past the stated size checks the CRC, and catches an entry that lies about its size. */
        g_autofree char *data = g_malloc(status.size + 1);
        zip_int64_t size = zip_fread(file, data, status.size + 1);
        if (size != (zip_int64_t)status.size || zip_fread(file, data + size, 1) != 0) {
            bool silent = zip_error_code_zip(zip_file_get_error(file)) == ZIP_ER_OK;
            java_refuse(error, "%s: damaged: %s", origin,
                        silent ? "its size is not the one that the JAR states" : zip_file_strerror(file));
        } else {
            bytes = g_bytes_new_take(g_steal_pointer(&data), size);
        }
    }
    zip_fclose(file);
    return bytes;
}

GPtrArray *java_jar_list(const JavaJar *jar, const char *suffix) {
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (zip_int64_t i = zip_get_num_entries(jar->zip, 0); i-- > 0;) {
        const char *name = zip_get_name(jar->zip, i, 0);
        /* The Finder adds __MACOSX/._Name.class beside each file that it compresses. */
        if (name && g_str_has_suffix(name, suffix) && !g_str_has_prefix(name, "META-INF/") && !strstr(name, "/.")) {
            g_ptr_array_add(names, g_strdup(name));
        }
    }
    g_ptr_array_sort(names, java_compare_names);
    return names;
}

bool java_jar_write(const char *path, GHashTable *entries) {
    zip_t *zip = zip_open(path, ZIP_CREATE | ZIP_TRUNCATE, NULL);
    if (!zip) {
        return false;
    }
    bool added = true;
    GHashTableIter iterator;
    g_hash_table_iter_init(&iterator, entries);
    for (void *name, *bytes; added && g_hash_table_iter_next(&iterator, &name, &bytes);) {
        zip_source_t *source = zip_source_buffer(zip, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), 0);
        added = source && zip_file_add(zip, name, source, ZIP_FL_ENC_UTF_8) >= 0;
        if (!added) {
            zip_source_free(source);
        }
    }
    if (added && zip_close(zip) == 0) { /* writes a temporary file and renames it */
        return true;
    }
    zip_discard(zip);
    return false;
}
