/* Results files that have been through an editor or a spreadsheet: they read the same, and a sweep loses nothing. */
#include <string.h>

#include "frontends/sweep/results.h"
#include "tests/sim/support.h"

/* The sweep that wrote these rows was of another version, so every later one must keep them. */
#define OLD_ROWS "\"$SOURCES\"/tests/promises/cd31c7f/results"
#define SEMICOLONS "sed -E 's/,/;/g; s/\"12;4\"/12,4/'"
#define DECIMAL_COMMAS "sed -E 's/;([0-9]+)\\.([0-9]+);/;\\1,\\2;/g; s//;\\1,\\2;/g'"
#define WITH_NOTES "sed '1s/$/,note/; 2,$s/$/,kept/'"

static json_t *load(const char *name) {
    g_autoptr(GError) error = NULL;
    json_t *rows = results_load(in_folder(name), &error);
    EXPECT_THAT(rows != NULL, "%s", rows ? "" : error->message);
    return rows;
}

/* CSV cannot tell 0.0 from 0, and leaves out two lists. */
static void expect_same(const char *how, const char *key, json_t *expected, const json_t *actual) {
    const char *name;
    json_t *value;
    json_object_foreach(expected, name, value) {
        if (strcmp(name, "threads") != 0 && !(strcmp(key, "core") == 0 && strcmp(name, "traps") == 0)) {
            expect_same(how, name, value, json_object_get(actual, name));
        }
    }
    bool is_same = json_is_real(expected) ? json_number_value(actual) == json_real_value(expected)
                                          : json_is_object(expected) || json_equal(expected, actual);
    EXPECT_THAT(is_same, "%s: %s differs", how, key);
}

static void new_folder_with_flat_image(void) {
    new_folder();
    EXPECT_SHELL(0, "", "gunzip <\"$SOURCES\"/tests/promises/cd31c7f/answer.bin.gz >answer.bin");
}

static const char *const ways_to_save[] = {
    "cat",
    "tr '\\n' '\\r'",
    "sed 's/$/\\r/'",
    "head -c -1",
    WITH_NOTES " | head -c -1",
    WITH_NOTES " | sed '2s/kept/\"two\\r\\nlines, \"\"quoted\"\"\"/; 3s/kept/a 5\" disk/'",
    "sed '1s/$/,note/; 3s/$/,kept,beyond the header/'",
    WITH_NOTES " | sed $'2s/kept/caf\\xe9/'",
    "sed -E '2,$ { s/,([0-9]+),/,\\1.0,/g; s//,\\1.0,/g; s/,820.0,/,820,/ }'",
    "sed -E 's/,8388608,/,\"8,388,608\",/; s/,1000000,/,1.00E+06,/; s/,false,/,FALSE,/g'",
    SEMICOLONS,
    SEMICOLONS " | " DECIMAL_COMMAS " | sed 's/;8388608;/;8.388.608;/; s/;1000000;/;1 000 000;/; 1s/^/sep=;\\n/'",
    SEMICOLONS " | tr ';' '\\t'",
    SEMICOLONS " | tr ';' '\\t' | iconv -t UTF-16",
    "sed '1s/^/\\xef\\xbb\\xbfResults of Monday,,\\n\\n/; 2s/$/\\n,,,/; $s/$/\\nmean,,,12/'",
    "sed -E '1 { s/[^,]+/\"&\"/g; s/exit_status/Exit Status/ }; 2,$s/^[^,]+/ \"&\"/'",
    "sed '1s/^/,/; 2,$s/^/7,/'",
};

TEST(results, read_the_same_however_they_were_saved) {
    new_folder();
    EXPECT_SHELL(0, "", "cp " OLD_ROWS ".jsonl r.jsonl");
    g_autoptr(json_t) expected = json_lines_file("r.jsonl");
    for (size_t i = 0; i < G_N_ELEMENTS(ways_to_save); i++) {
        EXPECT_SHELL(0, "", "cat " OLD_ROWS ".csv | %s >r.csv", ways_to_save[i]);
        g_autoptr(json_t) rows = load("r.csv");
        EXPECT_THAT(json_array_size(rows) == 3, "%s: %zu rows", ways_to_save[i], json_array_size(rows));
        for (size_t row = 0; row < json_array_size(rows); row++) {
            expect_same(ways_to_save[i], "", json_array_get(expected, row), json_array_get(rows, row));
        }
    }
    EXPECT_SHELL(0, "", "sed '1s/^/\\xef\\xbb\\xbf/' r.jsonl | tr '\\n' '\\r' | head -c -1 >saved.txt");
    g_autoptr(json_t) lines = load("saved.txt");
    EXPECT(json_equal(lines, expected));
}

/* Inserting is all that a sweep may do to what is there. */
static bool is_subsequence(const char *part, const char *whole) {
    for (; *whole && *part; whole++) {
        part += *part == *whole;
    }
    return !*part;
}

TEST(results, a_sweep_adds_to_them_and_loses_nothing) {
    new_folder_with_flat_image();
    EXPECT_SHELL(0, "", "pjsim sweep --raw answer.bin -o alone.jsonl");
    g_autoptr(json_t) alone = load("alone.jsonl");
    for (size_t i = 0; i < G_N_ELEMENTS(ways_to_save); i++) {
        const char *how = ways_to_save[i];
        EXPECT_SHELL(0, "1 of 1 runs",
                     "cat " OLD_ROWS ".csv | %s >r.csv; cp r.csv before.csv; pjsim sweep --raw answer.bin -o r.csv",
                     how);
        EXPECT_SHELL(0, "1 from before\n",
                     "cp r.csv once.csv; pjsim sweep --raw answer.bin -o r.csv && cmp r.csv once.csv");
        g_autofree char *old_text = file_text("before.csv"), *text = file_text("r.csv");
        EXPECT_THAT(strstr(how, "UTF-16") || is_subsequence(old_text, text), "%s: something is lost", how);
        g_autoptr(json_t) before = load("before.csv");
        g_autoptr(json_t) after = load("r.csv");
        REQUIRE(EXPECT_THAT(json_array_size(after) == 4, "%s: %zu rows", how, json_array_size(after)));
        for (size_t row = 0; row < 3; row++) {
            expect_same(how, "", json_array_get(before, row), json_array_get(after, row));
        }
        expect_same(how, "", json_array_get(alone, 0), json_array_get(after, 3));
    }
}

TEST(results, a_status_of_0_point_0_has_passed) {
    new_folder_with_flat_image();
    EXPECT_SHELL(0, "r.csv; 1 from before\n",
                 "pjsim sweep --raw answer.bin | sed 's/,exited,0,/,exited,0.0,/' >r.csv; grep -q exited,0.0 r.csv && "
                 "pjsim sweep --raw answer.bin -o r.csv");
}

TEST(results, a_run_made_again_keeps_its_note) {
    new_folder_with_flat_image();
    EXPECT_SHELL(1, "",
                 "sweep='pjsim sweep --raw answer.bin --max-cycles 9'; $sweep | " WITH_NOTES " >r.csv; "
                 "$sweep --format jsonl | sed 's/}$/,\"note\":\"kept\"}/' >r.jsonl; "
                 "$sweep --retry -o r.csv; $sweep --retry -o r.jsonl");
    for (int is_json = 0; is_json < 2; is_json++) {
        g_autoptr(json_t) rows = load(is_json ? "r.jsonl" : "r.csv");
        EXPECT_EQ(json_array_size(rows), 1);
        EXPECT_TEXT(text_at(json_array_get(rows, 0), "note"), "kept");
    }
}

TEST(results, what_is_not_understood_is_left_as_it_is) {
    static const char *const cases[][3] = {
        {"csv", "sed '3s/,0.1.0$/,0.1.0,\"open/'", "line 3: a quote is never closed"},
        {"csv", "sed '3s/,/,,/'", "line 3: its cells do not fit the header"},
        {"csv", "sed '3s/^/,/'", "line 3: its cells do not fit the header: run is ''"},
        {"csv", "sed -E '3s/(,[^,]*){9}$//'", "line 3: its cells do not fit the header"},
        {"csv", "sed '1s/$/,cycles/'", "line 1: two columns are named 'cycles'"},
        {"csv", "sed '1s/,format,/,form,/'", "it has no column 'format'"},
        {"csv", "gzip", "not text"},
        {"jsonl", "sed '$s/$/\\na remark/' | head -c -1", "line 4: not a sweep's row"},
    };
    new_folder_with_flat_image();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        EXPECT_SHELL(2, cases[i][2],
                     "r=r.%s; cat " OLD_ROWS ".${r#r.} | %s >$r; cp $r before; pjsim sweep --raw answer.bin -o $r; "
                     "status=$?; cmp $r before && exit $status",
                     cases[i][0], cases[i][1]);
    }
    EXPECT_SHELL(0, "", "sed '3s/,8388608,/,\"8,38\",/' " OLD_ROWS ".csv >r.csv");
    g_autoptr(GError) error = NULL;
    REQUIRE(EXPECT(!results_load(in_folder("r.csv"), &error)));
    EXPECT_CONTAINS(error->message, "r.csv: line 3: config.heap is '8,38', which is not a number");
}
