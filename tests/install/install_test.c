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

TEST(install, the_libraries_define_only_their_own_names) {
    g_autoptr(Outcome) strays =
        run_installed("nm -g --defined-only \"$p\"/lib/libpjsim.a | awk 'NF == 3 && $3 !~ /^pjsim_/'");
    EXPECT_TEXT(strays->err, "");
    EXPECT_TEXT(strays->out, "");
    g_autoptr(Outcome) exported =
        run_installed("nm -D --defined-only \"$p\"/lib/libpjsim.so.0 | awk '{ print $3 }' | sort");
    g_autoptr(Outcome) declared =
        run_installed("grep -o 'pjsim_[a-z_]*(' \"$p\"/include/pjsim.h | tr -d '(' | sort -u");
    EXPECT_CONTAINS(declared->out, "pjsim_load\n");
    EXPECT_TEXT(exported->out, declared->out);
}

/* The shared library needs no PJSIM_SHARE, though the tree is not where it was configured to be. */
TEST(install, an_old_client_works_with_either_library) {
    static const char *const ways[][2] = {{"pjsim", "PJSIM_SHARE=$p/share/pjsim"},
                                          {"pjsim-shared", "env -u PJSIM_SHARE"}};
    g_autofree char *old = g_shell_quote(source_file("tests/promises/cd31c7f"));
    for (size_t i = 0; i < G_N_ELEMENTS(ways); i++) {
        g_autofree char *script =
            g_strdup_printf("rm -f client.html && cc -std=c99 -Wall -Wextra -pedantic -Werror %s/client.c -o client "
                            "$(PKG_CONFIG_PATH=$p/lib/pkgconfig pkg-config --define-prefix --cflags --libs %s) && "
                            "%s ./client %s/StaticList.java && grep -q 'StaticList' client.html && "
                            "readelf -d client | grep NEEDED | grep -c libpjsim",
                            old, ways[i][0], ways[i][1], old);
        g_autoptr(Outcome) run = run_installed(script);
        EXPECT_TEXT(run->err, "");
        EXPECT_TEXT(run->out, i == 0 ? "820\njobs 3, own names 3, counts agree\n0\n"
                                     : "820\njobs 3, own names 3, counts agree\n1\n");
    }
}
