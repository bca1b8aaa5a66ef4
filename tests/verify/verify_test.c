/* pjsim verify, as a student and a lecturer use it. docs/verify.md and the lessons run more of it. */
#include <string.h>

#include "sim/measure/statistics.h"
#include "tests/support/command.h"
#include "tests/support/doc_commands.h"
#include "tests/support/test.h"

#define HANDLER(body) "#include <pj/barrier.h>\nVerdict gc_notify(Assignment *store, bool critical) { " body " }\n"

TEST(verify, passes_a_sound_design_that_greys_the_holder) {
    g_autoptr(Outcome) outcome = PJSIM("verify", "--barrier", "split", "--tags", "header", "--firmware",
                                       source_file("tests/verify/guest/steele.c"), "--stats", "-");
    EXPECT_THAT(outcome->status == 0, "%s", outcome->err);
    EXPECT_CONTAINS(outcome->err, "marking: white into black");
    g_autoptr(json_t) judgements = json_loads(outcome->out, 0, NULL);
    const json_t *judgement = json_array_get(judgements, 0);
    EXPECT(statistic_count(judgement, "cases.required") > 4000);
    EXPECT_EQ(statistic_count(judgement, "cases.met"), statistic_count(judgement, "cases.required"));
    EXPECT_EQ(json_array_size(statistic_at(judgement, "cases.each")), statistic_count(judgement, "cases.required"));
    EXPECT(statistic_real(judgement, "cases.cycles") > 10);
}

TEST(verify, gives_a_command_that_stops_on_the_smallest_failing_store) {
    g_autoptr(Outcome) outcome = PJSIM("verify", "--tags", "plain");
    EXPECT_EQ(outcome->status, 3);
    EXPECT_CONTAINS(outcome->out, "marking, a plain thread stores a white heap object into a field of a black heap");
    const char *command = strstr(outcome->out, "pjsim debug ");
    REQUIRE(EXPECT(command != NULL));
    g_autofree char *script = g_strconcat("\"$0\"", command + strlen("pjsim"), NULL);
    g_autoptr(Outcome) debugged = RUN("sh", "-c", script, build_file("pjsim"));
    EXPECT_CONTAINS(debugged->out, "battery.Case.store at Case.java");
    EXPECT_CONTAINS(debugged->out, "MISSED");
}

TEST(verify, gives_each_file_of_a_class_a_row) {
    const char *marks = scratch_file("marks.csv");
    g_autoptr(Outcome) outcome =
        PJSIM("verify", "-o", marks, "--firmware", scratch_text("class/typo.c", HANDLER("return FINISH")),
              scratch_text("class/loop, the.c", HANDLER("for (;;) { __asm__ volatile(\"nop\"); }")),
              scratch_file("class/absent.c"));
    EXPECT_EQ(outcome->status, 3);
    EXPECT_CONTAINS(outcome->err, "0 of 3 designs passed");
    g_autofree char *text = NULL;
    REQUIRE(EXPECT(g_file_get_contents(marks, &text, NULL, NULL)));
    g_auto(GStrv) rows = g_strsplit(g_strchomp(text), "\n", -1);
    REQUIRE(EXPECT_EQ(g_strv_length(rows), 4));
    EXPECT(g_str_has_prefix(rows[0], "firmware,verdict,exit_status,"));
    EXPECT_CONTAINS(rows[1], "typo.c,refused,2,");
    EXPECT_CONTAINS(rows[1], "FINISH");
    EXPECT_CONTAINS(rows[2], "loop, the.c\",loops,3,");
    EXPECT_CONTAINS(rows[3], "absent.c,refused,2,");
}

TEST(verify, does_not_pass_a_file_whose_handlers_are_never_called) {
    const char *file = scratch_text("unused.c", HANDLER("return isScoped(store->value) ? 0 : FINISH_STORE;"));
    g_autoptr(Outcome) outcome = PJSIM("verify", "--collector", "semispace", "--firmware", file);
    EXPECT_EQ(outcome->status, 1);
    EXPECT_CONTAINS(outcome->out, "no code of the --firmware file is linked");
}

TEST(verify, refuses_what_it_cannot_judge) {
    const char *file = scratch_text("kept.c", HANDLER("return FINISH_STORE;"));
    const struct {
        const char *words[4];
        const char *message;
    } cases[] = {
        {{"shuffle"}, "takes only C files"},
        {{"--regions", "inferred"}, "no collector and no barrier to verify"},
        {{"--firmware", file, "-o", file}, "both name"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const char *const *words = cases[i].words;
        g_autoptr(Outcome) outcome = PJSIM("verify", words[0], words[1], words[2], words[3]);
        EXPECT_EQ(outcome->status, 2);
        EXPECT_CONTAINS(outcome->err, cases[i].message);
    }
}

TEST(verify, does_not_pass_a_run_that_was_cut_short) {
    g_autoptr(Outcome) outcome = PJSIM("verify", "--max-cycles", "1M");
    EXPECT_EQ(outcome->status, 4);
    EXPECT_CONTAINS(outcome->out, "cut-short");
}

TEST(verify, page_shows_real_commands) { expect_doc_commands("docs/verify.md"); }
