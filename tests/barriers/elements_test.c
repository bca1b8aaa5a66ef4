/* The type check of a store into an array, which the linker proves or writes in line. */
#include "tests/barriers/programs.h"
#include "tests/runtime/programs.h"

#include "tests/support/test.h"

TEST(element_stores, fail_as_on_the_jvm) {
    expect_as_on_jvm(barrier_classes(), "ElementTypes", OPTION_SETS("", "--barrier software"));
}
