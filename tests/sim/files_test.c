/* The files around a run: those that it reads and must not overwrite, its cache, and its tools' temporary files. */
#include "config.h"
#include "sim/options/config.h"
#include "tests/sim/support.h"

#define OLD_FILES "\"$SOURCES\"/tests/promises/cd31c7f"
#define FLAT_IMAGE "gunzip <" OLD_FILES "/answer.bin.gz >answer.bin; "

/* Each program reads files that nobody names. */
static void new_folder_with_programs(void) {
    new_folder();
    EXPECT_SHELL(
        0, "",
        FLAT_IMAGE
        "gunzip <" OLD_FILES "/answer.elf.gz >answer.elf; mkdir inc rtl util; "
        "echo '#include \"inc/a.h\"\n int main(void) { return VALUE; }' >main.c; "
        "echo '#define TABLE \"table.inc\"\n #include TABLE' >inc/a.h; echo '#define VALUE 0' >inc/table.inc; "
        "echo 'module top; `include \"ports.txt\"\n sub s(); initial $dumpfile(\"w.vcd\"); endmodule' >rtl/top.v; "
        "echo 'module sub; leaf l(); initial $readmemh(\"rom.hex\", m); endmodule' >rtl/sub.v; "
        "echo 1 | tee rtl/leaf.sv rtl/ports.txt rom.hex w.vcd other.h rtl/other.v notes.txt >/dev/null; "
        "echo 'class A { B b; }' >A.java; echo 'class B { util.C c; }' >B.java; echo 'class Other {}' >Other.java; "
        "echo 'package util; public class C {}' >util/C.java");
}

TEST(files, no_output_overwrites_a_program_or_an_input) {
    static const char *const cases[][2] = {
        {"run --stats *.java", "--stats would overwrite A.java, which looks like a program"},
        {"run --report Other.java main.c", "looks like a program"},
        {"compare --stats Other.java A.java", "looks like a program"},
        {"compare scopes --barrier trap --csv other.h", "looks like a program"},
        {"run main.c --csv answer.elf", "looks like a program"},
        {"run --raw --stats answer.bin notes.txt", "looks like a program"},
        {"link main.c -o rtl/other.v", "looks like a program"},
        {"sweep main.c -o r.csv --slurm Other.java", "looks like a program"},
        {"run main.c --callgrind inc/table.inc", "--callgrind would overwrite the input ./inc/table.inc"},
        {"link main.c -o inc/table.inc", "the input"},
        {"run scopes --firmware main.c --stats inc/table.inc", "the input"},
        {"run scopes --gcunit lockstep:rtl/top.v --vcd rom.hex", "the input"},
        {"run main.c --stats notes.txt <notes.txt", "the input on standard input"},
        {"run main.c --stats link", "looks like a program"},
    };
    new_folder_with_programs();
    EXPECT_SHELL(0, "", "ln -s Other.java link; find -type f ! -name sums | xargs md5sum >sums");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        EXPECT_SHELL(2, cases[i][1], "pjsim %s", cases[i][0]);
    }
    EXPECT_SHELL(0, "", "md5sum --quiet -c sums");
    EXPECT_SHELL(0, "", "pjsim link main.c -o answer.elf && pjsim run answer.elf --stats notes.txt --csv answer.bin");

    g_autoptr(PjsimConfig) config = pjsim_config_new();
    g_autoptr(GError) error = NULL;
    pjsim_config_set(config, "stats", in_folder("Other.java"), NULL);
    REQUIRE(EXPECT(!pjsim_load(config, &(PjsimProgram){.paths = (const char *[]){"scopes", NULL}}, &error)));
    EXPECT_CONTAINS(error->message, "looks like a program");
}

/* The digest by which a sweep knows the files of a run, which is refused at its first step or else cut short. */
static char *digest_of(const char *arguments) {
    g_autoptr(Outcome) row =
        shell("PATH=$(dirname \"$(type -P pjsim)\") pjsim sweep %s --max-cycles 1 --format jsonl", arguments);
    g_autoptr(json_t) object = json_loads(row->out, 0, NULL);
    EXPECT_THAT(*text_at(object, "inputs"), "%s: %s", arguments, row->err);
    return g_strdup(text_at(object, "inputs"));
}

TEST(files, a_sweep_sees_a_change_in_any_file_that_a_run_reads) {
    static const struct {
        const char *arguments, *file;
        bool is_read;
    } cases[] = {
        {"main.c", "inc/a.h", true},
        {"main.c", "inc/table.inc", true},
        {"main.c", "other.h", false},
        {"A.java --firmware main.c", "inc/table.inc", true},
        {"A.java", "B.java", true},
        {"A.java", "util/C.java", true},
        {"A.java", "Other.java", false},
        {"A.java --gcunit rtl/top.v", "rtl/leaf.sv", true},
        {"A.java --gcunit rtl/top.v", "rtl/ports.txt", true},
        {"A.java --gcunit rtl/top.v", "rom.hex", true},
        {"A.java --gcunit lockstep:rtl/top.v", "rtl/top.v", true},
        {"A.java --gcunit rtl/top.v", "rtl/other.v", false},
        {"A.java --gcunit rtl/top.v", "w.vcd", false},
        {"classes/Marked.class", "classes/Roots.class", true},
        {"app.jar", "lib/more.jar", true},
        {"A.java --class-path 'lib/*'", "lib/more.jar", true},
    };
    new_folder_with_programs();
    EXPECT_SHELL(0, "",
                 "cp -R '%s' classes && mkdir lib && echo 'Class-Path: lib/more.jar' >manifest && "
                 "jar cfm app.jar manifest notes.txt && cp app.jar lib/more.jar",
                 sim_classes());
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *before = digest_of(cases[i].arguments);
        EXPECT_SHELL(0, "", "echo >>%s", cases[i].file);
        g_autofree char *after = digest_of(cases[i].arguments);
        EXPECT_THAT(g_str_equal(before, after) != cases[i].is_read, "%s, after a change in %s", cases[i].arguments,
                    cases[i].file);
    }
}

#define OWN_CACHE "export XDG_CACHE_HOME=$PWD/cache; "

/* Damages the one file that `pattern` matches, which the command must then build again as it was. */
static void expect_rebuilt(const char *command, const char *says, const char *pattern, const char *damage) {
    EXPECT_SHELL(0, says,
                 OWN_CACHE "f=$(echo cache/pjsim/%s); test -f $f && cp $f good && %s && ! cmp -s $f good && "
                           "cp $f bad && pjsim run %s && ! cmp -s $f bad",
                 pattern, damage, command);
}

#define CUT_IN_HALF "truncate -s $(($(stat -c %s $f) / 2)) $f"
#define ZERO_THE_MIDDLE "dd if=/dev/zero of=$f bs=$(($(stat -c %s $f) / 4)) seek=1 count=1 conv=notrunc status=none"

TEST(files, damaged_cached_code_is_built_again) {
    new_folder();
    EXPECT_SHELL(
        0, "7\n",
        OWN_CACHE
        "cp " OLD_FILES "/answer.c . && pjsim run answer.c && mv cache/pjsim/objects/*.pjo kept; "
        "echo 'class A { static class Inner { static int seven() { return 7; } } "
        "public static void main(String[] a) { System.out.println(Inner.seven()); } }' >A.java && pjsim run A.java; "
        "rm -rf cache/pjsim/objects; pjsim run answer.c");
    expect_rebuilt("answer.c", "42\n", "objects/*", CUT_IN_HALF);
    expect_rebuilt("answer.c", "42\n", "objects/*", ZERO_THE_MIDDLE);
    expect_rebuilt("A.java", "7\n", "classes/*", CUT_IN_HALF);
    expect_rebuilt("A.java", "7\n", "classes/*", "LC_ALL=C sed -i 's/Inner.class/Inner.clasz/g' $f");
}

TEST(files, a_damaged_cached_unit_is_built_again) {
    new_folder();
    const char *command = "--raw answer.bin --gcunit MINE.V";
    EXPECT_SHELL(PJSIM_VERILATOR[0] ? 0 : 2, PJSIM_VERILATOR[0] ? "42\n" : "without Verilator",
                 OWN_CACHE FLAT_IMAGE "cp " OLD_FILES "/unit.v MINE.V; pjsim run %s", command);
    if (PJSIM_VERILATOR[0]) {
        expect_rebuilt(command, "42\n", "units/*", CUT_IN_HALF);
        expect_rebuilt(command, "42\n", "units/*", ZERO_THE_MIDDLE);
    }
}

/* A tool that Ctrl-C reaches together with pjsim, as on a terminal. */
#define INTERRUPTED_TOOL                                                                                               \
    "mkdir -p tmp; export TMPDIR=$PWD/tmp; printf '#!/bin/sh\\n: >$TMPDIR/junk; kill -INT 0; exit 1' >tool; chmod +x " \
    "tool; "

TEST(files, an_interrupted_tool_leaves_nothing_behind) {
    static const char *const commands[] = {"run A.java", "link A.java -o a.elf", "disasm A.java", "analyze A.java",
                                           "debug A.java"};
    new_folder();
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        EXPECT_SHELL(130, "[]",
                     OWN_CACHE INTERRUPTED_TOOL
                     "mv tool javac; echo 'class A {}' >A.java; "
                     "PATH=$PWD:$PATH pjsim %s & wait $!; status=$?; echo \"[$(ls -A tmp)]\"; exit $status",
                     commands[i]);
    }
    EXPECT_SHELL(2, "javac was ended by a signal (Killed)",
                 OWN_CACHE "printf '#!/bin/sh\\nkill -9 $$' >javac; PATH=$PWD:$PATH pjsim run A.java");
    if (PJSIM_VERILATOR[0]) {
        EXPECT_SHELL(130, "pjsim: interrupted before the program started\n",
                     OWN_CACHE FLAT_IMAGE
                     "mkdir -p tmp; cp " OLD_FILES
                     "/unit.v .; TMPDIR=$PWD/tmp pjsim run --raw answer.bin --gcunit unit.v & "
                     "compiling() { test -e tmp/*/unit.cc; }; await compiling; kill -INT -$!; wait $!");
        EXPECT_SHELL(0, "[]", "echo \"[$(ls -A tmp; find cache -type f)]\"");
    }
}

TEST(files, a_closed_pipe_is_a_failed_output) {
    new_folder();
    EXPECT_SHELL(2, "cannot write standard output: Broken pipe",
                 "echo '#include <stdio.h>\n int main(void) { for (;;) puts(\"y\"); }' >yes.c; "
                 "pjsim run yes.c --stats s.json | head -1; exit ${PIPESTATUS[0]}");
    g_autoptr(json_t) statistics = json_file("s.json");
    EXPECT_TEXT(text_at(statistics, "ending"), "output_failed");
    EXPECT_EQ(statistic_count(statistics, "exit_status"), 2);
}

TEST(files, an_image_is_for_picojava_and_a_flat_one_may_fill_memory) {
    new_folder();
    EXPECT_SHELL(0, " 00 5b\n", "pjsim link " OLD_FILES "/answer.c -o a.elf && od -An -tx1 -j18 -N2 a.elf");
    EXPECT_SHELL(0, "", FLAT_IMAGE "truncate -s $((1024 * 1024 * 1024 - 4)) answer.bin; printf 'last' >>answer.bin");
    g_autoptr(PjsimConfig) config = pjsim_config_new();
    pjsim_config_set(config, "raw", "yes", NULL);
    PjsimMachine *machine =
        pjsim_load(config, &(PjsimProgram){.paths = (const char *[]){in_folder("answer.bin"), NULL}}, NULL);
    REQUIRE(EXPECT(machine != NULL));
    EXPECT_EQ(pjsim_peek(machine, 0x3ffffffc), 0x6c617374);
    EXPECT_EQ(pjsim_run(machine, PJSIM_TO_THE_END), PJSIM_EXITED);
    pjsim_free(machine);
    EXPECT_SHELL(2, "larger than the 1 GB of memory", "echo >>answer.bin; pjsim run --raw answer.bin");
}
