/* What a report holds, against the statistics and traces of the same run. */
#include <stdlib.h>
#include <string.h>

#include "cpu/events.h"
#include "sim/machine/machine.h"
#include "tests/report/reports.h"
#include "tests/support/measured.h"
#include "tests/support/test.h"

#define FOR_EACH(item, owner, key)                                                                                     \
    for (size_t item##_index = 0, item##_once = 1; item##_once; item##_once = 0)                                       \
        for (const json_t *item; ((item) = json_array_get(statistic_at(owner, key), item##_index)); item##_index++)

enum { SAMPLE_MOST = 2, SAMPLE_MARKING = 4, SAMPLE_COLLECTOR = 6, SAMPLE_BARRIER };

static const json_t *row_of(const json_t *run, const char *table, const json_t *number) {
    return json_array_get(json_object_get(run, table), json_integer_value(number));
}

static uint64_t total_of(const json_t *run, const char *list, const char *key) {
    uint64_t total = 0;
    FOR_EACH(item, run, list) { total += statistic_count(item, key); }
    return total;
}

static uint64_t history_total(const json_t *run, int column) {
    char key[] = {(char)('0' + column), 0};
    return total_of(run, "history", key);
}

static const char *method_of(const json_t *run, const json_t *store) {
    return json_string_value(json_object_get(row_of(run, "places", json_object_get(store, "place")), "method"));
}

#define AS_COMPARED "--align-with none,trap,split,software"

static void expect_statistics_of(const json_t *run, const char *command) {
    g_autoptr(Measured) plain = run_measured("%s", command);
    const char *key;
    json_t *value;
    EXPECT(statistic_count(run, "statistics.cycles") > 0);
    json_object_foreach(plain->statistics, key, value) {
        bool is_left_out = g_strv_contains((const char *const[]){"threads", "program", "arguments", NULL}, key);
        bool is_same = is_left_out || json_equal(value, json_object_get(json_object_get(run, "statistics"), key));
        EXPECT_THAT(is_same, "%s differs from that of %s", key, command);
    }
}

TEST(report, reporting_changes_no_statistic) {
    expect_statistics_of(statistic_at(shuffle_report()->data, "runs.0"), "shuffle --heap 320K -- 3000");
    expect_statistics_of(statistic_at(every_case_report()->data, "runs.2"), "every-case --barrier split " AS_COMPARED);
    expect_statistics_of(statistic_at(every_case_report()->data, "runs.3"),
                         "every-case --barrier software " AS_COMPARED);
}

TEST(report, the_page_is_the_same_however_the_run_is_cut_up) {
    g_autoptr(PjsimConfig) config = pjsim_config_new();
    const char *path = scratch_file("sliced.html");
    REQUIRE(EXPECT(pjsim_config_set(config, "report", path, NULL) && pjsim_config_set(config, "heap", "320K", NULL)));
    PjsimProgram program = {(const char *const[]){"shuffle", NULL}, (const char *const[]){"3000", NULL}};
    g_autoptr(PjsimMachine) machine = pjsim_load(config, &program, NULL);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    while (machine && pjsim_run(machine, g_rand_int_range(random, 1, 20000)) == PJSIM_PAUSED) {
    }
    g_autofree char *text = NULL;
    REQUIRE(EXPECT(machine && pjsim_finish(machine, NULL) && g_file_get_contents(path, &text, NULL, NULL)));
    EXPECT(g_strcmp0(text, shuffle_report()->text) == 0);
}

static void expect_totals(const json_t *run) {
    uint64_t barrier = statistic_count(run, "statistics.barrier.cycles"), peak = 0;
    EXPECT_EQ(total_of(run, "cases", "stores"), statistic_count(run, "statistics.barrier.assignments"));
    EXPECT_EQ(total_of(run, "cases", "cycles"), barrier);
    EXPECT_EQ(history_total(run, SAMPLE_BARRIER), barrier);
    EXPECT_EQ(history_total(run, SAMPLE_COLLECTOR), statistic_count(run, "statistics.accounts.collector"));
    EXPECT(history_total(run, SAMPLE_MARKING) > 0 || !statistic_count(run, "statistics.gc.collections"));
    FOR_EACH(sample, run, "history") {
        peak = MAX(peak, (uint64_t)json_integer_value(json_array_get(sample, SAMPLE_MOST)));
    }
    EXPECT_EQ(peak, statistic_count(run, "statistics.memory.peak_bytes"));
}

TEST(report, cases_and_history_add_up_to_the_statistics) {
    FOR_EACH(run, every_case_report()->data, "runs") { expect_totals(run); }
    FOR_EACH(run, inferred_report()->data, "runs") { expect_totals(run); }
    expect_totals(statistic_at(shuffle_report()->data, "runs.0"));
    EXPECT(statistic_count(shuffle_report()->data, "runs.0.statistics.gc.collections") > 0);
}

TEST(report, the_map_holds_the_pages_that_the_firmware_counts) {
    const json_t *run = statistic_at(shuffle_report()->data, "runs.0"), *end = NULL;
    FOR_EACH(moment, run, "map.moments") { end = moment; }
    EXPECT_EQ(statistic_count(end, "cars.0.used") * PAGE_BYTES, statistic_count(run, "statistics.memory.heap_bytes"));
    EXPECT_EQ(statistic_count(end, "cars.1.used") * PAGE_BYTES, statistic_count(run, "statistics.memory.region_bytes"));
    EXPECT(statistic_count(run, "map.moments.1.cars.0.used") < statistic_count(run, "map.moments.0.cars.0.used"));
}

static uint64_t listed_cycles(const json_t *run, const json_t *store) {
    uint64_t cycles = statistic_count(store, "unitCycles");
    FOR_EACH(row, store, "steps") { cycles += statistic_count(row_of(run, "steps", row), "cycles"); }
    return cycles;
}

static void expect_steps_to_make_costs(const json_t *run) {
    unsigned traps = 0;
    FOR_EACH(store, run, "stores") {
        uint64_t cost = statistic_count(store, "cost"), listed = listed_cycles(run, store);
        bool trapped = json_is_string(json_object_get(row_of(run, "cases", json_object_get(store, "case")), "trap"));
        traps += trapped;
        EXPECT_THAT(trapped ? listed == cost : listed <= cost, "assignment %d costs %d, and its steps %d",
                    (int)statistic_count(store, "number"), (int)cost, (int)listed);
    }
    EXPECT(traps > 10);
}

TEST(report, the_steps_of_a_trap_add_up_to_its_cost) {
    expect_steps_to_make_costs(statistic_at(every_case_report()->data, "runs.1"));
    expect_steps_to_make_costs(statistic_at(every_case_report()->data, "runs.2"));
    expect_steps_to_make_costs(statistic_at(shuffle_report()->data, "runs.0"));
    expect_steps_to_make_costs(statistic_at(report_of("run scopes --tags header -- 2")->data, "runs.0"));
}

/* Maps each cycle at which a group completes to 1, or to 2 for a trap entry. */
static GHashTable *read_retire_trace(const char *path) {
    GHashTable *cycles = g_hash_table_new(NULL, NULL);
    g_autofree char *text = NULL;
    /* g_strsplit takes quadratic time under AddressSanitizer, whose strstr measures the whole text. */
    g_auto(GStrv) lines = g_strsplit_set(g_file_get_contents(path, &text, NULL, NULL) ? text : "", "\n", -1);
    for (char **line = lines; *line && **line; line++) {
        g_hash_table_insert(cycles, GUINT_TO_POINTER(strtoul(*line, NULL, 10)),
                            GUINT_TO_POINTER(strchr(*line, 'T') ? 2 : 1));
    }
    return cycles;
}

TEST(report, the_pipeline_agrees_with_the_retire_trace) {
    const char *path = scratch_file("report-retire.txt");
    const json_t *run = statistic_at(every_case_report()->data, "runs.1");
    measured_free(run_measured("every-case " AS_COMPARED " --trace-retire '%s'", path));
    g_autoptr(GHashTable) retired = read_retire_trace(path);
    unsigned checked = 0;
    FOR_EACH(store, run, "stores") {
        uint64_t start = statistic_count(store, "firstCycle");
        FOR_EACH(row, store, "steps") {
            const json_t *step = row_of(run, "steps", row);
            start += json_integer_value(json_object_get(step, "after"));
            uint64_t written = start + total_of(step, "stages", "") - 1;
            if (!json_object_get(step, "isAbandoned")) {
                REQUIRE(EXPECT_EQ(GPOINTER_TO_UINT(g_hash_table_lookup(retired, GUINT_TO_POINTER(written))),
                                  json_object_get(step, "trap") ? 2 : 1));
                checked++;
            }
        }
    }
    EXPECT(checked > 1000);
}

TEST(report, a_long_run_keeps_its_one_rare_store) {
    const json_t *run = statistic_at(report_of("run '%s' --main LateRefusal", report_classes())->data, "runs.0");
    unsigned refused = 0;
    FOR_EACH(store, run, "stores") {
        if (json_is_false(json_object_get(store, "made"))) {
            refused++;
            EXPECT(statistic_count(store, "number") > 300000);
            EXPECT_EQ(listed_cycles(run, store), statistic_count(store, "cost"));
        }
    }
    EXPECT_EQ(refused, 1);
    EXPECT(json_array_size(json_object_get(run, "stores")) < 1000);
}

TEST(report, the_limits_of_traces_choose_the_window) {
    const Report *by_method = report_of("run '%s' --main LateRefusal --trace-method afterwards", report_classes());
    const json_t *run = statistic_at(by_method->data, "runs.0");
    EXPECT_EQ(json_array_size(json_object_get(run, "stores")), 700);
    FOR_EACH(store, run, "stores") { REQUIRE(EXPECT_TEXT(method_of(run, store), "LateRefusal.afterwards")); }
    EXPECT(total_of(run, "cases", "stores") > 300700);
}

TEST(report, a_full_page_stays_under_ten_million_bytes) {
    const Report *report = report_of("compare scopes --trace-from 500000 -- 10");
    REQUIRE(report->data);
    EXPECT_THAT(strlen(report->text) > 4000000 && strlen(report->text) < 10000000, "%zu bytes", strlen(report->text));
    FOR_EACH(run, report->data, "runs") {
        EXPECT(statistic_count(run, "stores.0.cycle") >= 500000 && statistic_count(run, "stores.0.cycle") < 600000);
    }
}

TEST(report, a_file_that_cannot_be_written_is_refused_before_the_run) {
    const char *path = scratch_file("no-such-folder/report.html");
    g_autoptr(Outcome) run = PJSIM("run", "lost-object", "--report", path);
    g_autoptr(Outcome) compare = PJSIM("compare", "lost-object", "--report", path);
    EXPECT(run->status == PJSIM_EXIT_REFUSED && compare->status == PJSIM_EXIT_REFUSED);
    EXPECT(!*run->out && !*compare->out);
    EXPECT_CONTAINS(run->err, path);
    EXPECT_CONTAINS(compare->err, path);
}
