#include "toolchain/classfile/resources.h"

#include "toolchain/classfile/error.h"
#include "toolchain/classfile/files.h"
#include "toolchain/classfile/limits.h"
#include "toolchain/classfile/loader.h"
#include "toolchain/classfile/names.h"
#include "toolchain/classfile/reach.h"
#include "toolchain/classfile/reflection.h"

#include <string.h>

#define SERVICES "META-INF/services/"

typedef struct {
    JavaWorld *world;
    GHashTable *endings; /* what follows the last slash in each string constant */
    bool has_bundles;
    size_t bytes;
    GArray *resources;
} Choice;

static GPtrArray *all_places(const JavaWorld *world) {
    const JavaClassPath *path = &world->loader->path;
    GPtrArray *places = g_ptr_array_new();
    g_ptr_array_extend(places, path->source_folders, NULL, NULL);
    for (guint i = 1; i < path->places->len; i++) {
        g_ptr_array_add(places, path->places->pdata[i]);
    }
    return places;
}

/* "table.txt" is suggested by itself, and by a constant such as ".txt" from which it may be put together. */
static bool is_suggested(const Choice *choice, const char *name) {
    const char *slash = strrchr(name, '/'), *base = slash ? slash + 1 : name, *dot = strrchr(base, '.');
    for (const char *ending = base; ending <= (dot ? dot : base); ending++) {
        if (g_hash_table_contains(choice->endings, ending)) {
            return true;
        }
    }
    return false;
}

/* A folder may hold anything, the outputs of earlier runs included, and those must not change the image. */
static bool is_wanted(const Choice *choice, const JavaPlace *place, const char *name) {
    return (place->jar && !g_str_has_suffix(name, ".class")) || g_str_has_prefix(name, SERVICES) ||
           (choice->has_bundles && g_str_has_suffix(name, ".properties")) || is_suggested(choice, name) ||
           java_patterns_match(choice->world->reflection->patterns, name);
}

static GBytes *read_resource(Choice *choice, const JavaPlace *place, const char *file, GError **error) {
    g_auto(JavaFound) found = {0};
    if (!java_place_read(&choice->world->loader->path, place, file, &found, error)) {
        return NULL;
    }
    choice->bytes += g_bytes_get_size(found.bytes);
    if (choice->bytes > JAVA_RESOURCE_LIMIT) {
        java_refuse(error, "%s: with this one, the program's resources are over the limit of %d MB", found.origin,
                    JAVA_RESOURCE_LIMIT / MEBIBYTE);
        return NULL;
    }
    return g_bytes_ref(found.bytes);
}

static bool add_place(Choice *choice, const JavaPlace *place, GError **error) {
    g_autoptr(GPtrArray) files = java_place_list_all(place, error);
    for (guint i = 0; files && i < files->len; i++) {
        g_autofree char *name = java_place_name(place, files->pdata[i]);
        if (!g_utf8_validate(name, -1, NULL)) {
            continue;
        }
        g_array_append_val(choice->resources, (JavaResource){.name = java_text_from_utf8(name)});
        JavaResource *resource = &g_array_index(choice->resources, JavaResource, choice->resources->len - 1);
        if (is_wanted(choice, place, resource->name) &&
            !(resource->bytes = read_resource(choice, place, files->pdata[i], error))) {
            return false;
        }
    }
    return files != NULL;
}

static void clear_resource(void *element) {
    JavaResource *resource = element;
    g_free(resource->name);
    g_bytes_unref(resource->bytes);
}

static int compare_resources(const void *left, const void *right) {
    return strcmp(((const JavaResource *)left)->name, ((const JavaResource *)right)->name);
}

GArray *java_world_resources(JavaWorld *world, GError **error) {
    JavaClues *clues = &world->reflection->clues;
    java_clues_gather(clues, world);
    g_autoptr(GHashTable) endings = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < clues->strings->len; i++) {
        char *text = clues->strings->pdata[i], *slash = strrchr(text, '/');
        g_hash_table_add(endings, slash ? slash + 1 : text);
    }
    g_autoptr(GArray) resources = g_array_new(FALSE, FALSE, sizeof(JavaResource));
    g_array_set_clear_func(resources, clear_resource);
    Choice choice = {world, endings, java_world_reaches(world, "java/util/ResourceBundle", NULL), 0, resources};
    g_autoptr(GPtrArray) places = all_places(world);
    for (guint i = 0; i < places->len; i++) {
        if (!add_place(&choice, places->pdata[i], error)) {
            return NULL;
        }
    }
    g_array_sort(resources, compare_resources);
    return g_steal_pointer(&resources);
}

GPtrArray *java_service_providers(JavaWorld *world, GError **error) {
    g_autoptr(GArray) resources = java_world_resources(world, error);
    GPtrArray *names = resources ? g_ptr_array_new_with_free_func(g_free) : NULL;
    for (guint i = 0; resources && i < resources->len; i++) {
        const JavaResource *resource = &g_array_index(resources, JavaResource, i);
        if (!g_str_has_prefix(resource->name, SERVICES) || g_bytes_get_size(resource->bytes) == 0) {
            continue;
        }
        g_autofree char *text =
            g_utf8_make_valid(g_bytes_get_data(resource->bytes, NULL), (gssize)g_bytes_get_size(resource->bytes));
        g_auto(GStrv) lines = g_strsplit_set(text, "\r\n", -1);
        for (char **line = lines; *line; line++) {
            (*line)[strcspn(*line, "#")] = '\0';
            g_ptr_array_add(names, java_text_from_utf8(g_strstrip(*line)));
        }
    }
    return names;
}
