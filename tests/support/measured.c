#include "tests/support/measured.h"

#include <glib/gstdio.h>

#include "tests/support/test.h"

void measured_free(Measured *run) {
    outcome_free(run->outcome);
    json_decref(run->statistics);
    g_free(run);
}

Measured *run_measured(const char *format, ...) {
    va_list values;
    va_start(values, format);
    g_autofree char *rest = g_strdup_vprintf(format, values);
    va_end(values);

    const char *statistics = scratch_file("measured.json");
    g_unlink(statistics);
    g_autofree char *quoted_pjsim = g_shell_quote(build_file("pjsim"));
    g_autofree char *quoted_statistics = g_shell_quote(statistics);
    g_autofree char *line = g_strdup_printf("%s run --quiet --stats %s %s", quoted_pjsim, quoted_statistics, rest);
    g_auto(GStrv) argv = NULL;
    g_assert_true(g_shell_parse_argv(line, NULL, &argv, NULL));

    Measured *run = g_new(Measured, 1);
    run->outcome = run_argv((const char *const *)argv, NULL);
    run->statistics = json_load_file(statistics, 0, NULL);
    EXPECT_THAT(run->outcome->status == 0, "run %s: status %d\n%s%s", rest, run->outcome->status, run->outcome->out,
                run->outcome->err);
    return run;
}
