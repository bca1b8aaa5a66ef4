#include "tests/regions/programs.h"

#include "tests/runtime/programs.h"
#include "tests/support/test.h"

const char *region_classes(void) {
    static const char *classes;
    if (!classes) {
        classes = scratch_file("region-classes");
        g_autoptr(Outcome) javac = RUN("sh", "-c", "javac " QUICK_JVM("-J") "-g -d \"$0\" \"$1\"/*.java", classes,
                                       source_file("tests/regions/java"));
        EXPECT_THAT(javac->status == 0, "%s", javac->err);
    }
    return classes;
}
