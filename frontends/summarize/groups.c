#include "frontends/summarize/groups.h"

#include "frontends/sweep/shell.h"
#include "sim/measure/statistics.h"
#include "sim/options/numbers.h"
#include "sim/options/options.h"

static const char *const seed_options[] = {"layout-seed", "seed", "schedule-seed", NULL};

static const json_t *config_value(const json_t *row, const char *option, const char *suffix) {
    g_autofree char *key = g_strdelimit(g_strconcat(option, suffix, NULL), "-", '_');
    return json_object_get(json_object_get(row, "config"), key);
}

/* As it would be typed. A heap that was a multiple stays one, so that it is the same setting for every program. */
static char *value_of(const json_t *row, const Option *option) {
    const json_t *value = config_value(row, option->name, "");
    const json_t *multiple = option->takes_multiple ? config_value(row, option->name, "_multiple") : NULL;
    if (json_is_number(multiple)) {
        return multiple_text(json_number_value(multiple));
    }
    if (json_is_number(value)) {
        uint64_t number = (uint64_t)CLAMP(json_number_value(value), 0, 1e18);
        return option->kind == OPTION_SIZE ? g_strdup(exact_size(number).text)
                                           : g_strdup_printf("%" G_GUINT64_FORMAT, number);
    }
    if (json_is_boolean(value)) {
        return g_strdup(json_is_true(value) ? "yes" : "no");
    }
    return g_strdup(json_is_string(value) ? json_string_value(value) : "default");
}

static void append_words(GString *text, const json_t *words) {
    for (size_t i = 0; i < json_array_size(words); i++) {
        const char *word = json_string_value(json_array_get(words, i));
        shell_append_word(text, word ? word : "");
    }
}

static char *program_of(const json_t *row) {
    GString *text = g_string_new(NULL);
    append_words(text, json_object_get(row, "program"));
    if (json_array_size(json_object_get(row, "arguments"))) {
        shell_append_word(text, "--");
        append_words(text, json_object_get(row, "arguments"));
    }
    return g_string_free(text, false);
}

static char *seeds_of(const json_t *row) {
    GString *text = g_string_new(NULL);
    for (const char *const *name = seed_options; *name; name++) {
        g_autofree char *value = value_of(row, option_named(*name));
        shell_append_word(text, value);
    }
    return g_string_free(text, false);
}

/* `kinds` holds a text for each row. Returns whether the option tells apart two rows whose texts are equal. */
static bool tells_apart(const json_t *rows, const GPtrArray *kinds, const Option *option) {
    g_autoptr(GHashTable) values = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    for (guint i = 0; i < json_array_size(rows); i++) {
        g_autofree char *value = value_of(json_array_get(rows, i), option);
        char *kind = kinds ? ((GString *)kinds->pdata[i])->str : "";
        const char *earlier = g_hash_table_lookup(values, kind);
        if (earlier && !g_str_equal(earlier, value)) {
            return true;
        }
        g_hash_table_replace(values, kind, g_steal_pointer(&value));
    }
    return false;
}

static void free_string(void *string) { g_string_free(string, true); }

/* An option that only follows the program or an earlier axis, as a workload's heap does, is no axis. */
static void consider_axis(GPtrArray *axes, const json_t *rows, GPtrArray *kinds, const Option *option) {
    bool names_variant = option->kind == OPTION_COLLECTOR || option->kind == OPTION_BARRIER;
    if (!tells_apart(rows, names_variant ? NULL : kinds, option)) {
        return;
    }
    g_ptr_array_add(axes, (Option *)option);
    for (guint i = 0; i < json_array_size(rows); i++) {
        g_autofree char *value = value_of(json_array_get(rows, i), option);
        shell_append_word(kinds->pdata[i], value);
    }
}

static GPtrArray *find_axes(const json_t *rows) {
    GPtrArray *axes = g_ptr_array_new();
    g_autoptr(GPtrArray) kinds = g_ptr_array_new_with_free_func(free_string);
    for (guint i = 0; i < json_array_size(rows); i++) {
        g_autofree char *program = program_of(json_array_get(rows, i));
        g_ptr_array_add(kinds, g_string_append_c(g_string_new(program), '\n'));
    }
    const Option *car_size = option_named("car-size"); /* it follows --heap, which comes after it */
    for (const Option *option = option_table; option->name; option++) {
        if (option->group & OPTIONS_EXPERIMENT && !g_strv_contains(seed_options, option->name) && option != car_size) {
            consider_axis(axes, rows, kinds, option);
        }
    }
    consider_axis(axes, rows, kinds, car_size);
    return axes;
}

static guint program_number(Groups *groups, const json_t *row) {
    g_autofree char *program = program_of(row);
    guint number = groups->programs->len;
    if (!g_ptr_array_find_with_equal_func(groups->programs, program, g_str_equal, &number)) {
        g_ptr_array_add(groups->programs, g_steal_pointer(&program));
    }
    return number;
}

bool find_setting(const Groups *groups, const char *const *values, guint *setting) {
    g_autofree char *key = g_strjoinv("\n", (GStrv)values);
    *setting = GPOINTER_TO_UINT(g_hash_table_lookup(groups->setting_numbers, key)) - 1;
    return *setting < groups->settings->len;
}

static guint setting_number(Groups *groups, const json_t *row) {
    g_auto(GStrv) values = g_new0(char *, groups->axes->len + 1);
    for (guint i = 0; i < groups->axes->len; i++) {
        values[i] = value_of(row, groups->axes->pdata[i]);
    }
    guint number;
    if (!find_setting(groups, (const char *const *)values, &number)) {
        number = groups->settings->len;
        g_hash_table_insert(groups->setting_numbers, g_strjoinv("\n", values), GUINT_TO_POINTER(number + 1));
        g_ptr_array_add(groups->settings, g_steal_pointer(&values));
    }
    return number;
}

static gint by_place(gconstpointer left, gconstpointer right, gpointer unused) {
    (void)unused;
    const Group *a = left, *b = right;
    return a->program != b->program ? (int)a->program - (int)b->program : (int)a->setting - (int)b->setting;
}

const Group *group_at(const Groups *groups, guint program, guint setting) {
    return g_tree_lookup(groups->groups, &(Group){.program = program, .setting = setting});
}

static bool has_failed(const json_t *row) {
    return g_strcmp0(json_string_value(json_object_get(row, "ending")), "exited") != 0 ||
           statistic_real(row, "exit_status") != 0;
}

static bool has_same_origin(const json_t *a, const json_t *b) {
    static const char *const keys[] = {"inputs", "version", "toolchain.llvm", "toolchain.javac"};
    bool same = true;
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        const json_t *ours = statistic_at(a, keys[i]), *theirs = statistic_at(b, keys[i]);
        same &= !json_is_string(ours) || !json_is_string(theirs) || json_equal(ours, theirs);
    }
    return same;
}

/* A sweep puts its own rows last, so the later ones are the newer. */
static void add_row(Groups *groups, json_t *row) {
    guint program = program_number(groups, row), setting = setting_number(groups, row);
    Group *group = (Group *)group_at(groups, program, setting);
    if (!group) {
        group = g_new(Group, 1);
        *group = (Group){program, setting, json_object()};
        g_tree_insert(groups->groups, group, group);
    }
    const json_t *earlier = json_object_iter_value(json_object_iter(group->runs));
    if (earlier && !has_same_origin(earlier, row)) {
        groups->outdated += json_object_size(group->runs);
        json_object_clear(group->runs);
    }
    g_autofree char *seeds = seeds_of(row);
    json_object_set(group->runs, seeds, row);
}

guint group_failures(const Group *group) {
    guint failures = 0;
    const char *seeds;
    json_t *row;
    json_object_foreach(group->runs, seeds, row) { failures += has_failed(row); }
    return failures;
}

static void group_free(void *item) {
    json_decref(((Group *)item)->runs);
    g_free(item);
}

Groups *groups_of_rows(const json_t *rows) {
    Groups *groups = g_new(Groups, 1);
    *groups = (Groups){.axes = find_axes(rows),
                       .programs = g_ptr_array_new_with_free_func(g_free),
                       .settings = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev),
                       .setting_numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                       .groups = g_tree_new_full(by_place, NULL, NULL, group_free)};
    for (size_t i = 0; i < json_array_size(rows); i++) {
        add_row(groups, json_array_get(rows, i));
    }
    return groups;
}

void groups_free(Groups *groups) {
    g_ptr_array_unref(groups->axes);
    g_ptr_array_unref(groups->programs);
    g_ptr_array_unref(groups->settings);
    g_hash_table_unref(groups->setting_numbers);
    g_tree_unref(groups->groups);
    g_free(groups);
}
