/* Dates, digests, serialisation and the other families of the library that the real programs need. */
#include "tests/runtime/programs.h"
#include "tests/support/test.h"

TEST(families, do_what_the_jvms_do) {
    g_autofree char *arguments = trial_arguments(32);
    expect_run_as_on_jvm(
        (JavaRun){"Families", compiled_classes("families", "programs/java/Families.java"), .arguments = arguments},
        OPTION_SETS("--heap 512K --check"));
}
