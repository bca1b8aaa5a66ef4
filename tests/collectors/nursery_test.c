/* The collectors that have a nursery, beyond what verify and the tests of moves ask of every collector. */
#include "tests/runtime/programs.h"
#include "tests/sim/support.h"
#include "tests/support/classes.h"

static const char *mature_classes(void) {
    return compiled_classes("mature", WITH_CLASS_LIBRARY " collectors/mature/*.java");
}

static Measured *run_mature(const char *options, const char *arguments) {
    g_autofree char *natives = g_shell_quote(source_file("tests/collectors/guest/places.c"));
    return run_measured("'%s' --main Mature --firmware %s %s -- %s", mature_classes(), natives, options, arguments);
}

static void expect_true(const char *options, const char *story) {
    g_autoptr(Measured) run = run_mature(options, story);
    EXPECT_THAT(g_str_equal(run->outcome->out, "true\n"), "%s with %s: %s", story, options, run->outcome->out);
}

TEST(nursery, the_train_frees_a_ring_that_spans_many_cars) { expect_true("--collector train --check", "ring"); }

TEST(nursery, the_train_goes_on_though_the_program_dodges_it) { expect_true("--collector train", "dodge"); }

TEST(nursery, a_popular_object_changes_trains_without_moving) { expect_true("--collector train --check", "popular"); }

TEST(nursery, a_remembered_set_outlasts_many_stores_to_few_slots) {
    expect_true("--collector generational --check", "repeats");
    expect_true("--collector train --check", "repeats");
}

TEST(nursery, the_trains_pause_does_not_grow_with_the_live_data) {
    g_autoptr(Measured) small = run_mature("--collector train --nursery 8K --heap 384K", "churn 1600");
    g_autoptr(Measured) large = run_mature("--collector train --nursery 8K --heap 3840K", "churn 16000");
    uint64_t pause = statistic_count(small->statistics, "gc.longest_pause_cycles");
    EXPECT(statistic_count(large->statistics, "memory.peak_bytes") > 3 << 20);
    EXPECT_THAT(statistic_count(large->statistics, "gc.longest_pause_cycles") < pause * 5 / 4,
                "from %" G_GUINT64_FORMAT " to %" G_GUINT64_FORMAT, pause,
                statistic_count(large->statistics, "gc.longest_pause_cycles"));
}

/* With no data cache, zero_line traps. */
TEST(nursery, every_new_object_is_clear) {
    static const char *const variants[] = {"generational", "generational --dcache 0", "train"};
    for (size_t i = 0; i < G_N_ELEMENTS(variants); i++) {
        g_autoptr(Measured) run = run_measured("'%s' --main Fresh --nursery 16K --collector %s -- %s", mature_classes(),
                                               variants[i], test_seed());
        EXPECT_TEXT(run->outcome->out, "0 faults\n");
    }
}

/* The first release's free lists took 107 cycles an object on this workload. */
TEST(nursery, allocation_takes_at_most_half_as_long_as_in_the_first_release) {
    enum { FIRST_RELEASE_CYCLES = 75201183 };
    g_autoptr(Measured) run = run_measured("gcbench --collector generational");
    EXPECT(statistic_count(run->statistics, "accounts.allocation") <= FIRST_RELEASE_CYCLES / 2);
}

/* The manual's example has the bits for an old value in a young holder. */
TEST(nursery, suns_vector_is_the_wrong_way_round) {
    new_folder();
    const char *run = "pjsim run shuffle --collector generational --heap 320K --check";
    EXPECT_SHELL(0, "0 missed", "%s --wb-vector 0x0002 -- 3000", run);
    EXPECT_SHELL(3, "check failed", "%s --wb-vector 0x5050 -- 3000", run);
}

TEST(nursery, the_train_refuses_scopes) {
    new_folder();
    EXPECT_SHELL(2, "need the address bits by which the barrier would tell scopes apart",
                 "pjsim run scopes --collector train");
}
