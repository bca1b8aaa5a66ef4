/* A heap that seems full, and what OutOfMemoryError says when it is. */
#include "tests/runtime/programs.h"
#include "tests/support/test.h"

static void expect_done(const char *options, const char *arguments) {
    g_autoptr(Outcome) run = run_on_core(runtime_classes(), "Pinned", options, arguments);
    EXPECT_THAT(run->status == 0 && g_str_equal(run->out, "done\n"), "%s: %s", options, run->err);
}

static void expect_error(const char *options, const char *arguments, const char *says) {
    g_autoptr(Outcome) run = run_on_core(runtime_classes(), "Pinned", options, arguments);
    EXPECT_EQ(run->status, 1);
    EXPECT_CONTAINS(run->err, says);
}

TEST(full_heap, objects_of_any_size_fit_between_the_survivors) {
    g_autofree char *arguments = g_strconcat("churn ", test_seed(), NULL);
    expect_done("--heap 256K --check --barrier none", arguments);
    expect_done("--heap 256K --check", arguments);
    expect_done("--heap 256K --check --handles --tags header", arguments);
}

TEST(full_heap, the_error_names_its_cause) {
    expect_error("--heap 512K --barrier none", "large", "Java heap space: the heap is fragmented; 5");
    expect_error("", "stacks", "Java heap space: the heap is within its limit, but stacks");
    expect_error("--heap 256K", "fill", "OutOfMemoryError: Java heap space\n");
}

TEST(full_heap, a_thread_of_high_priority_waits_for_the_finalizers) {
    expect_done("--heap 256K --check", "mortals");
    expect_done("--heap 256K --check --collector semispace", "mortals");
    expect_error("--heap 256K", "locked", "OutOfMemoryError: Java heap space\n");
}
