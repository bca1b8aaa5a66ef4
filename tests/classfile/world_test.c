/* Loading, resolution and reachability. */
#include "tests/classfile/builder.h"
#include "tests/support/command.h"
#include "tests/support/test.h"
#include "toolchain/classfile/limits.h"
#include "toolchain/classfile/prepare.h"

#include <string.h>

#define OBJECT "java/lang/Object"
#define EMPTY_MAIN MAIN_METHOD " 0 1, return"

static const char *const sample =
    "public class Reach {\n"
    "    interface Shape { int area(); default String name() { return \"shape\"; } }\n"
    "    static class Square implements Shape { public int area() { return 1; } public String name() { return \"\"; } "
    "}\n"
    "    static class Disc implements Shape { public int area() { return 2; } protected void finalize() { n++; } }\n"
    "    static class Unmade implements Shape { public int area() { return new javax.swing.JButton().getX(); } }\n"
    "    static class Lazy { static int value = 5; static final int CONSTANT = 6; }\n"
    "    static class Untouched { static { new javax.swing.JButton(); } }\n"
    "    static int n;\n"
    "    static void unused() { Reach.class.getModule(); }\n"
    "    public static void main(String[] args) {\n"
    "        Shape shape = n > 0 ? new Square() : new Disc();\n"
    "        try { n = shape.area() + shape.name().length() + Lazy.value; } catch (java.awt.AWTError e) { unused(); }\n"
    "        n += shape instanceof Unmade || (Object)shape instanceof Untouched ? 1 : 0;\n"
    "    }\n"
    "}\n"
    "class NeedsClass { public static void main(String[] a) {\n"
    "    new Reach.Unmade().area(); } }\n"
    "class NeedsMethod { public static void main(String[] a) { Reach.unused(); } }\n";

static JavaProgram sample_program(const char *main_class) {
    static const char *paths[2];
    paths[0] = scratch_text("reach/Reach.java", sample);
    return (JavaProgram){.paths = paths, .main_class = main_class, .cache = scratch_file("reach/cache")};
}

static bool reaches(JavaWorld *world, const char *class, const char *name, const char *descriptor) {
    return java_world_method(world, class, name, descriptor, NULL)->reachable;
}

TEST(java_world, reaches_only_what_can_run) {
    g_autoptr(GError) error = NULL;
    g_autoptr(JavaWorld) world = close_program(sample_program(NULL), &error);
    REQUIRE(EXPECT_THAT(world, "%s", error ? error->message : ""));
    EXPECT(reaches(world, "Reach$Square", "area", "()I"));
    EXPECT(reaches(world, "Reach$Shape", "name", "()Ljava/lang/String;"));
    EXPECT(reaches(world, "Reach$Lazy", "<clinit>", "()V"));
    EXPECT(reaches(world, "Reach$Disc", "finalize", "()V"));
    EXPECT(!reaches(world, "Reach$Unmade", "area", "()I"));
    EXPECT(!reaches(world, "Reach$Untouched", "<clinit>", "()V"));
    EXPECT(!reaches(world, "Reach", "unused", "()V"));
    EXPECT(!java_world_class(world, "Reach$Square", NULL)->finalizer);

    unsigned interface_calls = 0;
    for (uint32_t i = 0; i < world->main->code->count; i++) {
        const JavaInstruction *instruction = &world->main->code->instructions[i];
        if (java_is_call(instruction) && java_is_interface(instruction->class)) {
            EXPECT_EQ(java_world_targets(world, instruction)->len, 2);
            interface_calls++;
        }
    }
    EXPECT_EQ(interface_calls, 2);
    for (guint i = 0; i < world->classes->len; i++) {
        const JavaClass *class = world->classes->pdata[i];
        EXPECT(!class->super || class->super->index < i);
    }
}

TEST(java_world, names_what_is_missing_and_who_needs_it) {
    EXPECT_CONTAINS(verdict_on(sample_program("NeedsClass")),
                    "Reach.java:5: class javax.swing.JButton is not in pjsim's class "
                    "library\n    needed by Reach$Unmade.area()");
    EXPECT_CONTAINS(verdict_on(sample_program("NeedsMethod")),
                    "Reach.java:9: method java.lang.Module java.lang.Class.getModule() is not in "
                    "pjsim's class library\n    needed by Reach.unused()");
    EXPECT_CONTAINS(VERDICT(ASSEMBLE("orphan", "class A Gone, " EMPTY_MAIN)),
                    "class Gone is not on the class path, and A extends it");
}

TEST(java_world, refuses_impossible_hierarchies) {
    EXPECT_CONTAINS(VERDICT(ASSEMBLE("self", "class A A, " EMPTY_MAIN)), "A.class: A is its own superclass");
    EXPECT_CONTAINS(VERDICT(ASSEMBLE("ring", "class A B, " EMPTY_MAIN, "class B C", "class C A")),
                    "its own superclass");
    EXPECT_CONTAINS(VERDICT(ASSEMBLE("loop", "class A " OBJECT " I, " EMPTY_MAIN, "interface I " OBJECT " I")),
                    "I is its own superinterface");
    EXPECT_CONTAINS(VERDICT(ASSEMBLE("final", "class A java/lang/String, " EMPTY_MAIN)), "which is final");
    EXPECT_CONTAINS(VERDICT(ASSEMBLE("kind", "class A java/lang/Runnable, " EMPTY_MAIN)), "which is an interface");
    EXPECT_CONTAINS(VERDICT(ASSEMBLE("kind", "class A " OBJECT " " OBJECT ", " EMPTY_MAIN)), "not an interface");
    EXPECT_CONTAINS(VERDICT(ASSEMBLE("kind", "class A " OBJECT ", " EMPTY_MAIN ", method notify ()V 1 0 1, return")),
                    "overrides java.lang.Object.notify(), which is final");
}

TEST(java_world, limits_the_depth_of_inheritance) {
    for (int level = 1; level <= JAVA_DEPTH_LIMIT + 1; level++) {
        g_autofree char *super = level == 1 ? g_strdup(OBJECT) : g_strdup_printf("C%d", level - 1);
        g_autofree char *text = g_strdup_printf("class C%d %s, " EMPTY_MAIN, level, super);
        ASSEMBLE("deep", text);
    }
    EXPECT_TEXT(VERDICT(scratch_file("deep/C256.class")), "accepted: C256");
    EXPECT_CONTAINS(VERDICT(scratch_file("deep/C257.class")), "over 256 levels deep");
}

/* A method without an access flag is overridden only from its package, or through a class there that opens it. */
TEST(java_world, overrides_across_packages_as_the_jvm_does) {
    g_autoptr(JavaWorld) world = close_program(
        PROGRAM(ASSEMBLE("packages", "class a/A " OBJECT ", " EMPTY_MAIN ", method m ()V 0 0 1, return",
                         "class b/B a/A, method m ()V 1 0 1, return", "class a/C b/B, method m ()V 1 0 1, return",
                         "class b/D a/C, method m ()V 1 0 1, return")),
        NULL);
    REQUIRE(EXPECT(world));
    JavaMethod *method = java_world_method(world, "a/A", "m", "()V", NULL);
    EXPECT_TEXT(java_select_method(java_world_class(world, "b/B", NULL), method)->owner->name, "a/A");
    EXPECT_TEXT(java_select_method(java_world_class(world, "a/C", NULL), method)->owner->name, "a/C");
    EXPECT_TEXT(java_select_method(java_world_class(world, "b/D", NULL), method)->owner->name, "b/D");
}

/* No program should be the first to find that the library needs something that it lacks. */
TEST(java_world, every_method_of_the_class_library_links) {
    g_autoptr(JavaLoader) loader = java_loader_new();
    const JavaPlace *library = java_class_path_add(&loader->path, build_file("share/pjsim/classlib.jar"), NULL);
    REQUIRE(EXPECT(library));
    g_autoptr(GPtrArray) files = java_place_list(library, NULL);
    EXPECT(files->len > 100);
    for (guint i = 0; i < files->len; i++) {
        g_autofree char *name = g_strndup(files->pdata[i], strlen(files->pdata[i]) - strlen(".class"));
        g_autofree char *stand_in = g_strdup_printf("%s/%s.java", source_file("firmware/classlib/javac"), name);
        if (g_file_test(stand_in, G_FILE_TEST_EXISTS)) { /* only there for javac */
            continue;
        }
        g_autoptr(GError) error = NULL;
        const JavaClass *class = java_load_class(loader, name, &error);
        for (uint32_t m = 0; class && !error && m < class->method_count; m++) {
            if (class->methods[m]->code_attribute) {
                java_prepare_method(loader, class->methods[m], &error);
            }
        }
        EXPECT_THAT(!error, "%s", error ? error->message : "");
    }
}
