#include "sim/load/program.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "firmware/map.h"
#include "sim/load/alignment.h"
#include "sim/load/combination.h"
#include "sim/load/flat_image.h"
#include "sim/load/overwrites.h"
#include "sim/load/patch.h"
#include "sim/load/settings.h"
#include "sim/load/workloads.h"
#include "sim/options/numbers.h"
#include "sim/options/suggest.h"
#include "sim/util/error.h"
#include "sim/util/output_file.h"
#include "sim/util/share.h"
#include "toolchain/c/compile.h"

static bool has_extension(const char *path, const char *extension) {
    const char *dot = strrchr(path, '.');
    return dot && g_ascii_strcasecmp(dot, extension) == 0;
}

static bool is_named_as_java(const char *path) {
    return has_extension(path, ".java") || has_extension(path, ".class") || has_extension(path, ".jar") ||
           has_extension(path, ".zip");
}

static bool refuse_missing(const char *path, int cause, GError **error) {
    if (cause == ENOENT && g_regex_match_simple("^([a-z]\\w*\\.)+[A-Z]\\w*[a-z]\\w*$", path, 0, 0)) {
        return refuse(error, "%s: no such file; to start a class, name its folder or JAR and add --main %s", path,
                      path);
    }
    if (cause != ENOENT || strpbrk(path, "./")) {
        return refuse(error, "%s: %s", path, g_strerror(cause));
    }
    g_auto(GStrv) names = workload_names();
    g_autofree char *source = g_strconcat(path, ".java", NULL);
    const char *meant = g_file_test(source, G_FILE_TEST_EXISTS) ? source : suggest(path, (const char *const *)names);
    g_autofree char *list = g_strjoinv(", ", names);
    return meant ? refuse(error, "%s: no such file or workload; did you mean %s?", path, meant)
                 : refuse(error, "%s: no such file or workload; the workloads are %s", path, list);
}

static bool kind_of_path(const char *path, bool raw, ProgramKind *kind, GError **error) {
    struct stat status;
    int cause = stat(path, &status) == 0 ? 0 : errno;
    bool is_file = !cause && !S_ISDIR(status.st_mode);
    g_autofree char *workload = is_file || raw ? NULL : workload_path(path);
    if (workload) {
        *kind = PROGRAM_WORKLOAD;
    } else if (cause) {
        return refuse_missing(path, cause, error);
    } else if (raw) {
        *kind = PROGRAM_RAW;
    } else if (is_file && !S_ISREG(status.st_mode)) {
        return refuse(error, "%s: a program must be a file or folder, not a pipe or device", path);
    } else if (!is_file || is_named_as_java(path)) {
        *kind = PROGRAM_JAVA;
    } else if (has_extension(path, ".c")) {
        *kind = PROGRAM_C;
    } else if (image_is_elf(path)) {
        *kind = PROGRAM_IMAGE;
    } else {
        return refuse(error, "%s: not a .java, .class, .jar or .c file, nor a linked image (a flat one needs --raw)",
                      path);
    }
    return true;
}

bool program_kind(const PjsimProgram *program, const PjsimConfig *config, ProgramKind *kind, GError **error) {
    if (!program->paths || !program->paths[0]) {
        return refuse(error, "no program was named");
    }
    if (!kind_of_path(program->paths[0], config->raw, kind, error)) {
        return false;
    }
    for (const char *const *path = program->paths + 1; *path; path++) {
        ProgramKind other;
        if ((*kind != PROGRAM_JAVA && *kind != PROGRAM_C) || !kind_of_path(*path, false, &other, NULL) ||
            other != *kind) {
            return refuse(error, "%s: %s; the program's own arguments go after --", *path,
                          g_file_test(*path, G_FILE_TEST_EXISTS) ? "cannot be part of the same program"
                                                                 : "no such file");
        }
    }
    return true;
}

static Image *read_linked(const PjsimProgram *program, PjsimConfig *config, GError **error) {
    g_autoptr(Image) image = image_read(program->paths[0], error);
    if (!image) {
        return NULL;
    }
    if (!adopt_config_of_image(config, image, error)) {
        g_prefix_error(error, "%s: ", program->paths[0]);
        return NULL;
    }
    return g_steal_pointer(&image);
}

static Image *link_c(const PjsimProgram *program, GString *warnings, GError **error) {
    g_autofree char *share = share_path("");
    g_autofree char *name = g_path_get_basename(program->paths[0]);
    g_autoptr(GPtrArray) argv = g_ptr_array_new();
    g_ptr_array_add(argv, name);
    for (const char *const *argument = program->arguments; argument && *argument; argument++) {
        g_ptr_array_add(argv, (char *)*argument);
    }
    g_ptr_array_add(argv, NULL);
    CRequest request = {.share = share, .inputs = program->paths, .warnings = warnings};
    return c_link_program(&request, (const char *const *)argv->pdata, error);
}

static Image *link_java(const char *const *paths, PjsimConfig *config, GString *warnings, json_t **region_report,
                        GError **error) {
    if (!settle_car_size(config, error) || !settle_collector(config, error)) {
        return NULL;
    }
    if (!config->heap) {
        refuse(error, "--heap: a multiple of the live data needs a run to measure it; here, give a size");
        return NULL;
    }
    bool needs_plan = config->align_with && !config->floor_plan;
    g_autoptr(FloorPlan) plan = needs_plan ? program_floor_plan(&(PjsimProgram){.paths = paths}, config, error) : NULL;
    if (needs_plan && !plan) {
        return NULL;
    }
    g_autofree char *share = share_path("");
    g_autofree char *javac_cache = g_build_filename(g_get_user_cache_dir(), "pjsim", "classes", NULL);
    JavaLinkRequest request = {
        .program = {.paths = paths,
                    .class_path = config->class_path,
                    .main_class = config->main_class,
                    .cache = javac_cache,
                    .keep = config->keep,
                    .throws_for_missing = config->missing == MISSING_THROW},
        .firmware = {.share = share,
                     .user_firmware = config->firmware,
                     .warnings = warnings,
                     .collector = config->collector,
                     .barrier = config->barrier,
                     .constants = firmware_constants(config)},
        .assertions = config->assertions,
        .layout_seed = config->layout_seed,
        .survey = config->survey,
        .plan = needs_plan ? plan : config->floor_plan,
        .region_report = region_report,
    };
    return java_link(&request, error);
}

static Image *link_workload(const PjsimProgram *program, PjsimConfig *config, GString *warnings, json_t **region_report,
                            GError **error) {
    g_autofree char *classes = workload_path(program->paths[0]);
    if (!workload_configure(program->paths[0], program->arguments, config, error)) {
        return NULL;
    }
    return link_java((const char *const[]){classes, NULL}, config, warnings, region_report, error);
}

static Image *image_of_kind(ProgramKind kind, const PjsimProgram *program, PjsimConfig *config, GString *warnings,
                            GError **error) {
    switch (kind) {
    case PROGRAM_RAW:
        return settle_collector(config, error) ? flat_image_read(program->paths[0], error) : NULL;
    case PROGRAM_IMAGE:
        return read_linked(program, config, error);
    case PROGRAM_C:
        return settle_collector(config, error) ? link_c(program, warnings, error) : NULL;
    case PROGRAM_WORKLOAD:
        return link_workload(program, config, warnings, NULL, error);
    default:
        return link_java(program->paths, config, warnings, NULL, error);
    }
}

/* Without new arguments an image keeps those that it was linked with. */
static bool write_arguments(const PjsimProgram *program, Image *image, GError **error) {
    if (!program->arguments || !program->arguments[0]) {
        return true;
    }
    const ImageSymbol *symbol = image_find_symbol(image, JAVA_ARGUMENTS_SYMBOL);
    if (!symbol) {
        return refuse(error, "%s: this image cannot be given arguments", program->paths[0]);
    }
    g_autoptr(GBytes) bytes = java_encode_arguments(program->arguments, error);
    if (bytes) {
        patch_image(image, symbol->address, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    }
    return bytes != NULL;
}

Image *program_image(const PjsimProgram *program, PjsimConfig *config, GString *warnings, GError **error) {
    ProgramKind kind;
    g_autoptr(Image) image =
        program_kind(program, config, &kind, error) ? image_of_kind(kind, program, config, warnings, error) : NULL;
    if (!image || (kind != PROGRAM_C && !write_arguments(program, image, error))) {
        return NULL;
    }
    if (warnings && (kind == PROGRAM_RAW || kind == PROGRAM_C)) {
        warn_of_firmware_options(
            config, kind == PROGRAM_C ? "it is for Java programs" : "a flat image keeps what it was linked with",
            warnings);
    }
    write_settings(config, image);
    return g_steal_pointer(&image);
}

json_t *program_regions(const PjsimProgram *program, const PjsimConfig *config, GError **error) {
    ProgramKind kind;
    if (!program_kind(program, config, &kind, error)) {
        return NULL;
    }
    if (kind != PROGRAM_JAVA && kind != PROGRAM_WORKLOAD) {
        refuse(error, "%s: regions are inferred from Java sources or classes", program->paths[0]);
        return NULL;
    }
    g_autoptr(PjsimConfig) inferred = pjsim_config_copy(config);
    inferred->regions = REGIONS_INFERRED;
    json_t *report = NULL;
    g_autoptr(Image) image = kind == PROGRAM_WORKLOAD ? link_workload(program, inferred, NULL, &report, error)
                                                      : link_java(program->paths, inferred, NULL, &report, error);
    if (!image) {
        json_decref(report);
    }
    return image ? report : NULL;
}

bool program_link(const PjsimConfig *config, const PjsimProgram *program, const char *image_path, GString *warnings,
                  GError **error) {
    if (is_named_as_java(image_path) || has_extension(image_path, ".c")) {
        return refuse(error, "%s: an image with this name would be taken for a source or class, and may overwrite one",
                      image_path);
    }
    if (!check_image_output(image_path, config, program->paths, error)) {
        return false;
    }
    g_autoptr(PjsimConfig) linked = pjsim_config_copy(config);
    linked->raw = false; /* here it describes the output */
    g_autoptr(Image) image = program_image(program, linked, warnings, error);
    if (!image) {
        return false;
    }
    if (image_find_symbol(image, "java_code")) {
        store_config_in_image(linked, image);
    }
    if (warnings && config->raw) {
        warn_of_hardware_options(linked, warnings);
    }
    g_autoptr(GBytes) bytes = config->raw ? image_as_flat(image, error) : image_as_elf(image, error);
    return bytes && output_file_write(image_path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
}

bool pjsim_link(const PjsimConfig *config, const PjsimProgram *program, const char *image_path, PjsimError **error) {
    return program_link(config, program, image_path, NULL, error);
}
