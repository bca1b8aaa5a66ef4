/* The same C gives the same output on the host and on the core. */
#include <stdlib.h>

#include "config.h"
#include "tests/compiler/generator.h"
#include "tests/support/command.h"
#include "tests/support/test.h"

enum { GENERATED_PROGRAMS = 12 };

static void expect_same_as_host(const char *source, const char *name) {
    const char *executable = scratch_file("on-host");
    g_autoptr(Outcome) compiled = RUN(PJSIM_CLANG, "-w", "-ffp-contract=off", "-o", executable, source, "-lm");
    REQUIRE(EXPECT_THAT(compiled->status == 0, "%s: %s", name, compiled->err));
    g_autoptr(Outcome) host = RUN(executable);
    g_autoptr(Outcome) core = PJSIM("run", "--max-cycles", "2000000000", source);
    EXPECT_THAT(*host->out, "%s prints nothing", name);
    EXPECT_THAT(core->status == host->status && EXPECT_TEXT(core->out, host->out), "%s differs, with status %d: %s",
                name, core->status, core->err);
    EXPECT_CONTAINS(core->err, host->err);
}

static void expect_file_same(const char *name) {
    g_autofree char *path = g_strconcat("tests/compiler/guest/", name, NULL);
    expect_same_as_host(source_file(path), name);
}

TEST(compiler, data) { expect_file_same("data.c"); }
TEST(compiler, calls) { expect_file_same("calls.c"); }
TEST(compiler, arithmetic) { expect_file_same("arithmetic.c"); }
TEST(compiler, idioms) { expect_file_same("idioms.c"); }
TEST(compiler, library) { expect_file_same("library.c"); }

static unsigned setting(const char *name, unsigned otherwise) {
    return g_getenv(name) ? strtoul(g_getenv(name), NULL, 0) : otherwise;
}

/* PJSIM_SEED and PJSIM_PROGRAMS choose other programs; PJSIM_KEEP names a file for the last one. */
TEST(compiler, generated_programs) {
    unsigned first = setting("PJSIM_SEED", 1);
    for (unsigned seed = first; seed < first + setting("PJSIM_PROGRAMS", GENERATED_PROGRAMS); seed++) {
        g_autofree char *text = generate_c_program(seed);
        g_autofree char *name = g_strdup_printf("seed %u", seed);
        if (g_getenv("PJSIM_KEEP")) {
            EXPECT(g_file_set_contents(g_getenv("PJSIM_KEEP"), text, -1, NULL));
        }
        expect_same_as_host(scratch_text("generated.c", text), name);
    }
}
