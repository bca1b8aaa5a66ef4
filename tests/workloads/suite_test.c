/* The programs of the suite, at their short size. */
#include <string.h>

#include "sim/load/workloads.h"
#include "tests/runtime/programs.h"
#include "tests/sim/support.h"
#include "tests/support/doc_commands.h"

typedef struct {
    const char *name;
    const char *main_class;
    bool is_realtime;
    const char *right, *wrong; /* a piece of its source, and a mistake that its own checks must find */
} Program;

static const Program programs[] = {
    {"rules", "Rules", false, "token.join.rule.matches--;", ""},
    {"database", "Database", false, "index.remove(old);", ""},
    {"compiler", "Compiler", false, "apply(op, a.value(), b.value())", "apply(op, b.value(), a.value())"},
    {"ray-tracer", "RayTracer", false, "(upwards ? upper : lower).intersect(ray, hit);", ""},
    {"parser-generator", "ParserGenerator", false, "first.or(following);", ""},
    {"cache", "Cache", false, "pages.invalidate(PREFIX + product);", ""},
    {"splay", "Splay", false, "size++;", ""},
    {"events", "Events", false, "last.isBefore(heap[child])", "heap[child].isBefore(last)"},
    {"radar", "Radar", true, "i < 4; i++", "i < 1; i++"},
    {"plant", "Plant", true, "sum + other.sum", "sum"},
};

TEST(suite, the_catalogue_lists_the_ten_programs) {
    g_auto(GStrv) names = workload_suite_names("standard");
    REQUIRE(EXPECT_EQ(g_strv_length(names), G_N_ELEMENTS(programs)));
    for (size_t i = 0; i < G_N_ELEMENTS(programs); i++) {
        EXPECT_TEXT(names[i], programs[i].name);
    }
    g_auto(GStrv) none = workload_suite_names("other");
    EXPECT_EQ(g_strv_length(none), 0);
}

TEST(suite, plain_programs_print_what_the_jvm_prints) {
    for (const Program *program = programs; program < programs + G_N_ELEMENTS(programs); program++) {
        if (!program->is_realtime) {
            g_autoptr(Outcome) jvm = run_java_on_jvm((JavaRun){.main_class = program->main_class,
                                                               .classes = build_file("share/pjsim/workloads/classes"),
                                                               .arguments = "--short"});
            g_autoptr(Measured) run = run_measured("%s -- --short", program->name);
            EXPECT_EQ(jvm->status, 0);
            EXPECT_TEXT(run->outcome->out, jvm->out);
        }
    }
}

TEST(suite, realtime_programs_print_the_same_whatever_the_timing) {
    for (const Program *program = programs; program < programs + G_N_ELEMENTS(programs); program++) {
        if (program->is_realtime) {
            g_autoptr(Measured) usual = run_measured("%s --check -- --short", program->name);
            g_autoptr(Measured) slow =
                run_measured("%s --barrier none --memory-latency 100,20 -- --short", program->name);
            EXPECT_CONTAINS(usual->outcome->out, "\n");
            EXPECT_TEXT(slow->outcome->out, usual->outcome->out);
        }
    }
}

static void write_with_mistake(const Program *program) {
    g_autofree char *path = g_strdup_printf("workloads/suite/%s.java", program->main_class);
    g_autofree char *text = NULL;
    REQUIRE(EXPECT(g_file_get_contents(source_file(path), &text, NULL, NULL)));
    g_autoptr(GString) source = g_string_new(text);
    EXPECT_EQ(g_string_replace(source, program->right, program->wrong, 0), 1);
    EXPECT(g_file_set_contents(in_folder(strrchr(path, '/') + 1), source->str, -1, NULL));
}

TEST(suite, each_program_notices_a_mistake_in_itself) {
    new_folder();
    for (size_t i = 0; i < G_N_ELEMENTS(programs); i++) {
        write_with_mistake(&programs[i]);
    }
    REQUIRE(EXPECT_SHELL(
        0, "", "javac " QUICK_JVM("-J") "-cp '%s' *.java \"$SOURCES\"/workloads/suite/{Suite,Mailbox}.java -d .",
        build_file("share/pjsim/classlib.jar")));
    for (size_t i = 0; i < G_N_ELEMENTS(programs); i++) {
        EXPECT_SHELL(1, "check failed: ",
                     programs[i].is_realtime ? "pjsim run . --main %s -- --short" : "java " QUICK_JVM("") "%s --short",
                     programs[i].main_class);
    }
}

TEST(suite, the_argument_scales_the_work) {
    new_folder();
    const char *classes = build_file("share/pjsim/workloads/classes");
    EXPECT_SHELL(0, "1100 transactions", "java -cp '%s' Database %s", classes, "");
    EXPECT_SHELL(0, "220 transactions", "java -cp '%s' Database %s", classes, "--short");
    EXPECT_SHELL(0, "3300 transactions", "java -cp '%s' Database %s", classes, "3");
    EXPECT_SHELL(2, "--short, or a multiple", "pjsim run database -- 0");
    EXPECT_SHELL(2, "--short, or a multiple", "pjsim run database -- long");
}

TEST(suite, the_page_is_true) { expect_doc_commands("docs/suite.md"); }
