#include "toolchain/descriptors/keys.h"

#include <string.h>

#include "toolchain/object.h"

static const char *const invariants[] = {
    [INVARIANT_NONE] = "none", [INVARIANT_STRONG] = "strong", [INVARIANT_WEAK] = "weak", NULL};
static const char *const units[] = {[UNIT_NONE] = "none",       [UNIT_CHIP] = "chip",
                                    [UNIT_SPLIT] = "split",     [UNIT_NULL_FILTER] = "null-filter",
                                    [UNIT_LOGGING] = "logging", NULL};

const Key collector_keys[] = {
    {"summary", KEY_TEXT, offsetof(Collector, summary), NULL},
    {"moves", KEY_FLAG, offsetof(Collector, moves), NULL},
    {"allocates-inline", KEY_FLAG, offsetof(Collector, allocates_inline), NULL},
    {"invariant", KEY_CHOICE, offsetof(Collector, invariant), invariants},
    {"sweeps-in-increments", KEY_FLAG, offsetof(Collector, sweeps_in_increments), NULL},
    {"colours", KEY_FLAG, offsetof(Collector, has_colours), NULL},
    {"swaps-tags", KEY_FLAG, offsetof(Collector, swaps_tags), NULL},
    {"needs-handles", KEY_FLAG, offsetof(Collector, needs_handles), NULL},
    {"memory-areas", KEY_FLAG, offsetof(Collector, has_memory_areas), NULL},
    {"orders-pages", KEY_FLAG, offsetof(Collector, orders_pages), NULL},
    {"infers-regions", KEY_FLAG, offsetof(Collector, infers_regions), NULL},
    {"barriers", KEY_LIST, offsetof(Collector, barrier_names), NULL},
    {"baseline", KEY_TEXT, offsetof(Collector, baseline_name), NULL},
    {"uses", KEY_LIST, offsetof(Collector, uses), NULL},
    {0},
};

const Key barrier_keys[] = {
    {"summary", KEY_TEXT, offsetof(Barrier, summary), NULL},
    {"unit", KEY_CHOICE, offsetof(Barrier, unit), units},
    {"invariant", KEY_CHOICE, offsetof(Barrier, invariant), invariants},
    {"tests-inline", KEY_FLAG, offsetof(Barrier, tests_inline), NULL},
    {"checks-regions", KEY_FLAG, offsetof(Barrier, checks_regions), NULL},
    {"defers-work", KEY_FLAG, offsetof(Barrier, defers_work), NULL},
    {"needs-old-value", KEY_FLAG, offsetof(Barrier, needs_old_value), NULL},
    {"sees-null", KEY_FLAG, offsetof(Barrier, sees_null), NULL},
    {"compared", KEY_FLAG, offsetof(Barrier, is_compared), NULL},
    {"collectors", KEY_LIST, offsetof(Barrier, collectors), NULL},
    {"uses", KEY_LIST, offsetof(Barrier, uses), NULL},
    {0},
};

const char *const free_groups[] = {"terms", "refuses", NULL};

static bool read_choice(const char *const *choices, const char *text, unsigned *index, GError **error) {
    for (*index = 0; choices[*index]; ++*index) {
        if (g_str_equal(choices[*index], text)) {
            return true;
        }
    }
    g_autofree char *list = g_strjoinv(", ", (char **)choices);
    g_set_error(error, TOOLCHAIN_ERROR, 0, "'%s' is not one of %s", text, list);
    return false;
}

/* Commas and spaces separate as well as semicolons do. The words stay in `text`. */
static const char *const *split_list(char *text, GPtrArray *memory) {
    GPtrArray *words = g_ptr_array_new();
    char *rest;
    for (char *word = strtok_r(text, ";, \t", &rest); word; word = strtok_r(NULL, ";, \t", &rest)) {
        g_ptr_array_add(words, word);
    }
    g_ptr_array_add(words, NULL);
    void *list = g_ptr_array_free(words, false);
    g_ptr_array_add(memory, list);
    return list;
}

static bool read_value(const Key *key, char *text, void *field, GPtrArray *memory, GError **error) {
    static const char *const flags[] = {"false", "true", "no", "yes", NULL};
    unsigned index;
    switch (key->kind) {
    case KEY_TEXT:
        *(const char **)field = text;
        return true;
    case KEY_LIST:
        *(const char *const **)field = split_list(text, memory);
        return true;
    case KEY_FLAG:
        if (!read_choice(flags, text, &index, error)) {
            return false;
        }
        *(bool *)field = index % 2;
        return true;
    default:
        return read_choice(key->choices, text, field, error);
    }
}

bool keys_read(GKeyFile *file, const char *group, const Key *keys, void *fields, GPtrArray *memory, GError **error) {
    for (const Key *key = keys; key->name; key++) {
        char *text = g_key_file_get_value(file, group, key->name, NULL);
        g_ptr_array_add(memory, text);
        if (text && !read_value(key, g_strstrip(text), (char *)fields + key->field, memory, error)) {
            g_prefix_error(error, "[%s] %s: ", group, key->name);
            return false;
        }
    }
    return true;
}

static bool check_names(GKeyFile *file, const char *main_group, const Key *keys, GError **error) {
    g_auto(GStrv) groups = g_key_file_get_groups(file, NULL);
    for (char **group = groups; *group; group++) {
        if (!g_str_equal(*group, main_group) && !g_strv_contains(free_groups, *group)) {
            g_set_error(error, TOOLCHAIN_ERROR, 0, "[%s] is not one of [%s], [terms], [refuses]", *group, main_group);
            return false;
        }
    }
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    for (const Key *key = keys; key->name; key++) {
        g_ptr_array_add(known, (char *)key->name);
    }
    g_ptr_array_add(known, NULL);
    g_auto(GStrv) names = g_key_file_get_keys(file, main_group, NULL, NULL);
    for (char **name = names; name && *name; name++) {
        if (!read_choice((const char *const *)known->pdata, *name, &(unsigned){0}, error)) {
            g_prefix_error(error, "[%s]: the key ", main_group);
            return false;
        }
    }
    return true;
}

static bool load_text(GKeyFile *file, const char *path, GError **error) {
    g_autofree char *text = NULL;
    gsize size;
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "no such file");
        return false;
    }
    if (!g_file_get_contents(path, &text, &size, error)) {
        return false;
    }
    if (!g_utf8_validate_len(text, size, NULL)) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "it must be saved as UTF-8");
        return false;
    }
    size_t mark = g_str_has_prefix(text, "\xef\xbb\xbf") ? 3 : 0;
    return g_key_file_load_from_data(file, text + mark, size - mark, G_KEY_FILE_NONE, error);
}

GKeyFile *keys_load(const char *path, const char *main_group, const Key *keys, GError **error) {
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autoptr(GPtrArray) memory = g_ptr_array_new_with_free_func(g_free);
    union {
        Collector collector;
        Barrier barrier;
    } scratch;
    if (!load_text(file, path, error) || !check_names(file, main_group, keys, error) ||
        !keys_read(file, main_group, keys, &scratch, memory, error)) {
        g_prefix_error(error, "%s: ", path);
        return NULL;
    }
    return g_steal_pointer(&file);
}

char *group_of_barrier(const char *group, const char *barrier) { return g_strconcat(group, " ", barrier, NULL); }

void copy_group(GKeyFile *to, const char *to_group, GKeyFile *from, const char *from_group) {
    g_auto(GStrv) names = g_key_file_get_keys(from, from_group, NULL, NULL);
    for (char **name = names; name && *name; name++) {
        g_autofree char *value = g_key_file_get_value(from, from_group, *name, NULL);
        g_key_file_set_value(to, to_group, *name, value);
    }
}

char *firmware_path(const char *share, const char *folder, const char *name) {
    return g_build_filename(share, "src", "firmware", folder, name, NULL);
}

static gint by_text(gconstpointer a, gconstpointer b) { return strcmp(*(char *const *)a, *(char *const *)b); }

GPtrArray *sorted_entries(const char *folder) {
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        if (name[0] != '.') {
            g_ptr_array_add(names, g_strdup(name));
        }
    }
    g_ptr_array_sort(names, by_text);
    return names;
}
