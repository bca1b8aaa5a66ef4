/* The real programs, from Debian's JARs. Without those (scripts/setup --programs) these tests fail. */
#include "sim/load/workloads.h"
#include "tests/runtime/programs.h"
#include "tests/support/doc_commands.h"
#include "tests/support/test.h"

#define JARS                                                                                                           \
    "/usr/share/java/jl.jar:/usr/share/java/cup.jar:/usr/share/java/javacc.jar:/usr/share/java/janino.jar:"            \
    "/usr/share/java/hsqldb1.8.0.jar:/usr/share/java/bsh.jar"

/* In a folder of its own, since some of them write files. */
static Outcome *run_on_jvm(const char *main_class, const char *arguments) {
    g_autofree char *class_path = g_strconcat(compiled_classes("real", "-cp " JARS " ../workloads/real/*.java"), ":",
                                              source_file("workloads/real"), ":" JARS, NULL);
    return RUN("sh", "-c", "mkdir \"$0\" && cd \"$0\" && exec java " QUICK_JVM("") "-cp \"$1\" $2 $3",
               scratch_file(main_class), class_path, main_class, arguments);
}

/* PJSIM_ROUNDS, whatever its value, runs them at their full size. */
static void expect_jvms_output(const char *workload, const char *main_class, const char *options) {
    const char *size = g_getenv("PJSIM_ROUNDS") ? "" : "--short";
    g_autoptr(Outcome) jvm = run_on_jvm(main_class, size);
    REQUIRE(EXPECT_THAT(jvm->status == 0 && *jvm->out, "%s", jvm->err));
    g_autoptr(Outcome) core =
        RUN("sh", "-c", "exec \"$0\" run --quiet --check $1 $2 -- $3", build_file("pjsim"), workload, options, size);
    EXPECT_EQ(core->status, 0);
    EXPECT_TEXT(core->out, jvm->out);
    EXPECT_TEXT(core->err, jvm->err); /* so nothing missing was reached */
}

TEST(real, jlayer_decodes_music_in_inferred_regions) { expect_jvms_output("mp3", "Mp3", "--regions inferred"); }

TEST(real, cup_generates_a_parser) { expect_jvms_output("cup", "Cup", "--heap 4M"); }

TEST(real, javacc_generates_a_parser) { expect_jvms_output("javacc", "JavaCc", "--heap 2M"); }

TEST(real, janino_compiles_classes) { expect_jvms_output("janino", "Janino", "--heap 1M"); }

TEST(real, hsqldb_runs_transactions) { expect_jvms_output("hsqldb", "Hsqldb", "--heap 2M"); }

TEST(real, beanshell_runs_a_script) { expect_jvms_output("beanshell", "BeanShell", "--heap 1M"); }

TEST(real, the_catalogue_lists_these_six) {
    g_auto(GStrv) names = workload_suite_names("real");
    g_autofree char *list = g_strjoinv(" ", names);
    EXPECT_TEXT(list, "mp3 cup javacc janino hsqldb beanshell");
}

TEST(real, the_page_is_true) { expect_doc_commands("docs/programs.md"); }
