#include "sim/gcunit/verilog.h"

#include <dlfcn.h>
#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/stat.h>

#include "config.h"
#include "sim/gcunit/port_check.h"
#include "sim/util/error.h"
#include "sim/util/output_file.h"
#include "sim/util/share.h"
#include "toolchain/encoding.h"
#include "toolchain/object.h"
#include "toolchain/workshop.h"

static bool has_verilator(GError **error) {
    return PJSIM_VERILATOR[0] ||
           refuse(error, "this pjsim was configured without Verilator, so it runs only --gcunit c, with no --vcd");
}

static const GcUnitVerilated *load(const char *library, const char *name, GError **error) {
    g_autofree char *symbol = g_strconcat(GCUNIT_SYMBOL_PREFIX, name, NULL);
    void *handle = dlopen(library, RTLD_NOW | RTLD_LOCAL);
    const GcUnitVerilated *unit = handle ? dlsym(handle, symbol) : NULL;
    if (!unit) {
        refuse(error, "cannot load the Verilated unit: %s", dlerror());
    }
    return unit;
}

const GcUnitVerilated *verilog_shipped(GcUnitDesign design, GcUnitCars cars, GError **error) {
    g_autofree char *library = share_path("gcunit/units.so");
    g_autofree char *name = g_strdup_printf("%s_%u", gcunit_design_name(design), gcunit_lowest_car_bit(cars));
    return has_verilator(error) ? load(library, name, error) : NULL;
}

/* What the tool says goes to `warnings` if it succeeds, and into the error if not. */
static bool run_tool(const Workshop *work, GStrvBuilder *command, GString *warnings, GError **error) {
    g_auto(GStrv) argv = g_strv_builder_end(command);
    g_autofree char *said = NULL;
    bool succeeded;
    if (!workshop_run(work, &(Tool){.argv = argv}, &said, &succeeded, error)) {
        return false;
    }
    if (!succeeded) {
        /* Verilator's own script turns a Ctrl-C into a failure, and main() knows that of a tool by its domain. */
        g_autofree char *tool = g_path_get_basename(argv[0]);
        g_set_error(error, TOOLCHAIN_ERROR, 0, "%s could not build it:\n%s", tool, g_strchomp(said));
        return false;
    }
    if (warnings) {
        g_string_append(warnings, said);
    }
    return true;
}

/* Verilator finds no module in UTF-16, so it gets a copy of such a file. Returns the name to give it. */
static char *readable_source(const char *path, const Workshop *work, GError **error) {
    g_autoptr(GBytes) bytes = read_source_bytes(path, error);
    if (!bytes) {
        return NULL;
    }
    size_t size;
    const char *original = g_bytes_get_data(bytes, &size);
    if (!memchr(original, 0, size)) {
        /* It would take a name that starts with - or + for an option. */
        return g_strconcat(strchr("-+", path[0]) ? "./" : "", path, NULL);
    }
    g_autofree char *text = decode_source_text(path, bytes, error);
    g_autofree char *name = g_strdelimit(g_strdup(path), "\"\\\n", '_');
    g_autofree char *located = text ? g_strdup_printf("`line 1 \"%s\" 0\n%s", name, text) : NULL;
    g_autofree char *copy = g_build_filename(work->folder, g_str_has_suffix(path, ".sv") ? "unit.sv" : "unit.v", NULL);
    return located && g_file_set_contents(copy, located, -1, error) ? g_steal_pointer(&copy) : NULL;
}

/* `parameter` is NULL, or a -G option. */
static bool run_verilator(const char *path, const char *parameter, const Workshop *work, GString *warnings,
                          GError **error) {
    g_autofree char *options = share_path("gcunit/verilator/options.f");
    g_autofree char *shipped = share_path("gcunit/rtl");
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *file = readable_source(path, work, error);
    if (!file) {
        return false;
    }
    g_autoptr(GStrvBuilder) command = g_strv_builder_new();
    g_strv_builder_add_many(command, PJSIM_VERILATOR, "-f", options, "-y", folder, "-y", shipped, "--Mdir",
                            work->folder, "--prefix", "Vuser", file, parameter, NULL);
    return run_tool(work, command, warnings, error);
}

/* Verilator refuses to set a parameter that the module lacks, and a unit that ignores cars needs none. */
static bool verilate(const char *path, GcUnitCars cars, const Workshop *work, GString *warnings, GError **error) {
    g_autofree char *parameter = g_strdup_printf("-GCAR_LSB=%u", gcunit_lowest_car_bit(cars));
    g_autoptr(GError) failure = NULL;
    if (run_verilator(path, parameter, work, warnings, &failure)) {
        return true;
    }
    if (strstr(failure->message, "not found in the design: CAR_LSB")) {
        return run_verilator(path, NULL, work, warnings, error);
    }
    g_propagate_error(error, g_steal_pointer(&failure));
    return false;
}

static int compare_names(const void *a, const void *b) { return strcmp(*(char *const *)a, *(char *const *)b); }

static GPtrArray *files_in(const char *folder) {
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
    }
    g_ptr_array_sort(paths, compare_names);
    return paths;
}

static bool digest_file(GChecksum *digest, const char *path, GError **error) {
    g_autofree char *bytes = NULL;
    size_t size;
    if (!g_file_get_contents(path, &bytes, &size, error)) {
        return false;
    }
    g_checksum_update(digest, (const guchar *)bytes, (gssize)size);
    return true;
}

/* The name comes from all that the C++ compiler would read, so it covers whatever the Verilog includes. */
static char *cached_name(const GPtrArray *generated, GError **error) {
    static const char *const kit[] = {"gcunit/runtime.o", "gcunit/ports.h", "gcunit/verilator/export.hpp"};
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA256);
    bool read = true;
    for (size_t i = 0; i < G_N_ELEMENTS(kit) && read; i++) {
        g_autofree char *path = share_path(kit[i]);
        read = digest_file(digest, path, error);
    }
    for (guint i = 0; i < generated->len && read; i++) {
        const char *path = generated->pdata[i];
        if (g_str_has_suffix(path, ".cpp") || g_str_has_suffix(path, ".h")) {
            read = digest_file(digest, path, error);
        }
    }
    return read ? g_strconcat(g_checksum_get_string(digest), ".so", NULL) : NULL;
}

static bool compile(const GPtrArray *generated, const Workshop *work, const char *library, GError **error) {
    g_autoptr(GString) text = g_string_new("#include \"gcunit/verilator/export.hpp\"\n");
    for (guint i = 0; i < generated->len; i++) {
        if (g_str_has_suffix(generated->pdata[i], ".cpp")) {
            g_string_append_printf(text, "#include \"%s\"\n", strrchr(generated->pdata[i], '/') + 1);
        }
    }
    g_string_append(text, "GCUNIT_EXPORT(user)\n");
    g_autofree char *source = g_build_filename(work->folder, "unit.cc", NULL);
    g_autofree char *share = share_path("");
    g_autofree char *runtime = share_path("gcunit/runtime.o");
    g_auto(GStrv) compiler = NULL;
    if (!g_file_set_contents(source, text->str, -1, error) ||
        !g_shell_parse_argv(PJSIM_VERILATED_CXX, NULL, &compiler, error)) {
        return false;
    }
    g_autoptr(GStrvBuilder) command = g_strv_builder_new();
    g_strv_builder_addv(command, (const char **)compiler);
    g_strv_builder_add_many(command, "-I", share, "-shared", "-o", library, source, runtime, NULL);
    return run_tool(work, command, NULL, error);
}

static bool has_right_ports(const Workshop *work, GError **error) {
    g_autofree char *path = g_build_filename(work->folder, "Vuser.h", NULL);
    g_autofree char *header = NULL;
    return g_file_get_contents(path, &header, NULL, error) && check_ports(header, error);
}

/* The dynamic loader crashes on a damaged library, so a cached one ends with a digest of the rest. */
static bool is_intact(const char *path) {
    size_t size, digits = 2 * g_checksum_type_get_length(G_CHECKSUM_SHA256);
    g_autofree char *bytes = NULL;
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR) || !g_file_get_contents(path, &bytes, &size, NULL) ||
        size < digits) {
        return false;
    }
    g_autofree char *digest = g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)bytes, size - digits);
    return memcmp(digest, bytes + size - digits, digits) == 0;
}

static bool keep(const char *fresh, const char *cache, const char *kept) {
    size_t size;
    g_autofree char *bytes = NULL;
    bool can_keep = g_mkdir_with_parents(cache, 0700) == 0 && g_file_get_contents(fresh, &bytes, &size, NULL);
    g_autoptr(OutputFile) file = can_keep ? output_file_open(kept, NULL) : NULL;
    if (!file) {
        return false;
    }
    g_autofree char *digest = g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)bytes, size);
    fwrite(bytes, 1, size, output_file_stream(file));
    fputs(digest, output_file_stream(file));
    return output_file_commit(file, NULL);
}

/* A cache that cannot be written only costs time. */
static const GcUnitVerilated *load_or_compile(const Workshop *work, GError **error) {
    g_autoptr(GPtrArray) generated = files_in(work->folder);
    g_autofree char *name = cached_name(generated, error);
    if (!name) {
        return NULL;
    }
    g_autofree char *cache = g_build_filename(g_get_user_cache_dir(), "pjsim", "units", NULL);
    g_autofree char *fresh = g_build_filename(work->folder, name, NULL), *kept = g_build_filename(cache, name, NULL);
    const GcUnitVerilated *unit = is_intact(kept) ? load(kept, "user", NULL) : NULL;
    if (unit || !compile(generated, work, fresh, error)) {
        return unit;
    }
    unit = keep(fresh, cache, kept) ? load(kept, "user", NULL) : NULL;
    return unit ? unit : load(fresh, "user", error);
}

static const GcUnitVerilated *build(const char *path, GcUnitCars cars, GString *warnings, GError **error) {
    struct stat status;
    int cause = stat(path, &status) == 0 ? 0 : errno;
    if (cause || !S_ISREG(status.st_mode)) {
        refuse(error, "%s", cause ? g_strerror(cause) : "not a file");
        return NULL;
    }
    g_autoptr(Workshop) work = workshop_open(error);
    bool is_unit = work && verilate(path, cars, work, warnings, error) && has_right_ports(work, error);
    return is_unit ? load_or_compile(work, error) : NULL;
}

const GcUnitVerilated *verilog_build(const char *path, GcUnitCars cars, GString *warnings, GError **error) {
    const GcUnitVerilated *unit = has_verilator(error) ? build(path, cars, warnings, error) : NULL;
    if (!unit) {
        g_prefix_error(error, "%s: ", path);
    }
    return unit;
}
