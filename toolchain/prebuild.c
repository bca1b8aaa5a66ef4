/* Run by the build: compiles the firmware of each barrier, with the other options at their defaults, into the folder of
 * shipped objects. */
#include "toolchain/java/link.h"

int main(int count, char **arguments) {
    if (count != 2) {
        g_printerr("usage: %s SHARE_FOLDER\n", arguments[0]);
        return 2;
    }
    g_autofree char *objects = g_build_filename(arguments[1], "objects", NULL);
    for (BarrierKind barrier = BARRIER_TRAP; barrier <= BARRIER_NONE; barrier++) {
        FirmwareRequest request = {.share = arguments[1], .cache = objects, .constants.barrier = barrier};
        g_autoptr(GError) error = NULL;
        g_autoptr(Object) object = java_compile_firmware(&request, &error);
        if (!object) {
            g_printerr("%s\n", error->message);
            return 1;
        }
    }
    return 0;
}
