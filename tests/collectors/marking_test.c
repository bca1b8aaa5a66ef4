/* The collectors that are built on the incremental one, beyond what verify asks of every collector. */
#include <string.h>

#include "tests/runtime/programs.h"
#include "tests/sim/support.h"

static const char *collector_classes(void) { return compiled_classes("collectors", "collectors/java/*.java"); }

static void expect_scattering(const char *options, const char *story, const char *expected) {
    g_autoptr(Outcome) outcome = run_on_core(collector_classes(), "Scattering", options, story);
    EXPECT_THAT(outcome->status == 0 && g_str_equal(outcome->out, expected), "%s with %s: %s%s", story, options,
                outcome->out, outcome->err);
}

TEST(marking, compaction_makes_one_piece_of_the_holes_in_a_full_heap) {
    expect_scattering("--collector compacting --heap 256K --check", "holes", "true\n");
    expect_scattering("--collector incremental --heap 256K", "holes", "false\n");
}

TEST(marking, bodies_borrow_the_room_of_free_handles) {
    expect_scattering("--collector compacting --heap 192K --check", "handles", "true\n");
}

TEST(marking, compacting_implies_handles) {
    g_autoptr(Measured) run = run_measured("shuffle --collector compacting -- 10");
    EXPECT(json_is_true(json_object_get(json_object_get(run->statistics, "config"), "handles")));
    new_folder();
    EXPECT_SHELL(2, "leave out --no-handles", "pjsim run shuffle --collector compacting --no-handles");
    EXPECT_SHELL(0, "0 missed",
                 "pjsim link shuffle --collector compacting -o s.elf && pjsim run s.elf --heap 256K --check -- 1000");
}

/* The coverage would say so if the checker had looked at the overwritten value only after the barrier. */
TEST(marking, both_deletion_barriers_are_seen_to_grey) {
    static const char *const barriers[] = {"software", "trap"};
    for (size_t i = 0; i < G_N_ELEMENTS(barriers); i++) {
        g_autoptr(Measured) run =
            run_measured("shuffle --collector snapshot --barrier %s --heap 256K --check -- 3000", barriers[i]);
        EXPECT_EQ(statistic_count(run->statistics, "check.missed"), 0);
        EXPECT(statistic_count(run->statistics, "check.needed.grey") > 0);
        EXPECT(!strstr(run->outcome->err, "greying was never tested"));
    }
}

TEST(marking, a_snapshot_does_not_keep_the_strong_invariant) {
    new_folder();
    EXPECT_SHELL(3, "a white object was stored where the collector may not look again",
                 "pjsim run shuffle --collector snapshot --heap 256K --invariant strong -- 3000");
}
