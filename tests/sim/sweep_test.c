/* pjsim sweep: its rows, and that none is lost or made twice however it is stopped. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/sim/support.h"

TEST(sweep, rows_are_the_product_and_equal_single_runs) {
    new_folder();
    const char *sweep = "pjsim sweep 'scopes -- 1' gcbench --barrier trap,split --memory-latency 12:4,24:8";
    REQUIRE(EXPECT_SHELL(0, "8 of 8 runs", "%s -o r.csv -- --depth 6 && %s -o r.jsonl -- --depth 6", sweep, sweep));
    g_autoptr(json_t) table = csv_file("r.csv");
    g_autoptr(json_t) objects = json_lines_file("r.jsonl");
    REQUIRE(EXPECT_EQ(json_array_size(table), 8) && EXPECT_EQ(json_array_size(objects), 8));
    for (size_t i = 0; i < 8; i++) {
        const char *barrier = i & 2 ? "split" : "trap", *latency = i & 1 ? "24,8" : "12,4";
        g_autoptr(Measured) single = run_measured("--barrier %s --memory-latency %s %s", barrier, latency,
                                                  i & 4 ? "gcbench -- --depth 6" : "scopes -- 1");
        const json_t *line = json_array_get(table, i), *object = json_array_get(objects, i);
        EXPECT_TEXT(text_at(line, "program"), i & 4 ? "gcbench" : "scopes");
        EXPECT_TEXT(text_at(line, "config.barrier"), barrier);
        EXPECT_TEXT(text_at(line, "config.memory_latency"), latency);
        EXPECT_TEXT(text_at(line, "version"), pjsim_version());
        EXPECT_TEXT(text_at(line, "run"), text_at(object, "run"));
        EXPECT_EQ(strtoull(text_at(line, "cycles"), NULL, 10), statistic_count(single->statistics, "cycles"));
        const char *key;
        json_t *value;
        json_object_foreach(single->statistics, key, value) {
            EXPECT_THAT(json_equal(value, json_object_get(object, key)), "row %zu differs in %s", i, key);
        }
    }
}

TEST(sweep, reads_lists_as_people_type_them) {
    static const char *const cases[][2] = {
        {"--seed 1..3,7", "4 of 4"},         {"--seed 1 --seed 2", "2 of 2"},
        {"--heap 1M,1024K,1mb", "1 of 1"},   {"--quantum 2,000,000", "1 of 1"},
        {"--memory-latency 12,4", "1 of 1"}, {"--memory-latency 12,4 --memory-latency 6,2", "2 of 2"},
        {"--folding yes,no", "2 of 2"},      {"--wb-drop default,15", "2 of 2"},
    };
    new_folder_with_image();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        EXPECT_SHELL(0, cases[i][1], "pjsim sweep %s marked.elf >/dev/null", cases[i][0]);
    }
    EXPECT_SHELL(2, "not a rising range", "pjsim sweep marked.elf --seed 5..1");
    EXPECT_SHELL(2, "did you mean split?", "pjsim sweep marked.elf --barrier trap,spilt");
    EXPECT_SHELL(2, "more than the 100,000 runs", "pjsim sweep marked.elf --seed 1..1000 --schedule-seed 1..1000");
    EXPECT_SHELL(2, "Nothing.java: No such file", "pjsim sweep marked.elf Nothing.java");
}

TEST(sweep, failed_run_is_a_row) {
    new_folder_with_image();
    const char *sweep =
        "pjsim sweep 'marked.elf -- throw' 'marked.elf -- spin' broken.class marked.elf --max-cycles 2M -o r.csv";
    EXPECT_SHELL(1, "4 of 4 runs are in r.csv; 3 failed", "echo nonsense >broken.class; %s", sweep);
    g_autoptr(json_t) rows = csv_file("r.csv");
    static const char *const expected[][3] = {{"exited", "1", "IllegalStateException"},
                                              {"max_cycles", "4", "--max-cycles"},
                                              {"refused", "2", "broken.class"},
                                              {"exited", "0", ""}};
    for (size_t i = 0; i < G_N_ELEMENTS(expected); i++) {
        const json_t *row = json_array_get(rows, i);
        EXPECT_TEXT(text_at(row, "ending"), expected[i][0]);
        EXPECT_TEXT(text_at(row, "exit_status"), expected[i][1]);
        EXPECT_CONTAINS(text_at(row, "error"), expected[i][2]);
        EXPECT_TEXT(text_at(row, "config.max_cycles"), "2000000");
    }
    EXPECT_SHELL(1, "4 from before", "%s", sweep);
    EXPECT_SHELL(1, "; 1 from before", "cp r.csv first.csv; %s --retry", sweep);
    EXPECT_SHELL(0, "", "cmp r.csv first.csv");
}

/* The second run never ends, so the signal comes with one run finished and one under way. */
#define STUCK_SWEEP "pjsim sweep marked.elf 'marked.elf -- spin' -j 2 -o r.csv & sweep=$!; await grep -q exited r.csv;"

TEST(sweep, kill_loses_no_finished_run_and_leaves_no_process) {
    new_folder_with_image();
    EXPECT_SHELL(0, "another sweep is writing to it",
                 STUCK_SWEEP
                 "pjsim sweep marked.elf -o r.csv; worker=$(cat /proc/$sweep/task/*/children); kill -KILL $sweep;"
                 "gone() { ! grep -qs '^State:.[RS]' /proc/$1/status; }; await gone $worker");
    EXPECT_SHELL(0, "2 of 2 runs are in r.csv; 1 from before", "pjsim sweep marked.elf 'marked.elf -- other' -o r.csv");
}

TEST(sweep, interrupt_records_no_half_run) {
    new_folder_with_image();
    EXPECT_SHELL(130, "1 of 2 runs are in r.csv\npjsim: the same command goes on",
                 STUCK_SWEEP "kill -INT -$sweep; wait $sweep");
    g_autoptr(json_t) rows = csv_file("r.csv");
    EXPECT_EQ(json_array_size(rows), 1);
}

TEST(sweep, dead_worker_is_a_row) {
    new_folder_with_image();
    EXPECT_SHELL(1, "process died: Killed", STUCK_SWEEP "kill -KILL $(cat /proc/$sweep/task/*/children); wait $sweep");
    g_autoptr(json_t) rows = csv_file("r.csv");
    EXPECT_TEXT(text_at(json_array_get(rows, 1), "ending"), "crashed");
}

/* Rows are only ever added at the end, so a kill leaves some first part of the file. */
TEST(sweep, resumes_from_a_file_cut_anywhere) {
    enum { SEED = 1 };
    printf("seed %d\n", SEED);
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    new_folder_with_image();
    for (int is_json = 0; is_json < 2; is_json++) {
        const char *name = is_json ? "r.jsonl" : "r.csv";
        REQUIRE(EXPECT_SHELL(0, "", "pjsim sweep marked.elf --seed 1..4 -o %s", name));
        g_autofree char *whole = file_text(name);
        int first_line = (int)strcspn(whole, "\n") + 1, length = (int)strlen(whole);
        for (int trial = 0; trial < 6; trial++) {
            int cut = trial < 2 ? length - 1 - trial : g_rand_int_range(random, first_line, length);
            EXPECT_SHELL(0, "4 of 4 runs", "truncate -s %d %s; pjsim sweep marked.elf --seed 1..4 -o %s", cut, name,
                         name);
            g_autofree char *resumed = file_text(name);
            EXPECT_THAT(strcmp(resumed, whole) == 0, "%s differs after a cut at %d", name, cut);
        }
    }
}

TEST(sweep, grows_and_keeps_what_is_there) {
    new_folder_with_image();
    EXPECT_SHELL(0, "",
                 "pjsim sweep marked.elf -o r.csv; sed -i '1s/^/\\xef\\xbb\\xbf/; 1s/$/,note/; 2s/$/,\"a, b\"/; "
                 "s/$/\\r/' r.csv");
    EXPECT_SHELL(0, "1 from before", "pjsim sweep marked.elf --check default,yes -o r.csv && sed -i 's/\\r$//' r.csv");
    g_autoptr(json_t) rows = csv_file("r.csv");
    EXPECT_TEXT(text_at(json_array_get(rows, 0), "note"), "a, b");
    EXPECT_TEXT(text_at(json_array_get(rows, 0), "check.missed"), "");
    EXPECT_TEXT(text_at(json_array_get(rows, 1), "check.missed"), "0");
    EXPECT_SHELL(0, "versions of them: 2",
                 "pjsim link '%s' --main Roots -o marked.elf; pjsim sweep marked.elf -o r.csv", sim_classes());
}

TEST(sweep, leaves_other_files_alone) {
    new_folder_with_image();
    EXPECT_SHELL(2, "mine.csv: line 1: not a sweep's header",
                 "printf 'a,b' >mine.csv; pjsim sweep marked.elf -o mine.csv");
    EXPECT_SHELL(2, "line 1: not a sweep's row", "echo '{}' >mine.jsonl; pjsim sweep marked.elf -o mine.jsonl");
    EXPECT_SHELL(0, "a,b{}\n", "cat mine.csv mine.jsonl");
    EXPECT_SHELL(2, "a row of format 99",
                 "pjsim sweep marked.elf --format jsonl | sed 's/\"format\":1/\"format\":99/' >new.jsonl; pjsim sweep "
                 "marked.elf -o new.jsonl");
}

TEST(sweep, full_disk_keeps_whole_rows) {
    new_folder_with_image();
    EXPECT_SHELL(2, "cannot write r.jsonl: File too large",
                 "ulimit -f 8; pjsim sweep marked.elf --seed 1..9 -o r.jsonl");
    g_autoptr(json_t) rows = json_lines_file("r.jsonl");
    EXPECT(json_array_size(rows) > 0);
    EXPECT_SHELL(0, "9 of 9 runs", "pjsim sweep marked.elf --seed 1..9 -o r.jsonl");
}

#define AWKWARD_WORDS "'=1+1' '$(touch made)' \"it's\" '\"a\", b' $'x\\r\\n#SBATCH --time=1' ''"

TEST(sweep, text_stays_text_in_csv) {
    new_folder_with_image();
    EXPECT_SHELL(0, "2\n", "pjsim sweep marked.elf -o r.csv -- " AWKWARD_WORDS "; wc -l <r.csv");
    EXPECT_SHELL(0, "", "pjsim sweep marked.elf -o r.csv -- @sum");
    g_autoptr(json_t) rows = csv_file("r.csv");
    EXPECT_TEXT(text_at(json_array_get(rows, 0), "arguments"),
                "'=1+1 '$(touch made)' 'it'\\''s' '\"a\", b' $'x\\015\\012#SBATCH --time=1' ''");
    EXPECT_TEXT(text_at(json_array_get(rows, 1), "output.last_line"), "'@sum");
}

/* tests/sim/slurm.sh submits such a script to a real Slurm. */
TEST(sweep, job_script_gives_the_same_file) {
    new_folder_with_image();
    const char *sweep = "pjsim sweep marked.elf --seed 1..5 --memory-latency 12,4 --memory-latency 6:2";
    EXPECT_SHELL(0, "10 runs in 3 tasks", "%s -o \"it's %%a.csv\" --slurm job.sh --tasks 3 -- " AWKWARD_WORDS, sweep);
    EXPECT_SHELL(1, "submit this script with sbatch", "bash job.sh");
    EXPECT_SHELL(1, "7 of 10 runs",
                 "here=$PWD; cd /; for task in 1 3; do SLURM_ARRAY_TASK_ID=$task bash \"$here/job.sh\"; done;"
                 "bash \"$here/job.sh\" merge");
    EXPECT_SHELL(0, "4 from before",
                 "for task in 1 2 3; do SLURM_ARRAY_TASK_ID=$task bash job.sh; done; bash job.sh merge");
    EXPECT_SHELL(0, "[direct.csv it's %a.csv job.sh marked.elf]",
                 "%s -o direct.csv -- " AWKWARD_WORDS
                 " && cmp direct.csv it*.csv && ! grep '^#SBATCH --time' job.sh && echo \"[$(echo *)]\"",
                 sweep);
}

TEST(sweep, warns_of_more_tasks_than_slurm_allows) {
    new_folder_with_image();
    EXPECT_SHELL(0, "MaxArraySize", "pjsim sweep marked.elf --seed 1..1001 -o r.csv --slurm job.sh --tasks 1001");
    EXPECT_SHELL(1, "",
                 "pjsim sweep marked.elf --seed 1..1001 -o r.csv --slurm job.sh --tasks 1000 2>&1 | grep warning");
}

TEST(sweep, warns_of_rows_from_another_javac) {
    new_folder();
    EXPECT_SHELL(1, "",
                 "cp \"$SOURCES\"/tests/promises/cd31c7f/StaticList.java .; pjsim sweep StaticList.java --seed 1,2 -o "
                 "r.csv 2>&1 | grep warning");
    EXPECT_SHELL(0, "javac 11.0.1 compiled StaticList.java for some rows",
                 "version=$(javac -version | cut -d' ' -f2); sed -i \"2s/,$version,/,11.0.1,/\" r.csv; "
                 "pjsim sweep StaticList.java --seed 1,2 -o r.csv");
}
