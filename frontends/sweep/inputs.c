#include "frontends/sweep/inputs.h"

#include <errno.h>
#include <string.h>

#include "frontends/sweep/plan.h"
#include "sim/files/volume.h"
#include "sim/load/inputs.h"
#include "sim/util/error.h"
#include "sim/util/share.h"
#include "toolchain/classfile/files.h"

static void add_text(GChecksum *checksum, const char *text) {
    g_checksum_update(checksum, (const guchar *)text, (gssize)strlen(text) + 1);
}

static bool add_file(GChecksum *checksum, const char *path, GError **error) {
    g_autoptr(GMappedFile) file = g_mapped_file_new(path, false, NULL);
    if (!file) {
        return refuse(error, "%s: %s", path, g_strerror(errno));
    }
    g_autoptr(GBytes) bytes = g_mapped_file_get_bytes(file);
    g_autofree char *digest = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes);
    add_text(checksum, digest);
    return true;
}

/* All of pjsim's own that may go into an image. */
static GPtrArray *shipped_code(const char *share) {
    static const char *const extensions[] = {".bc", ".jar", ".ini"};
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < G_N_ELEMENTS(extensions); i++) {
        g_autoptr(GPtrArray) names = java_list_files(share, extensions[i], NULL);
        for (guint j = 0; names && j < names->len; j++) {
            g_ptr_array_add(paths, g_build_filename(share, names->pdata[j], NULL));
        }
    }
    return paths;
}

static bool add_path(GChecksum *checksum, GHashTable *known, const char *path, GPtrArray *find_files(const char *),
                     GError **error) {
    if (!g_hash_table_contains(known, path)) {
        g_autoptr(GChecksum) own = g_checksum_new(G_CHECKSUM_SHA256);
        g_autoptr(GPtrArray) files = find_files(path);
        for (guint i = 0; i < files->len; i++) {
            if (!add_file(own, files->pdata[i], error)) {
                return false;
            }
        }
        g_hash_table_insert(known, g_strdup(path), g_strdup(g_checksum_get_string(own)));
    }
    add_text(checksum, g_hash_table_lookup(known, path));
    return true;
}

static bool add_working_folder(GChecksum *checksum, GHashTable *known, const char *folder, GError **error) {
    g_autofree char *key = g_strconcat("--files ", folder, NULL);
    if (!g_hash_table_contains(known, key)) {
        g_autoptr(Volume) volume = volume_new(folder, 0, error);
        if (!volume) {
            return false;
        }
        g_hash_table_insert(known, g_strdup(key), volume_digest(volume));
    }
    add_text(checksum, g_hash_table_lookup(known, key));
    return true;
}

char *inputs_digest(GHashTable *known, const char *const *paths, const PjsimConfig *config, GError **error) {
    for (const Option *option = option_table; option->name; option++) {
        g_autofree char *path = option->kind == OPTION_INPUT ? option_text(option, config) : NULL;
        if (path && !g_file_test(path, G_FILE_TEST_EXISTS)) {
            refuse(error, "--%s: %s: no such file", option->name, path);
            return NULL;
        }
    }
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_autofree char *share = share_path("");
    bool read = add_path(checksum, known, share, shipped_code, error);
    g_autoptr(GPtrArray) named = inputs_named(paths, config);
    for (guint i = 0; i < named->len && read; i++) {
        read = add_path(checksum, known, named->pdata[i], inputs_reached_from, error);
    }
    read = read && (!config->files || add_working_folder(checksum, known, config->files, error));
    return read ? g_strndup(g_checksum_get_string(checksum), SHORT_DIGEST_LENGTH) : NULL;
}
