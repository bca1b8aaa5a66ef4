/* What an earlier release wrote still opens, and what was written against it still runs. See README.md here. */
#include <string.h>

#include "config.h"
#include "tests/sim/support.h"

static void new_folder_with_old_files(void) {
    new_folder();
    EXPECT_SHELL(0, "", "cp -R \"$SOURCES\"/tests/promises/cd31c7f/. . && chmod -R u+w . && gunzip *.*.gz");
}

/* The checker's own counts may grow as it learns to check more. */
static bool may_differ(const char *key) {
    return strcmp(key, "version") == 0 || (g_str_has_prefix(key, "check.") && strcmp(key, "check.missed") != 0);
}

static void expect_kept(const char *file, const char *key, json_t *old, const json_t *now) {
    if (json_is_object(old) || json_is_array(old)) {
        const char *name;
        size_t index;
        json_t *value;
        json_object_foreach(old, name, value) {
            g_autofree char *inner = g_strconcat(key, *key ? "." : "", name, NULL);
            expect_kept(file, inner, value, json_object_get(now, name));
        }
        json_array_foreach(old, index, value) { expect_kept(file, key, value, json_array_get(now, index)); }
    } else if (EXPECT_THAT(now != NULL, "%s: %s is gone", file, key) && !may_differ(key)) {
        g_autofree char *was = json_dumps(old, JSON_ENCODE_ANY), *is = json_dumps(now, JSON_ENCODE_ANY);
        EXPECT_THAT(json_equal(old, now), "%s: %s was %s and is %s", file, key, was, is);
    }
}

/* now.json has every key of the old file, with the same value. */
static void expect_statistics_of(const char *old_file) {
    g_autoptr(json_t) old = json_file(old_file);
    g_autoptr(json_t) now = json_file("now.json");
    EXPECT(json_object_size(old) > 3);
    expect_kept(old_file, "", old, now);
}

TEST(promises, old_images_count_as_they_did) {
    static const char *const images[] = {"static_list", "software", "split"};
    new_folder_with_old_files();
    for (size_t i = 0; i < G_N_ELEMENTS(images); i++) {
        EXPECT_SHELL(0, "820\n", "pjsim run %s.elf --check --stats now.json", images[i]);
        g_autofree char *old = g_strconcat(images[i], ".json", NULL);
        expect_statistics_of(old);
    }
    EXPECT_SHELL(0, "42\n", "pjsim run answer.elf --stats now.json");
    expect_statistics_of("answer.json");
    EXPECT_SHELL(0, "42\n", "pjsim run --raw answer.bin");
}

TEST(promises, every_tool_opens_an_old_image) {
    new_folder_with_old_files();
    EXPECT_SHELL(0, "aputfield_quick", "pjsim disasm static_list.elf --symbol StaticList.push");
    EXPECT_SHELL(0, "link.next = first",
                 "pjsim debug static_list.elf --batch --ex 'break StaticList.java:11; continue'");
    EXPECT_SHELL(0, "820",
                 "pjsim run static_list.elf --heap 256K --report r.html --trace-stores t.gz && grep -q push r.html");
    EXPECT_SHELL(0, "Assignments", "pjsim replay t.gz");
}

TEST(promises, an_old_store_trace_replays_as_it_did) {
    new_folder_with_old_files();
    EXPECT_SHELL(0, "", "pjsim replay stores.gz --stats now.json --csv now.csv");
    expect_statistics_of("replay.json");
    g_autoptr(json_t) old = csv_file("stores.csv");
    g_autoptr(json_t) now = csv_file("now.csv");
    EXPECT(json_array_size(old) > 87);
    expect_kept("stores.csv", "", old, now);
}

TEST(promises, old_sweep_rows_outlast_a_new_sweep) {
    new_folder_with_old_files();
    EXPECT_SHELL(0, "", "for f in csv jsonl; do cp results.$f now.$f && pjsim sweep answer.c -o now.$f || exit; done");
    g_autoptr(json_t) old_table = csv_file("results.csv");
    g_autoptr(json_t) table = csv_file("now.csv");
    EXPECT_EQ(json_array_size(table), 4);
    expect_kept("results.csv", "", old_table, table);
    EXPECT_SHELL(0, "4", "head -3 now.jsonl | cmp - results.jsonl && wc -l <now.jsonl");
}

TEST(promises, options_and_workloads_keep_their_names) {
    new_folder_with_old_files();
    g_autofree char *options = file_text("options.txt");
    g_auto(GStrv) names = g_strsplit(g_strchomp(options), "\n", -1);
    EXPECT_EQ(g_strv_length(names), 68);
    g_autoptr(PjsimConfig) config = pjsim_config_new();
    for (char **name = names; *name; name++) {
        g_autofree char *initial = pjsim_config_get(config, *name);
        const char *const values[] = {initial ? initial : "1", "8,16", "8K"};
        bool is_set = false;
        for (size_t i = 0; i < G_N_ELEMENTS(values) && !is_set; i++) {
            is_set = pjsim_config_set(config, *name, values[i], NULL);
        }
        EXPECT_THAT(is_set, "--%s", *name);
    }
    EXPECT_SHELL(0, "",
                 "while read -r name; do "
                 "pjsim run $name nothing 2>&1 | grep -q '^pjsim: nothing:' || exit; done <workloads.txt");
}

TEST(promises, old_handlers_run_and_pass_the_check) {
    new_folder_with_old_files();
    EXPECT_SHELL(
        0, "0 missed",
        "for barrier in trap split software; do pjsim run mutator --barrier $barrier --firmware "
        "guest/handlers.c --check -- 1 50 illegal 2>&1 | tee out; grep -q ' 0 faults' out && grep -q ' 0 missed' "
        "out && ! grep -q warning out || exit; done");
    /* They are really used. */
    EXPECT_SHELL(PJSIM_EXIT_CHECK_FAILED, "check failed",
                 "sed 's/is_legal ?/is_legal || !critical ?/' guest/handlers.c >lax.c && "
                 "pjsim run mutator --firmware lax.c --check -- 1 50 illegal");
}

TEST(promises, old_natives_run) {
    new_folder_with_old_files();
    EXPECT_SHELL(0, "42 10 2199023255552\nnegative\n", "pjsim run Probe.java --firmware guest/natives.c --check");
}

TEST(promises, an_old_verilog_unit_runs) {
    new_folder_with_old_files();
    if (!PJSIM_VERILATOR[0]) {
        EXPECT_SHELL(PJSIM_EXIT_REFUSED, "without Verilator", "pjsim run split.elf --gcunit unit.v");
        return;
    }
    EXPECT_SHELL(0, "820\n", "pjsim run split.elf --gcunit unit.v --check");
    EXPECT_SHELL(0, "",
                 "pjsim run scopes --barrier split --stats shipped.json -- 2 && "
                 "pjsim run scopes --barrier split --gcunit unit.v --stats now.json -- 2");
    g_autoptr(json_t) shipped = json_file("shipped.json");
    g_autoptr(json_t) own = json_file("now.json");
    EXPECT_EQ(statistic_count(own, "barrier.idle.by_value.null"), 0);
    EXPECT(statistic_count(shipped, "barrier.idle.by_value.null") > 0);
}
