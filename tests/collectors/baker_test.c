/* What Baker's collector promises beyond soundness, which `verify` and moves_test.c judge. */
#include <inttypes.h>

#include "tests/realtime/programs.h"
#include "tests/support/measured.h"
#include "tests/support/test.h"

static Measured *run_with(const char *main_class, const char *options, const char *argument) {
    g_autofree char *classes = g_shell_quote(compiled_classes("baker", WITH_CLASS_LIBRARY " collectors/baker/*.java"));
    Measured *run = run_measured("%s --main %s --collector baker %s -- %s", classes, main_class, options, argument);
    EXPECT_TEXT(run->outcome->out, "true\n");
    return run;
}

static uint64_t longest_pause(const char *options, const char *depth) {
    g_autoptr(Measured) run = run_with("Growing", options, depth);
    EXPECT(statistic_count(run->statistics, "gc.collections") >= 2);
    return statistic_count(run->statistics, "gc.longest_pause_cycles");
}

TEST(baker, pauses_do_not_grow_with_the_live_data_but_the_baselines_do) {
    EXPECT(longest_pause("--heap 2M", "12") < 2 * longest_pause("--heap 256K", "9"));
    EXPECT(longest_pause("--heap 2M --barrier none", "12") > 6 * longest_pause("--heap 256K --barrier none", "9"));
}

TEST(baker, loses_nothing_that_the_program_changes_while_it_copies) {
    g_autoptr(Measured) run = run_with("Growing", "--heap 256K --check", "10");
    EXPECT(statistic_count(run->statistics, "gc.pauses") > 10 * statistic_count(run->statistics, "gc.collections"));
}

TEST(baker, scattered_survivors_leave_room_for_a_large_array) {
    g_autoptr(Measured) run = run_with("Fragmenting", "--heap 512K --check", "");
    EXPECT(statistic_count(run->statistics, "gc.collections") >= 2);
}

static uint64_t barrier_cycles(const char *when) {
    g_autoptr(Measured) run = run_with("Walking", "", when);
    return statistic_count(run->statistics, "accounts.barrier");
}

TEST(baker, a_program_that_stops_allocating_in_a_cycle_does_not_stay_slow) {
    uint64_t idle = barrier_cycles("idle"), marking = barrier_cycles("marking");
    EXPECT_THAT(marking > idle && marking < idle * 3 / 2, "%" PRIu64 " against %" PRIu64, marking, idle);
}
