#include "frontends/sweep/parts.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <inttypes.h>

#include "sim/util/error.h"

#define FOLDER_SUFFIX ".parts"
#define PART_SUFFIX ".jsonl"

Results *part_open(const char *results_path, uint64_t number, uint64_t count, GError **error) {
    g_autofree char *folder = g_strconcat(results_path, FOLDER_SUFFIX, NULL);
    g_autofree char *path = g_strdup_printf("%s/%" PRIu64 "-of-%" PRIu64 PART_SUFFIX, folder, number, count);
    if (g_mkdir(folder, 0777) != 0 && errno != EEXIST) {
        refuse(error, "cannot make %s: %s", folder, g_strerror(errno));
        return NULL;
    }
    return results_open(path, ROWS_JSON_LINES, error);
}

static GPtrArray *part_paths(const char *results_path) {
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *folder = g_strconcat(results_path, FOLDER_SUFFIX, NULL);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        if (g_str_has_suffix(name, PART_SUFFIX)) {
            g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
        }
    }
    return paths;
}

static bool is_news(const Results *results, const Row *row) {
    const Row *known = rows_find(&results->rows, row->id);
    return !known || row->outcome < known->outcome;
}

bool parts_merge(Results *results, GError **error) {
    g_autoptr(GPtrArray) paths = part_paths(results->path);
    bool changed = false;
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(Results) part = results_read(paths->pdata[i], ROWS_JSON_LINES, error);
        if (!part) {
            return false;
        }
        for (guint j = 0; j < part->rows.rows->len; j++) {
            const Row *row = part->rows.rows->pdata[j];
            if (is_news(results, row)) {
                g_autoptr(json_t) whole = json_loads(row->line, 0, NULL);
                changed |= rows_put(&results->rows, whole) != NULL;
            }
        }
    }
    return !changed || results_save(results, error);
}

void parts_remove(const Results *results) {
    g_autoptr(GPtrArray) paths = part_paths(results->path);
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(Results) part = results_open(paths->pdata[i], ROWS_JSON_LINES, NULL);
        bool is_spent = part != NULL;
        for (guint j = 0; is_spent && j < part->rows.rows->len; j++) {
            is_spent = !is_news(results, part->rows.rows->pdata[j]);
        }
        if (is_spent) {
            g_unlink(part->path);
        }
    }
    g_autofree char *folder = g_strconcat(results->path, FOLDER_SUFFIX, NULL);
    g_rmdir(folder);
}
