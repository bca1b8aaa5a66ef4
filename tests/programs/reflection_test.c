/* Reflection and resources, against the host's JVM, and what the linker keeps for them. */
#include "tests/runtime/programs.h"
#include "tests/support/doc_commands.h"
#include "tests/support/test.h"

#include <string.h>

static const char *classes(void) {
    return compiled_classes("reflection",
                            "programs/java/Reflecting.java programs/java/Resourceful.java programs/java/ByName.java");
}

static void write_in(const char *folder, const char *name, const char *text) {
    g_autofree char *path = g_build_filename(folder, name, NULL);
    scratch_text(path, text);
}

/* A copy of the classes, with resources among them. */
static const char *with_resources(const char *folder) {
    g_autofree char *long_text = g_strnfill(800, 'x');
    write_in(folder, "long.txt", long_text);
    write_in(folder, "note.txt", "a note");
    write_in(folder, "data/é.txt", "accented");
    write_in(folder, "data/empty.txt", "");
    write_in(folder, "data/level2.map", "second");
    write_in(folder, "Resourceful$Words.properties", "colour = color\nplain: é\n");
    write_in(folder, "Resourceful$Words_en_GB.properties", "colour = colour\n");
    write_in(folder, "META-INF/services/Resourceful$Greeter", "# one\n Resourceful$Polite # only\n");
    g_autoptr(Outcome) copy = RUN("sh", "-c", "cp \"$0\"/*.class \"$1\"", classes(), scratch_file(folder));
    EXPECT_EQ(copy->status, 0);
    return scratch_file(folder);
}

TEST(reflection, does_what_the_jvm_does) {
    expect_as_on_jvm(classes(), "Reflecting",
                     OPTION_SETS("--check --heap 128K", "--check --collector semispace --collect-every 997",
                                 "--check --regions inferred --heap 32M"));
}

TEST(reflection, stores_pass_the_barrier) {
    g_autoptr(Outcome) run = run_on_core(classes(), "Reflecting", "--barrier software --store-sites -", NULL);
    EXPECT_CONTAINS(run->out, "pjsim.internal.Reflection$write");
}

TEST(resources, are_read_as_on_the_jvm) {
    expect_as_on_jvm(with_resources("read"), "Resourceful", OPTION_SETS("--check --heap 128K --handles"));
}

static void expect_by_name(const char *program, const char *options, const char *arguments, const char *out,
                           const char *err) {
    g_autoptr(Outcome) run = run_on_core(program, "ByName", options, arguments);
    EXPECT_TEXT(run->out, out);
    *err ? EXPECT_CONTAINS(run->err, err) : EXPECT_TEXT(run->err, "");
}

TEST(reflection, keeps_what_it_is_told_to_and_reports_the_rest) {
    const char *folder = with_resources("kept");
    expect_by_name(folder, "", "Unnamed size absent", "no class\nfalse\n",
                   "class Unnamed was not linked: add --keep 'Unnamed'");
    expect_by_name(folder, "", "Absent size note.txt", "no class\nfalse\n", "resource note.txt was not linked");
    expect_by_name(folder, "", "Absent size absent", "no class\nfalse\n", "");
    expect_by_name(folder, "--keep 'java.util.Stack:*.txt'", "java.util.Stack size note.txt", "0\ntrue\n", "");
    expect_by_name(folder, "--missing throw", "java.util.BitSet isEmpty absent", "true\nfalse\n", "");
    expect_by_name(folder, "--keep 'Unn*'", "Unnamed size absent", "7\nfalse\n", "");
    expect_by_name(folder, "--keep Unnamed", "Unnamed show absent", "",
                   "missing: ByName.java:17: class javax.swing.JFrame");
}

TEST(resources, all_come_from_a_jar) {
    const char *jar = scratch_file("packed.jar");
    g_autoptr(Outcome) packed = RUN("jar", "cf", jar, "-C", with_resources("packed"), ".");
    REQUIRE(EXPECT_EQ(packed->status, 0));
    expect_by_name(jar, "", "Absent size data/é.txt", "no class\ntrue\n", "");
}

TEST(resources, that_the_program_cannot_name_do_not_change_its_run) {
    const char *folder = with_resources("steady");
    g_autoptr(Outcome) before = PJSIM("run", "--main", "Resourceful", folder, "--stats", "-", "-q", "--", "1");
    write_in("steady", "stats.json", before->out);
    g_autoptr(Outcome) after = PJSIM("run", "--main", "Resourceful", folder, "--stats", "-", "-q", "--", "1");
    EXPECT_CONTAINS(before->out, "\"cycles\"");
    EXPECT_TEXT(after->out, before->out);
}

TEST(reflection, costs_other_programs_nothing) {
    const char *image = scratch_file("plain.elf");
    g_autoptr(Outcome) link = PJSIM("link", "gcbench", "--missing", "throw", "-o", image);
    REQUIRE(EXPECT_EQ(link->status, 0));
    g_autoptr(Outcome) found =
        RUN("grep", "-c", "-E", "java_(descriptions|resources|class_names)|missing_notes", image);
    EXPECT_TEXT(found->out, "0\n");
    g_autoptr(Outcome) other = PJSIM("link", "--main", "ByName", classes(), "-o", image);
    g_autoptr(Outcome) in_other = RUN("grep", "-q", "java_descriptions", image);
    EXPECT_EQ(in_other->status, 0);
}

TEST(reflection, the_pages_are_true) {
    expect_doc_commands("docs/reflection.md");
    expect_doc_commands("docs/java.md");
}
