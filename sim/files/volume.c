/* The commands that take a path. Paths are followed through the tree alone, and never given to the host. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "sim/files/nodes.h"
#include "sim/util/error.h"

enum { LONGEST_NAME = 255, LONGEST_PATH = 4095, MOST_DOOMED = 1 << 16 };

Volume *volume_new(const char *folder, uint64_t space, GError **error) {
    g_autofree char *origin = folder ? realpath(folder, NULL) : NULL;
    if (folder && !origin) {
        refuse(error, "--files: %s: %s", folder, g_strerror(errno));
        return NULL;
    }
    g_autoptr(Volume) volume = g_new0(Volume, 1);
    volume->space = space;
    volume->root = node_of_root(volume, origin);
    volume->handles = g_ptr_array_new_with_free_func(handle_free);
    volume->doomed = g_ptr_array_new_with_free_func(g_free);
    if (node_load(volume, volume->root) != 0) {
        refuse(error, "--files: %s: %s", folder,
               g_file_test(folder, G_FILE_TEST_IS_DIR) ? "the folder cannot be read" : "this is not a folder");
        return NULL;
    }
    return g_steal_pointer(&volume);
}

/* Without recursion, since by renaming a program can nest folders deeper than any path. */
static void release_tree(Node *root) {
    g_autoptr(GPtrArray) pending = g_ptr_array_new();
    for (g_ptr_array_add(pending, root); pending->len;) {
        Node *node = g_ptr_array_steal_index(pending, pending->len - 1);
        for (GTreeNode *at = node->names ? g_tree_node_first(node->names) : NULL; at; at = g_tree_node_next(at)) {
            Node *inner = g_tree_node_value(at);
            inner->holders++;
            g_ptr_array_add(pending, inner);
        }
        node_release(node);
    }
}

void volume_free(Volume *volume) {
    g_ptr_array_unref(volume->handles);
    g_ptr_array_unref(volume->doomed);
    release_tree(volume->root);
    g_free(volume);
}

/* Where a path leads. */
typedef struct {
    GPtrArray *folders; /* from the root to the one that holds the name */
    char *name;         /* NULL if the path ends in the root, "." or ".." */
    Node *node;         /* NULL if the name is free */
} Place;

static void place_clear(Place *place) {
    g_clear_pointer(&place->folders, g_ptr_array_unref);
    g_free(place->name);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Place, place_clear)

static Node *folder_of(const Place *place) { return place->folders->pdata[place->folders->len - 1]; }

static int step(Volume *volume, Place *place, const char *name) {
    if (!place->node || !place->node->is_folder) {
        return place->node ? FILE_ERROR_NOT_FOLDER : FILE_ERROR_ABSENT;
    }
    g_clear_pointer(&place->name, g_free);
    if (g_str_equal(name, "..")) {
        if (place->folders->len == 0) {
            return FILE_ERROR_DENIED;
        }
        place->node = g_ptr_array_steal_index(place->folders, place->folders->len - 1);
    } else if (!g_str_equal(name, ".")) {
        int failure = strlen(name) > LONGEST_NAME ? FILE_ERROR_LONG_NAME : node_load(volume, place->node);
        if (failure) {
            return failure;
        }
        g_ptr_array_add(place->folders, place->node);
        place->name = g_strdup(name);
        place->node = g_tree_lookup(place->node->names, name);
    }
    return 0;
}

static int find(Volume *volume, const uint8_t *bytes, size_t count, Place *place) {
    *place = (Place){.folders = g_ptr_array_new(), .node = volume->root};
    if (count == 0 || count > LONGEST_PATH || memchr(bytes, 0, count)) {
        return count > LONGEST_PATH ? FILE_ERROR_LONG_NAME : FILE_ERROR_ABSENT;
    }
    g_autofree char *path = g_strndup((const char *)bytes, count);
    g_auto(GStrv) names = g_strsplit(path, "/", -1);
    int failure = 0;
    for (char **name = names; *name && !failure; name++) {
        failure = **name ? step(volume, place, *name) : 0;
    }
    return failure;
}

static int create(Volume *volume, Place *place, bool is_folder, int64_t now) {
    if (place->node) {
        return FILE_ERROR_EXISTS;
    }
    place->node = node_new(volume, is_folder, now);
    if (!place->node) {
        return FILE_ERROR_NO_SPACE;
    }
    g_tree_insert(folder_of(place)->names, g_strdup(place->name), place->node);
    return 0;
}

static int64_t open_file(Volume *volume, Place *place, unsigned mode, int64_t now) {
    int failure = 0;
    if (mode & FILE_MODE_NEW || (mode & FILE_MODE_CREATE && !place->node)) {
        failure = create(volume, place, false, now);
    }
    if (failure || !place->node) {
        return failure ? failure : FILE_ERROR_ABSENT;
    }
    failure = place->node->is_folder ? FILE_ERROR_IS_FOLDER : node_load(volume, place->node);
    if (!failure && mode & FILE_MODE_TRUNCATE) {
        failure = node_resize(place->node, 0, now);
    }
    if (failure) {
        return failure;
    }
    place->node->holders++;
    return handle_open(volume, place->node, mode);
}

static int64_t list(Volume *volume, Node *folder) {
    int failure = folder->is_folder ? node_load(volume, folder) : FILE_ERROR_NOT_FOLDER;
    if (failure) {
        return failure;
    }
    GString *text = g_string_new(NULL);
    for (GTreeNode *entry = g_tree_node_first(folder->names); entry; entry = g_tree_node_next(entry)) {
        g_string_append_printf(text, "%s/", (const char *)g_tree_node_key(entry));
    }
    return handle_open(volume, node_of_bytes(volume, g_string_free_to_bytes(text)), FILE_MODE_READ);
}

static int check_removable(Volume *volume, const Place *place) {
    if (!place->name || !place->node->is_folder) {
        return place->name ? 0 : FILE_ERROR_INVALID;
    }
    int failure = node_load(volume, place->node);
    return failure ? failure : g_tree_nnodes(place->node->names) ? FILE_ERROR_NOT_EMPTY : 0;
}

static int delete_entry(Volume *volume, const Place *place) {
    int failure = check_removable(volume, place);
    if (!failure) {
        g_tree_remove(folder_of(place)->names, place->name);
    }
    return failure;
}

static int check_replaceable(Volume *volume, const Place *from, const Place *to) {
    if (!from->name || !to->name || g_ptr_array_find(to->folders, from->node, NULL)) {
        return FILE_ERROR_INVALID;
    }
    if (to->node && to->node->is_folder != from->node->is_folder) {
        return to->node->is_folder ? FILE_ERROR_IS_FOLDER : FILE_ERROR_NOT_FOLDER;
    }
    return to->node ? check_removable(volume, to) : 0;
}

static int rename_entry(Volume *volume, const FileRequest *request) {
    size_t split = request->argument;
    if (split > request->count) {
        return FILE_ERROR_INVALID;
    }
    g_auto(Place) from = {0}, to = {0};
    int failure = find(volume, request->bytes, split, &from);
    failure = failure ? failure : find(volume, request->bytes + split, request->count - split, &to);
    if (failure || !from.node) {
        return failure ? failure : FILE_ERROR_ABSENT;
    }
    if (from.node == to.node || (failure = check_replaceable(volume, &from, &to))) {
        return failure;
    }
    from.node->holders++;
    from.node->is_moved = true;
    g_tree_remove(folder_of(&from)->names, from.name);
    g_tree_replace(folder_of(&to)->names, g_strdup(to.name), from.node);
    return 0;
}

static int doom(Volume *volume, const FileRequest *request) {
    if (volume->doomed->len == MOST_DOOMED) {
        return FILE_ERROR_TOO_MANY;
    }
    if (request->count) {
        g_ptr_array_add(volume->doomed, g_strndup((const char *)request->bytes, request->count));
    }
    return 0;
}

static int64_t serve_existing(Volume *volume, const FileRequest *request, const Place *place) {
    switch (request->command) {
    case FILE_LIST:
        return list(volume, place->node);
    case FILE_IS_FOLDER:
        return place->node->is_folder;
    case FILE_SIZE_OF:
        return node_size(place->node);
    case FILE_TIME_OF:
        return place->node->time;
    case FILE_SET_TIME:
        return place->node->time = request->argument;
    case FILE_DELETE:
        return delete_entry(volume, place);
    default:
        return FILE_ERROR_INVALID;
    }
}

int64_t volume_serve(Volume *volume, const FileRequest *request, GByteArray *reply) {
    if (request->argument < 0) {
        return FILE_ERROR_INVALID;
    }
    if (request->command >= FILE_CLOSE) {
        return handle_serve(volume, request, reply);
    }
    if (request->command == FILE_RENAME || request->command == FILE_DELETE_AT_EXIT) {
        return request->command == FILE_RENAME ? rename_entry(volume, request) : doom(volume, request);
    }
    g_auto(Place) place = {0};
    int failure = find(volume, request->bytes, request->count, &place);
    if (failure) {
        return failure;
    }
    if (request->command == FILE_OPEN) {
        return open_file(volume, &place, request->argument, request->now);
    }
    if (request->command == FILE_MAKE_FOLDER) {
        return create(volume, &place, true, request->now);
    }
    return place.node ? serve_existing(volume, request, &place) : FILE_ERROR_ABSENT;
}

void volume_delete_doomed(Volume *volume) {
    while (volume->doomed->len) {
        g_autofree char *path = g_ptr_array_steal_index(volume->doomed, volume->doomed->len - 1);
        volume_serve(volume, &(FileRequest){FILE_DELETE, .bytes = (uint8_t *)path, .count = strlen(path)}, NULL);
    }
}

/* A file is unloaded again, so that only one is in memory at a time. */
static void digest_node(Volume *volume, Node *node, GChecksum *checksum) { // NOLINT(misc-no-recursion)
    int failure = node_load(volume, node);
    g_autofree char *heading =
        g_strdup_printf("%d %d %" G_GINT64_FORMAT ":", node->is_folder, failure, node_size(node));
    g_checksum_update(checksum, (const guchar *)heading, -1);
    if (node->input) {
        g_checksum_update(checksum, node_bytes(node), node_size(node));
        g_clear_pointer(&node->input, g_bytes_unref);
    }
    for (GTreeNode *at = node->names ? g_tree_node_first(node->names) : NULL; at; at = g_tree_node_next(at)) {
        const char *name = g_tree_node_key(at);
        g_checksum_update(checksum, (const guchar *)name, (gssize)strlen(name) + 1);
        digest_node(volume, g_tree_node_value(at), checksum);
    }
    g_checksum_update(checksum, (const guchar *)"/", 1);
}

char *volume_digest(Volume *volume) {
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    digest_node(volume, volume->root, checksum);
    return g_strdup(g_checksum_get_string(checksum));
}
