/* Results name the compilers that made them, and configure refuses those that cannot work. */
#include <string.h>

#include "config.h"
#include "tests/sim/support.h"

static char *version_from(Outcome *tool, const char *prefix) {
    char *version = g_strstrip(g_strdup(tool->out + (g_str_has_prefix(tool->out, prefix) ? strlen(prefix) : 0)));
    outcome_free(tool);
    EXPECT(g_ascii_isdigit(*version));
    return version;
}

static void expect_compilers(const json_t *statistics, const char *llvm, const char *javac) {
    const json_t *toolchain = json_object_get(statistics, "toolchain");
    const char *keys[] = {"llvm", "javac"}, *expected[] = {llvm, javac};
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        const json_t *version = json_object_get(toolchain, keys[i]);
        EXPECT_THAT(expected[i] ? g_strcmp0(json_string_value(version), expected[i]) == 0 : json_is_null(version),
                    "%s is not %s", keys[i], expected[i] ? expected[i] : "null");
    }
}

static void expect_run_compiled_by(const char *program, const char *llvm, const char *javac) {
    EXPECT_SHELL(0, "", "pjsim run %s --stats run.json", program);
    g_autoptr(json_t) statistics = json_file("run.json");
    expect_compilers(statistics, llvm, javac);
}

TEST(toolchains, results_name_the_compilers) {
    g_autofree char *llvm = version_from(RUN(PJSIM_CLANG, "-dumpversion"), "");
    g_autofree char *javac = version_from(RUN("javac", "-version"), "javac ");
    new_folder();
    EXPECT_SHELL(
        0, "",
        "echo 'int main(void) {}' >idle.c && gunzip <\"$SOURCES\"/tests/promises/cd31c7f/software.elf.gz >old.elf && "
        "echo 'class Idle { public static void main(String[] a) {} }' >Idle.java && pjsim link Idle.java -o idle.elf");
    expect_run_compiled_by("idle.c", llvm, NULL);
    expect_run_compiled_by("Idle.java", llvm, javac);
    expect_run_compiled_by("idle.elf", llvm, javac);
    expect_run_compiled_by("old.elf", NULL, NULL);

    EXPECT_SHELL(0, "toolchain.javac,toolchain.library_javac,toolchain.llvm", "pjsim sweep cars -o r.csv; cat r.csv");
    EXPECT_SHELL(0, "", "pjsim sweep cars -o r.jsonl");
    g_autoptr(json_t) row = json_file("r.jsonl");
    const char *library = json_string_value(json_object_get(json_object_get(row, "toolchain"), "library_javac"));
    REQUIRE(EXPECT(library && g_ascii_isdigit(*library)));
    expect_compilers(row, llvm, library);
}

static void expect_setup_installs(const char *system, const char *packages) {
    EXPECT_SHELL(0, packages, "\"$SOURCES\"/tests/install/bare_system.sh %s \"$SOURCES\"/scripts/setup --no-build",
                 system);
}

TEST(toolchains, setup_picks_the_versions_that_the_system_has) {
    new_folder();
    expect_setup_installs("19 21 'llvm-22-dev|openjdk-25-jdk-headless'", " clang llvm-dev default-jdk-headless\n");
    expect_setup_installs("11 11 'llvm-13-dev|llvm-16-dev|openjdk-17-jdk-headless'",
                          " clang-16 llvm-16-dev openjdk-17-jdk-headless\n");
    expect_setup_installs("23 25 'llvm-23-dev|llvm-21-dev'", " clang-21 llvm-21-dev default-jdk-headless\n");
}

/* The stand-in answers every question with its version. */
static void expect_refused(const char *variable, const char *version, const char *message) {
    EXPECT_SHELL(
        1, message,
        "printf '#!/bin/sh\\necho %s\\n' >tool && chmod +x tool && rm -rf source && mkdir source && cd source && "
        "\"$SOURCES\"/configure --quiet %s=\"$PWD/../tool\" 2>&1",
        version, variable);
}

TEST(toolchains, configure_refuses_what_cannot_work) {
    new_folder();
    expect_refused("LLVM_CONFIG", "13.0.1", "LLVM 13.0.1 is too old");
    expect_refused("LLVM_CONFIG", "19.1.7", "LLVM 19.1.7 lacks its headers (llvm-19-dev)");
    expect_refused("JAVAC", "javac 11.0.2", "is of JDK 11.0.2, and pjsim needs 17 or later");
    expect_refused("VERILATOR", "Verilator 4.038 2020-07-11", "Verilator 4.038 is older than 5.006");
}
