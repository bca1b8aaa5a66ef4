/* The runtime under every shipped collector that moves objects, made to collect all the time. */
#include "sim/options/plugins.h"
#include "tests/realtime/programs.h"
#include "tests/support/test.h"

static const char *collector_classes(void) { return compiled_classes("collectors", "collectors/java/*.java"); }

/* A set of options for each such collector. */
static GStrv while_moving(const char *options) {
    g_autoptr(GStrvBuilder) sets = g_strv_builder_new();
    for (const Collector *const *collector = shipped_collectors(); *collector; collector++) {
        if ((*collector)->moves) {
            g_autofree char *set = g_strdup_printf("--collector %s --check %s", (*collector)->name, options);
            g_strv_builder_add(sets, set);
        }
    }
    GStrv all = g_strv_builder_end(sets);
    EXPECT(all[0] != NULL);
    return all;
}

static void expect_while_moving(const char *classes, const char *main_class, const char *options) {
    g_auto(GStrv) sets = while_moving(options);
    expect_as_on_jvm(classes, main_class, (const char *const *)sets);
}

TEST(moves, hashes_locks_threads_copies_exceptions_and_finalizers) {
    expect_while_moving(collector_classes(), "Moves", "--collect-every 1");
}

TEST(moves, the_languages_tests_pass) {
    expect_while_moving(runtime_classes(), "Lambdas", "--collect-every 5");
    expect_while_moving(runtime_classes(), "Initialization", "--collect-every 3");
}

TEST(moves, a_full_heap_throws_and_recovers) {
    g_auto(GStrv) sets = while_moving("--heap 512K");
    for (char **options = sets; *options; options++) {
        g_autoptr(Outcome) outcome = run_on_core(collector_classes(), "Exhausting", *options, "");
        EXPECT_THAT(g_regex_match_simple("^(Java heap space.*\n){2}true\n$", outcome->out, 0, 0), "%s: %s%s", *options,
                    outcome->out, outcome->err);
    }
}

TEST(moves, memory_areas_keep_their_roots_and_their_rules) {
    g_autoptr(Outcome) still = run_on_core(realtime_classes(), "Areas", "", "");
    EXPECT_CONTAINS(still->out, "until it ends true");
    expect_output("Areas", "--collector semispace --barrier software --check --collect-every 401", still->out);
}

static Outcome *run_natives(const char *options, const char *arguments) {
    g_autofree char *natives = g_shell_quote(source_file("tests/collectors/guest/holding.c"));
    g_autofree char *all = g_strdup_printf("%s --collect-every 1 --firmware %s", options, natives);
    return run_on_core(collector_classes(), "Holding", all, arguments);
}

TEST(moves, natives_keep_their_arguments_and_what_they_hold) {
    g_autoptr(Outcome) outcome = run_natives("--collector semispace --check", "");
    EXPECT_TEXT(outcome->out, "31314\n23\n99\n63\n");
    EXPECT_TEXT(outcome->err, "");
}

/* Else the test above could pass with nothing ever moving. */
TEST(moves, a_reference_that_a_native_does_not_hold_goes_stale) {
    g_autoptr(Outcome) outcome = run_natives("--collector semispace", "forget");
    EXPECT_EQ(outcome->status, 0);
    EXPECT_THAT(*outcome->out && !g_str_equal(outcome->out, "13\n"), "%s", outcome->out);
}
