/* Programs under --regions inferred: against the JVM and the collector, and how much memory they hold. */
#include "sim/load/workloads.h"
#include "tests/regions/programs.h"
#include "tests/runtime/programs.h"
#include "tests/support/doc_commands.h"
#include "tests/support/measured.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>

#define INFERRED "--regions inferred --check "

enum { KB = 1024, CHECK_FAILED = 3 };

static uint64_t peak_of(const Measured *run) { return statistic_count(run->statistics, "memory.peak_bytes"); }

TEST(regions, figure_2_leaks_every_object) {
    enum { OBJECT_BYTES = 64, TURNS = 2000 };
    g_autoptr(Measured) once = run_measured(INFERRED "--main Overwriting '%s' -- 1", region_classes());
    g_autoptr(Measured) often = run_measured(INFERRED "--main Overwriting '%s' -- %d", region_classes(), TURNS);
    uint64_t leaked = peak_of(often) - peak_of(once);
    EXPECT_THAT(leaked >= TURNS * OBJECT_BYTES && leaked < TURNS * OBJECT_BYTES * 11 / 10, "%d", (int)leaked);
}

/* The loop also makes a larger temporary, which is not to blame. */
TEST(regions, explosion_names_its_allocation) {
    g_autoptr(Outcome) inferred = run_on_core(region_classes(), "Overwriting", INFERRED "--heap 256K", "5000");
    EXPECT_CONTAINS(inferred->err, "java.lang.OutOfMemoryError: no room for the allocation at Overwriting.java:8,");
    EXPECT_EQ(inferred->status, 1);
    g_autoptr(Outcome) collected = run_on_core(region_classes(), "Overwriting", "--heap 256K", "5000");
    EXPECT_TEXT(collected->out, "done\n");
}

TEST(regions, full_permanent_region_can_still_report) {
    g_autoptr(Outcome) outcome = run_on_core(region_classes(), "Leaks", INFERRED "--heap 256K", "5 forever");
    EXPECT_CONTAINS(outcome->err, "OutOfMemoryError: no room for the allocation at Leaks.java:11,");
    EXPECT_CONTAINS(outcome->err, "\tat Leaks.publish(Leaks.java:11)\n\tat Leaks.main(");
    EXPECT_EQ(outcome->status, 1);
}

TEST(regions, hazards_are_survived) {
    expect_as_on_jvm(region_classes(), "Hazards",
                     OPTION_SETS(INFERRED "--heap 256K", INFERRED "--heap 256K --schedule-seed 5 --quantum 2000"));
}

TEST(regions, everyday_idioms_lose_no_memory) {
    g_autoptr(Outcome) jvm = run_java_on_jvm((JavaRun){"Idioms", region_classes(), .arguments = "40"});
    g_autoptr(Outcome) core = run_on_core(region_classes(), "Idioms", INFERRED, "40");
    EXPECT_TEXT(core->out, jvm->out);
    EXPECT_TEXT(core->err, "0 lost 0\n1 lost 0\n2 lost 0\n3 lost 0\n4 lost 0\n5 lost 0\n6 lost 0\n7 lost 0\n");
}

TEST(regions, random_program_is_sound) {
    const char *seed = test_seed();
    printf("seed %s\n", seed);
    g_autofree char *arguments = g_strdup_printf("%s 3000", seed);
    g_autoptr(Outcome) source = run_java_on_jvm((JavaRun){"RandomProgram", region_classes(), .arguments = arguments});
    const char *classes = scratch_file("generated-regions");
    g_autoptr(Outcome) jvm =
        RUN("sh", "-c", "javac " QUICK_JVM("-J") "-d \"$0\" \"$1\" && java " QUICK_JVM("") "-cp \"$0\" Generated",
            classes, scratch_text("Generated.java", source->out));
    REQUIRE(EXPECT_THAT(jvm->status == 0, "%s", jvm->err));
    g_autoptr(Measured) core = run_measured(INFERRED "--heap 32M '%s'", classes);
    EXPECT_TEXT(core->outcome->out, jvm->out);
    EXPECT(statistic_count(core->statistics, "memory.regions_freed") > 5000);
    EXPECT(statistic_count(core->statistics, "check.stores") > 2000);
}

TEST(regions, other_test_programs_give_their_usual_output) {
    const char *const programs[] = {"Dispatch", "Initialization", "Large",   "Stores",
                                    "Longs",    "Classic",        "Lambdas", "Modern"};
    for (size_t i = 0; i < G_N_ELEMENTS(programs); i++) {
        expect_as_on_jvm(runtime_classes(), programs[i], OPTION_SETS(INFERRED));
    }
    /* Unchecked: it overflows the stack, whose every frame the checker would walk for each region freed. */
    expect_as_on_jvm(runtime_classes(), "Faults", OPTION_SETS("--regions inferred --heap 32M"));
}

TEST(regions, library_gives_its_usual_output) {
    const char *const trials[] = {"CommonMembers", "Strings", "Numbers", "FloatText", "Formats",  "BigNumbers",
                                  "Sequences",     "Maps",    "Streams", "Regexes",   "Decimals", "Concurrency"};
    g_autofree char *arguments = trial_arguments(2);
    for (size_t i = 0; i < G_N_ELEMENTS(trials); i++) {
        expect_run_as_on_jvm((JavaRun){trials[i], .arguments = arguments}, OPTION_SETS(INFERRED "--heap 32M"));
    }
}

TEST(regions, plain_workloads_give_their_usual_output) {
    g_auto(GStrv) names = workload_names();
    g_auto(GStrv) suite = workload_suite_names("standard"), real = workload_suite_names("real");
    unsigned plain = 0;
    for (char **name = names; *name; name++) {
        /* The batteries steer a collector, and the real programs have tests of their own. */
        if (g_str_has_suffix(*name, "battery") || g_strv_contains((const char *const *)real, *name)) {
            continue;
        }
        const char *size = g_strv_contains((const char *const *)suite, *name) ? "--short" : NULL;
        g_autoptr(Outcome) inferred =
            PJSIM("run", "--quiet", "--regions", "inferred", "--check", "--heap", "32M", *name, "--", size);
        if (!strstr(inferred->err, "uses the memory areas of javax.realtime")) {
            g_autoptr(Outcome) usual = PJSIM("run", "--quiet", *name, "--", size);
            EXPECT_THAT(EXPECT_TEXT(inferred->out, usual->out) && inferred->status == 0, "%s: %s", *name,
                        inferred->err);
            plain++;
        }
    }
    EXPECT(plain >= 5);
}

TEST(regions, workloads_show_the_three_behaviours) {
    g_autoptr(Measured) brief = run_measured("--regions inferred orbits -- 2");
    g_autoptr(Measured) lasting = run_measured("--regions inferred orbits -- 100");
    EXPECT(peak_of(brief) == peak_of(lasting) && peak_of(brief) < 16 * KB);

    g_autoptr(Measured) inferred = run_measured("--regions inferred diffusion -- 1");
    g_autoptr(Measured) collected = run_measured("--barrier none diffusion -- 1");
    EXPECT(peak_of(inferred) < peak_of(collected) * 5 / 4 && peak_of(collected) < peak_of(inferred) * 5 / 4);

    g_autoptr(Outcome) exploded = PJSIM("run", "--regions", "inferred", "--heap", "256K", "rewiring");
    EXPECT_CONTAINS(exploded->err, "OutOfMemoryError: no room for the allocation at Rewiring.java:3");
    g_autoptr(Measured) survived = run_measured("--heap 256K rewiring");
}

static Outcome *operate(const char *options, const char *argument) {
    g_autofree char *all = g_strdup_printf("--regions inferred --firmware '%s' %s",
                                           source_file("tests/regions/guest/operations.c"), options);
    return run_on_core(region_classes(), "Operations", all, argument);
}

/* Without caches every access costs the same, so the worst cases must be equal to the cycle. */
TEST(regions, operations_take_constant_time) {
    g_autoptr(Outcome) few = operate("--icache 0 --dcache 0 --heap 16M", "10");
    g_autoptr(Outcome) many = operate("--icache 0 --dcache 0 --heap 16M", "10000");
    printf("%s", many->out);
    EXPECT_THAT(g_regex_match_simple("^([a-z ]+: [1-9][0-9]+\n){6}$", few->out, 0, 0), "%s%s", few->out, few->err);
    EXPECT_TEXT(many->out, few->out);
}

TEST(regions, checker_sees_a_reference_across_regions) {
    g_autoptr(Outcome) outcome = operate("--check", "cross");
    EXPECT_CONTAINS(outcome->err, "a reference crosses regions\n  store    Operations.main(Operations.java:12)");
    EXPECT_EQ(outcome->status, CHECK_FAILED);
}

TEST(regions, checker_sees_a_reachable_object_freed) {
    g_autoptr(Outcome) outcome = operate("--check", "free");
    EXPECT_CONTAINS(outcome->err, "a region is about to be freed with a reachable object");
    EXPECT_EQ(outcome->status, CHECK_FAILED);
}

TEST(regions, barriers_and_scopes_are_refused) {
    g_autoptr(Outcome) barrier = PJSIM("run", "--regions", "inferred", "--barrier", "split", "orbits");
    EXPECT_CONTAINS(barrier->err, "leave out --barrier");
    EXPECT_EQ(barrier->status, 2);
    g_autoptr(Outcome) scopes = PJSIM("run", "--regions", "inferred", "scopes");
    EXPECT_CONTAINS(scopes->err, "Scopes uses the memory areas of javax.realtime");
    EXPECT_EQ(scopes->status, 2);
}

TEST(regions, the_docs_commands_work) { expect_doc_commands("docs/regions.md"); }
