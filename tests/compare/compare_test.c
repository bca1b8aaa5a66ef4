/* compare's figures follow from its runs, and each warning comes when it should. */
#include <math.h>
#include <string.h>

#include "tests/sim/support.h"
#include "tests/support/classes.h"

static const char *habits(void) { return compiled_classes("compare", WITH_CLASS_LIBRARY " compare/java/Habits.java"); }

/* The table is at the key "printed". */
static json_t *compared(int status, const char *options, const char *habit) {
    new_folder();
    g_autoptr(Outcome) outcome =
        shell("pjsim compare '%s' --heap 256K %s --stats s.json -- %s", habits(), options, habit);
    EXPECT_THAT(outcome->status == status, "status %d: %s", outcome->status, outcome->err);
    json_t *findings = json_file("s.json");
    json_object_set_new(findings, "printed", json_string(outcome->out));
    return findings;
}

static double working_cycles_of(const json_t *run) {
    return statistic_real(run, "accounts.program") + statistic_real(run, "accounts.allocation") +
           statistic_real(run, "accounts.emulation") + statistic_real(run, "accounts.barrier");
}

TEST(comparison, added_cycles_follow_from_the_runs) {
    g_autoptr(json_t) findings = compared(0, "--barrier trap,software --layouts 3", "field");
    const json_t *software = statistic_at(findings, "variants.software");
    double first = (working_cycles_of(software) - working_cycles_of(statistic_at(findings, "variants.none"))) /
                   statistic_real(software, "barrier.assignments");
    double mean = statistic_real(software, "added.mean"), parts = 0;
    EXPECT(fabs(statistic_real(software, "added.by_layout.0") - first) < 1e-9);
    EXPECT(statistic_real(software, "added.low") < mean && mean < statistic_real(software, "added.high"));
    const char *key;
    json_t *part;
    json_object_foreach(statistic_at(software, "added.parts"), key, part) { parts += json_number_value(part); }
    EXPECT(fabs(parts - mean) < 1e-9);
    EXPECT(statistic_real(software, "slowdown_parts.barrier") > 0.1);
    EXPECT(statistic_real(software, "added.java_code_bytes") >
           statistic_real(findings, "variants.trap.added.java_code_bytes"));
    EXPECT_TEXT(text_at(findings, "verdict"),
                "Verdict on added cycles, over 3 layouts: trap costs less than software.");
    EXPECT(g_str_has_suffix(text_at(findings, "printed"), "trap costs less than software.\n"));
    EXPECT_CONTAINS(text_at(findings, "printed"), "Warning: Nothing was collected under trap and software");
}

TEST(comparison, names_the_line_that_decides) {
    g_autoptr(json_t) findings = compared(0, "--barrier trap,software", "static");
    EXPECT_CONTAINS(text_at(findings, "printed"), "One line, Habits.store(Habits.java:30), has most");
    EXPECT_CONTAINS(text_at(findings, "verdict"), "software costs less than trap");
    EXPECT(!statistic_at(findings, "variants.trap.added.low"));
}

TEST(comparison, a_baseline_gets_the_room_that_it_needs) {
    g_autoptr(json_t) findings = compared(0, "--barrier trap", "hungry-baseline");
    EXPECT_CONTAINS(text_at(findings, "printed"), "it was given a heap of 576K in place of 256K");
    EXPECT_EQ(statistic_count(findings, "variants.trap.config.heap"), 256 << 10);
    EXPECT(statistic_at(findings, "variants.trap.added.mean"));
}

TEST(comparison, a_variant_that_fails_shows_no_figures) {
    g_autoptr(json_t) hungry = compared(1, "--barrier trap", "hungry-barrier");
    EXPECT(g_regex_match_simple("\nTotal cycles +[0-9,]+ +failed\n  program +[0-9,]+ +-\n", text_at(hungry, "printed"),
                                0, 0));
    EXPECT(!statistic_at(hungry, "variants.trap.added") && !statistic_at(hungry, "variants.trap.slowdown"));
    EXPECT_CONTAINS(text_at(hungry, "verdict"), "No verdict");

    g_autoptr(json_t) without_baseline = compared(9, "--barrier trap,software", "failing-baseline");
    EXPECT(!statistic_at(without_baseline, "variants.trap.added"));
    EXPECT_CONTAINS(text_at(without_baseline, "verdict"), "trap costs less than software");
}

TEST(comparison, unequal_work_gets_no_verdict) {
    g_autoptr(json_t) findings = compared(0, "--barrier trap", "uneven");
    EXPECT_TEXT(text_at(findings, "verdict"), "No verdict: the runs did not do the same work.");
}

TEST(comparison, each_collector_has_its_own_baseline) {
    new_folder();
    EXPECT_SHELL(
        0, "card does not go with incremental",
        "pjsim compare gcbench --collector incremental,generational --barrier trap,card --stats s.json -- --depth 6");
    g_autoptr(json_t) findings = json_file("s.json");
    EXPECT_EQ(json_object_size(json_object_get(findings, "variants")), 5);
    EXPECT_TEXT(text_at(findings, "variants.generational+card.baseline"), "generational+none");
    EXPECT_TEXT(text_at(findings, "variants.incremental+trap.baseline"), "incremental+none");
    EXPECT_CONTAINS(text_at(findings, "verdict"), "each collector with its best barrier");
}

TEST(comparison, a_suite_has_a_row_for_each_program) {
    new_folder();
    EXPECT_SHELL(4, "No verdict: no program ran to the end",
                 "pjsim compare --suite --barrier none --layouts 1 --max-cycles 1000");
    EXPECT_SHELL(2, "there is no suite 'odd'", "pjsim compare --suite odd");
    EXPECT_SHELL(2, "--report is for one program", "pjsim compare --suite --report r.html");
    REQUIRE(EXPECT_SHELL(0, "\nMean ", "pjsim compare --suite --barrier trap --layouts 1 --stats s.json -- --short"));
    g_autoptr(json_t) findings = json_file("s.json");
    double sum = 0, count = (double)json_object_size(json_object_get(findings, "programs"));
    const char *name;
    json_t *program;
    json_object_foreach(json_object_get(findings, "programs"), name, program) {
        sum += statistic_real(program, "variants.trap.added.mean");
    }
    EXPECT(count >= 10 && fabs(sum / count - statistic_real(findings, "variants.trap.added.mean")) < 1e-9);
}

TEST(comparison, a_heap_may_be_a_multiple_of_the_live_data) {
    new_folder();
    EXPECT_SHELL(0, "97 98\n", "printf ab | pjsim run '%s' --heap 2.5x --stats with.json -- live", habits());
    EXPECT_SHELL(0, "", "pjsim sweep '%s' --heap 2.5x --barrier none,software -o rows.jsonl -- live", habits());
    g_autoptr(json_t) with_input = json_file("with.json");
    g_autoptr(json_t) rows = json_lines_file("rows.jsonl");
    EXPECT(fabs(statistic_real(with_input, "config.heap") / (2.5 * 200 * 1008) - 1) < 0.06);
    EXPECT(fabs(statistic_real(rows, "0.config.heap") / (2.5 * 100 * 1008) - 1) < 0.1);
    EXPECT_EQ(statistic_count(rows, "0.config.heap"), statistic_count(rows, "1.config.heap"));
    EXPECT(statistic_real(rows, "0.config.heap_multiple") == 2.5);
    EXPECT_SHELL(2, "is not a multiple from 1x", "pjsim run gcbench --heap 0.5x");
}
