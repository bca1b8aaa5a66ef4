/* Memory areas, under each model of scopes. */
#include <string.h>

#include "tests/realtime/programs.h"
#include "tests/support/measured.h"
#include "tests/support/test.h"

/* Each model, and with it each barrier once. The mutator tries the other pairs. */
static const char *const models[] = {"--scopes stack", "--scopes display --barrier split",
                                     "--scopes names --barrier software", "--scopes cycles --tags header"};

TEST(scopes, the_areas_interface_holds_under_each_model) {
    for (size_t i = 0; i < G_N_ELEMENTS(models); i++) {
        g_autofree char *options = g_strconcat("--check ", models[i], NULL);
        g_autoptr(Outcome) outcome = run_on_core(realtime_classes(), "Areas", options, "");
        EXPECT_THAT(outcome->status == 0 && !strstr(outcome->out, "FALSE") &&
                        g_str_has_suffix(outcome->out, "until it ends true\n"),
                    "with %s:\n%s%s", options, outcome->out, outcome->err);
    }
}

TEST(scopes, a_store_may_only_point_outwards) {
    static const char *const names[] = {"heap", "immortal", "scope A", "scope B"};
    g_autoptr(GString) expected = g_string_new("");
    for (size_t holder = 0; holder < G_N_ELEMENTS(names); holder++) {
        for (size_t value = 0; value < G_N_ELEMENTS(names); value++) {
            g_string_append_printf(expected, "%s -> %s: %s\n", names[holder], names[value],
                                   value <= MAX(holder, 1) ? "allowed" : "IllegalAssignmentError");
        }
    }
    for (size_t i = 0; i < G_N_ELEMENTS(models); i++) {
        g_autoptr(Measured) run = run_measured("region-use --check %s", models[i]);
        EXPECT_TEXT(run->outcome->out, expected->str);
    }
}

TEST(scopes, only_the_single_parent_rule_refuses_an_entry) {
    g_autoptr(Measured) stack = run_measured("single-parent --check");
    EXPECT_CONTAINS(stack->outcome->out, "task 1 enters C: ScopedCycleException\n"
                                         "  task 2 enters B: ScopedCycleException\n");
    EXPECT_CONTAINS(stack->outcome->out, "C refers to B: allowed");
    for (size_t i = 1; i < G_N_ELEMENTS(models); i++) {
        g_autoptr(Measured) run = run_measured("single-parent --check %s", models[i]);
        EXPECT_THAT(!strstr(run->outcome->out, "ScopedCycleException"), "%s", run->outcome->out);
        /* With parents fixed at creation, B and C are siblings however they were entered. */
        EXPECT_CONTAINS(run->outcome->out, strstr(models[i], "cycles") ? "C refers to B: allowed"
                                                                       : "C refers to B: IllegalAssignmentError");
    }
}

TEST(scopes, races_finds_both_schedules_and_each_replays) {
    g_autoptr(Outcome) races = PJSIM("races", "scope-race", "--schedules", "12");
    EXPECT_EQ(races->status, 0);
    EXPECT_CONTAINS(races->out, "ScopedCycleException");
    EXPECT_CONTAINS(races->out, "A then B: entered both\n    task 2, B then A: entered both");
    g_auto(GStrv) outcomes = g_strsplit(races->out, "--schedule-seed ", -1);
    for (char **outcome = outcomes + 1; *outcome; outcome++) {
        g_autoptr(Measured) replay = run_measured("scope-race --schedule-seed %ld", strtol(*outcome, NULL, 10));
        g_auto(GStrv) lines = g_strsplit(replay->outcome->out, "\n", -1);
        g_autofree char *indented = g_strjoinv("\n    ", lines);
        EXPECT_CONTAINS(*outcome, g_strchomp(indented));
    }
}

TEST(scopes, the_other_models_have_no_such_race) {
    for (size_t i = 1; i < G_N_ELEMENTS(models); i++) {
        g_autoptr(Outcome) races =
            RUN("sh", "-c", "\"$0\" races scope-race --schedules 12 --check $1", build_file("pjsim"), models[i]);
        EXPECT_EQ(races->status, 0);
        EXPECT_CONTAINS(races->out, "12 schedules, 1 outcome\n");
        EXPECT_THAT(!strstr(races->out, "ScopedCycleException"), "%s", races->out);
    }
}

static double check_cost(const char *model, int depth) {
    g_autoptr(Measured) run = run_measured("nesting --scopes %s -- %d 1000", model, depth);
    return statistic_real(run->statistics, "marked.barrier.cycles_per_assignment");
}

TEST(scopes, a_check_grows_with_depth_under_stack_and_not_under_display) {
    double shallow = check_cost("stack", 1), middle = check_cost("stack", 15), deep = check_cost("stack", 30);
    EXPECT_THAT(shallow > 0 && middle > shallow + 14 && deep > middle + 15, "%f %f %f", shallow, middle, deep);
    shallow = check_cost("display --barrier split", 1);
    deep = check_cost("display --barrier split", 30);
    EXPECT_THAT(shallow > 0 && ABS(deep - shallow) < 1, "%f %f", shallow, deep);
}
