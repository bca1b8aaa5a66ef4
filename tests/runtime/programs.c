/* Runs the runtime's test programs. */
#include "tests/runtime/programs.h"

#include "tests/support/test.h"

#include <stdio.h>

const char *runtime_classes(void) {
    static const char *classes;
    if (!classes) {
        classes = scratch_file("runtime-classes");
        g_autofree char *large = large_program();
        g_autoptr(Outcome) javac = RUN("sh", "-c", "javac -J-XX:TieredStopAtLevel=1 -d \"$0\" \"$1\"/*.java \"$2\"", classes,
                                       source_file("tests/runtime/java"), scratch_text("Large.java", large));
        EXPECT_THAT(javac->status == 0, "%s", javac->err);
    }
    return classes;
}

Outcome *run_on_core(const char *classes, const char *main_class, const char *options, const char *arguments) {
    g_autofree char *pjsim = g_shell_quote(build_file("pjsim"));
    g_autofree char *folder = g_shell_quote(classes);
    g_autofree char *line = g_strdup_printf("%s run --quiet --max-cycles 2000000000 %s --main %s %s -- %s", pjsim, options,
                                            main_class, folder, arguments);
    g_auto(GStrv) argv = NULL;
    g_shell_parse_argv(line, NULL, &argv, NULL);
    return run_argv((const char *const *)argv, NULL);
}

void expect_as_on_jvm(const char *classes, const char *main_class, const char *const *option_sets) {
    const char *seed = g_getenv("PJSIM_TEST_SEED") ? g_getenv("PJSIM_TEST_SEED") : "1";
    printf("seed %s\n", seed);
    g_autoptr(Outcome) jvm = RUN("java", "-XX:TieredStopAtLevel=1", "-cp", classes, main_class, seed);
    REQUIRE(EXPECT_THAT(jvm->status == 0 && *jvm->out, "%s", jvm->err));
    for (const char *const *options = option_sets; *options; options++) {
        g_autoptr(Outcome) core = run_on_core(classes, main_class, *options, seed);
        EXPECT_THAT(core->status == 0, "status %d with %s: %s", core->status, *options, core->err);
        EXPECT_THAT(EXPECT_TEXT(core->out, jvm->out), "with %s", *options);
    }
}
