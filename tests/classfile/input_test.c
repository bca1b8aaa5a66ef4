/* Programs as people bring them: sources, class files, folders and JARs. */
#include "tests/classfile/builder.h"
#include "tests/support/command.h"
#include "tests/support/test.h"
#include "toolchain/classfile/files.h"
#include "toolchain/classfile/limits.h"
#include "toolchain/encoding.h"

#include <string.h>
#include <sys/stat.h>
#include <zip.h>

#define OBJECT "java/lang/Object"
#define EMPTY_MAIN MAIN_METHOD " 0 1, return"
#define APP "class a/b/App " OBJECT ", " MAIN_METHOD " 0 1, invokestatic a/b/Helper help ()V, return"
#define HELPER "class a/b/Helper " OBJECT ", method help ()V 9 0 0, return"

static GBytes *encode(const char *text, const char *charset) {
    size_t size = 0;
    char *bytes = g_convert(text, -1, charset, "UTF-8", NULL, &size, NULL);
    return g_bytes_new_take(bytes, size);
}

static const char *decoded(GBytes *bytes) {
    g_autoptr(GError) error = NULL;
    g_autofree char *text = decode_source_text("F.java", bytes, &error);
    g_bytes_unref(bytes);
    return g_intern_string(text ? text : error->message);
}

TEST(java_input, decodes_sources_however_they_were_saved) {
    static const char *const charsets[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
    for (size_t i = 0; i < G_N_ELEMENTS(charsets); i++) {
        EXPECT_TEXT(decoded(encode("// café 😀\r\n", charsets[i])), "// café 😀\r\n");
        EXPECT_TEXT(decoded(encode("\ufeff// café 😀\r\n", charsets[i])), "// café 😀\r\n");
    }
    EXPECT_TEXT(decoded(encode("// café ñ", "ISO-8859-1")), "// café ñ");
    EXPECT_TEXT(decoded(encode("// “5 €”", "WINDOWS-1252")), "// “5 €”");
    EXPECT_TEXT(decoded(g_bytes_new("é\n\xe9!", 5)),
                "F.java:2: byte 0xe9 is not UTF-8 like the rest of the file: save it as UTF-8");
    EXPECT_CONTAINS(decoded(g_bytes_new("ab\n\0", 4)), "F.java:2: holds a NUL");
}

static void save(const char *name, const char *text, const char *charset) {
    g_autoptr(GBytes) bytes = encode(text, charset);
    scratch_bytes(name, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static bool has_string(const JavaWorld *world, const char *text) {
    for (guint i = 0; i < world->strings->len; i++) {
        if (g_str_equal(((JavaString *)world->strings->pdata[i])->text, text)) {
            return true;
        }
    }
    return false;
}

#define TREE "mes données/src/"

TEST(java_input, finds_the_sources_that_a_source_needs) {
    save(TREE "app/Démo (1).JAVA",
         "\ufeff/* package no; */ package app;\r\nimport util.*;\r\npublic class Démo {\r\n"
         "  public static void main(String[] a) { String s = Near.TEXT; s = Far.text(); } // Broken\r\n}\r\n",
         "UTF-16LE");
    save(TREE "app/Near.java", "package app; class Near { static final String TEXT = \"près\"; }", "ISO-8859-1");
    save(TREE "app/Broken.java", "package app; class Broken {", "UTF-8");
    save(TREE "util/Far.java",
         "\ufeffpackage util; public class Far { public static String text() { return \"loin\"; } }", "UTF-8");
    JavaProgram program = PROGRAM(scratch_file(TREE "app/Démo (1).JAVA"));
    program.cache = scratch_file("mes données/cache");
    g_autoptr(GError) error = NULL;
    g_autoptr(JavaWorld) world = close_program(program, &error);
    REQUIRE(EXPECT_THAT(world, "%s", error ? error->message : ""));
    EXPECT_TEXT(world->main_class->name, "app/Démo");
    EXPECT(has_string(world, "près") && has_string(world, "loin"));

    /* The cache must notice a change to a file that was not named, and survive damage to itself. */
    g_autoptr(GPtrArray) cached = java_list_files(program.cache, ".jar", NULL);
    REQUIRE(EXPECT_EQ(cached->len, 1));
    g_autofree char *entry = g_build_filename(program.cache, cached->pdata[0], NULL);
    g_file_set_contents(entry, "damaged", -1, NULL);
    EXPECT_TEXT(verdict_on(program), "accepted: app/Démo");
    save(TREE "app/Near.java", "package app;\nclass Near { static final String TEXT = 5; }", "UTF-8");
    EXPECT_CONTAINS(verdict_on(program), TREE "app/Near.java:2: error: incompatible types");
}

TEST(java_input, compiles_a_folder_of_sources_against_a_class_path) {
    scratch_text("sources/Start.java", "class Start { public static void main(String[] s) { a.b.Helper.help(); } }");
    JavaProgram program = PROGRAM(scratch_file("sources"));
    program.class_path = ASSEMBLE("helpers", HELPER);
    EXPECT_TEXT(verdict_on(program), "accepted: Start");
}

TEST(java_input, takes_class_files_wherever_they_lie) {
    EXPECT_TEXT(VERDICT(ASSEMBLE("tree", APP, HELPER)), "accepted: a/b/App");
    EXPECT_TEXT(VERDICT(scratch_file("tree/a/b/App.class")), "accepted: a/b/App");
    EXPECT_TEXT(VERDICT(scratch_file("tree/a")), "accepted: a/b/App");
    REQUIRE(EXPECT_EQ(rename(scratch_file("tree/a/b"), scratch_file("flat")), 0));
    EXPECT_TEXT(VERDICT(scratch_file("flat/App.class")), "accepted: a/b/App");
    EXPECT_TEXT(VERDICT(scratch_file("flat")), "accepted: a/b/App");
    EXPECT_CONTAINS(VERDICT(scratch_file("flat/Helper.class")), "class a.b.Helper has no public static void main");
    EXPECT_CONTAINS(VERDICT(scratch_file("tree")), "holds no .class or .java files");
    EXPECT_CONTAINS(VERDICT(scratch_file("tree/None.class")), "None.class: No such file");
}

TEST(java_input, asks_which_main_if_there_are_several) {
    JavaProgram program = PROGRAM(ASSEMBLE("two", APP, HELPER, "class Other " OBJECT ", " EMPTY_MAIN));
    EXPECT_CONTAINS(verdict_on(program), "2 classes have a main method (Other, a.b.App): choose one with --main");
    program.main_class = "a.b.App";
    EXPECT_TEXT(verdict_on(program), "accepted: a/b/App");
    program.main_class = "Nobody";
    EXPECT_CONTAINS(verdict_on(program), "two: class Nobody is not on the class path");
    program.main_class = "../two/Other";
    EXPECT_CONTAINS(verdict_on(program), "is not the name of a class");
}

typedef struct {
    const char *name;
    GBytes *bytes;
} Entry;

static const char *write_jar(const char *name, int method, const Entry *entries) {
    const char *path = scratch_file(name);
    zip_t *zip = zip_open(path, ZIP_CREATE | ZIP_TRUNCATE, NULL);
    for (const Entry *e = entries; e->name; e++) {
        zip_source_t *source = zip_source_buffer(zip, g_bytes_get_data(e->bytes, NULL), g_bytes_get_size(e->bytes), 0);
        zip_set_file_compression(zip, zip_file_add(zip, e->name, source, 0), method, 0);
    }
    zip_close(zip);
    for (const Entry *e = entries; e->name; e++) {
        g_bytes_unref(e->bytes);
    }
    return path;
}

#define JAR(name, method, ...) write_jar(name, method, (const Entry[]){__VA_ARGS__, {0}})
#define MANIFEST(text)                                                                                                 \
    { "META-INF/MANIFEST.MF", g_bytes_new(text, strlen(text)) }

TEST(java_input, reads_jars) {
    EXPECT_TEXT(VERDICT(JAR("plain.jar", ZIP_CM_STORE, {"a/b/App.class", assemble_class(APP)},
                            {"a/b/Helper.class", assemble_class(HELPER)})),
                "accepted: a/b/App");
    EXPECT_TEXT(VERDICT(JAR("NESTED.JAR", ZIP_CM_STORE, {"out/bin/a/b/App.class", assemble_class(APP)},
                            {"out/bin/a/b/Helper.class", assemble_class(HELPER)})),
                "accepted: a/b/App");
    JAR("a part.jar", ZIP_CM_DEFLATE, {"a/b/Helper.class", assemble_class(HELPER)});
    EXPECT_TEXT(VERDICT(JAR("named.jar", ZIP_CM_DEFLATE,
                            MANIFEST("Class-Path: named.jar gone.jar a%20part.jar\r\nMain-Class: a.b.\r\n App \r\n"),
                            {"a/b/App.class", assemble_class(APP)},
                            {"Other.class", assemble_class("class Other " OBJECT ", " EMPTY_MAIN)})),
                "accepted: a/b/App");
    EXPECT_CONTAINS(VERDICT(scratch_file("a part.jar")), "no class has a public static void main");
    EXPECT_CONTAINS(VERDICT(scratch_text("text.jar", "not a ZIP file")), "text.jar: not a JAR");
    EXPECT_CONTAINS(
        VERDICT(JAR("moved.jar", ZIP_CM_STORE, MANIFEST("Main-Class: App\n"), {"App.class", assemble_class(APP)})),
        "moved.jar(App.class): holds class a.b.App, not App");
}

/* Sets the inflated size that a one-entry JAR states, in its local header and in its directory. */
static void restate_size(const char *path, uint32_t size) {
    g_autofree char *data = NULL;
    size_t length = 0;
    g_file_get_contents(path, &data, &length, NULL);
    size = GUINT32_TO_LE(size);
    memcpy(data + 22, &size, sizeof size);
    memcpy((char *)memmem(data, length, "PK\1\2", 4) + 24, &size, sizeof size);
    g_file_set_contents(path, data, (gssize)length, NULL);
}

TEST(java_input, refuses_what_is_too_large_without_reading_it) {
    size_t size = JAVA_FILE_LIMIT + 1;
    const char *bomb = JAR("bomb.jar", ZIP_CM_DEFLATE, {"A.class", g_bytes_new_take(g_malloc0(size), size)});
    EXPECT_CONTAINS(VERDICT(bomb), "bomb.jar(A.class): its 16777217 bytes are over the limit of 16 MB");
    restate_size(bomb, 100);
    EXPECT_CONTAINS(VERDICT(bomb), "bomb.jar(A.class): damaged");

    const char *sparse = scratch_text("Sparse.java", "");
    REQUIRE(EXPECT_EQ(truncate(sparse, (off_t)size), 0));
    EXPECT_CONTAINS(VERDICT(sparse), "over the limit of 16 MB");
    REQUIRE(EXPECT_EQ(mkfifo(scratch_file("Pipe.class"), 0600), 0));
    EXPECT_CONTAINS(VERDICT(scratch_file("Pipe.class")), "not a regular file");
}
