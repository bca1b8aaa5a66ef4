/* The working folder, as each command gives it to a program. */
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "firmware/include/pj/board.h"
#include "sim/files/volume.h"
#include "tests/runtime/programs.h"
#include "tests/support/doc_commands.h"
#include "tests/support/test.h"

#define SHELL(command, ...) PJSIM(command, "--main", "FileShell", runtime_classes(), __VA_ARGS__)

static void expect_file(const char *name, const char *expected) {
    g_autofree char *text = NULL;
    g_file_get_contents(scratch_file(name), &text, NULL, NULL);
    EXPECT_TEXT(text ? text : "(none)", expected ? expected : "(none)");
}

TEST(working_folder, a_program_reaches_nothing_outside_its_folder) {
    const char *secret = scratch_text("walled/in-secret", "secret");
    scratch_text("walled/in/z", "last");
    scratch_text("walled/in/d/a", "first");
    static const char *const links[][2] = {
        {"../in-secret", "walled/in/out"}, {"..", "walled/in/up"}, {"d/a", "walled/in/link"},
        {"..", "walled/in/d/loop"},        {"me", "walled/in/me"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(links); i++) {
        REQUIRE(EXPECT_EQ(symlink(links[i][0], scratch_file(links[i][1])), 0));
    }
    REQUIRE(EXPECT_EQ(mkfifo(scratch_file("walled/in/pipe"), 0600), 0));
    g_autofree char *absolute = g_strconcat("read:", secret, NULL);
    g_autoptr(Outcome) run = SHELL("run", "--files", scratch_file("walled/in"), "--", "walk:/", "read:link", "time:z",
                                   "read:d/../z", "read:d/../../in-secret", "add:../new:x", "read:out", absolute);
    g_autofree char *expected =
        g_strdup_printf("[/, /d, /d/a, /link, /z]\nfirst\n1\nlast\n"
                        "AccessDeniedException d/../../in-secret\nAccessDeniedException ../new\n"
                        "NoSuchFileException out\nNoSuchFileException %s\n",
                        secret);
    EXPECT_TEXT(run->out, expected);
}

TEST(working_folder, changes_are_saved_apart_from_the_input) {
    scratch_text("saved/in/changed", "old");
    scratch_text("saved/in/same", "same");
    scratch_text("saved/in/deleted", "kept");
    scratch_text("saved/in/d/moved", "moved");
    g_autoptr(Outcome) run = SHELL("run", "--files", scratch_file("saved/in"), "--save-files",
                                   scratch_file("saved/out"), "--", "add:changed:er", "read:same", "delete:deleted",
                                   "move:d:e", "mkdirs:a/b", "fill:empty:0", "add:brief:x", "doom:brief");
    EXPECT_THAT(run->status == 0, "%s", run->err);
    static const char *const files[][2] = {
        {"saved/in/changed", "old"}, {"saved/in/deleted", "kept"},   {"saved/in/d/moved", "moved"},
        {"saved/in/empty", NULL},    {"saved/out/changed", "older"}, {"saved/out/e/moved", "moved"},
        {"saved/out/empty", ""},     {"saved/out/same", NULL},       {"saved/out/brief", NULL},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++) {
        expect_file(files[i][0], files[i][1]);
    }
    EXPECT(g_file_test(scratch_file("saved/out/a/b"), G_FILE_TEST_IS_DIR));
}

TEST(working_folder, no_output_changes_the_input) {
    const char *data = scratch_text("guarded/in/data", "data"), *in = scratch_file("guarded/in");
    g_autoptr(Outcome) inside = SHELL("run", "--files", in, "--save-files", scratch_file("guarded/in/new/out"));
    EXPECT_CONTAINS(inside->err, "is within the folder of --files");
    g_autoptr(Outcome) statistics = SHELL("run", "--files", in, "--stats", data);
    EXPECT_CONTAINS(statistics->err, "which is in the folder of --files");
    g_autoptr(Outcome) no_folder = SHELL("run", "--files", data);
    EXPECT_CONTAINS(no_folder->err, "this is not a folder");

    REQUIRE(EXPECT_EQ(symlink(scratch_text("guarded-other", "other"), scratch_file("guarded/link")), 0));
    g_autoptr(Outcome) around = SHELL("run", "--files", in, "--save-files", scratch_file("guarded"), "--", "mkdirs:in",
                                      "add:in/data:x", "add:link:x", "add:safe:x");
    EXPECT_EQ(around->status, 2);
    EXPECT_CONTAINS(around->err, "would change an input");
    expect_file("guarded/in/data", "data");
    expect_file("guarded-other", "other");
    expect_file("guarded/safe", "x");
}

TEST(working_folder, space_runs_out_and_comes_back) {
    g_autoptr(Outcome) run =
        SHELL("run", "--file-space", "4K", "--", "fill:a:3584", "add:a:x", "delete:a", "fill:b:3584");
    EXPECT_TEXT(run->out, "3584\nIOException No space left on device (see --file-space)\ntrue\n3584\n");
}

TEST(working_folder, going_back_repeats_no_change) {
    scratch_text("stepped/in/log", "a");
    g_autoptr(Outcome) debug =
        SHELL("debug", "--files", scratch_file("stepped/in"), "--save-files", scratch_file("stepped/out"), "--batch",
              "--ex", "break FileShell.obey; continue 3; reverse-continue 2; continue 3; delete 1; continue", "--",
              "add:log:b", "read:log", "move:log:new", "add:new:c", "read:new");
    EXPECT_THAT(debug->status == 0, "%s", debug->err);
    EXPECT_CONTAINS(debug->out, "abc\n");
    expect_file("stepped/out/new", "abc");
}

TEST(working_folder, every_run_of_a_comparison_starts_from_the_folder) {
    scratch_text("compared/in/log", "a");
    g_autoptr(Outcome) compare =
        SHELL("compare", "--barrier", "trap,software", "--heap", "3x", "--files", scratch_file("compared/in"),
              "--save-files", scratch_file("compared/out/"), "--", "add:log:b", "read:log");
    EXPECT_THAT(compare->status == 0, "%s", compare->err);
    expect_file("compared/out.trap/log", "ab");
    expect_file("compared/out.software/log", "ab");
}

static bool sweep_runs_again(void) {
    g_autoptr(Outcome) sweep =
        SHELL("sweep", "--files", scratch_file("swept/in"), "-o", scratch_file("swept/rows.csv"));
    EXPECT_THAT(sweep->status == 0, "%s", sweep->err);
    return !strstr(sweep->err, "from before");
}

TEST(working_folder, a_sweep_notices_a_change_in_the_folder) {
    scratch_text("swept/in/d/data", "1");
    EXPECT(sweep_runs_again());
    EXPECT(!sweep_runs_again());
    scratch_text("swept/in/d/data", "2");
    EXPECT(sweep_runs_again());
    REQUIRE(EXPECT_EQ(rename(scratch_file("swept/in/d/data"), scratch_file("swept/in/data")), 0));
    EXPECT(sweep_runs_again());
    g_autoptr(Outcome) inside = SHELL("sweep", "--files", scratch_file("swept"), "-o", scratch_file("swept/new.csv"));
    EXPECT_CONTAINS(inside->err, "is in the folder of --files");
}

static int64_t serve(Volume *volume, unsigned command, const char *paths, int64_t argument) {
    FileRequest request = {command, .argument = argument, .bytes = (const uint8_t *)paths, .count = strlen(paths)};
    return volume_serve(volume, &request, NULL);
}

TEST(working_folder, folders_may_nest_deeper_than_the_hosts_stack) {
    g_autoptr(Volume) volume = volume_new(NULL, 1 << 30, NULL);
    int64_t failures = serve(volume, FILE_MAKE_FOLDER, "a", 0);
    for (int i = 0; i < 100000; i++) {
        failures |= serve(volume, FILE_MAKE_FOLDER, "b", 0);
        failures |= serve(volume, FILE_RENAME, "ab/a", 1);
        failures |= serve(volume, FILE_RENAME, "ba", 1);
    }
    EXPECT_EQ(failures, 0);
    EXPECT_EQ(serve(volume, FILE_IS_FOLDER, "a/a/a/a", 0), 1);
}

TEST(working_folder, the_manual_page_works) { EXPECT(expect_doc_commands("docs/files.md")); }

TEST(working_folder, arrays_may_move) {
    g_autofree char *arguments = trial_arguments(60);
    expect_run_as_on_jvm((JavaRun){"FileStreams", .arguments = arguments},
                         OPTION_SETS("--collector semispace --heap 256K --collect-every 20 --check"));
}
