/* The stores that natives make. */
#include "tests/barriers/programs.h"
#include "tests/support/test.h"

TEST(barrier_natives, stores_pass_the_barrier_and_throw_as_javas_do) {
    static const char *const barriers[] = {"trap", "software"};
    for (size_t i = 0; i < G_N_ELEMENTS(barriers); i++) {
        g_autofree char *options = g_strdup_printf("--check-deep --barrier %s --firmware '%s'", barriers[i],
                                                   source_file("tests/barriers/guest/natives.c"));
        g_autoptr(Measured) run = run_barrier_program("NativeStores", options);
        EXPECT_TEXT(run->outcome->out, "1 field element\nNullPointerException\nArrayStoreException\n"
                                       "ArrayIndexOutOfBoundsException\nIllegalAssignmentError\n");
    }
}
