#include "tests/verify/pairs.h"

#include <string.h>

#include "config.h"
#include "sim/load/combination.h"
#include "sim/load/settings.h"
#include "sim/options/options.h"

enum { MOST_AXES = 32, MOST_VALUES = 32, UNCHOSEN = -1, COLLECTOR_AXIS = 0, BARRIER_AXIS = 1 };

/* Unsound on purpose, or with nothing to check. */
static const char *const left_out[] = {"--tags=plain", "--collector=inferred", NULL};
/* The first is --collector by another name. The second is sound only as --cars, which it follows. */
static const char *const options_left_out[] = {"regions", "map", NULL};

/* Options that have no list of their own. */
static const char *const further_axes[][4] = {
    {"--handles=no", "--handles=yes"},
    {"--car-size=16K", "--car-size=8K", "--car-size=64K"},
    {"--schedule-seed=0", "--schedule-seed=5"},
    {"--layout-seed=0", "--layout-seed=3"},
    {"--gcunit=c", PJSIM_VERILATOR[0] ? "--gcunit=lockstep" : NULL},
};

typedef struct {
    int value[MOST_AXES];
} Row;

typedef struct {
    GPtrArray *axes;
    GRand *random;
    bool is_covered[MOST_AXES][MOST_VALUES][MOST_AXES][MOST_VALUES];
} Sampler;

static GStrv words_of(const Option *option) {
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();
    for (const Choice *choice = option_choices(option); choice->name; choice++) {
        g_autofree char *word = g_strdup_printf("--%s=%s", option->name, choice->name);
        if (!g_strv_contains(left_out, word)) {
            g_strv_builder_add(words, word);
        }
    }
    return g_strv_builder_end(words);
}

GPtrArray *pairwise_axes(void) {
    GPtrArray *axes = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    g_ptr_array_add(axes, words_of(option_named("collector")));
    g_ptr_array_add(axes, words_of(option_named("barrier")));
    for (const Option *option = option_table; option->name; option++) {
        if (option->kind == OPTION_CHOICE && option->group & (OPTIONS_LINK | OPTIONS_SETTINGS | OPTIONS_MACHINE) &&
            !g_strv_contains(options_left_out, option->name)) {
            g_ptr_array_add(axes, words_of(option));
        }
    }
    for (size_t i = 0; i < G_N_ELEMENTS(further_axes); i++) {
        g_ptr_array_add(axes, g_strdupv((char **)further_axes[i]));
    }
    return axes;
}

PjsimConfig *config_of_options(const char *options) {
    g_autoptr(PjsimConfig) config = pjsim_config_new();
    g_auto(GStrv) words = g_strsplit(options, " ", -1);
    bool is_valid = true;
    for (char **word = words; *word && is_valid; word++) {
        g_auto(GStrv) parts = g_strsplit(*word + strlen("--"), "=", 2);
        is_valid = pjsim_config_set(config, parts[0], parts[1], NULL);
    }
    return is_valid && settle_collector(config, NULL) && settle_car_size(config, NULL) ? g_steal_pointer(&config)
                                                                                       : NULL;
}

static int value_count(const Sampler *sampler, guint axis) { return (int)g_strv_length(sampler->axes->pdata[axis]); }

static char *options_of(const Sampler *sampler, const Row *row) {
    GString *options = g_string_new(NULL);
    for (guint axis = 0; axis < sampler->axes->len; axis++) {
        if (row->value[axis] != UNCHOSEN) {
            g_string_append_printf(options, "%s%s", options->len ? " " : "",
                                   ((GStrv)sampler->axes->pdata[axis])[row->value[axis]]);
        }
    }
    return g_string_free(options, false);
}

/* Whether some collector and barrier go with all that has been chosen. */
static bool can_be_completed(const Sampler *sampler, Row row) {
    for (guint axis = COLLECTOR_AXIS; axis <= BARRIER_AXIS; axis++) {
        if (row.value[axis] == UNCHOSEN) {
            for (row.value[axis] = 0; row.value[axis] < value_count(sampler, axis); row.value[axis]++) {
                if (can_be_completed(sampler, row)) {
                    return true;
                }
            }
            return false;
        }
    }
    g_autofree char *options = options_of(sampler, &row);
    g_autoptr(PjsimConfig) config = config_of_options(options);
    return config != NULL;
}

static int new_pairs(const Sampler *sampler, const Row *row, guint axis) {
    int count = 0;
    for (guint other = 0; other < sampler->axes->len; other++) {
        count += other != axis && row->value[other] != UNCHOSEN &&
                 !sampler->is_covered[axis][row->value[axis]][other][row->value[other]];
    }
    return count;
}

/* Takes the value that makes the most new pairs, and settles a tie by chance. */
static void choose_value(Sampler *sampler, Row *row, guint axis) {
    int count = value_count(sampler, axis), first = g_rand_int_range(sampler->random, 0, count);
    int best = UNCHOSEN, most = -1;
    for (int turn = 0; turn < count; turn++) {
        row->value[axis] = (first + turn) % count;
        if (new_pairs(sampler, row, axis) > most && can_be_completed(sampler, *row)) {
            best = row->value[axis];
            most = new_pairs(sampler, row, axis);
        }
    }
    row->value[axis] = best;
}

static void cover_pair(Sampler *sampler, GPtrArray *sample, guint a, int a_value, guint b, int b_value) {
    Row row;
    for (guint axis = 0; axis < MOST_AXES; axis++) {
        row.value[axis] = axis == a ? a_value : axis == b ? b_value : UNCHOSEN;
    }
    if (sampler->is_covered[a][a_value][b][b_value] || !can_be_completed(sampler, row)) {
        return;
    }
    for (guint axis = 0; axis < sampler->axes->len; axis++) {
        if (row.value[axis] == UNCHOSEN) {
            choose_value(sampler, &row, axis);
        }
    }
    for (guint x = 0; x < sampler->axes->len; x++) {
        for (guint y = 0; y < sampler->axes->len; y++) {
            if (row.value[x] != UNCHOSEN && row.value[y] != UNCHOSEN) {
                sampler->is_covered[x][row.value[x]][y][row.value[y]] = true;
            }
        }
    }
    g_ptr_array_add(sample, options_of(sampler, &row));
}

GPtrArray *pairwise_sample(uint32_t seed) {
    g_autoptr(GPtrArray) axes = pairwise_axes();
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autofree Sampler *sampler = g_new0(Sampler, 1);
    sampler->axes = axes;
    sampler->random = random;
    GPtrArray *sample = g_ptr_array_new_with_free_func(g_free);
    for (guint a = 0; a < axes->len; a++) {
        for (guint b = a + 1; b < axes->len; b++) {
            for (int pair = 0; pair < value_count(sampler, a) * value_count(sampler, b); pair++) {
                cover_pair(sampler, sample, a, pair / value_count(sampler, b), b, pair % value_count(sampler, b));
            }
        }
    }
    return sample;
}
