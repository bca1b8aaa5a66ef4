#include "tests/realtime/programs.h"

#include "tests/support/classes.h"
#include "tests/support/test.h"

const char *realtime_classes(void) { return compiled_classes("realtime", WITH_CLASS_LIBRARY " realtime/java/*.java"); }

void expect_output(const char *main_class, const char *options, const char *expected) {
    g_autoptr(Outcome) outcome = run_on_core(realtime_classes(), main_class, options, "");
    EXPECT_THAT(outcome->status == 0, "status %d with %s: %s", outcome->status, options, outcome->err);
    EXPECT_THAT(EXPECT_TEXT(outcome->out, expected), "with %s", options);
}
