/* A seeded sample of the mutation test. Every mutant must still apply, whether it is drawn or not. */
#include "tests/support/command.h"
#include "tests/support/test.h"

static Outcome *run_mutants(const char *flags) {
    g_autofree char *variable = g_strconcat("MUTANT_FLAGS=", flags, NULL);
    return RUN("make", "--silent", "-C", build_file("."), "mutants-as-built", variable);
}

static Outcome *run_own_mutant(const char *folder, const char *change) {
    g_autofree char *name = g_strconcat(folder, "/own.ini", NULL);
    g_autofree char *text = g_strconcat("[own]\nfile = tests/verify/guest/handler.c\n", change, NULL);
    scratch_text(name, text);
    g_autofree char *flags = g_strdup_printf("--folder '%s'", scratch_file(folder));
    return run_mutants(flags);
}

TEST(mutants, verify_catches_a_sample) {
    g_autoptr(Outcome) outcome = run_mutants("--sample 3");
    EXPECT_THAT(outcome->status == 0, "%s%s", outcome->out, outcome->err);
    EXPECT_CONTAINS(outcome->out, "; 3 tried: ");
}

TEST(mutants, one_that_no_longer_applies_is_an_error) {
    g_autoptr(Outcome) outcome = run_own_mutant("gone", "find = greyObject(holder);\nreplace =\n");
    EXPECT(outcome->status != 0);
    EXPECT_CONTAINS(outcome->err, "[own]: its text is there 0 times");
}

TEST(mutants, one_that_does_not_compile_is_not_counted_as_caught) {
    g_autoptr(Outcome) outcome =
        run_own_mutant("broken", "find = greyObject(store);\nreplace = )\noptions = --firmware {}/handler.c\n");
    EXPECT(outcome->status != 0);
    EXPECT_CONTAINS(outcome->out, "0 caught, 0 harmless, 1 failed");
}
