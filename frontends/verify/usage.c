#include "frontends/verify/usage.h"

#include <glib/gstdio.h>

#include "sim/load/program.h"

static bool has_lines_of(const Image *image, const char *path) {
    g_autofree char *name = g_path_get_basename(path);
    for (guint i = 0; i < image->lines->len; i++) {
        const SourcePlace *place = g_array_index(image->lines, ImageLine, i).place;
        for (; place; place = place->inlined_at) {
            if (place->file && g_str_has_suffix(place->file, name) && !g_str_has_prefix(place->file, "firmware/")) {
                return true;
            }
        }
    }
    return false;
}

static uint64_t code_bytes(const Image *image) {
    uint64_t bytes = 0;
    for (guint i = 0; i < image->symbols->len; i++) {
        const ImageSymbol *symbol = &g_array_index(image->symbols, ImageSymbol, i);
        bytes += symbol->kind == SYMBOL_CODE ? symbol->size : 0;
    }
    return bytes;
}

/* The firmware is built otherwise when there is a --firmware file, so this has one too. */
static Image *link_with_empty_file(const PjsimProgram *program, PjsimConfig *config) {
    g_autofree char *path = NULL;
    int descriptor = g_file_open_tmp("pjsim-verify-XXXXXX.c", &path, NULL);
    if (descriptor < 0) {
        return NULL;
    }
    g_close(descriptor, NULL);
    bool is_ready = g_file_set_contents(path, "#include <pj/barrier.h>\n", -1, NULL) &&
                    pjsim_config_set(config, "firmware", path, NULL);
    Image *image = is_ready ? program_image(program, config, NULL, NULL) : NULL;
    g_unlink(path);
    return image;
}

/* A handler that does nothing leaves no line behind, but it does change the size of the code. */
bool firmware_is_unused(const PjsimConfig *config, const char *workload, GString *warnings) {
    PjsimProgram program = {(const char *const[]){workload, NULL}, NULL};
    g_autoptr(PjsimConfig) own = pjsim_config_copy(config);
    g_autoptr(Image) image = program_image(&program, own, warnings, NULL);
    if (!image || has_lines_of(image, config->firmware)) {
        return false;
    }
    g_autoptr(Image) shipped = link_with_empty_file(&program, own);
    return shipped && code_bytes(shipped) == code_bytes(image);
}
