/* Programs that name what is not there. */
#include "tests/runtime/programs.h"
#include "tests/support/test.h"

#include <string.h>

static const char *lacking_classes(void) {
    const char *folder = scratch_file("lacking");
    if (!g_file_test(folder, G_FILE_TEST_IS_DIR)) {
        g_autofree char *changed = g_shell_quote(scratch_text("changed/Changed.java", "class Changed {}"));
        g_autoptr(Outcome) made = RUN("sh", "-c", "cp -r \"$0\" \"$2\" && cp \"$1\"/* \"$2\" && rm \"$2\"/Gone*",
                                      compiled_classes("lacking", "programs/java/Lacking.java"),
                                      compiled_classes("changed", changed), folder);
        EXPECT_THAT(made->status == 0, "%s", made->err);
    }
    return folder;
}

TEST(missing, are_listed_at_once_by_class) {
    g_autoptr(Outcome) run = run_on_core(lacking_classes(), "Lacking", NULL, NULL);
    EXPECT_EQ(run->status, 2);
    EXPECT_TEXT(run->out, "");
    static const char *const in_order[] = {
        "field java.lang.Object Changed.shared is not in its class",
        "field long Changed.wide is not in its class\n    needed by Lacking.busy(int)",
        "Lacking.java:42: constructor void Changed.<init>(int) is not in its class",
        "needed by Lacking.neverCalled()",
        "method int Changed.method()",
        "class Gone is not on the class path\n",
        "    and by Lacking.lambda",
        "    for <init>(), count()\n",
        "class Gone is not on the class path, and Heir extends it",
        "class GoneException is not on the class path\n    needed by Lacking$Catcher.run()",
        "class GoneRole is not on the class path, and Actor implements it",
        "native method Lacking.unwritten() has no code",
        "--missing throw",
    };
    const char *rest = run->err;
    for (size_t i = 0; i < G_N_ELEMENTS(in_order); i++) {
        REQUIRE(EXPECT_CONTAINS(rest, in_order[i]));
        rest = strstr(rest, in_order[i]);
    }
}

TEST(missing, throw_what_the_jvm_does) {
    expect_as_on_jvm(lacking_classes(), "Lacking",
                     OPTION_SETS("--missing throw --check", "--missing throw --collector semispace --check",
                                 "--missing throw --regions inferred --check"));
}

TEST(missing, that_were_reached_are_reported_even_from_a_stored_image) {
    const char *image = scratch_file("lacking.elf");
    g_autoptr(Outcome) link = PJSIM("link", "--missing", "throw", "--main", "Lacking", lacking_classes(), "-o", image);
    REQUIRE(EXPECT_THAT(link->status == 0, "%s", link->err));
    g_autoptr(Outcome) run = PJSIM("run", "--quiet", image);
    EXPECT_EQ(run->status, 0);
    EXPECT_CONTAINS(run->err, "reached something missing: Lacking.java:24: class Gone is not on the class path\n"
                              "    needed by Lacking.busy(int)\n");
    EXPECT_CONTAINS(run->err, "field long Changed.wide");
    EXPECT_CONTAINS(run->err, "native method Lacking.unwritten()");
    EXPECT(!strstr(run->err, "neverCalled"));
    EXPECT(!strstr(run->err, "GoneException"));
}
