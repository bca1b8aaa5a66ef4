/* An installed tree works by itself, wherever it is put. */
#include <inttypes.h>

#include "config.h"
#include "tests/support/measured.h"
#include "tests/support/test.h"

/* Runs a script in the scratch folder, with the installed programs first on PATH and its prefix in $p. */
static Outcome *run_installed(const char *script) {
    static const char *prefix;
    if (!prefix) {
        prefix = scratch_file("installed");
        g_autofree char *setting = g_strconcat("DESTDIR=", scratch_file("."), NULL);
        g_autoptr(Outcome) make = RUN("make", "-s", "-C", build_file("."), "install", "prefix=/installed", setting);
        EXPECT_THAT(make->status == 0, "%s", make->err);
    }
    g_autofree char *line = g_strconcat("p=$0; PATH=$p/bin:$PATH; cd \"$p/..\" && ", script, NULL);
    return RUN("sh", "-c", line, prefix);
}

TEST(install, the_main_jobs_need_only_the_prefix) {
    g_autofree char *script = g_shell_quote(source_file("tests/install/use.sh"));
    g_autofree char *line = g_strconcat(script, " \"$p\"", NULL);
    g_autoptr(Outcome) run = run_installed(line);
    EXPECT_THAT(run->status == 0, "%s%s", run->out, run->err);
}

TEST(install, the_shipped_units_are_found) {
    g_autoptr(Outcome) cost = run_installed("pjsim-unit-cost \"$p\"/share/pjsim/gcunit/rtl/*split.v");
    EXPECT_THAT(cost->status == 0, "%s", cost->err);
    EXPECT_CONTAINS(cost->out, "gcunit_split");

    g_autoptr(Outcome) in_verilog = run_installed("pjsim run -q --gcunit lockstep scopes -- 4 1");
    EXPECT_EQ(in_verilog->status, PJSIM_VERILATOR[0] ? 0 : 2);
}

TEST(install, machines_that_share_a_process_count_as_they_do_alone) {
    g_autoptr(Outcome) built = run_installed(
        "cc -std=c99 -Wall -Wextra -pedantic -Werror \"$p\"/share/doc/pjsim/examples/library/side_by_side.c -o example "
        "$(PKG_CONFIG_PATH=$p/lib/pkgconfig pkg-config --define-prefix --cflags --libs pjsim)");
    REQUIRE(EXPECT_THAT(built->status == 0, "%s", built->err));
    g_autoptr(Outcome) together = run_installed("PJSIM_SHARE=$p/share/pjsim ./example scopes 4");
    EXPECT_THAT(together->status == 0, "%s", together->err);

    const char *const barriers[] = {"software", "trap", "split"};
    for (size_t i = 0; i < G_N_ELEMENTS(barriers); i++) {
        g_autoptr(Measured) alone = run_measured("scopes --barrier %s -- 4", barriers[i]);
        g_autofree char *line = g_strdup_printf(
            "%s: %" PRIu64 " cycles, %" PRIu64 " in the barrier, %" PRIu64 " assignments,", barriers[i],
            statistic_count(alone->statistics, "cycles"), statistic_count(alone->statistics, "barrier.cycles"),
            statistic_count(alone->statistics, "barrier.assignments"));
        EXPECT_CONTAINS(together->out, line);
    }

    g_autoptr(Outcome) refused = run_installed("PJSIM_SHARE=$p/share/pjsim ./example Missing.java");
    EXPECT_EQ(refused->status, 2);
    EXPECT_CONTAINS(refused->err, "Missing.java");
}
