#include "sim/files/nodes.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static bool is_beneath(const char *real, const char *folder) {
    size_t length = strlen(folder);
    return strncmp(real, folder, length) == 0 && (!real[length] || real[length] == '/' || length == 1);
}

/* The real path of as much as exists, followed by the rest. */
static char *real_path(const char *path) {
    g_autofree char *head = g_strdup(path), *tail = g_strdup(""), *real = NULL;
    while (!(real = realpath(head, NULL))) {
        g_autofree char *name = g_path_get_basename(head), *rest = tail, *longer = head;
        tail = g_build_filename(name, rest, NULL);
        head = g_path_get_dirname(longer);
        if (g_str_equal(head, longer)) {
            return g_strdup(path);
        }
    }
    return g_canonicalize_filename(tail, real);
}

bool lies_within(const char *path, const char *folder) {
    g_autofree char *real = real_path(path), *real_folder = real_path(folder);
    return is_beneath(real, real_folder);
}

static Node *blank_node(Volume *volume, bool is_folder) {
    Node node = {.holders = 1, .is_folder = is_folder, .time = EARLIEST_TIME, .space = &volume->space};
    return g_memdup2(&node, sizeof node);
}

static int by_bytes(const void *a, const void *b, G_GNUC_UNUSED void *context) { return strcmp(a, b); }

static GTree *no_names(void) { return g_tree_new_full(by_bytes, NULL, g_free, node_release); }

Node *node_new(Volume *volume, bool is_folder, int64_t now) {
    if (volume->space < ENTRY_BYTES) {
        return NULL;
    }
    volume->space -= ENTRY_BYTES;
    Node *node = blank_node(volume, is_folder);
    node->is_made = true;
    node->time = MAX(now, EARLIEST_TIME);
    node->names = is_folder ? no_names() : NULL;
    node->changed = is_folder ? NULL : g_byte_array_new();
    return node;
}

static GStrv trail_to(char **earlier, const char *origin) {
    g_autoptr(GStrvBuilder) trail = g_strv_builder_new();
    for (; earlier && *earlier; earlier++) {
        g_strv_builder_add(trail, *earlier);
    }
    g_strv_builder_add(trail, origin);
    return g_strv_builder_end(trail);
}

Node *node_of_root(Volume *volume, const char *origin) {
    Node *root = blank_node(volume, true);
    root->origin = g_strdup(origin);
    root->trail = origin ? trail_to(NULL, origin) : NULL;
    root->names = origin ? NULL : no_names();
    return root;
}

Node *node_of_bytes(Volume *volume, GBytes *bytes) {
    Node *file = blank_node(volume, false);
    file->input = bytes;
    file->input_size = (int64_t)g_bytes_get_size(bytes);
    return file;
}

void node_release(void *held) {
    Node *node = held;
    if (--node->holders) {
        return;
    }
    *node->space += (node->is_made ? ENTRY_BYTES : 0) + (node->changed ? node->changed->len : 0);
    g_clear_pointer(&node->names, g_tree_unref);
    g_clear_pointer(&node->input, g_bytes_unref);
    g_clear_pointer(&node->changed, g_byte_array_unref);
    g_strfreev(node->trail);
    g_free(node->origin);
    g_free(node);
}

/* NULL for what the program may not see: a link that leads out or in a circle, a pipe, a device. */
static Node *input_node(Volume *volume, const Node *folder, const char *name) {
    g_autofree char *path = g_build_filename(folder->origin, name, NULL), *real = realpath(path, NULL);
    struct stat status;
    if (!real || !is_beneath(real, volume->root->origin) || stat(real, &status) != 0 ||
        !(S_ISREG(status.st_mode) || S_ISDIR(status.st_mode)) ||
        g_strv_contains((const char *const *)folder->trail, real)) {
        return NULL;
    }
    Node *node = blank_node(volume, S_ISDIR(status.st_mode));
    node->trail = node->is_folder ? trail_to(folder->trail, real) : NULL;
    node->input_size = node->is_folder ? 0 : status.st_size;
    node->origin = g_steal_pointer(&real);
    return node;
}

static int reading_error(const GError *error) {
    return g_error_matches(error, G_FILE_ERROR, G_FILE_ERROR_ACCES) ? FILE_ERROR_DENIED : FILE_ERROR_UNREADABLE;
}

static int load_folder(Volume *volume, Node *folder) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GDir) listing = g_dir_open(folder->origin, 0, &error);
    if (!listing) {
        return reading_error(error);
    }
    folder->names = no_names();
    for (const char *name; (name = g_dir_read_name(listing));) {
        Node *node = input_node(volume, folder, name);
        if (node) {
            g_tree_insert(folder->names, g_strdup(name), node);
        }
    }
    return 0;
}

static int load_file(Node *file) {
    g_autoptr(GError) error = NULL;
    char *contents;
    gsize size;
    if (file->input_size > INT32_MAX || !g_file_get_contents(file->origin, &contents, &size, &error)) {
        return reading_error(error);
    }
    file->input = g_bytes_new_take(contents, size);
    file->input_size = (int64_t)size;
    return 0;
}

int node_load(Volume *volume, Node *node) {
    if (node->names || node->input || node->changed) {
        return 0;
    }
    return node->is_folder ? load_folder(volume, node) : load_file(node);
}

int64_t node_size(const Node *node) { return node->changed ? node->changed->len : node->input_size; }

const uint8_t *node_bytes(const Node *file) {
    return file->changed ? file->changed->data : g_bytes_get_data(file->input, NULL);
}

int node_resize(Node *file, int64_t size, int64_t now) {
    uint64_t room = *file->space + (file->changed ? file->changed->len : 0);
    if ((uint64_t)size > room) {
        return FILE_ERROR_NO_SPACE;
    }
    *file->space = room - size;
    guint kept = MIN(size, node_size(file));
    if (!file->changed || size < file->changed->len) { /* a GByteArray gives no memory back */
        GByteArray *copy = g_byte_array_append(g_byte_array_new(), node_bytes(file), kept);
        g_clear_pointer(&file->input, g_bytes_unref);
        g_clear_pointer(&file->changed, g_byte_array_unref);
        file->changed = copy;
    }
    if (size > kept) {
        memset(g_byte_array_set_size(file->changed, size)->data + kept, 0, size - kept);
    }
    file->time = MAX(now, EARLIEST_TIME);
    return 0;
}
