#include "sim/load/overwrites.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "sim/files/volume.h"
#include "sim/load/inputs.h"
#include "sim/options/options.h"
#include "sim/util/error.h"
#include "sim/util/output_file.h"
#include "toolchain/classfile/files.h"

enum { MAGIC_BYTES = 4 };

static bool is_one_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool starts_with(const char *path, const char *magic) {
    char first[MAGIC_BYTES];
    FILE *in = fopen(path, "rbe");
    bool does = in && fread(first, sizeof first, 1, in) == 1 && memcmp(first, magic, sizeof first) == 0;
    g_clear_pointer(&in, fclose);
    return does;
}

static bool looks_like_source_or_classes(const char *path) {
    static const char *const extensions[] = {".java", ".class", ".jar", ".zip", ".c",   ".h", ".cc",
                                             ".cpp",  ".hpp",   ".v",   ".sv",  ".svh", ".vh"};
    g_autofree char *target = realpath(path, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(extensions); i++) {
        if (java_has_extension(path, extensions[i]) || (target && java_has_extension(target, extensions[i]))) {
            return true;
        }
    }
    return starts_with(path, "\xca\xfe\xba\xbe") || starts_with(path, "PK\3\4");
}

/* A flat image has no mark, and without --raw a name in .bin may as well be a trace's. */
static bool looks_like_image(const char *path, const PjsimConfig *config) {
    return starts_with(path, "\177ELF") ||
           (config->raw && java_has_extension(path, ".bin") && !starts_with(path, "\037\213\010\0"));
}

/* The caller frees it. NULL if the run does not read the file. */
static char *name_as_input(const struct stat *file, const PjsimConfig *config, const char *const *paths) {
    struct stat status;
    if (fstat(STDIN_FILENO, &status) == 0 && is_one_file(file, &status)) {
        return g_strdup("on standard input");
    }
    g_autoptr(GPtrArray) named = inputs_named(paths, config);
    for (guint i = 0; i < named->len; i++) {
        g_autoptr(GPtrArray) files = inputs_reached_from(named->pdata[i]);
        for (guint j = 0; j < files->len; j++) {
            if (stat(files->pdata[j], &status) == 0 && is_one_file(file, &status)) {
                return g_strdup(files->pdata[j]);
            }
        }
    }
    return NULL;
}

static bool check_output(const char *option, const char *path, const PjsimConfig *config, const char *const *paths,
                         GError **error) {
    struct stat status;
    if (is_inherited_stream(path) || stat(path, &status) != 0 || !S_ISREG(status.st_mode)) {
        return true;
    }
    g_autofree char *input = name_as_input(&status, config, paths);
    if (input) {
        return refuse(error, "--%s would overwrite the input %s", option, input);
    }
    if (config->files && lies_within(path, config->files)) {
        return refuse(error, "--%s would overwrite %s, which is in the folder of --files", option, path);
    }
    bool may_be_image = strcmp(option, "output") == 0;
    if (status.st_size && (looks_like_source_or_classes(path) || (!may_be_image && looks_like_image(path, config)))) {
        return refuse(error,
                      "--%s would overwrite %s, which looks like a program: put the name of a file to write after --%s",
                      option, path, option);
    }
    return true;
}

bool check_outputs(const PjsimConfig *config, const char *const *paths, GError **error) {
    for (const Option *option = option_table; option->name; option++) {
        g_autofree char *path = option->kind == OPTION_OUTPUT ? option_text(option, config) : NULL;
        if (path && !check_output(option->name, path, config, paths, error)) {
            return false;
        }
    }
    return true;
}

bool check_image_output(const char *image_path, const PjsimConfig *config, const char *const *paths, GError **error) {
    return check_output("output", image_path, config, paths, error);
}
