/* The language from Java 1.1 to 17, on the core and on the host's JVM. */
#include "tests/classfile/builder.h"
#include "tests/runtime/programs.h"
#include "tests/support/test.h"

TEST(java_language, classic_features) { expect_as_on_jvm(runtime_classes(), "Classic", OPTION_SETS("--check")); }

TEST(java_language, lambdas) { expect_as_on_jvm(runtime_classes(), "Lambdas", OPTION_SETS("--check")); }

TEST(java_language, records_and_patterns) { expect_as_on_jvm(runtime_classes(), "Modern", OPTION_SETS("--check")); }

TEST(java_language, subroutines_and_wide) {
    g_autofree char *text = NULL;
    REQUIRE(EXPECT(g_file_get_contents(source_file("tests/classfile/java/Ancient.j"), &text, NULL, NULL)));
    expect_as_on_jvm(ASSEMBLE("ancient", text), "Ancient", OPTION_SETS("--check"));
}
