/* Descriptors, and a user's own collector. */
#include <string.h>

#include "sim/options/plugins.h"
#include "tests/sim/support.h"
#include "tests/support/doc_commands.h"

#define RUN_MINE "pjsim run --collector mine gcbench"

TEST(collectors, the_tutorial_works) { expect_doc_commands("docs/own-collector.md"); }

static void expect_refused(const char *descriptor, const char *options, const char *message) {
    EXPECT_SHELL(2, message, "mkdir -p mine && printf '%s' > mine/collector.ini && " RUN_MINE " %s", descriptor,
                 options);
}

#define SOUND "[collector]\\nsummary=x\\nbarriers=none\\n"

TEST(collectors, a_bad_descriptor_is_refused_with_its_place) {
    new_folder();
    EXPECT_SHELL(2, "mine/collector.ini: no such file", "mkdir mine && " RUN_MINE);
    expect_refused("summary", "", "mine/collector.ini: ");
    expect_refused("\\377\\376[", "", "mine/collector.ini: it must be saved as UTF-8");
    expect_refused("[colector]\\n", "", "[colector] is not one of [collector]");
    expect_refused("[collector]\\nbarriers=none", "", "[collector] needs a summary");
    expect_refused("[collector]\\nsummary=x", "", "[collector] needs a list of barriers");
    expect_refused(SOUND "move=true", "", "[collector]: the key 'move' is not one of");
    expect_refused(SOUND "moves=perhaps", "", "[collector] moves: 'perhaps' is not one of");
    expect_refused(SOUND "barriers=../none", "", "'../none' cannot name a barrier");
    expect_refused(SOUND "barriers=own", "", "needs a file barriers/own/barrier.ini");
    expect_refused(SOUND "baseline=trap", "", "the baseline, trap, is not among its barriers");
    expect_refused(SOUND "uses=nowhere", "", "mine uses nowhere, which is no folder");
    expect_refused(SOUND "[refuses]\\nhandels=why", "", "unknown option --handels");
}

TEST(collectors, an_impossible_combination_is_refused_with_the_reason) {
    new_folder();
    static const char reasons[] = SOUND "[refuses]\\nbarrier=general\\nbarrier split=special\\ntags header=blind\\n"
                                        "handles=direct\\n";
    expect_refused(reasons, "--barrier trap", "--barrier trap does not go with --collector mine: general");
    expect_refused(reasons, "--barrier split", "mine: special");
    expect_refused(reasons, "--tags header",
                   "--tags header does not go with --collector mine and --barrier none: blind");
    expect_refused(reasons, "--handles", "--handles does not go with --collector mine and --barrier none: direct");
    expect_refused(reasons, "--regions inferred", "cannot serve inferred regions");
    EXPECT_SHELL(2, "uses the memory areas of javax.realtime, so it cannot have the collector",
                 "pjsim run scopes --collector \"$SOURCES/examples/collector\"");
}

TEST(collectors, help_lists_every_pair) {
    g_autoptr(Outcome) help = PJSIM("help", "collectors");
    REQUIRE(EXPECT(shipped_collectors_are_whole(NULL)));
    const char *at = help->out;
    for (const Collector *const *collector = shipped_collectors(); *collector; collector++) {
        g_autofree char *heading = g_strdup_printf("\n\n%s ", (*collector)->name);
        REQUIRE(EXPECT_THAT((at = strstr(at, heading)), "%s", heading));
        for (const Barrier *barrier = (*collector)->barriers; barrier->name; barrier++) {
            g_autofree char *line = g_strdup_printf("\n  %s ", barrier->name);
            REQUIRE(EXPECT_THAT((at = strstr(at, line)), "%s%s", heading, line));
        }
    }
}

TEST(collectors, an_image_runs_without_its_collectors_folder) {
    new_folder();
    EXPECT_SHELL(0, "",
                 "cp -r \"$SOURCES/examples/collector\" mine && "
                 "pjsim link gcbench --barrier remember --collector mine -o own.elf --heap 256K -- --depth 8 && "
                 "rm -r mine");
    EXPECT_SHELL(0, "barrier remember, collector mine", "pjsim run own.elf --check --trace-stores stores.gz");
    EXPECT_SHELL(0, "Assignments", "pjsim replay stores.gz");
    EXPECT_SHELL(2, "it was linked with --collector mine", "pjsim run own.elf --collector semispace");
}

TEST(collectors, a_misspelt_hook_draws_a_warning) {
    new_folder();
    EXPECT_SHELL(0, "no previous prototype for function 'collector_free_byte'",
                 "cp -r \"$SOURCES/examples/collector\" mine && echo 'int collector_free_byte(void) { return 0; }' "
                 "> mine/more.c && pjsim link gcbench --collector mine -o own.elf");
}
