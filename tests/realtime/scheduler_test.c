/* Turns, priorities, and many threads. */
#include "tests/realtime/programs.h"
#include "tests/support/measured.h"
#include "tests/support/test.h"

static void expect_turns(const char *options, const char *arguments, const char *expected) {
    g_autoptr(Measured) run =
        run_measured("'%s' --main Turns --max-cycles 500M %s -- %s", realtime_classes(), options, arguments);
    EXPECT_TEXT(run->outcome->out, expected);
}

TEST(scheduler, a_switch_that_outlasts_the_quantum_does_not_livelock) {
    expect_turns("--quantum 1000", "spin", "done\n");
    expect_turns("--quantum 1000 --icache 1K --dcache 1K --memory-latency 1000,100", "spin", "done\n");
    g_autoptr(Measured) run =
        run_measured("mutator --icache 0 --dcache 0 --memory-latency 100,20 --max-cycles 500M -- 1 10");
    EXPECT_CONTAINS(run->outcome->out, "; 0 faults");
}

TEST(scheduler, equals_get_their_turns_despite_locks_and_preemption) {
    expect_turns("--quantum 20000", "fairness", "done\n");
}

TEST(scheduler, sleepers_wake_in_the_order_of_their_times) {
    g_autofree char *arguments = g_strconcat("alarms ", test_seed(), NULL);
    g_autoptr(Outcome) run = run_on_core(realtime_classes(), "Turns", "", arguments);
    EXPECT_TEXT(run->out, "!!!!!!!!!!!!!!!!!!!! in order\n");
}

TEST(scheduler, priority_passes_along_a_chain_and_is_given_back) { expect_turns("", "chain", "ABHMba\n"); }

TEST(scheduler, waiters_are_served_by_priority) { expect_turns("", "waiters", "fbdc+ae\n"); }

TEST(scheduler, a_thread_gets_the_stack_that_it_asks_for) { expect_turns("", "stacks", "4 4 true true ran\n"); }

static double switches_with(const char *quantum) {
    g_autoptr(Measured) run =
        run_measured("'%s' --main Turns --schedule-seed 5 --quantum %s -- spin", realtime_classes(), quantum);
    return json_number_value(statistic_at(run->statistics, "scheduler.switches"));
}

TEST(scheduler, the_quantum_bounds_random_turns) { EXPECT(switches_with("2000") > 2 * switches_with("100000000")); }

static double crowd_figure(const char *way, int threads, const char *key) {
    g_autoptr(Measured) run = run_measured("'%s' --main Crowd -- %s %d", realtime_classes(), way, threads);
    g_autofree char *expected = g_strdup_printf("%d finished\n", threads);
    EXPECT_TEXT(run->outcome->out, expected);
    return json_number_value(statistic_at(run->statistics, key));
}

/* Instructions, since conflicts in the instruction cache can double the cycles of the shorter run. Sleepers are in a
 * binary heap, which makes it 10 log 1000 / log 100, or 15 times. */
TEST(scheduler, ten_times_the_threads_take_about_ten_times_the_work) {
    static const char *const ways[] = {"latch", "monitors", "sleep"};
    for (size_t i = 0; i < G_N_ELEMENTS(ways); i++) {
        double ratio = crowd_figure(ways[i], 1000, "instructions") / crowd_figure(ways[i], 100, "instructions");
        EXPECT_THAT(ratio > 8 && ratio < 18, "%s: %.1f times", ways[i], ratio);
    }
}

TEST(scheduler, a_crowd_that_wakes_does_not_delay_a_realtime_thread) {
    EXPECT_EQ(crowd_figure("beside", 1000, "scheduler.deadline_misses"), 0);
}

TEST(scheduler, the_limit_on_threads_is_named_and_small_stacks_raise_it) {
    g_autoptr(Outcome) run = run_on_core(realtime_classes(), "Crowd", "", "latch 3000");
    EXPECT_EQ(run->status, 1);
    EXPECT_CONTAINS(run->err, "OutOfMemoryError: unable to create a thread: the stacks of 2");
    EXPECT(crowd_figure("small", 5000, "scheduler.switches") > 5000);
}
