/* Threads, monitors and critical tasks. */
#include <string.h>

#include "tests/realtime/programs.h"
#include "tests/support/measured.h"
#include "tests/support/test.h"

TEST(threads, monitors_are_the_jvms) {
    expect_as_on_jvm(realtime_classes(), "Monitors",
                     (const char *const[]){"--check", "--check --quantum 3001 --barrier software", NULL});
}

TEST(threads, priorities_preempt_and_are_inherited) {
    expect_output("Priorities", "",
                  "pre-emption HML\n"
                  "no turns AB\n"
                  "inheritance LSHMl\n"
                  "periods 0 met, 10 missed, 23 met, 30 met, \n");
}

TEST(threads, deadlock_is_reported_with_each_owner) {
    g_autoptr(Outcome) outcome = run_on_core(realtime_classes(), "Deadlock", "", "");
    EXPECT_EQ(outcome->status, 1);
    EXPECT_CONTAINS(outcome->err, "\"main\" waits for the end of \"left\"");
    EXPECT_CONTAINS(outcome->err, "\"left\" waits to lock a java.lang.StringBuilder held by \"Thread-0\"\n"
                                  "\tat Deadlock.lockBoth(Deadlock.java:10)");
    EXPECT_CONTAINS(outcome->err, "\"Thread-0\" waits to lock a java.lang.Object held by \"left\"");
}

TEST(threads, uncaught_errors_name_the_cause_and_hide_the_plumbing) {
    g_autoptr(Outcome) outcome = run_on_core(realtime_classes(), "Uncaught", "", "");
    g_autoptr(GRegex) line_numbers = g_regex_new(":[0-9]+\\)", 0, 0, NULL);
    g_autofree char *text = g_regex_replace_literal(line_numbers, outcome->err, -1, 0, ")", 0, NULL);
    EXPECT_CONTAINS(text, "IllegalAssignmentError\n\tat Uncaught.lambda$main$0(Uncaught.java)\n"
                          "\tat javax.realtime.MemoryArea.enter(MemoryArea.java)\n"
                          "\tat Uncaught$1.run(Uncaught.java)\nException in thread");
    EXPECT_CONTAINS(text, "\"Thread-1\" java.lang.OutOfMemoryError: the current memory area is full");
    EXPECT_CONTAINS(text, "\"Thread-2\" java.lang.OutOfMemoryError: Java heap space");
}

TEST(threads, finalizers_run_once_in_the_heap_and_in_scopes) {
    expect_output("Finalizers", "--check --heap 256K",
                  "some ran unasked true\nheap 20000\nrevived 42\nonce only 20001 42\ninside 0\nscope 10 0\n");
}

static void expect_critical(const char *options, const char *read, const char *store) {
    g_autofree char *expected = g_strdup_printf("main prints 0.5\nread: %s\nstore: %s\nstore null: allowed\n"
                                                "store immortal: allowed\nallocate: MemoryAccessError\n"
                                                "v19  1.41 0.3333333333333333\n",
                                                read, store);
    expect_output("Critical", options, expected);
}

TEST(threads, a_critical_task_may_not_store_a_heap_reference) {
    expect_critical("--check", "allowed", "IllegalAssignmentError");
    expect_critical("--check --barrier split --handlers per-kind --tags header", "allowed", "IllegalAssignmentError");
    expect_critical("--check --barrier software", "allowed", "IllegalAssignmentError");
}

TEST(threads, under_full_rtsj_it_may_not_read_one) {
    expect_critical("--check --critical read", "MemoryAccessError", "MemoryAccessError");
}

TEST(threads, response_time_does_not_grow_with_the_heap) {
    g_autoptr(Measured) small = run_measured("periodic --heap 256K");
    g_autoptr(Measured) large = run_measured("periodic --heap 1M");
    uint64_t in_small = statistic_count(small->statistics, "threads.1.longest_response_cycles");
    uint64_t in_large = statistic_count(large->statistics, "threads.1.longest_response_cycles");
    EXPECT(json_is_true(statistic_at(large->statistics, "threads.1.critical")));
    EXPECT(statistic_count(large->statistics, "gc.collections") > 0);
    EXPECT_EQ(statistic_count(large->statistics, "threads.1.deadline_misses"), 0);
    EXPECT_THAT(in_small > 0 && in_large < in_small * 11 / 10, "%lu, then %lu cycles", in_small, in_large);
    /* Else the task could have kept its time by luck, without interrupting the collector. */
    EXPECT(statistic_count(large->statistics, "gc.longest_pause_cycles") >
           10 * statistic_count(large->statistics, "threads.1.longest_latency_cycles"));
}

static long overhead(const Measured *run, const char *name) {
    const char *line = strstr(run->outcome->out, name);
    return line ? strtol(strchr(line, ':') + 1, NULL, 10) : -1;
}

TEST(threads, overheads_are_measured) {
    g_autoptr(Measured) trap = run_measured("overheads");
    g_autoptr(Measured) software = run_measured("overheads --barrier software");
    g_autoptr(Measured) none = run_measured("overheads --barrier none");
    static const char *const names[] = {"root set", "greying", "between areas", "1 scope", "20 scopes"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        EXPECT_THAT(overhead(trap, names[i]) > 100 && overhead(software, names[i]) > 100, "%s", names[i]);
        EXPECT_THAT(ABS(overhead(none, names[i]) - 25) <= 25, "%s", none->outcome->out);
    }
    EXPECT(overhead(trap, "within a scope") < overhead(software, "within a scope"));
    EXPECT(overhead(trap, "20 scopes") > overhead(trap, "1 scope"));
}

TEST(threads, a_slow_return_from_the_timer_interrupt_does_not_starve_the_firmware) {
    g_autoptr(Outcome) run =
        PJSIM("run", "--icache=0", "--memory-latency=30,4", "--max-cycles=100M", "mutator", "--", "1", "10");
    EXPECT_EQ(run->status, 0);
    EXPECT_CONTAINS(run->out, "; 0 faults");
}
