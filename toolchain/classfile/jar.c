/* Reads and writes JAR files, through libzip. */
#include "toolchain/classfile/jar.h"

#include "toolchain/classfile/error.h"
#include "toolchain/classfile/files.h"
#include "toolchain/classfile/limits.h"

#include <string.h>
#include <zip.h>

#define MANIFEST "META-INF/MANIFEST.MF"
#define VERSIONS "META-INF/versions/"

enum {
    OLDEST_RELEASE = 8,
    LIBRARY_RELEASE = 17, /* the classes for a later one are there to use what the library lacks */
    END_RECORD_BYTES = 22,
    LONGEST_COMMENT = 0xffff,
};

struct JavaJar {
    char *path;
    zip_t *zip;
    GString *manifest; /* each attribute on one line that ends in \n */
    bool is_multi_release;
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

static guint64 little_endian(const char *bytes) {
    guint32 value = 0;
    memcpy(&value, bytes, sizeof value);
    return GUINT32_FROM_LE(value);
}

/* The length of a script or launcher that was put before the ZIP, whose offsets then fall short by that much. */
static guint64 prefix_bytes(const char *path) {
    g_autoptr(GMappedFile) file = g_mapped_file_new(path, false, NULL);
    gssize size = file ? (gssize)g_mapped_file_get_length(file) : 0;
    for (gssize at = size - END_RECORD_BYTES; at >= 0 && at >= size - END_RECORD_BYTES - LONGEST_COMMENT; at--) {
        const char *record = g_mapped_file_get_contents(file) + at;
        guint64 directory_end = little_endian(record + 12) + little_endian(record + 16);
        if (memcmp(record, "PK\5\6", 4) == 0 && directory_end <= (guint64)at) {
            return at - directory_end;
        }
    }
    return 0;
}

static zip_t *open_zip(const char *path, int *code) {
    zip_t *zip = zip_open(path, ZIP_RDONLY, code);
    guint64 prefix = zip ? 0 : prefix_bytes(path);
    zip_source_t *rest = prefix ? zip_source_file_create(path, prefix, -1, NULL) : NULL;
    if (rest && !(zip = zip_open_from_source(rest, ZIP_RDONLY, NULL))) {
        zip_source_free(rest);
    }
    return zip;
}

JavaJar *java_jar_open(const char *path, GError **error) {
    if (!java_check_file(path, JAVA_JAR_LIMIT, error)) {
        return NULL;
    }
    int code = 0;
    zip_t *zip = open_zip(path, &code);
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
    g_autofree char *multi_release = java_jar_attribute(jar, "Multi-Release");
    jar->is_multi_release = multi_release && g_ascii_strcasecmp(multi_release, "true") == 0;
    return g_steal_pointer(&jar);
}

char *java_jar_attribute(const JavaJar *jar, const char *name) {
    size_t length = strlen(name);
    char *value = NULL;
    const char *line = jar->manifest->str;
    for (const char *end; (end = strchr(line, '\n')) && end != line; line = end + 1) {
        if (g_ascii_strncasecmp(line, name, length) == 0 && line[length] == ':') {
            g_free(value);
            value = g_strstrip(g_strndup(line + length + 1, end - line - length - 1));
        }
    }
    return value;
}

static char *stored_name(const JavaJar *jar, const char *entry) {
    if (jar->is_multi_release && !g_str_has_prefix(entry, "META-INF/")) {
        for (int release = LIBRARY_RELEASE; release >= OLDEST_RELEASE; release--) {
            g_autofree char *name = g_strdup_printf(VERSIONS "%d/%s", release, entry);
            if (zip_name_locate(jar->zip, name, 0) >= 0) {
                return g_steal_pointer(&name);
            }
        }
    }
    return g_strdup(entry);
}

/* The name under which a stored entry may be found. */
static const char *public_name(const JavaJar *jar, const char *stored) {
    if (!jar->is_multi_release || !g_str_has_prefix(stored, VERSIONS)) {
        return stored;
    }
    const char *slash = strchr(stored + strlen(VERSIONS), '/');
    return slash ? slash + 1 : stored;
}

bool java_jar_has(const JavaJar *jar, const char *entry) {
    g_autofree char *name = stored_name(jar, entry);
    return zip_name_locate(jar->zip, name, 0) >= 0;
}

GBytes *java_jar_read(const JavaJar *jar, const char *entry, GError **error) {
    g_autofree char *name = stored_name(jar, entry);
    g_autofree char *origin = g_strdup_printf("%s(%s)", jar->path, name);
    zip_stat_t status;
    zip_file_t *file = zip_stat(jar->zip, name, 0, &status) == 0 ? zip_fopen(jar->zip, name, 0) : NULL;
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

/* The Finder adds __MACOSX/._Name.class beside each file that it compresses. */
static bool is_listed(const char *name, const char *suffix) {
    return suffix ? g_str_has_suffix(name, suffix) && !g_str_has_prefix(name, "META-INF/") && !strstr(name, "/.")
                  : !g_str_has_suffix(name, "/");
}

GPtrArray *java_jar_list(const JavaJar *jar, const char *suffix) {
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (zip_int64_t i = zip_get_num_entries(jar->zip, 0); i-- > 0;) {
        const char *stored = zip_get_name(jar->zip, i, 0);
        const char *name = stored ? public_name(jar, stored) : NULL;
        g_autofree char *chosen = name ? stored_name(jar, name) : NULL;
        if (name && g_str_equal(chosen, stored) && is_listed(name, suffix)) {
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
