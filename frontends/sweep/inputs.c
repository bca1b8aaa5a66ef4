#include "frontends/sweep/inputs.h"

#include <errno.h>
#include <fts.h>
#include <string.h>

#include "frontends/sweep/plan.h"
#include "sim/util/error.h"
#include "sim/util/share.h"

static void add_text(GChecksum *checksum, const char *text) {
    g_checksum_update(checksum, (const guchar *)text, (gssize)strlen(text) + 1);
}

static bool add_file(GChecksum *checksum, const char *path, GError **error) {
    g_autoptr(GMappedFile) file = g_mapped_file_new(path, false, NULL);
    if (!file) {
        return refuse(error, "%s: %s", path, g_strerror(errno));
    }
    g_checksum_update(checksum, (const guchar *)g_mapped_file_get_contents(file),
                      (gssize)g_mapped_file_get_length(file));
    return true;
}

static int by_name(const FTSENT **a, const FTSENT **b) { return strcmp((*a)->fts_name, (*b)->fts_name); }

/* In a folder only code counts: the results themselves may be kept there. */
static bool is_input(const FTSENT *entry) {
    return entry->fts_info == FTS_F && (entry->fts_level == 0 || g_str_has_suffix(entry->fts_name, ".class") ||
                                        g_str_has_suffix(entry->fts_name, ".java"));
}

static bool add_path(GChecksum *checksum, GHashTable *known, const char *path, GError **error) {
    if (!g_hash_table_contains(known, path)) {
        g_autoptr(GChecksum) own = g_checksum_new(G_CHECKSUM_SHA256);
        FTS *walk = fts_open((char *[]){(char *)path, NULL}, FTS_LOGICAL | FTS_NOCHDIR, by_name);
        bool read = true;
        for (FTSENT *entry; walk && read && (entry = fts_read(walk));) {
            read = !is_input(entry) || add_file(own, entry->fts_path, error);
        }
        g_clear_pointer(&walk, fts_close);
        if (!read) {
            return false;
        }
        g_hash_table_insert(known, g_strdup(path), g_strdup(g_checksum_get_string(own)));
    }
    add_text(checksum, g_hash_table_lookup(known, path));
    return true;
}

char *inputs_digest(GHashTable *known, const char *const *paths, const PjsimConfig *config, GError **error) {
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_auto(GStrv) class_path = g_strsplit(config->class_path ? config->class_path : "", ":", -1);
    g_autofree char *firmware = share_path("firmware.bc");
    bool read = add_path(checksum, known, firmware, error);
    for (; *paths && read; paths++) {
        read = add_path(checksum, known, *paths, error);
    }
    for (char **path = class_path; *path && read; path++) {
        read = !**path || add_path(checksum, known, *path, error);
    }
    for (const Option *option = option_table; option->name && read; option++) {
        g_autofree char *value =
            option->kind == OPTION_INPUT || option->kind == OPTION_TEXT ? option_text(option, config) : NULL;
        if (value && option->kind == OPTION_INPUT && !g_file_test(value, G_FILE_TEST_EXISTS)) {
            read = refuse(error, "--%s: %s: no such file", option->name, value);
        } else if (value && option->group & OPTIONS_EXPERIMENT && g_file_test(value, G_FILE_TEST_IS_REGULAR)) {
            read = add_path(checksum, known, value, error);
        }
    }
    return read ? g_strndup(g_checksum_get_string(checksum), SHORT_DIGEST_LENGTH) : NULL;
}
