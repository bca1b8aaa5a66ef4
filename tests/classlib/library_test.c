/* The class library against the JDK's: seeded programs must print the same on both. */
#include "tests/runtime/programs.h"
#include "tests/support/test.h"

static void expect_trial(const char *program, int rounds, const char *input) {
    g_autofree char *seed_and_rounds = trial_arguments(rounds);
    g_autofree char *arguments = g_strdup_printf("%s %d", seed_and_rounds, host_java_release());
    expect_run_as_on_jvm((JavaRun){program, .arguments = arguments, .input = input}, OPTION_SETS("--heap 1M"));
}

TEST(classlib, common_members) { expect_trial("CommonMembers", 1, NULL); }

TEST(classlib, strings) { expect_trial("Strings", 20, NULL); }

TEST(classlib, numbers) { expect_trial("Numbers", 20, NULL); }

TEST(classlib, floating_point_text) { expect_trial("FloatText", 20, NULL); }

TEST(classlib, formats) { expect_trial("Formats", 100, NULL); }

TEST(classlib, big_integers) { expect_trial("BigNumbers", 10, NULL); }

TEST(classlib, sequences) { expect_trial("Sequences", 15, NULL); }

TEST(classlib, maps) { expect_trial("Maps", 20, NULL); }

TEST(classlib, streams) { expect_trial("Streams", 5, NULL); }

TEST(classlib, regular_expressions) { expect_trial("Regexes", 20, NULL); }

TEST(classlib, input_and_output) {
    expect_trial("InputOutput", 20, scratch_text("typed.txt", "12 -3.5e1 rest of é\r\nsecond line\n  word  x1\n"));
}

TEST(classlib, overrides) { expect_trial("Overrides", 5, scratch_text("marked.txt", "one\ntwo\n")); }

TEST(classlib, decimals) { expect_trial("Decimals", 10, NULL); }

TEST(classlib, concurrency) { expect_trial("Concurrency", 50, NULL); }

TEST(classlib, file_streams) { expect_trial("FileStreams", 300, NULL); }

TEST(classlib, paths_buffers_and_channels) { expect_trial("NewFiles", 200, NULL); }

TEST(classlib, readers_base64_and_messages) { expect_trial("SmallGaps", 30, NULL); }

TEST(classlib, array_ranges_views_and_characters) { expect_trial("Utilities", 30, NULL); }
