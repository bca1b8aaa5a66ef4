#include "toolchain/c/clang.h"

#include "config.h"
#include "toolchain/encoding.h"
#include "toolchain/workshop.h"

#include <string.h>

/* Clang reads only UTF-8. Text in another encoding is converted, and *option has Clang read that in its place. */
static bool convert_source(const char *path, const char *copy, char **option, GError **error) {
    g_autoptr(GBytes) bytes = read_source_bytes(path, error);
    g_autofree char *text = bytes ? decode_source_text(path, bytes, error) : NULL;
    if (!text) {
        return false;
    }
    size_t size;
    const char *original = g_bytes_get_data(bytes, &size);
    if (g_utf8_validate_len(original, size, NULL)) {
        return true;
    }
    if (strchr(path, ';')) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "%s: a file with ';' in its path must be saved as UTF-8", path);
        return false;
    }
    *option = g_strconcat(path, ";", copy, NULL);
    return g_file_set_contents_full(copy, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, error);
}

static bool run_clang(const Workshop *work, const CRequest *request, const char *source, const char *copy,
                      const char *output, GError **error) {
    /* Clang would take these first characters for an option or a file of options. */
    g_autofree char *input = g_strconcat(strchr("-@", source[0]) ? "./" : "", source, NULL);
    g_autofree char *remap = NULL;
    if (!convert_source(input, copy, &remap, error)) {
        return false;
    }
    g_autofree char *flags = g_strconcat("@", request->share, "/clang.flags", NULL);
    g_autofree char *sources = g_build_filename(request->share, "src", NULL);
    g_autofree char *headers = g_build_filename(sources, "firmware", "include", NULL);
    g_autofree char *relative = g_strconcat("-ffile-prefix-map=", sources, "/=", NULL);
    /* The driver passes the file's base name on by itself, where a leading @ would name a file of options. */
    g_autofree char *base = g_path_get_basename(source);
    if (base[0] == '@' && g_file_test(base + 1, G_FILE_TEST_EXISTS)) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "%s: Clang would read options from %s: rename one", source, base + 1);
        return false;
    }
    g_autoptr(GStrvBuilder) command = g_strv_builder_new();
    g_strv_builder_add_many(command, PJSIM_CLANG, flags, "-I", sources, "-I", headers, relative, NULL);
    /* Newer Clangs refuse these, and a program should not stop compiling with an upgrade. */
    g_strv_builder_add_many(command, "-Wno-error=int-conversion", "-Wno-error=implicit-int",
                            "-Wno-error=incompatible-pointer-types", NULL);
    g_autofree char *hooks = request->hooks_folder ? g_build_filename(request->hooks_folder, "/", NULL) : NULL;
    if (hooks && g_str_has_prefix(source, hooks)) {
        g_strv_builder_add(command, "-Wmissing-prototypes");
    }
    g_strv_builder_add_many(command, "-o", output, "-x", "c", input, NULL);
    if (remap) {
        g_strv_builder_add_many(command, "-Xclang", "-remap-file", "-Xclang", remap, NULL);
    }
    g_auto(GStrv) argv = g_strv_builder_end(command);
    /* An empty environment keeps CPATH and its like from changing the result. */
    char *environment[] = {NULL};
    g_autofree char *messages = NULL;
    bool succeeded;
    if (!workshop_run(work, &(Tool){.argv = argv, .environment = environment}, &messages, &succeeded, error)) {
        g_prefix_error(error, "%s: ", source);
        return false;
    }
    if (!succeeded) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "%s does not compile:\n%s", source, g_strchomp(messages));
    } else if (request->warnings) {
        g_string_append(request->warnings, messages);
    }
    return succeeded;
}

GBytes *clang_compile(const CRequest *request, const char *path, GError **error) {
    g_autoptr(Workshop) work = workshop_open(error);
    if (!work) {
        return NULL;
    }
    g_autofree char *copy = g_build_filename(work->folder, "utf-8.c", NULL);
    g_autofree char *output = g_build_filename(work->folder, "output.bc", NULL);
    char *bitcode;
    gsize size;
    bool made =
        run_clang(work, request, path, copy, output, error) && g_file_get_contents(output, &bitcode, &size, error);
    return made ? g_bytes_new_take(bitcode, size) : NULL;
}
