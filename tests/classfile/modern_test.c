/* Programs of Java 21 and 25. Beside the sources lie their classes, so that an older JDK can test those too, and what
 * the JVM prints. In each folder, `javac -d out *.java && jar -cfM classes.jar -C out .` makes the classes again. */
#include "tests/support/classes.h"
#include "tests/support/command.h"
#include "tests/support/test.h"

#define TYPED "Ada\n"

static const char *file_of(int release, const char *name, const char *extension) {
    g_autofree char *path = g_strdup_printf("tests/classfile/java%d/%s%s", release, name, extension);
    return source_file(path);
}

static void expect_prints(const char *const *command, const char *expected) {
    g_autoptr(Outcome) run = run_argv(command, scratch_text("typed.txt", TYPED));
    EXPECT_THAT(EXPECT_TEXT(run->out, expected) && run->status == 0, "%s: %s", command[0], run->err);
}

#define COMMAND(...) ((const char *const[]){__VA_ARGS__, NULL})

static void expect_program(int release, const char *name) {
    g_autofree char *expected = NULL;
    REQUIRE(EXPECT(g_file_get_contents(file_of(release, name, ".expected"), &expected, NULL, NULL)));
    const char *pjsim = build_file("pjsim"), *source = file_of(release, name, ".java");
    expect_prints(COMMAND(pjsim, "run", "--check", "--main", name, file_of(release, "classes", ".jar")), expected);
    if (host_java_release() >= release) {
        expect_prints(COMMAND("java", source), expected);
        expect_prints(COMMAND(pjsim, "run", source), expected);
    }
}

TEST(modern_java, patterns) { expect_program(21, "Patterns"); }

TEST(modern_java, sequenced_collections) { expect_program(21, "Sequenced"); }

TEST(modern_java, a_compact_source_file) { expect_program(25, "Compact"); }

static void expect_main(const char *class, int status, const char *text) {
    g_autoptr(Outcome) run = PJSIM("run", "--main", class, file_of(25, "classes", ".jar"), "--", "a", "b");
    EXPECT_EQ(run->status, status);
    EXPECT_CONTAINS(status ? run->err : run->out, text);
}

TEST(modern_java, main_is_chosen_as_by_java_25) {
    expect_main("Mains$Static", 0, "static, without arguments\n");
    expect_main("Mains$Both", 0, "instance, with [a, b]\n");
    expect_main("Mains$Inherited", 0, "constructed\ninstance, with [a, b]\n");
    expect_main("Mains$Default", 0, "default method\n");
    expect_main("Mains$Unconstructable", 2, "is not static, so it needs a constructor that has no parameters");
    expect_main("Mains$Abstract", 2, "is not static, so it must not be abstract");
    expect_main("Mains", 2, "has no public static void main");
}

/* The stand-in says that it is javac 99, and fails unless it is asked for a release that pjsim can read. */
TEST(modern_java, a_newer_javac_is_asked_for_java_25) {
    g_autofree char *javac = g_find_program_in_path("javac");
    g_autofree char *script = g_strdup_printf("#!/bin/sh\n"
                                              "echo javac 99.0.1\n"
                                              "for word; do shift; case $word in --release=25) asked=1;; -version) ;; "
                                              "*) set -- \"$@\" \"$word\";; esac; done\n"
                                              "test \"$asked\" && exec '%s' \"$@\"\n",
                                              javac);
    g_autofree char *folder = g_path_get_dirname(scratch_text("newer/javac", script));
    outcome_free(RUN("chmod", "+x", scratch_file("newer/javac")));
    g_autofree char *path = g_strconcat("PATH=", folder, ":", g_getenv("PATH"), NULL);
    const char *source = scratch_text("Idle.java", "class Idle { public static void main(String[] arguments) {} }");
    for (int cached = 0; cached < 2; cached++) {
        g_autoptr(Outcome) run = RUN("env", path, build_file("pjsim"), "run", "--stats", "-", source);
        EXPECT_THAT(run->status == 0, "%s", run->err);
        EXPECT_CONTAINS(run->out, "\"javac\": \"99.0.1\"");
    }
}
