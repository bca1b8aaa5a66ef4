/* Soft, weak and phantom references under every shipped collector, and under the example. */
#include "sim/options/plugins.h"
#include "tests/realtime/programs.h"
#include "tests/support/test.h"

static const char *reference_classes(void) {
    return compiled_classes("references", WITH_CLASS_LIBRARY " collectors/references/*.java");
}

static GStrv under_every_collector(const char *options) {
    g_autoptr(GStrvBuilder) sets = g_strv_builder_new();
    for (const Collector *const *collector = shipped_collectors(); *collector; collector++) {
        if (!(*collector)->infers_regions) {
            g_autofree char *set = g_strdup_printf("--collector %s --check %s", (*collector)->name, options);
            g_strv_builder_add(sets, set);
        }
    }
    g_autofree char *example = g_shell_quote(source_file("examples/collector"));
    g_autofree char *set = g_strdup_printf("--collector %s --check %s", example, options);
    g_strv_builder_add(sets, set);
    return g_strv_builder_end(sets);
}

TEST(references, behave_as_on_the_jvm) {
    g_auto(GStrv) sets = under_every_collector("--collect-every 37");
    expect_as_on_jvm(reference_classes(), "Referents", (const char *const *)sets);
}

TEST(references, are_taken_back_during_a_cycle_and_soft_ones_give_way) {
    g_auto(GStrv) sets = under_every_collector("--heap 384K");
    for (char **options = sets; *options; options++) {
        g_autoptr(Outcome) outcome = run_on_core(reference_classes(), "Reviving", *options, "");
        EXPECT_THAT(outcome->status == 0 && g_str_equal(outcome->out, "true\ntrue\ntrue\n"), "%s: %s%s", *options,
                    outcome->out, outcome->err);
    }
}

/* Each is a fault in the record of a referent, planted by a native method. */
static Outcome *run_with_fault(const char *fault) {
    g_autofree char *natives = g_shell_quote(source_file("tests/collectors/guest/uncleared.c"));
    g_autofree char *options = g_strdup_printf("--check --firmware %s", natives);
    return run_on_core(reference_classes(), "Uncleared", options, fault);
}

TEST(references, the_checker_finds_a_referent_that_is_freed_and_not_cleared) {
    g_autoptr(Outcome) sound = run_with_fault("none");
    EXPECT_EQ(sound->status, 0);
    g_autoptr(Outcome) kept = run_with_fault("kept");
    EXPECT_EQ(kept->status, 3);
    EXPECT_CONTAINS(kept->err, "about to free a reachable object");
    EXPECT_CONTAINS(kept->err, "whose referent was not cleared");
    g_autoptr(Outcome) swapped = run_with_fault("swapped");
    EXPECT_EQ(swapped->status, 3);
    EXPECT_CONTAINS(swapped->err, "another object than the one it was made for");
}

TEST(references, keep_the_rules_of_memory_areas) {
    g_autoptr(Outcome) outcome = run_on_core(reference_classes(), "AmongAreas", "--check", "");
    EXPECT_TEXT(outcome->out, "immortal reference, dead referent: cleared and enqueued\n"
                              "scoped reference: keeps its referent\n"
                              "scoped referent of a heap reference: refused\n"
                              "critical get: refused\n");
    EXPECT_EQ(outcome->status, 0);
}
