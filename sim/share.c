#include "sim/share.h"

#include <glib.h>

/* Looking beside the executable keeps both the build tree and an installed tree movable. */
char *share_path(const char *name) {
    g_autofree char *executable = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = g_path_get_dirname(executable ? executable : ".");
    g_autofree char *in_build = g_build_filename(folder, "share", "pjsim", NULL);
    if (g_file_test(in_build, G_FILE_TEST_IS_DIR)) {
        return g_build_filename(in_build, name, NULL);
    }
    return g_build_filename(folder, "..", "share", "pjsim", name, NULL);
}
