/* The real programs, from Debian's JARs. Without those (scripts/setup --programs) these tests fail. */
#include "sim/load/workloads.h"
#include "tests/runtime/programs.h"
#include "tests/support/doc_commands.h"
#include "tests/support/test.h"

#define JARS                                                                                                           \
    "/usr/share/java/jl.jar:/usr/share/java/cup.jar:/usr/share/java/javacc.jar:/usr/share/java/janino.jar:"            \
    "/usr/share/java/hsqldb1.8.0.jar:/usr/share/java/bsh.jar"

static const char *drivers(void) { return compiled_classes("real", "-cp " JARS " ../workloads/real/*.java"); }

/* In a folder of its own, since some of them write files. */
static Outcome *run_on_jvm(const char *main_class, const char *arguments) {
    g_autofree char *class_path = g_strconcat(drivers(), ":", source_file("workloads/real"), ":" JARS, NULL);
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

TEST(real, jlayer_leaks_in_regions_on_layer_two) {
    enum { FRAMES = 78, FRAME_BYTES = 417 };
    static const uint8_t silence[FRAME_BYTES] = {0xff, 0xfd, 0x80};
    g_autoptr(GByteArray) sound = g_byte_array_new();
    for (int i = 0; i <= FRAMES; i++) {
        g_byte_array_append(sound, silence, sizeof silence);
    }
    REQUIRE(EXPECT(g_file_set_contents(scratch_text("silence/tune.mp3", ""), (char *)sound->data, sound->len, NULL)));
    g_autofree char *options =
        g_strdup_printf("--class-path '%s:/usr/share/java/jl.jar' --heap 400K", scratch_file("silence"));
    g_autofree char *inferred = g_strconcat(options, " --regions inferred", NULL);
    g_autoptr(Outcome) collected = run_on_core(drivers(), "Mp3", options, "78");
    g_autoptr(Outcome) in_regions = run_on_core(drivers(), "Mp3", inferred, "78");
    EXPECT_CONTAINS(collected->out, "78 frames");
    EXPECT_CONTAINS(in_regions->err, "OutOfMemoryError");
}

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
