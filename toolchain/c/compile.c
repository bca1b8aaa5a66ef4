/* The compiler's driver, which keeps objects under a hash of all that they depend on. */
#include "toolchain/c/compile.h"

#include "config.h"
#include "toolchain/c/clang.h"
#include "toolchain/c/fingerprint.h"
#include "toolchain/c/unit.h"

#include <llvm/Config/llvm-config.h>
#include <string.h>

const char *c_llvm_version(void) { return LLVM_VERSION_STRING; }

static GBytes *read_bytes(const char *path, GError **error) {
    char *contents;
    gsize size;
    return g_file_get_contents(path, &contents, &size, error) ? g_bytes_new_take(contents, size) : NULL;
}

static void clear_input(gpointer input) { g_bytes_unref(((UnitInput *)input)->bitcode); }

static bool add_input(const CRequest *request, GArray *inputs, const char *path, GError **error) {
    bool is_bitcode = g_str_has_suffix(path, ".bc");
    UnitInput input = {path, is_bitcode ? read_bytes(path, error) : clang_compile(request, path, error),
                       path == request->natives_under_moves};
    if (input.bitcode) {
        g_array_append_val(inputs, input);
    }
    return input.bitcode != NULL;
}

static gint by_name(gconstpointer left, gconstpointer right) {
    return strcmp(((const CConstant *)left)->name, ((const CConstant *)right)->name);
}

static char *object_name(const GArray *inputs, const GArray *constants) {
    g_autoptr(GString) key = g_string_new(COMPILER_FINGERPRINT " " LLVM_VERSION_STRING);
    for (guint i = 0; i < inputs->len; i++) {
        g_autofree char *hash =
            g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, g_array_index(inputs, UnitInput, i).bitcode);
        g_string_append_printf(key, " %s", hash);
    }
    for (guint i = 0; i < constants->len; i++) {
        const CConstant *constant = &g_array_index(constants, CConstant, i);
        g_string_append_printf(key, " %s=%u", constant->name, constant->value);
    }
    g_autofree char *hash = g_compute_checksum_for_string(G_CHECKSUM_SHA256, key->str, -1);
    return g_strconcat(hash, ".pjo", NULL);
}

/* A missing or damaged file is just not found. */
static Object *find_object(const char *folder, const char *name) {
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autoptr(GBytes) bytes = *folder ? read_bytes(path, NULL) : NULL;
    return bytes ? object_decode(bytes) : NULL;
}

/* The cache only saves time, so a failure to write it is no error. */
static void keep_object(const char *folder, const char *name, const Object *object) {
    if (*folder && g_mkdir_with_parents(folder, 0777) == 0) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autoptr(GBytes) bytes = object_encode(object);
        g_file_set_contents_full(path, g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes),
                                 G_FILE_SET_CONTENTS_CONSISTENT, 0666, NULL);
    }
}

static Object *build_object(const GArray *inputs, const GArray *constants, GError **error) {
    g_autoptr(Unit) unit = unit_link((const UnitInput *)inputs->data, inputs->len, error);
    if (!unit || !unit_optimise(unit, (const CConstant *)constants->data, constants->len, error)) {
        return NULL;
    }
    return unit_generate(unit, error);
}

Object *c_compile(const CRequest *request, GError **error) {
    g_autoptr(GArray) inputs = g_array_new(FALSE, FALSE, sizeof(UnitInput));
    g_array_set_clear_func(inputs, clear_input);
    for (const char *const *path = request->inputs; *path; path++) {
        if (!add_input(request, inputs, *path, error)) {
            return NULL;
        }
    }
    g_autofree char *libc = g_build_filename(request->share, "libc.bc", NULL);
    if (!add_input(request, inputs, libc, error)) {
        return NULL;
    }
    g_autoptr(GArray) constants = g_array_new(FALSE, FALSE, sizeof(CConstant));
    g_array_append_vals(constants, request->constants, request->constant_count);
    g_array_sort(constants, by_name);

    g_autofree char *name = object_name(inputs, constants);
    g_autofree char *shipped = g_build_filename(request->share, "objects", NULL);
    g_autofree char *users = g_build_filename(g_get_user_cache_dir(), PACKAGE_NAME, "objects", NULL);
    const char *cache = request->cache ? request->cache : users;
    Object *object = find_object(shipped, name);
    if (!object && !(object = find_object(cache, name)) && (object = build_object(inputs, constants, error))) {
        keep_object(cache, name, object);
    }
    return object;
}
