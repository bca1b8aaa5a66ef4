/* The null filter, the logging unit, users' handlers and the GC_CONFIG overrides, in real runs under --check. */
#include <string.h>

#include "tests/support/measured.h"
#include "tests/support/test.h"

#define MUTATOR "mutator -- 3 300 illegal"

static uint64_t count(const Measured *run, const char *key) { return statistic_count(run->statistics, key); }

static double cycles_per_assignment(const Measured *run) {
    return statistic_real(run->statistics, "barrier.cycles_per_assignment");
}

TEST(variants, the_null_filter_spares_exactly_the_traps_on_null) {
    g_autoptr(Measured) split = run_measured("--barrier split scopes -- 8");
    g_autoptr(Measured) filter = run_measured("--barrier null-filter --check scopes -- 8");
    uint64_t nulls = count(split, "barrier.idle.by_value.null");
    EXPECT(nulls > 0);
    EXPECT_EQ(count(filter, "barrier.idle.by_value.null"), 0);
    EXPECT_EQ(count(filter, "barrier.diverted"), count(split, "barrier.diverted") - nulls);
}

TEST(variants, logging_is_sound_with_threads_scopes_and_critical_tasks) {
    static const char *const variants[] = {"logging", "logging --cars paper --tags header"};
    for (size_t i = 0; i < G_N_ELEMENTS(variants); i++) {
        g_autoptr(Measured) run = run_measured("--check --heap 256K --barrier %s " MUTATOR, variants[i]);
        EXPECT(count(run, "check.sweeps") > 0 && count(run, "check.region_exits") > 0);
        EXPECT(count(run, "check.needed.root") > 0 && count(run, "check.needed.nesting") > 0);
        EXPECT(count(run, "check.needed.refuse") > 0);
        EXPECT(count(run, "barrier.log.entries") > 0);
    }
}

TEST(variants, logging_is_the_cheapest_in_the_heap_and_in_scopes) {
    static const char *const programs[] = {"scopes -- 8", "shuffle --heap 512K -- 20000"};
    for (size_t i = 0; i < G_N_ELEMENTS(programs); i++) {
        g_autoptr(Measured) logging = run_measured("--barrier logging --check %s", programs[i]);
        g_autoptr(Measured) split = run_measured("--barrier split %s", programs[i]);
        g_autoptr(Measured) software = run_measured("--barrier software %s", programs[i]);
        EXPECT_TEXT(logging->outcome->out, split->outcome->out);
        EXPECT(count(logging, i == 0 ? "check.needed.nesting" : "check.needed.grey") > 0);
        EXPECT(count(logging, "barrier.log.full_traps") > 0);
        EXPECT_EQ(count(logging, "barrier.diverted"), 0);
        EXPECT(cycles_per_assignment(logging) < MIN(cycles_per_assignment(split), cycles_per_assignment(software)));
    }
}

static json_t *replay(const char *trace, const char *barrier) {
    g_autoptr(Outcome) run = PJSIM("replay", trace, "--barrier", barrier, "--stats", "-");
    EXPECT_THAT(run->status == 0, "%s", run->err);
    return json_loads(run->out, 0, NULL);
}

TEST(variants, replay_counts_the_traps_that_a_run_takes) {
    static const char *const barriers[] = {"null-filter", "logging"};
    const char *own = scratch_file("own.gz"), *of_split = scratch_file("split.gz");
    measured_free(run_measured("--barrier split --trace-stores '%s' scopes -- 4", of_split));
    for (size_t i = 0; i < G_N_ELEMENTS(barriers); i++) {
        g_autoptr(Measured) busy = run_measured("--barrier %s --trace-stores '%s' " MUTATOR, barriers[i], own);
        g_autoptr(json_t) again = replay(own, barriers[i]);
        EXPECT(json_equal(statistic_at(again, "barrier.traps"), statistic_at(busy->statistics, "barrier.traps")));
        EXPECT_EQ(statistic_count(again, "check.missed") + statistic_count(again, "recorded.check.missed"), 0);

        g_autoptr(Measured) run = run_measured("--barrier %s scopes -- 4", barriers[i]);
        g_autoptr(json_t) foreseen = replay(of_split, barriers[i]);
        EXPECT(json_equal(statistic_at(foreseen, "barrier.traps"), statistic_at(run->statistics, "barrier.traps")));
    }
}

TEST(variants, the_example_handler_is_sound_and_is_the_one_that_runs) {
    g_autofree char *example = g_shell_quote(source_file("examples/firmware/handlers.c"));
    g_autoptr(Measured) own = run_measured("--check --heap 256K --firmware %s " MUTATOR, example);
    g_autoptr(Measured) shipped = run_measured("--heap 256K " MUTATOR);
    EXPECT(count(own, "check.needed.refuse") > 0 && count(own, "check.sweeps") > 0);
    EXPECT(count(own, "barrier.parts.cause") != count(shipped, "barrier.parts.cause"));
}

TEST(variants, a_wrong_handler_is_caught) {
    static const struct {
        const char *text;
        int status;
        const char *message;
    } cases[] = {
        {"Verdict gc_notify(Assignment *store, bool critical) { return FINISH_STORE; }", 3, "not in the root set"},
        {"Verdict gc_notify(Assignment *store, bool critical) { return FINISH }", 2, "wrong.c:2:62: error"},
        {"int gc_notify(void) { return 0; }", 2, "conflicting types for 'gc_notify'"},
        {"Verdict gc_notfy(Assignment *store, bool critical) { return FINISH_STORE; }", 0,
         "warning: no previous prototype for function 'gc_notfy'"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strconcat("#include <pj/barrier.h>\n", cases[i].text, NULL);
        g_autoptr(Outcome) run =
            PJSIM("run", "--check", "--firmware", scratch_text("wrong.c", text), "scopes", "--", "1");
        EXPECT_EQ(run->status, cases[i].status);
        EXPECT_CONTAINS(run->err, cases[i].message);
    }
}

TEST(variants, a_handler_of_the_wrong_type_is_refused_even_without_the_header) {
    static const char *const handlers[] = {
        "\nint gc_notify(void) { return 1; }",
        "\nvoid gc_notify(void *store, _Bool critical) {}",
        "\nint gc_notify(unsigned holder, unsigned value) { return 1; }",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(handlers); i++) {
        g_autoptr(Outcome) run = PJSIM("run", "--firmware", scratch_text("wrong.c", handlers[i]), "scopes", "--", "1");
        EXPECT_EQ(run->status, 2);
        EXPECT_CONTAINS(run->err, "wrong.c: line 2: gc_notify replaces a function with other parameters");
    }
}

TEST(variants, a_barrier_that_refuses_its_own_error_stops_the_machine) {
    g_autoptr(Outcome) run = PJSIM("run", "three-traps", "--tags=header", "--barrier=split",
                                   "--critical-wb-vector=0xbbbb", "--max-cycles=20M");
    EXPECT_CONTAINS(run->err, "the barrier refuses even the legal stores");
    EXPECT_EQ(run->status, 1);
}

TEST(variants, overrides_reach_gc_config) {
    g_autoptr(Measured) every_store = run_measured("--check --wb-vector 0xffff scopes -- 1");
    EXPECT_EQ(count(every_store, "barrier.traps.gc_notify"), count(every_store, "barrier.assignments"));

    g_autoptr(Outcome) blind =
        PJSIM("run", "--check", "--wb-vector=0", "--car-mask=0x10", "--space-mask=0x5", "scopes");
    EXPECT_EQ(blind->status, 3);
    EXPECT_CONTAINS(blind->err, "GC_CONFIG 0x00b00000");
}
