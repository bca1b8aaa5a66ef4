/* Finds the code of a collector and its barrier. The build leaves bitcode beside each shipped C file. */
#include <string.h>

#include "toolchain/descriptors/keys.h"
#include "toolchain/object.h"

typedef struct {
    char *shipped; /* the firmware's folder */
    GPtrArray *paths;
} Search;

static void add_file(Search *search, const char *source) {
    bool is_shipped = g_str_has_prefix(source, search->shipped);
    char *path = is_shipped ? g_strdup_printf("%.*sbc", (int)strlen(source) - 1, source) : g_strdup(source);
    if (g_ptr_array_find_with_equal_func(search->paths, path, g_str_equal, NULL)) {
        g_free(path);
    } else {
        g_ptr_array_add(search->paths, path);
    }
}

static void add_folder(Search *search, const char *folder) {
    g_autoptr(GPtrArray) names = sorted_entries(folder);
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *path = g_build_filename(folder, names->pdata[i], NULL);
        if (g_str_has_suffix(path, ".c")) {
            add_file(search, path);
        }
    }
}

static bool add_used(Search *search, const char *user, const char *const *names, GError **error) {
    for (; *names; names++) {
        g_autofree char *path = g_build_filename(search->shipped, *names, NULL);
        if (g_file_test(path, G_FILE_TEST_IS_DIR)) {
            add_folder(search, path);
        } else if (g_str_has_suffix(path, ".c") && g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
            add_file(search, path);
        } else {
            g_set_error(error, TOOLCHAIN_ERROR, 0, "%s uses %s, which is no folder or C file in %s", user, *names,
                        search->shipped);
            return false;
        }
    }
    return true;
}

GStrv descriptors_code(const char *share, const Collector *collector, const Barrier *barrier, GError **error) {
    if (!collector->folder) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "the collector %s came from an image, which lacks its sources",
                    collector->name);
        return NULL;
    }
    g_autofree char *shipped = firmware_path(share, "/", NULL);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *general = firmware_path(share, "barriers", barrier->name);
    g_autofree char *special = g_build_filename(collector->folder, "barriers", barrier->name, NULL);
    Search search = {shipped, paths};
    if (!add_used(&search, collector->name, collector->uses, error) ||
        !add_used(&search, barrier->name, barrier->uses, error)) {
        return NULL;
    }
    add_folder(&search, general);
    add_folder(&search, collector->folder);
    add_folder(&search, special);
    g_ptr_array_add(paths, NULL);
    return (GStrv)g_ptr_array_steal(paths, NULL);
}
