#include "tests/support/classes.h"

#include "tests/support/command.h"
#include "tests/support/test.h"

#include <stdio.h>

const char *compiled_classes(const char *name, const char *arguments) {
    const char *shared = g_getenv("PJSIM_TEST_CLASSES");
    g_autofree char *classes = g_strdup_printf("%s/%s-classes", shared ? shared : scratch_file("."), name);
    if (!g_file_test(classes, G_FILE_TEST_IS_DIR)) {
        g_autofree char *script = g_strconcat("set -e; library=$2; exec 9>\"$0.lock\"; flock 9; test -d \"$0\" && exit;"
                                              "cd \"$1\"; javac " QUICK_JVM("-J") "-encoding UTF-8 -nowarn -proc:none ",
                                              arguments, " -d \"$0.new\"; mv \"$0.new\" \"$0\"", NULL);
        g_autoptr(Outcome) javac =
            RUN("sh", "-c", script, classes, source_file("tests"), build_file("share/pjsim/classlib.jar"));
        EXPECT_THAT(javac->status == 0, "%s", javac->err);
    }
    return g_intern_string(classes);
}

int host_java_release(void) {
    static int release;
    if (!release) {
        g_autoptr(Outcome) javac = RUN("javac", "-version");
        EXPECT_THAT(sscanf(javac->out, "javac %d", &release) == 1, "%s", javac->err);
    }
    return release;
}
