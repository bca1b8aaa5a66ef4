/* A collector's file and those of its barriers are merged into one set of keys, which is also what an image keeps. */
#include "toolchain/descriptors/descriptor.h"

#include <string.h>

#include "toolchain/descriptors/keys.h"
#include "toolchain/object.h"

static const char *const nothing[] = {NULL};

static char *keep(Collector *collector, char *text) {
    g_ptr_array_add(collector->memory, text);
    return text;
}

static bool read_barrier(Collector *collector, Barrier *barrier, const char *name, GError **error) {
    g_autofree char *group = group_of_barrier("barrier", name);
    *barrier = (Barrier){
        .name = name, .invariant = collector->invariant, .is_compared = true, .collectors = nothing, .uses = nothing};
    if (!keys_read(collector->keys, group, barrier_keys, barrier, collector->memory, error)) {
        return false;
    }
    barrier->checks_regions &= collector->has_memory_areas;
    if (!barrier->summary) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "the barrier %s needs a file barriers/%s/barrier.ini with a summary",
                    name, name);
    }
    return barrier->summary != NULL;
}

static bool read_barriers(Collector *collector, GError **error) {
    guint count = g_strv_length((char **)collector->barrier_names);
    if (count == 0 || !collector->summary) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "[collector] needs %s",
                    collector->summary ? "a list of barriers, such as barriers = none" : "a summary");
        return false;
    }
    collector->barriers = g_new0(Barrier, count + 1);
    for (guint i = 0; i < count; i++) {
        if (!read_barrier(collector, &collector->barriers[i], collector->barrier_names[i], error)) {
            return false;
        }
    }
    collector->baseline = collector_barrier(collector, collector->baseline_name ? collector->baseline_name : "");
    return true;
}

static Collector *collector_of_keys(const char *name, GKeyFile *keys, GError **error) {
    Collector *collector = g_atomic_rc_box_new0(Collector);
    collector->keys = g_key_file_ref(keys);
    collector->memory = g_ptr_array_new_with_free_func(g_free);
    collector->name = keep(collector, g_strdup(name));
    collector->uses = collector->barrier_names = nothing;
    if (!keys_read(keys, "collector", collector_keys, collector, collector->memory, error) ||
        !read_barriers(collector, error)) {
        collector_unref(collector);
        return NULL;
    }
    return collector;
}

/* A barrier need not have a file in both places. */
static bool merge_barrier(GKeyFile *keys, const char *folder, const char *name, GError **error) {
    g_autofree char *path = g_build_filename(folder, "barriers", name, "barrier.ini", NULL);
    if (!g_file_test(path, G_FILE_TEST_EXISTS)) {
        return true;
    }
    g_autoptr(GKeyFile) file = keys_load(path, "barrier", barrier_keys, error);
    if (!file) {
        return false;
    }
    g_autofree char *main_group = group_of_barrier("barrier", name);
    copy_group(keys, main_group, file, "barrier");
    for (const char *const *group = free_groups; *group; group++) {
        g_autofree char *own = group_of_barrier(*group, name);
        copy_group(keys, own, file, *group);
    }
    return true;
}

static bool is_barrier_name(const char *name) { return g_regex_match_simple("^[a-z0-9][a-z0-9_-]*$", name, 0, 0); }

static void add_name(GPtrArray *names, const char *name) {
    if (!g_ptr_array_find_with_equal_func(names, name, g_str_equal, NULL)) {
        g_ptr_array_add(names, g_strdup(name));
    }
}

/* Merges every barrier in `folder`/barriers, and adds to `names` those that name the collector. */
static bool merge_barriers(GKeyFile *keys, const char *folder, const char *collector, GPtrArray *names,
                           GError **error) {
    g_autofree char *parent = g_build_filename(folder, "barriers", NULL);
    g_autoptr(GPtrArray) entries = sorted_entries(parent);
    g_autoptr(GPtrArray) memory = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < entries->len; i++) {
        const char *name = entries->pdata[i];
        if (!is_barrier_name(name)) {
            continue;
        }
        g_autofree char *group = group_of_barrier("barrier", name);
        Barrier barrier = {.collectors = nothing};
        if (!merge_barrier(keys, folder, name, error) ||
            !keys_read(keys, group, barrier_keys, &barrier, memory, error)) {
            return false;
        }
        if (g_strv_contains(barrier.collectors, collector)) {
            add_name(names, name);
        }
    }
    return true;
}

static bool merge_all_barriers(GKeyFile *keys, const char *share, const char *name, const char *folder,
                               GError **error) {
    g_autoptr(GPtrArray) memory = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    Collector listed = {.barrier_names = nothing};
    keys_read(keys, "collector", collector_keys, &listed, memory, NULL);
    for (const char *const *barrier = listed.barrier_names; *barrier; barrier++) {
        if (!is_barrier_name(*barrier)) {
            g_set_error(error, TOOLCHAIN_ERROR, 0,
                        "%s/collector.ini: '%s' cannot name a barrier: use small letters, digits and hyphens", folder,
                        *barrier);
            return false;
        }
        add_name(names, *barrier);
    }
    g_autofree char *shipped = firmware_path(share, "", NULL);
    if (!merge_barriers(keys, shipped, name, names, error) || !merge_barriers(keys, folder, name, names, error)) {
        return false;
    }
    g_key_file_set_string_list(keys, "collector", "barriers", (const char *const *)names->pdata, names->len);
    return true;
}

const Collector *collector_read(const char *share, const char *name, const char *folder, GError **error) {
    g_autofree char *path = g_build_filename(folder, "collector.ini", NULL);
    g_autoptr(GKeyFile) keys = keys_load(path, "collector", collector_keys, error);
    if (!keys || !merge_all_barriers(keys, share, name, folder, error)) {
        return NULL;
    }
    Collector *collector = collector_of_keys(name, keys, error);
    if (collector && collector->baseline_name && !collector->baseline) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "the baseline, %s, is not among its barriers", collector->baseline_name);
        g_clear_pointer(&collector, collector_unref);
    }
    if (!collector) {
        g_prefix_error(error, "%s: ", path);
        return NULL;
    }
    collector->folder = keep(collector, g_strdup(folder));
    return collector;
}

const Collector *collector_read_shipped(const char *share, const char *name, GError **error) {
    g_autofree char *folder = firmware_path(share, "collectors", name);
    return collector_read(share, name, folder, error);
}

GStrv shipped_collector_names(const char *share) {
    g_autofree char *folder = firmware_path(share, "collectors", NULL);
    g_autoptr(GPtrArray) entries = sorted_entries(folder);
    GPtrArray *names = g_ptr_array_new();
    add_name(names, DEFAULT_COLLECTOR);
    for (guint i = 0; i < entries->len; i++) {
        g_autofree char *path = g_build_filename(folder, entries->pdata[i], "collector.ini", NULL);
        if (g_file_test(path, G_FILE_TEST_EXISTS)) {
            add_name(names, entries->pdata[i]);
        }
    }
    g_ptr_array_add(names, NULL);
    return (GStrv)g_ptr_array_free(names, false);
}

static void copy_both(GKeyFile *to, GKeyFile *from, const char *group, const char *barriers_group,
                      const Barrier *barrier) {
    g_autofree char *own = group_of_barrier(barriers_group, barrier->name);
    copy_group(to, group, from, group);
    copy_group(to, own, from, own);
}

GBytes *descriptors_encode(const Collector *collector, const Barrier *barrier) {
    g_autoptr(GKeyFile) keys = g_key_file_new();
    copy_both(keys, collector->keys, "collector", "barrier", barrier);
    for (const char *const *group = free_groups; *group; group++) {
        copy_both(keys, collector->keys, *group, *group, barrier);
    }
    g_key_file_set_value(keys, "collector", "barriers", barrier->name);
    gsize size;
    char *text = g_key_file_to_data(keys, &size, NULL);
    return g_bytes_new_take(text, size);
}

const Collector *descriptors_decode(const char *name, GBytes *bytes, GError **error) {
    g_autoptr(GKeyFile) keys = g_key_file_new();
    gsize size;
    const char *text = g_bytes_get_data(bytes, &size);
    const Collector *collector = NULL;
    if (size == 0 || !g_utf8_validate_len(text, size, NULL)) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "they are not text");
    } else if (g_key_file_load_from_data(keys, text, size, G_KEY_FILE_NONE, error)) {
        collector = collector_of_keys(name, keys, error);
    }
    if (!collector) {
        g_prefix_error(error, "its descriptors are damaged: ");
    }
    return collector;
}

const Collector *collector_ref(const Collector *collector) { return g_atomic_rc_box_acquire((void *)collector); }

static void clear_collector(void *block) {
    Collector *collector = block;
    g_free(collector->barriers);
    g_key_file_unref(collector->keys);
    g_ptr_array_unref(collector->memory);
}

void collector_unref(const Collector *collector) { g_atomic_rc_box_release_full((void *)collector, clear_collector); }

const Barrier *collector_barrier(const Collector *collector, const char *name) {
    for (const Barrier *barrier = collector->barriers; barrier->name; barrier++) {
        if (g_ascii_strcasecmp(barrier->name, name) == 0) {
            return barrier;
        }
    }
    return NULL;
}

static void add_entries(GHashTable *entries, GKeyFile *keys, const char *group) {
    g_auto(GStrv) names = g_key_file_get_keys(keys, group, NULL, NULL);
    for (char **name = names; name && *name; name++) {
        g_hash_table_insert(entries, g_strdup(*name), g_key_file_get_value(keys, group, *name, NULL));
    }
}

GHashTable *descriptors_group(const Collector *collector, const Barrier *barrier, const char *group) {
    GHashTable *entries = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    add_entries(entries, collector->keys, group);
    if (barrier) {
        g_autofree char *own = group_of_barrier(group, barrier->name);
        add_entries(entries, collector->keys, own);
    }
    return entries;
}

char *descriptors_entry(const Collector *collector, const Barrier *barrier, const char *group, const char *key) {
    g_autoptr(GHashTable) entries = descriptors_group(collector, barrier, group);
    return g_strdup(g_hash_table_lookup(entries, key));
}
