#include "sim/files/saving.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "sim/files/nodes.h"
#include "sim/util/error.h"
#include "sim/util/output_file.h"

typedef struct {
    Volume *volume;
    const char *folder;
    const GPtrArray *inputs;
    GError *first_error;
} Saving;

static bool is_in_working_folder(const Volume *volume, const char *path) {
    return volume->root->origin && lies_within(path, volume->root->origin);
}

bool check_saving_folder(const Volume *volume, const char *folder, GError **error) {
    if (is_in_working_folder(volume, folder)) {
        return refuse(error, "--save-files: %s is within the folder of --files, which is never changed", folder);
    }
    if (!*folder || is_inherited_stream(folder)) {
        return refuse(error, "--save-files needs the name of a folder");
    }
    g_autofree char *existing = g_canonicalize_filename(folder, NULL);
    while (!g_file_test(existing, G_FILE_TEST_EXISTS) && strlen(existing) > 1) {
        g_autofree char *absent = existing;
        existing = g_path_get_dirname(absent);
    }
    if (!g_file_test(existing, G_FILE_TEST_IS_DIR)) {
        return refuse(error, "--save-files: %s is not a folder", existing);
    }
    return access(existing, W_OK) == 0 || refuse(error, "--save-files: %s: %s", existing, g_strerror(errno));
}

static bool is_input(const Saving *saving, const char *path) {
    bool found = is_in_working_folder(saving->volume, path);
    bool exists = g_file_test(path, G_FILE_TEST_EXISTS);
    for (guint i = 0; i < saving->inputs->len && exists && !found; i++) {
        found = lies_within(path, saving->inputs->pdata[i]);
    }
    return found;
}

static bool make_folders(const char *path, GError **error) {
    return g_mkdir_with_parents(path, 0777) == 0 || refuse(error, "cannot make %s: %s", path, g_strerror(errno));
}

static bool write_node(Saving *saving, Node *node, const char *path, GError **error) {
    struct stat status;
    bool is_special = lstat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode);
    if (is_special || !lies_within(path, saving->folder)) {
        return refuse(error, "%s is a link or a device, or lies behind one, so it was not saved", path);
    }
    if (is_input(saving, path)) {
        return refuse(error, "%s would change an input, so it was not saved", path);
    }
    if (node_load(saving->volume, node) != 0) {
        return refuse(error, "cannot read %s, which the program moved", node->origin);
    }
    g_autofree char *folder = node->is_folder ? g_strdup(path) : g_path_get_dirname(path);
    const void *bytes = node_size(node) ? node_bytes(node) : (const void *)"";
    return make_folders(folder, error) && (node->is_folder || output_file_write(path, bytes, node_size(node), error));
}

/* A path that is too long for the host fails, which bounds the depth of what is new. */
static void save_node(Saving *saving, Node *node, const char *path, bool is_moved) { // NOLINT(misc-no-recursion)
    is_moved |= node->is_moved;
    if ((is_moved || node->is_made || node->changed) &&
        !write_node(saving, node, path, saving->first_error ? NULL : &saving->first_error)) {
        return;
    }
    for (GTreeNode *at = node->names ? g_tree_node_first(node->names) : NULL; at; at = g_tree_node_next(at)) {
        g_autofree char *inner = g_build_filename(path, g_tree_node_key(at), NULL);
        save_node(saving, g_tree_node_value(at), inner, is_moved);
    }
}

bool volume_save(Volume *volume, const char *folder, const GPtrArray *inputs, GError **error) {
    Saving saving = {volume, folder, inputs, NULL};
    volume_delete_doomed(volume);
    if (make_folders(folder, &saving.first_error)) {
        save_node(&saving, volume->root, folder, false);
    }
    if (saving.first_error) {
        g_propagate_prefixed_error(error, saving.first_error, "--save-files: ");
        return false;
    }
    return true;
}
