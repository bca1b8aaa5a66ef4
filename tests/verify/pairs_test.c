/* The checker finds nothing in any sound configuration. The targets of Makefile.inc set PJSIM_EFFORT. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "tests/support/measured.h"
#include "tests/support/test.h"
#include "tests/verify/pairs.h"

enum { QUICK_CONFIGURATIONS = 2, STORM_STORES_PER_STEP = 8, SHORT_STORM = 100000, SOAK_STORES = 100000000 };

static uint32_t chosen_seed(void) { return g_getenv("PJSIM_SEED") ? strtoul(g_getenv("PJSIM_SEED"), NULL, 10) : 1; }

static bool effort_is(const char *effort) { return g_strcmp0(g_getenv("PJSIM_EFFORT"), effort) == 0; }

static bool has_option(const char *options, const char *word) {
    g_auto(GStrv) words = g_strsplit(options, " ", -1);
    return g_strv_contains((const char *const *)words, word);
}

static bool is_in_sample(const GPtrArray *sample, const char *a, const char *b) {
    for (guint i = 0; i < sample->len; i++) {
        if (has_option(sample->pdata[i], a) && has_option(sample->pdata[i], b)) {
            return true;
        }
    }
    return false;
}

/* A later word overrides an earlier one, so this tries the two with every collector and barrier. */
static bool go_together(const GPtrArray *axes, const char *a, const char *b) {
    for (char **collector = axes->pdata[0]; *collector; collector++) {
        for (char **barrier = axes->pdata[1]; *barrier; barrier++) {
            g_autofree char *options = g_strjoin(" ", *collector, *barrier, a, b, NULL);
            g_autoptr(PjsimConfig) config = config_of_options(options);
            if (config) {
                return true;
            }
        }
    }
    return false;
}

TEST(pairs, sample_has_every_two_values_that_go_together) {
    g_autoptr(GPtrArray) axes = pairwise_axes();
    g_autoptr(GPtrArray) sample = pairwise_sample(chosen_seed());
    EXPECT(is_in_sample(sample, "--barrier=logging", "--scopes=cycles"));
    for (guint x = 0; x < axes->len; x++) {
        for (guint y = x + 1; y < axes->len; y++) {
            for (char **a = axes->pdata[x]; *a; a++) {
                for (char **b = axes->pdata[y]; *b; b++) {
                    EXPECT_THAT(is_in_sample(sample, *a, *b) || !go_together(axes, *a, *b), "%s %s", *a, *b);
                }
            }
        }
    }
}

static uint64_t stores_checked_by(const char *options, const char *program, const char *arguments, const char *ending) {
    g_autoptr(Measured) run = run_measured("%s --check --max-cycles 20G %s -- %s", program, options, arguments);
    EXPECT_CONTAINS(run->outcome->out, ending);
    EXPECT_THAT(statistic_count(run->statistics, "gc.collections") > 1, "%s hardly collects with %s", program, options);
    return statistic_count(run->statistics, "check.stores");
}

static uint64_t stores_checked_by_verify(const char *options, uint32_t seed) {
    g_autofree char *line = g_strdup_printf("verify -q --stats - --seed %u %s", seed, options);
    g_autoptr(Outcome) outcome = RUN("sh", "-c", "exec \"$0\" $1", build_file("pjsim"), line);
    g_autoptr(json_t) judgements = json_loads(outcome->out, 0, NULL);
    EXPECT_THAT(outcome->status == 0, "pjsim %s\n%s", line, outcome->err);
    return statistic_count(json_array_get(judgements, 0), "stores");
}

static uint64_t stores_checked_with(const char *options, uint32_t seed, uint64_t storm_stores) {
    g_autoptr(PjsimConfig) config = config_of_options(options);
    bool has_areas = config->collector->has_memory_areas;
    g_autofree char *storm = g_strdup_printf("storm %u %" PRIu64, seed, storm_stores / STORM_STORES_PER_STEP);
    uint64_t stores = stores_checked_by(options, has_areas ? "battery" : "heap-battery", storm, "done");
    if (effort_is("verify-pairs")) {
        return stores + stores_checked_by_verify(options, seed);
    }
    g_autofree char *arguments =
        has_areas ? g_strdup_printf("%u 1000 %s", seed, config->barrier->checks_regions ? "illegal" : "")
                  : g_strdup_printf("random %u 2000", seed);
    return stores + stores_checked_by(options, has_areas ? "mutator" : "heap-battery", arguments,
                                      has_areas ? "; 0 faults" : "done");
}

TEST(pairs, checker_finds_nothing_in_a_sound_configuration) {
    g_autoptr(GPtrArray) sample = pairwise_sample(chosen_seed());
    g_autoptr(GRand) random = g_rand_new_with_seed(chosen_seed());
    while (!g_getenv("PJSIM_EFFORT") && sample->len > QUICK_CONFIGURATIONS) {
        g_ptr_array_remove_index(sample, g_rand_int_range(random, 0, (int32_t)sample->len));
    }
    uint64_t each = effort_is("soak") ? SOAK_STORES / sample->len : SHORT_STORM, stores = 0;
    for (guint i = 0; i < sample->len; i++) {
        printf("%s\n", (char *)sample->pdata[i]);
        fflush(stdout);
        stores += stores_checked_with(sample->pdata[i], g_rand_int_range(random, 1, 1000000), each);
    }
    printf("seed %u: %" PRIu64 " stores checked in %u configurations\n", chosen_seed(), stores, sample->len);
    EXPECT(stores >= each * sample->len);
}
