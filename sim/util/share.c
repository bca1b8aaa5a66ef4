#include "sim/util/share.h"

#include <dlfcn.h>
#include <glib.h>
#include <stdbool.h>
#include <string.h>

#include "config.h"

/* NULL if there is none beside the file. */
static char *share_near(const char *file) {
    static const char *const nearby[] = {"share/pjsim", "../share/pjsim"};
    g_autofree char *folder = g_path_get_dirname(file ? file : ".");
    for (size_t i = 0; i < G_N_ELEMENTS(nearby); i++) {
        g_autofree char *candidate = g_canonicalize_filename(nearby[i], folder);
        if (g_file_test(candidate, G_FILE_TEST_IS_DIR)) {
            return g_steal_pointer(&candidate);
        }
    }
    return NULL;
}

/* Looking beside the shared library, or else the executable, keeps both the build tree and an installed tree movable. A
 * program that links the static library may lie anywhere, and gets the folder that was configured. */
static char *share_folder(void) {
    static const char configured[] = PJSIM_INSTALLED_SHARE;
    const char *chosen = g_getenv("PJSIM_SHARE");
    if (chosen && *chosen) {
        return g_canonicalize_filename(chosen, NULL);
    }
    Dl_info object;
    bool is_shared = dladdr(configured, &object) && object.dli_fname && strstr(object.dli_fname, "libpjsim.so");
    g_autofree char *file = is_shared ? g_strdup(object.dli_fname) : g_file_read_link("/proc/self/exe", NULL);
    char *found = share_near(file);
    return found ? found : g_strdup(configured);
}

char *share_path(const char *name) {
    g_autofree char *folder = share_folder();
    return g_build_filename(folder, name, NULL);
}
