/* An installed tree works by itself, wherever it is put. */
#include "config.h"
#include "tests/support/command.h"
#include "tests/support/test.h"

/* Runs a script in the scratch folder, with the installed programs first on PATH and its prefix in $p. */
static Outcome *run_installed(const char *script) {
    static const char *prefix;
    if (!prefix) {
        prefix = scratch_file("installed");
        g_autofree char *setting = g_strconcat("prefix=", prefix, NULL);
        g_autoptr(Outcome) make = RUN("make", "-s", "-C", build_file("."), "install", setting);
        EXPECT_THAT(make->status == 0, "%s", make->err);
    }
    g_autofree char *line = g_strconcat("p=$0; PATH=$p/bin:$PATH; cd \"$p/..\" && ", script, NULL);
    return RUN("sh", "-c", line, prefix);
}

TEST(install, the_programs_find_their_files) {
    g_autoptr(Outcome) run =
        run_installed("pjsim run -q --check scopes -- 4 1 && pjsim-unit-cost \"$p\"/share/pjsim/gcunit/rtl/*split.v"
                      " && test -f \"$p\"/share/doc/pjsim/examples/firmware/handlers.c");
    EXPECT_THAT(run->status == 0, "%s", run->err);
    EXPECT_CONTAINS(run->out, "4 rounds of 1 scopes");
    EXPECT_CONTAINS(run->out, "gcunit_split");

    g_autoptr(Outcome) in_verilog = run_installed("pjsim run -q --gcunit lockstep scopes -- 4 1");
    EXPECT_EQ(in_verilog->status, PJSIM_VERILATOR[0] ? 0 : 2);
}

TEST(install, a_program_can_link_the_library) {
    scratch_text("user.c", "#include <pjsim.h>\n"
                           "int main(void) {\n"
                           "    PjsimProgram program = {(const char *[]){\"scopes\", 0}, (const char *[]){\"1\", 0}};\n"
                           "    PjsimMachine *machine = pjsim_load(pjsim_config_new(), &program, 0);\n"
                           "    return machine && pjsim_run(machine, PJSIM_TO_THE_END) == PJSIM_EXITED ? 42 : 1;\n"
                           "}\n");
    g_autoptr(Outcome) run = run_installed(
        "cc user.c -o user $(PKG_CONFIG_PATH=$p/lib/pkgconfig pkg-config --define-prefix --cflags --libs pjsim) && "
        "PJSIM_SHARE=$p/share/pjsim ./user");
    EXPECT_THAT(run->status == 42, "status %d: %s", run->status, run->err);
}
