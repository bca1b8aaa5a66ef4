/* Copies that ask the barrier once for many references. */
#include "tests/barriers/programs.h"
#include "tests/runtime/programs.h"
#include "tests/support/test.h"

static Outcome *run_copies(const char *options) {
    return run_on_core(barrier_classes(), "Copies", options, test_seed());
}

TEST(barrier_copies, keep_every_object_and_refuse_what_is_illegal) {
    static const char *const variants[] = {"--check", "--check --barrier software", "--check --barrier logging",
                                           "--check --tags header"};
    for (size_t i = 0; i < G_N_ELEMENTS(variants); i++) {
        g_autoptr(Outcome) outcome = run_copies(variants[i]);
        EXPECT_THAT(outcome->status == 0, "%s: %s", variants[i], outcome->err);
        EXPECT_TEXT(outcome->out, "0 faults, 2 refusals\n");
    }
}

TEST(barrier_copies, a_hook_that_does_nothing_is_caught) {
    const char *file = scratch_text("idle_copy.c", "#include <pj/hooks.h>\n"
                                                   "bool barrier_before_copy(const Copy *copy) { return true; }\n");
    g_autofree char *options = g_strdup_printf("--check --firmware '%s'", file);
    g_autoptr(Outcome) outcome = run_copies(options);
    EXPECT_EQ(outcome->status, 3);
}

/* The program copies 32 strings 200 times, and each such store traps. */
TEST(barrier_copies, a_users_handler_or_vector_sees_each_store) {
    g_autofree char *options = g_strdup_printf("--firmware '%s'", source_file("examples/firmware/handlers.c"));
    g_autoptr(Measured) shipped = run_barrier_program("StoreCosts", "");
    g_autoptr(Measured) handler = run_barrier_program("StoreCosts", options);
    g_autoptr(Measured) vector = run_barrier_program("StoreCosts", "--wb-vector 0xffff");
    enum { COPIED_STRINGS = 32 * 200 };
    EXPECT(statistic_count(shipped->statistics, "barrier.traps.gc_notify") < COPIED_STRINGS);
    EXPECT(statistic_count(handler->statistics, "barrier.traps.gc_notify") > COPIED_STRINGS);
    EXPECT(statistic_count(vector->statistics, "barrier.traps.gc_notify") > COPIED_STRINGS);
}
