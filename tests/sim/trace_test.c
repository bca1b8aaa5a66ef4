/* Traces of real runs: replay, limits, and the exports for viewers. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "config.h"
#include "tests/sim/support.h"

static uint64_t number_at(const json_t *row, const char *column) { return strtoull(text_at(row, column), NULL, 0); }

static bool is_store(const json_t *record) { return strcmp(text_at(record, "record"), "store") == 0; }

static void expect_replay_equals_run(const char *run) {
    new_folder();
    REQUIRE(EXPECT_SHELL(
        0, "", "pjsim run --trace-stores t.gz --stats live.json %s && pjsim replay t.gz --stats again.json", run));
    g_autoptr(json_t) live = json_file("live.json");
    g_autoptr(json_t) again = json_file("again.json");
    static const char *const keys[] = {"barrier.assignments", "barrier.traps", "barrier.slow_paths"};
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        EXPECT_THAT(json_equal(statistic_at(live, keys[i]), statistic_at(again, keys[i])), "%s differs for %s", keys[i],
                    run);
    }
    EXPECT(statistic_count(live, "barrier.diverted") > 0);
    EXPECT_EQ(statistic_count(again, "check.missed"), 0);
}

TEST(traces, replay_gives_the_live_counts) {
    static const char *const variants[] = {"", "--barrier split --tags header", "--barrier split --cars paper",
                                           "--barrier software"};
    for (size_t i = 0; i < G_N_ELEMENTS(variants); i++) {
        g_autofree char *rules = g_strdup_printf("%s '%s' --main Rules", variants[i], sim_classes());
        g_autofree char *shuffle = g_strdup_printf("%s shuffle --heap 256K -- 1500", variants[i]);
        expect_replay_equals_run(rules);
        expect_replay_equals_run(shuffle);
    }
}

TEST(traces, compare_writes_one_for_each_variant) {
    g_autoptr(Outcome) compared =
        PJSIM("compare", "region-use", "--barrier", "split", "--csv", scratch_file("each.stores.csv"));
    EXPECT_EQ(compared->status, 0);
    g_autoptr(Outcome) alone = PJSIM("run", "region-use", "--barrier", "split", "--align-with", "none,split", "--csv",
                                     scratch_file("alone.csv"));
    g_autoptr(Outcome) same = RUN("cmp", scratch_file("each.split.stores.csv"), scratch_file("alone.csv"));
    EXPECT_EQ(same->status, 0);
    EXPECT(g_file_test(scratch_file("each.none.stores.csv"), G_FILE_TEST_EXISTS));
    g_autoptr(Outcome) unnamed = PJSIM("compare", "region-use", "--csv", "-");
    EXPECT_EQ(unnamed->status, 2);
    EXPECT_CONTAINS(unnamed->err, "needs a name");
}

TEST(traces, replay_predicts_another_unit) {
    new_folder();
    EXPECT_SHELL(0, "",
                 "pjsim run '%s' --main Rules --trace-stores t.gz && pjsim replay t.gz --barrier split --stats p.json",
                 sim_classes());
    g_autoptr(json_t) predicted = json_file("p.json");
    g_autoptr(Measured) real = run_measured("'%s' --main Rules --barrier split", sim_classes());
    EXPECT(json_equal(statistic_at(predicted, "barrier.traps"), statistic_at(real->statistics, "barrier.traps")));
    EXPECT(statistic_count(predicted, "barrier.traps.gc_notify_1_0") > 0);
}

/* The store is known by its value, since the traps that are dropped before it move its cycle. */
TEST(traces, replay_finds_the_miss_that_the_checker_finds) {
    new_folder();
    EXPECT_SHELL(
        0, "",
        "set -e; run='pjsim run shuffle --heap 256K --tags header'; $run --trace-stores t.gz -- 1500;"
        "value=$($run --check --wb-drop 12 -- 1500 2>&1 | grep -m1 '^  value' | grep -o '0x[0-9a-f]*');"
        "cycle=$(pjsim replay t.gz --wb-drop 12 | grep -oPm1 'at cycle \\K[0-9,]*[0-9]' | tr -d ,);"
        "pjsim replay t.gz --csv t.csv; grep \"^$cycle,.*Shuffle.exchange,.*,black,.*,$value,heap,white,\" t.csv");
}

TEST(traces, costs_of_stores_sum_to_the_barriers_account) {
    static const char *const variants[] = {"", "--barrier software", "--barrier split --tags header"};
    new_folder();
    for (size_t i = 0; i < G_N_ELEMENTS(variants); i++) {
        EXPECT_SHELL(
            0, "",
            "pjsim run scopes %s --csv live.csv --trace-stores t.gz --store-sites sites.txt --stats s.json -- 1 &&"
            "pjsim replay t.gz --csv again.csv && cmp live.csv again.csv",
            variants[i]);
        g_autoptr(json_t) records = csv_file("live.csv");
        g_autoptr(json_t) statistics = json_file("s.json");
        uint64_t cost = 0, stores = 0, cycle = 0;
        for (size_t row = 0; row < json_array_size(records); row++) {
            const json_t *record = json_array_get(records, row);
            REQUIRE(EXPECT(number_at(record, "cycle") >= cycle));
            cycle = number_at(record, "cycle");
            cost += number_at(record, "cost");
            stores += is_store(record);
        }
        EXPECT_EQ(stores, statistic_count(statistics, "barrier.assignments"));
        EXPECT_EQ(cost, statistic_count(statistics, "barrier.cycles"));
        g_autofree char *total = g_strdup_printf("%" PRIu64 " 100.0%%", cost);
        EXPECT_SHELL(0, total, "sed -n 2p sites.txt | grep 'Scopes.java:' && tail -1 sites.txt");
    }
}

TEST(traces, limits_cut_a_part_out_of_the_whole) {
    new_folder();
    EXPECT_SHELL(
        0, "",
        "set -e; run() { pjsim run '%s' --main Marked --csv $1.csv --trace-retire $1.txt \"${@:2}\"; }; run whole;"
        "from=$(grep -m50 outside whole.csv | tail -1 | cut -d, -f1); until=$((from + 2000));"
        "run part --trace-from $from --trace-until $until; [[ $(wc -l <part.csv) -gt 50 ]];"
        "within=\"\\$1 >= $from && \\$1 <= $until\"; awk \"$within\" whole.txt | cmp - part.txt;"
        "awk -F, \"NR == 1 || $within\" whole.csv | cmp - part.csv;"
        "run method --trace-method Marked.inside; run marked --trace-marked;"
        "grep Marked.inside whole.csv >inside; [[ $(wc -l <inside) == 20 ]];"
        "for part in method marked; do grep ,store, $part.csv | cmp - inside;"
        "  [[ $(grep -c ' T27 ' $part.txt) == 20 && $(wc -l <$part.txt) -lt 3000 ]]; done",
        sim_classes());
}

TEST(traces, cut_trace_yields_what_it_holds) {
    new_folder();
    EXPECT_SHELL(0, "cut.gz is truncated",
                 "set -e; pjsim run scopes --trace-stores t.gz --csv whole.csv -- 4; head -c $(($(wc -c <t.gz) / 2)) "
                 "t.gz >cut.gz;"
                 "pjsim replay cut.gz --csv cut.csv; [[ $(wc -l <cut.csv) -gt 1000 ]]; head -n $(wc -l <cut.csv) "
                 "whole.csv | cmp - cut.csv");
    EXPECT_SHELL(2, "whole.csv: not a store trace", "pjsim replay whole.csv");
    EXPECT_SHELL(2, "a trace of format 9", "printf 'PJSTORES\\011rest' | pjsim replay -");
}

#ifdef PJSIM_ADDRESS_SANITIZER
#define MEMORY_LIMIT "" /* the shadow memory alone would break it */
#else
#define MEMORY_LIMIT "ulimit -d 40000;"
#endif

/* Five million stores in 5 KB, under a limit on memory that they would break if they were kept. */
TEST(traces, inflating_trace_is_read_in_constant_memory) {
    new_folder();
    EXPECT_SHELL(0, "Assignments                       5,000,000",
                 "pjsim run scopes --trace-stores t.gz --trace-until 1 -- 1 >/dev/null; zcat t.gz | head -c -2 >start;"
                 "{ cat start; printf '\\4\\0\\0\\0\\0'; head -c 5000000 /dev/zero | tr '\\0' '\\1'; } | gzip "
                 ">big.gz;" MEMORY_LIMIT "pjsim replay big.gz");
    EXPECT_SHELL(2, "zeros.gz: damaged after record 0",
                 "{ cat start; head -c 20M /dev/zero; } | gzip -1 >zeros.gz; pjsim replay zeros.gz");
}

static void expect_timeline(const char *barrier) {
    new_folder();
    EXPECT_SHELL(0, "", "pjsim run mutator --barrier %s --heap 128K --perfetto t.json --stats s.json -- 1 300",
                 barrier);
    g_autoptr(json_t) timeline = json_file("t.json");
    g_autoptr(json_t) statistics = json_file("s.json");
    const json_t *events = json_object_get(timeline, "traceEvents");
    uint64_t traps = 0, pauses = 0, turns = 0, scopes = 0;
    g_autoptr(GHashTable) track_ends = g_hash_table_new(NULL, NULL);
    for (size_t i = 0; i < json_array_size(events); i++) {
        const json_t *event = json_array_get(events, i);
        scopes += strcmp(text_at(event, "ph"), "b") == 0;
        if (strcmp(text_at(event, "ph"), "X") != 0) {
            continue;
        }
        traps += strcmp(text_at(event, "name"), "gc_notify") == 0 || strcmp(text_at(event, "name"), "slow path") == 0;
        pauses += strcmp(text_at(event, "name"), "increment") == 0;
        turns += g_str_has_prefix(text_at(event, "name"), "thread ");
        void *track = GSIZE_TO_POINTER(statistic_count(event, "tid"));
        uint64_t start = statistic_count(event, "ts"), end = start + statistic_count(event, "dur");
        REQUIRE(EXPECT_THAT(start >= GPOINTER_TO_SIZE(g_hash_table_lookup(track_ends, track)),
                            "slices overlap at %" PRIu64, start));
        g_hash_table_insert(track_ends, track, GSIZE_TO_POINTER(end));
    }
    EXPECT(traps > 0 && pauses > 0 && turns > 1 && scopes > 0);
    EXPECT_EQ(traps, statistic_count(statistics, "barrier.traps.gc_notify") +
                         statistic_count(statistics, "barrier.slow_paths"));
    EXPECT_EQ(pauses, statistic_count(statistics, "gc.pauses"));
    EXPECT_EQ(turns, statistic_count(statistics, "scheduler.switches") + 1);
    EXPECT_EQ(scopes, statistic_count(statistics, "memory.scopes_opened"));
}

TEST(traces, timeline_has_each_trap_pause_and_thread) { expect_timeline("trap"); }
TEST(traces, timeline_has_each_slow_path_and_none_overlap) { expect_timeline("software"); }

static void expect_profile(const char *options) {
    new_folder();
    EXPECT_SHELL(0, "", "pjsim run '%s' --main Marked --callgrind profile --stats s.json %s", sim_classes(), options);
    g_autoptr(json_t) statistics = json_file("s.json");
    g_autoptr(Outcome) tree = shell("callgrind_annotate --auto=no --threshold=100 --tree=caller profile | tr -d ,");
    EXPECT_TEXT(tree->err, "");
    g_autofree char *totals =
        g_strdup_printf("%" PRIu64 " \\(100.0%%\\) +%" PRIu64 " \\(100.0%%\\) +PROGRAM TOTALS",
                        statistic_count(statistics, "cycles"), statistic_count(statistics, "instructions"));
    static const char *const calls[] = {
        "< Marked.java:Marked.main\\S* \\(2x\\).*\n.*\\* +Marked.java:Marked.outside",
        "< Marked.java:Marked.inside\\S* \\(20x\\).*\n(.*<.*\n)*.*\\* +firmware/.*gc_notify"};
    EXPECT_THAT(g_regex_match_simple(totals, tree->out, 0, 0), "no %s in %.2000s", totals, tree->out);
    for (size_t i = 0; i < G_N_ELEMENTS(calls); i++) {
        EXPECT_THAT(g_regex_match_simple(calls[i], tree->out, 0, 0), "no %s", calls[i]);
    }
}

TEST(traces, callgrind_annotate_reads_the_quick_profile) { expect_profile(""); }
TEST(traces, callgrind_annotate_reads_the_exact_profile) { expect_profile("--trace-from 0"); }

typedef struct {
    uint32_t pc;
    GString *stages;
    bool has_ended;
} KanataRow;

/* Reads the log as a viewer would, and lists the rows that retire as the retire trace does: by their cycle in W. */
static char *retired_in_kanata(const char *log, unsigned *flushed) {
    GString *retired = g_string_new(NULL);
    g_autoptr(GArray) rows = g_array_new(false, true, sizeof(KanataRow));
    uint64_t cycle = 0;
    for (const char *line = strchr(log, '\n') + 1; *line; line = strchr(line, '\n') + 1) {
        g_autofree char *copy = g_strndup(line, strcspn(line, "\n"));
        g_auto(GStrv) fields = g_strsplit(copy, "\t", -1);
        uint64_t number = strtoull(fields[1], NULL, 10);
        if (*line == 'C') {
            cycle = line[1] == '=' ? number : cycle + number;
            continue;
        }
        if (*line == 'I' && EXPECT_EQ(number, rows->len)) {
            g_array_append_vals(rows, &(KanataRow){.stages = g_string_new(NULL)}, 1);
        }
        if (!EXPECT_THAT(g_strv_length(fields) == 4 && number < rows->len &&
                             !g_array_index(rows, KanataRow, number).has_ended,
                         "%s", copy)) {
            break;
        }
        KanataRow *row = &g_array_index(rows, KanataRow, number);
        if (*line == 'L' && *fields[2] == '0') {
            row->pc = strtoul(fields[3], NULL, 16);
        } else if (*line == 'S' && *fields[2] == '0') {
            g_string_append(row->stages, fields[3]);
        } else if (*line == 'R') {
            row->has_ended = true;
            *flushed += *fields[3] == '1';
            EXPECT_THAT(strstr("FDRECW", row->stages->str) &&
                            (*fields[3] == '1' || g_str_has_suffix(row->stages->str, "RECW")),
                        "%s", row->stages->str);
            if (*fields[3] == '0') {
                g_string_append_printf(retired, "%" PRIu64 " %08x\n", cycle - 1, row->pc);
            }
        }
    }
    for (guint i = 0; i < rows->len; i++) {
        EXPECT(g_array_index(rows, KanataRow, i).has_ended);
        g_string_free(g_array_index(rows, KanataRow, i).stages, true);
    }
    return g_string_free(retired, false);
}

TEST(traces, kanata_log_retires_what_the_core_does) {
    new_folder();
    g_autoptr(Outcome) groups =
        shell("pjsim run '%s' --main Marked --kanata k.log --trace-retire r.txt >/dev/null; cut -d' ' -f1,2 r.txt",
              sim_classes());
    g_autofree char *log = file_text("k.log");
    REQUIRE(EXPECT(g_str_has_prefix(log, "Kanata\t0004\nC=\t")));
    unsigned flushed = 0;
    g_autofree char *retired = retired_in_kanata(log, &flushed);
    size_t same = 0;
    while (retired[same] && retired[same] == groups->out[same]) {
        same++;
    }
    EXPECT_THAT(!retired[same] && !groups->out[same], "the log has\n%.60s\nfor\n%.60s", retired + same,
                groups->out + same);
    EXPECT(same > 0 && flushed > 0);
    EXPECT(strstr(log, ": trap entry\n") && strstr(log, "\t1\tdcache\n") &&
           strstr(log, "\tMarked.inside(Marked.java:"));
}

/* The inclusive cycles that callgrind_annotate gives a function. */
static uint64_t inclusive_cycles(const char *function) {
    g_autoptr(Outcome) line = shell(
        "callgrind_annotate --auto=no --threshold=100 --inclusive=yes profile | tr -d , | grep -m1 ':%s$'", function);
    return g_ascii_strtoull(line->out, NULL, 10);
}

TEST(traces, a_recursion_is_counted_once) {
    new_folder();
    EXPECT_SHELL(0, "calls=",
                 "echo '#define F __attribute__((noinline)) int\n volatile int sink; F odd(int); F even(int);\n"
                 "F fib(int n) { return n < 2 ? n : (sink = fib(n - 1) + fib(n - 2)); }\n"
                 "F odd(int n) { return n ? (sink = even(n - 1) + fib(6)) : 0; }\n"
                 "F even(int n) { return n ? (sink = odd(n - 1) + fib(6)) : 1; }\n"
                 "F start(int n) { return sink = even(n); } int main(int n, char **w) { return !(sink = start(200 * "
                 "n)); }' >r.c && "
                 "pjsim run r.c --callgrind profile && cat profile");
    uint64_t start = inclusive_cycles("start"), even = inclusive_cycles("even"), odd = inclusive_cycles("odd"),
             fib = inclusive_cycles("fib");
    EXPECT_THAT(start > even && even > odd && even > fib && odd > start / 100 * 98 && fib > start / 2,
                "%" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64, start, even, odd, fib);
    EXPECT_SHELL(0, "odd (100x)", "callgrind_annotate --auto=no --threshold=100 --tree=caller profile");
}
