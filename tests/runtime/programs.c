/* Runs the Java test programs. */
#include "tests/runtime/programs.h"

#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>

const char *runtime_classes(void) {
    static const char *classes;
    if (!classes) {
        g_autofree char *source = large_program();
        g_autofree char *large = g_shell_quote(scratch_text("Large.java", source));
        g_autofree char *sources =
            g_strconcat("runtime/java/*.java classfile/java/*.java classlib/java/*.java ", large, NULL);
        classes = compiled_classes("runtime", sources);
    }
    return classes;
}

const char *test_seed(void) { return g_getenv("PJSIM_SEED") ? g_getenv("PJSIM_SEED") : "1"; }

static const char *or_empty(const char *text) { return text ? text : ""; }

static char *quoted_classes(JavaRun run) { return g_shell_quote(run.classes ? run.classes : runtime_classes()); }

static Outcome *run_line(const char *line, const char *input) {
    g_auto(GStrv) argv = NULL;
    g_assert_true(g_shell_parse_argv(line, NULL, &argv, NULL));
    return run_argv((const char *const *)argv, input);
}

Outcome *run_java_on_core(JavaRun run) {
    g_autofree char *pjsim = g_shell_quote(build_file("pjsim"));
    g_autofree char *classes = quoted_classes(run);
    g_autofree char *line =
        g_strdup_printf("%s run --quiet --max-cycles 2000000000 %s %s --main %s %s -- %s", pjsim, or_empty(run.options),
                        or_empty(g_getenv("PJSIM_OPTIONS")), run.main_class, classes, or_empty(run.arguments));
    return run_line(line, run.input);
}

Outcome *run_java_on_jvm(JavaRun run) {
    g_autofree char *classes = quoted_classes(run);
    g_autofree char *line =
        g_strdup_printf("java " QUICK_JVM("") "-Dfile.encoding=UTF-8 -Duser.language=en -Duser.country=US -cp %s %s %s",
                        classes, run.main_class, or_empty(run.arguments));
    return run_line(line, run.input);
}

Outcome *run_on_core(const char *classes, const char *main_class, const char *options, const char *arguments) {
    return run_java_on_core((JavaRun){main_class, classes, options, arguments, NULL});
}

static void expect_same_lines(const char *core, const char *jvm, const char *options) {
    g_auto(GStrv) ours = g_strsplit(core, "\n", -1);
    g_auto(GStrv) theirs = g_strsplit(jvm, "\n", -1);
    int line = 0;
    while (ours[line] && theirs[line] && g_str_equal(ours[line], theirs[line])) {
        line++;
    }
    EXPECT_THAT(!ours[line] && !theirs[line], "line %d differs with options '%s'\ncore: %s\n jvm: %s", line + 1,
                options, or_empty(ours[line]), or_empty(theirs[line]));
}

void expect_run_as_on_jvm(JavaRun run, const char *const *option_sets) {
    printf("%s %s\n", run.main_class, or_empty(run.arguments));
    g_autoptr(Outcome) jvm = run_java_on_jvm(run);
    REQUIRE(EXPECT_THAT(jvm->status != 1 && *jvm->out, "%s", jvm->err));
    for (const char *const *options = option_sets; *options; options++) {
        run.options = *options;
        g_autoptr(Outcome) core = run_java_on_core(run);
        EXPECT_THAT(core->status == jvm->status, "status %d with '%s': %s", core->status, *options, core->err);
        expect_same_lines(core->out, jvm->out, *options);
    }
}

void expect_as_on_jvm(const char *classes, const char *main_class, const char *const *option_sets) {
    expect_run_as_on_jvm((JavaRun){main_class, classes, .arguments = test_seed()}, option_sets);
}

char *trial_arguments(int rounds) {
    const char *chosen = g_getenv("PJSIM_ROUNDS");
    return chosen ? g_strdup_printf("%s %s", test_seed(), chosen) : g_strdup_printf("%s %d", test_seed(), rounds);
}
