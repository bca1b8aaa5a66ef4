/* The class library's declarations: programs are compiled against the JDK and the RTSJ, and must link against ours. */
#include "tests/classfile/builder.h"
#include "tests/support/command.h"
#include "tests/support/test.h"

#include <string.h>

TEST(classlib, declarations_agree_with_the_jdk) {
    g_autoptr(Outcome) outcome =
        RUN("java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", "/usr/share/java/asm-all.jar",
            source_file("tests/classlib/host/ApiCheck.java"), build_file("share/pjsim/classlib.jar"));
    EXPECT_THAT(EXPECT_TEXT(outcome->out, "compared\n"), "%s", outcome->err);
}

static Outcome *check_inheritance(const char *accepted) {
    return RUN("java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", "/usr/share/java/asm-all.jar",
               source_file("tests/classlib/host/InheritanceCheck.java"), build_file("share/pjsim/classlib.jar"),
               accepted);
}

TEST(classlib, overrides_what_the_jdk_overrides) {
    g_autoptr(Outcome) outcome = check_inheritance(source_file("tests/classlib/inherited.txt"));
    EXPECT_THAT(EXPECT_TEXT(outcome->out, "compared\n"), "%s", outcome->err);
    g_autoptr(Outcome) strict = check_inheritance("/dev/null");
    EXPECT_CONTAINS(strict->out, "java.util.ArrayList hashCode\n");
    EXPECT_CONTAINS(strict->out, "interface java.lang.constant.Constable\n");
}

static bool has_member(JavaWorld *world, const char *class, const char *name, const char *descriptor) {
    if (*descriptor == '(') {
        const JavaMethod *method = java_world_method(world, class, name, descriptor, NULL);
        return method && (name[0] != '<' || g_str_equal(method->owner->name, class));
    }
    return java_world_field(world, class, name, descriptor, NULL);
}

TEST(classlib, has_the_members_that_real_time_programs_use) {
    g_autofree char *text = NULL;
    REQUIRE(EXPECT(g_file_get_contents(source_file("tests/classlib/realtime-members.txt"), &text, NULL, NULL)));
    g_autoptr(JavaWorld) world =
        close_program(PROGRAM(ASSEMBLE("api", "class Empty java/lang/Object, " MAIN_METHOD " 0 1, return")), NULL);
    REQUIRE(EXPECT(world));
    g_auto(GStrv) lines = g_strsplit(g_strchomp(text), "\n", -1);
    for (char **line = lines + 1; *line; line++) {
        g_auto(GStrv) words = g_strsplit(*line, " ", -1);
        REQUIRE(EXPECT_EQ(g_strv_length(words), 3));
        g_autofree char *class = g_strconcat("javax/realtime/", words[0], NULL);
        EXPECT_THAT(has_member(world, class, words[1], words[2]), "%s is missing", *line);
    }
}
