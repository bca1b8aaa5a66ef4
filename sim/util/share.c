#include "sim/util/share.h"

#include <glib.h>

#include "config.h"

/* Looking beside the executable keeps both the build tree and an installed tree movable. A program that links the
 * library may lie anywhere, and gets the folder that was configured. */
static char *share_folder(void) {
    static const char *const nearby[] = {"share/pjsim", "../share/pjsim"};
    const char *chosen = g_getenv("PJSIM_SHARE");
    if (chosen && *chosen) {
        return g_canonicalize_filename(chosen, NULL);
    }
    g_autofree char *executable = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = g_path_get_dirname(executable ? executable : ".");
    for (size_t i = 0; i < G_N_ELEMENTS(nearby); i++) {
        g_autofree char *candidate = g_canonicalize_filename(nearby[i], folder);
        if (g_file_test(candidate, G_FILE_TEST_IS_DIR)) {
            return g_steal_pointer(&candidate);
        }
    }
    return g_strdup(PJSIM_INSTALLED_SHARE);
}

char *share_path(const char *name) {
    g_autofree char *folder = share_folder();
    return g_build_filename(folder, name, NULL);
}
