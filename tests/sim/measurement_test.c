/* The statistics add up, agree with counts made another way, and do not depend on who is watching. */
#include <stdlib.h>
#include <string.h>

#include "sim/options/numbers.h"
#include "tests/sim/support.h"

static const char *const barriers[] = {"none", "trap", "split", "software"};

static uint64_t sum_of(const json_t *statistics, const char *key) {
    uint64_t sum = 0;
    const char *name;
    json_t *value;
    json_object_foreach(statistic_at(statistics, key), name, value) { sum += json_integer_value(value); }
    return sum;
}

static void expect_sums(const json_t *statistics) {
    EXPECT(statistic_count(statistics, "cycles") > 0);
    EXPECT_EQ(sum_of(statistics, "accounts"), statistic_count(statistics, "cycles"));
    EXPECT_EQ(sum_of(statistics, "barrier.parts"), statistic_count(statistics, "barrier.cycles"));
    EXPECT_EQ(statistic_count(statistics, "accounts.barrier"), statistic_count(statistics, "barrier.cycles"));
}

static void expect_whole_run_sums(const json_t *statistics) {
    expect_sums(statistics);
    EXPECT_EQ(sum_of(statistics, "barrier.traps") + statistic_count(statistics, "barrier.slow_paths"),
              statistic_count(statistics, "barrier.diverted"));
    EXPECT_EQ(sum_of(statistics, "barrier.idle.by_value"), statistic_count(statistics, "barrier.idle.count"));
    uint64_t of_threads = 0;
    for (size_t i = 0; i < json_array_size(statistic_at(statistics, "threads")); i++) {
        of_threads += statistic_count(json_array_get(statistic_at(statistics, "threads"), i), "cycles");
    }
    EXPECT_EQ(of_threads, statistic_count(statistics, "cycles"));
}

TEST(measurement, accounts_sum_to_the_total) {
    for (size_t i = 0; i < G_N_ELEMENTS(barriers); i++) {
        g_autoptr(Measured) run = run_measured("'%s' --main Rules --barrier %s", sim_classes(), barriers[i]);
        expect_whole_run_sums(run->statistics);
    }
}

TEST(measurement, each_part_of_the_barrier_is_charged) {
    g_autoptr(Measured) scopes = run_measured("scopes -- 2");
    g_autoptr(Measured) shuffle = run_measured("shuffle --heap 256K -- 2000");
    static const char *const charged[] = {"accounts.program",    "accounts.allocation", "accounts.emulation",
                                          "barrier.parts.entry", "barrier.parts.cause", "barrier.parts.region",
                                          "barrier.parts.roots", "barrier.parts.store"};
    for (size_t i = 0; i < G_N_ELEMENTS(charged); i++) {
        EXPECT_THAT(statistic_count(scopes->statistics, charged[i]) > 0, "nothing in %s", charged[i]);
    }
    EXPECT_EQ(statistic_count(scopes->statistics, "barrier.parts.grey"), 0);
    EXPECT_EQ(statistic_count(shuffle->statistics, "barrier.parts.region"), 0);
    EXPECT(statistic_count(shuffle->statistics, "barrier.parts.grey") > 0);
    double pauses =
        statistic_real(shuffle->statistics, "gc.pauses") * statistic_real(shuffle->statistics, "gc.mean_pause_cycles");
    double collector = statistic_real(shuffle->statistics, "accounts.collector");
    EXPECT_THAT(pauses > 0.95 * collector && pauses < collector + 1, "pauses %.0f, collector %.0f", pauses, collector);
    expect_whole_run_sums(shuffle->statistics);
}

/* Each tree of n nodes takes n - 1 stores top-down, and as many bottom-up. */
TEST(measurement, counts_the_assignments_that_the_source_makes) {
    g_autoptr(Measured) small = run_measured("gcbench --trace-method GcBench --store-sites - -- --depth 6");
    unsigned stretch = 127 - 1, kept = 31 - 1, churn = 2 * (2 * 127 / 31) * (31 - 1);
    g_autofree char *total = g_strdup_printf("%% +%u .* total\n$", stretch + kept + churn);
    EXPECT_THAT(g_regex_match_simple(total, small->outcome->out, 0, 0), "wanted %s in %s", total, small->outcome->out);
}

TEST(measurement, marked_part_holds_just_its_stores) {
    for (size_t i = 0; i < G_N_ELEMENTS(barriers); i++) {
        g_autoptr(Measured) run = run_measured("'%s' --main Marked --barrier %s", sim_classes(), barriers[i]);
        const json_t *marked = statistic_at(run->statistics, "marked");
        expect_sums(marked);
        EXPECT_EQ(statistic_count(marked, "barrier.assignments"), 20);
        /* The software test lets a static pass once it is a root. */
        EXPECT_EQ(statistic_count(marked, "barrier.diverted"), ((int[]){0, 20, 20, 1})[i]);
        EXPECT(statistic_count(run->statistics, "barrier.assignments") >= 220);
    }
}

TEST(measurement, reports_a_critical_tasks_times) {
    g_autoptr(Measured) run = run_measured("periodic --heap 128K");
    const json_t *task = statistic_at(run->statistics, "threads.1");
    EXPECT(json_is_true(statistic_at(task, "critical")));
    EXPECT(statistic_count(task, "jobs") > 2);
    EXPECT(statistic_count(task, "longest_latency_cycles") > 0);
    EXPECT(statistic_count(task, "longest_response_cycles") > statistic_count(task, "longest_latency_cycles"));
    EXPECT(statistic_real(task, "mean_response_cycles") <= statistic_real(task, "longest_response_cycles"));
    EXPECT_EQ(statistic_count(run->statistics, "scheduler.critical.longest_response_cycles"),
              statistic_count(task, "longest_response_cycles"));
    EXPECT_EQ(statistic_count(run->statistics, "scheduler.deadline_misses"), 0);
    expect_whole_run_sums(run->statistics);

    /* Memory this slow makes a job outlast its period. */
    new_folder();
    EXPECT_SHELL(4, "deadlines missed",
                 "pjsim run periodic --memory-latency 900,900 --max-cycles 200M --stats late.json");
    g_autoptr(json_t) late = json_file("late.json");
    EXPECT(statistic_count(late, "scheduler.critical.deadline_misses") > 0);
}

static json_t *counts_with(const char *options) {
    g_autoptr(Measured) run = run_measured("'%s' --main Rules %s", sim_classes(), options);
    json_object_del(run->statistics, "config");
    json_object_del(run->statistics, "check");
    return json_incref(run->statistics);
}

TEST(measurement, observers_change_no_count) {
    static const char *const observers[] = {
        "--check", "--trace-stores /dev/null --perfetto /dev/zero",
        "--trace-from 300K --trace-until 400K --kanata /dev/null --callgrind /dev/zero"};
    g_autoptr(json_t) plain = counts_with("");
    g_autofree char *expected = statistics_text(plain);
    for (size_t i = 0; i < G_N_ELEMENTS(observers); i++) {
        g_autoptr(json_t) watched = counts_with(observers[i]);
        g_autofree char *text = statistics_text(watched);
        EXPECT_TEXT(text, expected);
    }
}

TEST(measurement, every_key_is_documented) {
    new_folder();
    REQUIRE(EXPECT_SHELL(0, "", "pjsim sweep '%s' --main Marked --check -o keys.csv", sim_classes()));
    g_autofree char *page = NULL;
    REQUIRE(EXPECT(g_file_get_contents(source_file("docs/measurement.md"), &page, NULL, NULL)));
    g_autoptr(json_t) rows = csv_file("keys.csv");
    const char *key;
    json_t *value;
    json_object_foreach(json_array_get(rows, 0), key, value) {
        bool is_listed = false;
        g_autofree char *name = g_strdup(key);
        for (const char *form = "`%s`"; !is_listed && *name; form = "`%s.*`") {
            g_autofree char *quoted = g_strdup_printf(form, name);
            is_listed = strstr(page, quoted);
            *(strrchr(name, '.') ? strrchr(name, '.') : name) = '\0';
        }
        EXPECT_THAT(is_listed || g_regex_match_simple("^(run|inputs|error|output\\..*)$", key, 0, 0),
                    "docs/measurement.md lacks %s", key);
    }
}

/* The cells of the line with this label. */
static GStrv table_cells(const char *table, const char *label) {
    g_autofree char *start = g_strconcat("\n", label, "  ", NULL);
    const char *line = strstr(table, start);
    g_autofree char *rest = line ? g_strndup(line + strlen(start), strcspn(line + strlen(start), "\n")) : g_strdup("");
    return g_regex_split_simple(" +", g_strstrip(rest), 0, 0);
}

TEST(measurement, compare_shows_what_single_runs_measure) {
    new_folder();
    g_autoptr(Outcome) table = shell("pjsim compare scopes --check --stats both.json -- 2");
    EXPECT_EQ(table->status, 0);
    EXPECT_TEXT(table->err, "");
    EXPECT_CONTAINS(table->out, "is the same under every barrier");
    g_autoptr(json_t) kept = json_file("both.json");
    EXPECT(json_is_true(statistic_at(kept, "outputs_agree")));
    double baseline = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(barriers); i++) {
        g_autoptr(Measured) run =
            run_measured("scopes --barrier %s --align-with none,trap,split,software -- 2", barriers[i]);
        const json_t *single = run->statistics;
        double cycles = statistic_real(single, "cycles"), diverted = statistic_real(single, "barrier.diverted");
        baseline = i == 0 ? cycles : baseline;
        struct {
            const char *label;
            char *text;
        } rows[] = {
            {"Total cycles", g_strdup(grouped(statistic_count(single, "cycles")).text)},
            {"Assignments", g_strdup(grouped(statistic_count(single, "barrier.assignments")).text)},
            {"  gc_notify", g_strdup(grouped(statistic_count(single, "barrier.traps.gc_notify")).text)},
            {"  gc_notify_1_0 (both)", g_strdup(grouped(statistic_count(single, "barrier.traps.gc_notify_1_0")).text)},
            {"Share with nothing to do",
             g_strdup_printf(i ? "%.1f%%" : "-",
                             100 * statistic_real(single, "barrier.idle.count") / MAX(diverted, 1))},
            {"Cycles per trap or slow path",
             g_strdup_printf(i ? "%.2f" : "-", statistic_real(single, "barrier.cycles_per_trap"))},
            {"Cycles per assignment", g_strdup_printf("%.2f", statistic_real(single, "barrier.cycles") /
                                                                  statistic_real(single, "barrier.assignments"))},
            {"Slow-down against none", g_strdup_printf(i ? "%+.2f%%" : "-", 100 * (cycles / baseline - 1))},
        };
        for (size_t row = 0; row < G_N_ELEMENTS(rows); row++) {
            g_auto(GStrv) cells = table_cells(table->out, rows[row].label);
            if (EXPECT_THAT(g_strv_length(cells) == G_N_ELEMENTS(barriers), "no row %s in %s", rows[row].label,
                            table->out)) {
                EXPECT_TEXT(cells[i], rows[row].text);
            }
            g_free(rows[row].text);
        }
    }
}

TEST(measurement, compare_says_when_outputs_differ) {
    new_folder();
    EXPECT_SHELL(0,
                 "differs, first in line 3:\n  none      thread field heap outer stored\n  trap      thread field heap "
                 "outer refused",
                 "pjsim compare '%s' --main Rules --barrier trap", sim_classes());
}
