#include "tests/realtime/programs.h"

#include "tests/support/test.h"

const char *realtime_classes(void) {
    static const char *classes;
    if (!classes) {
        classes = scratch_file("realtime-classes");
        g_autoptr(Outcome) javac =
            RUN("sh", "-c", "javac -J-XX:TieredStopAtLevel=1 -d \"$0\" -cp \"$1\" \"$2\"/*.java", classes,
                build_file("share/pjsim/classlib.jar"), source_file("tests/realtime/java"));
        EXPECT_THAT(javac->status == 0, "%s", javac->err);
    }
    return classes;
}

void expect_output(const char *main_class, const char *options, const char *expected) {
    g_autoptr(Outcome) outcome = run_on_core(realtime_classes(), main_class, options, "");
    EXPECT_THAT(outcome->status == 0, "status %d with %s: %s", outcome->status, options, outcome->err);
    EXPECT_THAT(EXPECT_TEXT(outcome->out, expected), "with %s", options);
}
