/* The random mutator under the checker, in configurations drawn at random from the sound ones. */
#include <stdio.h>
#include <string.h>

#include "tests/support/measured.h"
#include "tests/support/test.h"

static const char *const axes[][7] = {
    {"--barrier trap", "--barrier split", "--barrier software", "--barrier none", "--barrier null-filter",
     "--barrier logging"},
    {"--scopes stack", "--scopes display", "--scopes names", "--scopes cycles"},
    {"--tags reference", "--tags header"},
    {"--cars chip", "--cars paper"},
    {"--roots red", "--roots black"},
    {"--critical write", "--critical read"},
    {"--handlers merged", "--handlers per-kind"},
    {"", "--handles"},
    {"", "--car-size 64K"},
};

static uint32_t from_environment(const char *name, uint32_t otherwise) {
    return g_getenv(name) ? strtoul(g_getenv(name), NULL, 10) : otherwise;
}

/* The barrier goes round, so that even a short run has each. */
static char *draw_options(GRand *random, uint32_t round) {
    GString *options = g_string_new(axes[0][round % g_strv_length((char **)axes[0])]);
    for (size_t axis = 1; axis < G_N_ELEMENTS(axes); axis++) {
        int32_t choices = (int32_t)g_strv_length((char **)axes[axis]);
        g_string_append_printf(options, " %s", axes[axis][g_rand_int_range(random, 0, choices)]);
    }
    return g_string_free(options, false);
}

/* PJSIM_SEED and PJSIM_ROUNDS make a longer search. */
TEST(mutator, misses_nothing_in_a_sound_configuration) {
    uint32_t seed = from_environment("PJSIM_SEED", 1);
    printf("seed %u\n", seed);
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    for (uint32_t round = 0; round < from_environment("PJSIM_ROUNDS", 6); round++) {
        g_autofree char *options = draw_options(random, round);
        int32_t run_seed = g_rand_int_range(random, 1, 1000000);
        g_autoptr(Measured) run =
            run_measured("mutator --check --heap 320K --max-cycles 20G %s --schedule-seed %d -- %d 1200 %s", options,
                         g_rand_boolean(random) ? run_seed : 0, run_seed, strstr(options, "none") ? "" : "illegal");
        EXPECT_CONTAINS(run->outcome->out, "; 0 faults");
        EXPECT_THAT(statistic_count(run->statistics, "gc.collections") > 1, "too few collections with %s", options);
        EXPECT(statistic_count(run->statistics, "check.stores") > 5000);
    }
}
