/* Run by the build: compiles the firmware of the default collector under each barrier that `compare` runs unasked,
 * with the other options at their defaults, into the folder of shipped objects. */
#include "toolchain/java/link.h"

static bool prebuild(const char *share, GError **error) {
    g_autofree char *objects = g_build_filename(share, "objects", NULL);
    g_autoptr(ConstCollector) collector = collector_read_shipped(share, DEFAULT_COLLECTOR, error);
    if (!collector) {
        return false;
    }
    for (const Barrier *barrier = collector->barriers; barrier->name; barrier++) {
        if (barrier->is_compared) {
            FirmwareRequest request = {.share = share, .cache = objects, .collector = collector, .barrier = barrier};
            g_autoptr(Object) object = java_compile_firmware(&request, error);
            if (!object) {
                return false;
            }
        }
    }
    return true;
}

int main(int count, char **arguments) {
    if (count != 2) {
        g_printerr("usage: %s SHARE_FOLDER\n", arguments[0]);
        return 2;
    }
    g_autoptr(GError) error = NULL;
    if (!prebuild(arguments[1], &error)) {
        g_printerr("%s\n", error->message);
        return 1;
    }
    return 0;
}
