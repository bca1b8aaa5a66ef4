/* Real runs on units in Verilog: the shipped ones and a user's. */
#include <glib/gstdio.h>
#include <string.h>

#include "tests/sim/support.h"
#include "tests/support/doc_commands.h"
#include "tests/support/measured.h"
#include "tests/support/test.h"

#define PROGRAM "scopes -- 4"

static uint64_t count(const Measured *run, const char *key) { return statistic_count(run->statistics, key); }

static Outcome *run_moody(const char *prefix, const char *habit, const char *option) {
    g_autofree char *unit = g_strconcat(prefix, source_file("tests/gcunit/verilog/moody.v"), NULL);
    return PJSIM("run", "--barrier=split", "--gcunit", unit, "--space-mask", habit, option, "scopes", "--", "4");
}

static Measured *measure_moody(const char *habit) {
    g_autofree char *unit = g_shell_quote(source_file("tests/gcunit/verilog/moody.v"));
    return run_measured("--barrier split --check --gcunit %s --space-mask %s " PROGRAM, unit, habit);
}

TEST(gcunit, verilog_and_c_give_the_same_run) {
    static const char *const variants[] = {"trap", "split", "logging --cars paper --tags header"};
    for (size_t i = 0; i < G_N_ELEMENTS(variants); i++) {
        g_autoptr(Measured) model = run_measured("--barrier %s " PROGRAM, variants[i]);
        for (int lockstep = 0; lockstep <= 1; lockstep++) {
            g_autoptr(Measured) run =
                run_measured("--barrier %s --gcunit %s " PROGRAM, variants[i], lockstep ? "lockstep" : "rtl");
            EXPECT_TEXT(run->outcome->out, model->outcome->out);
            EXPECT_EQ(count(run, "cycles"), count(model, "cycles"));
            EXPECT(json_equal(statistic_at(run->statistics, "barrier"), statistic_at(model->statistics, "barrier")));
        }
    }
}

TEST(gcunit, the_waveform_has_a_clock_for_each_store) {
    const char *path = scratch_file("unit.vcd");
    g_autoptr(Measured) run = run_measured("--barrier logging --vcd '%s' scopes -- 1 1", path);
    g_autofree char *text = NULL;
    REQUIRE(EXPECT(g_file_get_contents(path, &text, NULL, NULL)));
    EXPECT_CONTAINS(text, "$timescale 1ns");
    EXPECT_CONTAINS(text, " last_root ");
    g_auto(GStrv) around = g_regex_split_simple("wire +1 (\\S+) clk ", text, 0, 0);
    REQUIRE(EXPECT(g_strv_length(around) > 1));
    g_autofree char *rise = g_strdup_printf("\n1%s\n", around[1]);
    g_auto(GStrv) clocks = g_strsplit(text, rise, -1);
    uint64_t stores = count(run, "barrier.assignments"), others = g_strv_length(clocks) - 1 - stores;
    EXPECT_THAT(stores > 100 && others < 20, "%u clocks besides the reset and the registers'", (unsigned)others);
}

TEST(gcunit, a_users_unit_pays_for_its_stalls_and_writes) {
    g_autoptr(Measured) shipped = run_measured("--barrier split " PROGRAM);
    g_autoptr(Measured) plain = measure_moody("0");
    g_autoptr(Measured) stalling = measure_moody("1");
    g_autoptr(Measured) writing = measure_moody("2");
    g_autoptr(Measured) merging = measure_moody("9");
    uint64_t stores = count(shipped, "barrier.assignments");
    EXPECT_EQ(count(plain, "cycles"), count(shipped, "cycles"));
    /* Among the stall causes, all the time of a store that traps is the trap's. */
    EXPECT_EQ(count(stalling, "core.stalls.barrier_unit"), 3 * (stores - count(shipped, "barrier.diverted")));
    EXPECT(count(stalling, "barrier.unit_cycles") >= 3 * stores);
    EXPECT(count(stalling, "cycles") > count(shipped, "cycles") + 2 * stores);
    EXPECT_EQ(count(writing, "barrier.log.entries"), stores);
    EXPECT(count(writing, "barrier.unit_cycles") >= stores);
    EXPECT_EQ(count(merging, "barrier.traps.gc_notify"), count(shipped, "barrier.diverted"));
}

TEST(gcunit, a_unit_that_misbehaves_ends_the_run_with_the_reason) {
    static const struct {
        const char *prefix, *habit, *option;
        int status;
        const char *message;
    } cases[] = {
        {"lockstep:", "0x3", "-q", 3, "lockstep failed: trap is "},
        {"", "0x3", "--check", 3, "check failed: "},
        {"", "0x4", "-q", 1, "has stalled one store for 100000 cycles"},
        {"", "0x5", "-q", 1, "0x2f000102, which is not aligned"},
        {"", "0x6", "-q", 1, "more than 4 words for one store"},
        {"", "0x7", "-q", 1, "trap 7, which does not exist"},
        {"", "0x8", "-q", 1, "moody.v:28: "},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Outcome) run = run_moody(cases[i].prefix, cases[i].habit, cases[i].option);
        EXPECT_EQ(run->status, cases[i].status);
        EXPECT_CONTAINS(run->err, cases[i].message);
        EXPECT(!strstr(run->out, "no more"));
    }
}

TEST(gcunit, the_checker_notices_work_that_was_never_logged) {
    static const char *const programs[][2] = {{"shuffle", "--heap=512K"}, {"scopes", "--heap=128K"}};
    for (size_t i = 0; i < G_N_ELEMENTS(programs); i++) {
        g_autoptr(Outcome) run = PJSIM("run", "--check", "--barrier=logging", "--space-mask=0x400", "--gcunit",
                                       source_file("tests/gcunit/verilog/moody.v"), programs[i][0], programs[i][1]);
        EXPECT_EQ(run->status, 3);
        EXPECT_CONTAINS(run->err, "left to the log, which did not see to it in time");
    }
}

TEST(gcunit, a_wrong_module_is_refused_with_its_fault) {
    static const char *const cases[][2] = {
        {"module m(output [2:0] trap);\nassign trap = ;\nendmodule", "wrong.v:2:15: syntax error"},
        {"module m(input [31:0] holdr, output [2:0] trap); endmodule", "no port 'holdr'; did you mean 'holder'?"},
        {"module m(input [15:0] value, output [2:0] trap); endmodule", "'value' must have a width of 32, not 16"},
        {"module m(input stall, output [2:0] trap); endmodule", "'stall' must be an output, not an input"},
        {"module m(input [31:0] value[2], output [2:0] trap); endmodule", "'value' must be a plain vector"},
        {"module m(input gce); endmodule", "port 'trap' is missing"},
        {"module a(output [2:0] trap); endmodule module b(output [2:0] trap); endmodule", "Multiple top level"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Outcome) run =
            PJSIM("run", "--raw", scratch_text("nop.bin", "\1"), "--gcunit", scratch_text("wrong.v", cases[i][0]));
        EXPECT_EQ(run->status, 2);
        EXPECT_CONTAINS(run->err, cases[i][1]);
    }
}

TEST(gcunit, the_costs_in_the_docs_are_those_of_yosys) { expect_doc_commands("docs/gcunit.md"); }

TEST(gcunit, the_walk_from_an_idea_to_a_variant_works) { expect_doc_commands("docs/own-barrier.md"); }

TEST(gcunit, replay_through_verilog_gives_the_counts_of_the_c_model) {
    new_folder();
    EXPECT_SHELL(0, "gc_notify_1_0",
                 "set -e; pjsim run '%s' --main Rules --trace-stores t.gz; for b in trap split null-filter; do "
                 "pjsim replay t.gz --barrier $b >c; pjsim replay t.gz --barrier $b --gcunit rtl >rtl; cmp c rtl; done;"
                 "cat rtl",
                 sim_classes());
    EXPECT_SHELL(2, "needs a live run", "pjsim replay t.gz --gcunit lockstep");
}

TEST(gcunit, verilog_saved_as_utf16_is_read_and_keeps_its_name) {
    new_folder();
    EXPECT_SHELL(2, "%Error: wide.v:2:",
                 "printf 'module wide(output [2:0] trap);\\r\\nassign = 0;\\r\\nendmodule' | iconv -t UTF-16 >wide.v;"
                 "pjsim run scopes --gcunit wide.v");
}
