/* The runner of the docs' commands must notice a page that is wrong. */
#include "tests/support/doc_commands.h"

#include "tests/support/command.h"
#include "tests/support/test.h"

static const char *failure_of(const char *page) {
    g_autofree char *failure = doc_commands_failure(scratch_text("page.md", page));
    return g_intern_string(failure ? failure : "none");
}

TEST(doc_commands, accepts_a_true_page) {
    EXPECT_TEXT(failure_of("```text file=a.txt\none   two\nskipped\nthree (4)\n```\n"
                           "```sh\n$ false\n```\n"
                           "```console\n$ cat \\\n  a.txt\none two\n...\nth... (4)\n"
                           "$ cat <<'END' >&2\n$ inside\nEND\n... inside\n"
                           "$ exit 3\n$ echo $?\n3\n```\n"),
                "none");
}

TEST(doc_commands, names_the_line_that_is_wrong) {
    EXPECT_CONTAINS(failure_of("\n```console\n$ echo 12\n1\n```\n"), "3: `echo 12` did not print \"1\"");
    EXPECT_CONTAINS(failure_of("```console\n$ seq 2\n2\n1\n```\n"), "did not print \"1\"");
    EXPECT_CONTAINS(failure_of("```console\n$ true\n$ false\n```\n"), "3: `false` exited with 1");
    EXPECT_CONTAINS(failure_of("```console\n$ false\n$ echo $?\n2\n```\n"), "did not print \"2\"");
    EXPECT_CONTAINS(failure_of("Only prose.\n"), "shows no commands");
}
