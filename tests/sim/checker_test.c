/* The checker passes sound set-ups, and fails unsound ones by naming the store. */
#include <stdlib.h>
#include <string.h>

#include "tests/sim/support.h"

/* tests/sim/workloads.sh makes the same runs at their usual sizes. */
static void expect_same_everywhere(const char *workload, const char *heap, const char *arguments,
                                   const char *java_class) {
    new_folder();
    REQUIRE(EXPECT_SHELL(0, "16 of 16 runs",
                         "pjsim sweep %s --check --heap %s --barrier none,trap,split,software --tags reference,header "
                         "--cars chip,paper -o all.jsonl -- %s",
                         workload, heap, arguments));
    g_autoptr(json_t) rows = json_lines_file("all.jsonl");
    const json_t *first = json_array_get(rows, 0);
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const json_t *row = json_array_get(rows, i);
        EXPECT_TEXT(text_at(row, "output.sha256"), text_at(first, "output.sha256"));
        EXPECT_EQ(statistic_count(row, "barrier.assignments"), statistic_count(first, "barrier.assignments"));
        EXPECT_EQ(statistic_count(row, "check.stores"), statistic_count(row, "barrier.assignments"));
        EXPECT_EQ(statistic_count(row, "check.missed"), 0);
        EXPECT_THAT(statistic_count(row, "check.sweeps") >= 2, "too few sweeps in row %zu", i);
        EXPECT(statistic_count(row, "barrier.actions.grey") >= statistic_count(row, "check.needed.grey") ||
               strcmp(text_at(row, "config.barrier"), "none") == 0);
    }
    if (java_class) {
        EXPECT_SHELL(0, text_at(first, "output.sha256"), "java -XX:TieredStopAtLevel=1 -cp '%s' %s %s | sha256sum",
                     build_file("share/pjsim/workloads/classes"), java_class, arguments);
    }
}

TEST(checker, gcbench_is_the_same_everywhere) { expect_same_everywhere("gcbench", "96K", "--depth 9", "GcBench"); }
TEST(checker, scopes_is_the_same_everywhere) { expect_same_everywhere("scopes", "96K", "12 3", NULL); }
TEST(checker, shuffle_is_the_same_everywhere) { expect_same_everywhere("shuffle", "256K", "2500", "Shuffle"); }

/* The line that the message names must be one that makes a store. */
static void expect_named_store(const char *options, const char *problem) {
    new_folder();
    g_autoptr(Outcome) run = shell("pjsim run shuffle --heap 256K --check --stats stats.json %s -- 5000", options);
    EXPECT_EQ(run->status, PJSIM_EXIT_CHECK_FAILED);
    EXPECT_CONTAINS(run->err, problem);
    g_autoptr(GRegex) pattern = g_regex_new("store +Shuffle[\\w$.<>]+\\(Shuffle\\.java:(\\d+)\\)", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    REQUIRE(EXPECT_THAT(g_regex_match(pattern, run->err, 0, &match), "no store is named in: %s", run->err));
    g_autofree char *line = g_match_info_fetch(match, 1);
    EXPECT_SHELL(0, "", "sed -n %sp \"$SOURCES/workloads/Shuffle.java\" | grep -E ' = |arraycopy'", line);
    g_autoptr(json_t) statistics = json_file("stats.json");
    EXPECT_EQ(statistic_count(statistics, "check.missed"), 1);
    EXPECT_TEXT(text_at(statistics, "ending"), "check_failed");
}

TEST(checker, names_the_store_when_a_vector_bit_is_dropped) {
    expect_named_store("--tags header --wb-drop 12", "a white object was stored");
    expect_named_store("--wb-drop 6", "a white object was stored");
    expect_named_store("--wb-drop 6 --barrier split", "a white object was stored");
}

TEST(checker, names_the_store_under_plain_colours) { expect_named_store("--tags plain", "a white object was stored"); }

TEST(checker, names_an_illegal_store_that_passed) {
    new_folder();
    EXPECT_SHELL(3, "an illegal assignment was not refused\n  store    Rules.store(Rules.java:",
                 "pjsim run '%s' --main Rules --check --car-mask 0", sim_classes());
}

TEST(checker, names_a_store_that_loses_a_root) {
    new_folder();
    EXPECT_SHELL(3, "is not in the root set\n  store    Roots.main(Roots.java:",
                 "pjsim run '%s' --main Roots --check --car-mask 0 --wb-vector 0", sim_classes());
}

/* Each store looks right as it is made, so only tracing the objects can show these. */
TEST(checker, finds_what_a_faulty_handler_loses) {
    new_folder();
    const char *run = "pjsim run --check --firmware \"$SOURCES/tests/sim/guest/faulty_handler.c\"";
    EXPECT_SHELL(3, "the sweep is about to free a reachable object", "%s shuffle --heap 256K -- 5000", run);
    EXPECT_SHELL(3, "a scope is about to be freed with a reachable object", "%s '%s' --main Smuggler", run,
                 sim_classes());
}

TEST(checker, refuses_a_program_with_no_objects) {
    new_folder();
    EXPECT_SHELL(2, "--check needs a Java program", "printf '\\247\\0\\0' >loop.bin; pjsim run --raw loop.bin --check");
}
