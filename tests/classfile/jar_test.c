/* JARs and class paths, where the `java` command says which class is meant. */
#include <string.h>

#include "tests/sim/support.h"
#include "tests/support/classes.h"
#include "toolchain/classfile/jar.h"

/* Main prints Which.name(), of which each of the folders a, b and c has its own. */
static const char *which_classes(void) {
    static char *folder;
    if (!folder) {
        new_folder();
        EXPECT_SHELL(0, "",
                     "mkdir main; echo 'class Main { public static void main(String[] a) { "
                     "System.out.println(Which.name()); } }' >Main.java; for n in a b c; do mkdir $n; "
                     "echo \"class Which { static String name() { return \\\"$n\\\"; } }\" >Which.java; "
                     "javac " QUICK_JVM("-J") "--release 8 -d $n Main.java Which.java; done; mv a/Main.class main");
        folder = g_strdup(in_folder("."));
    }
    return folder;
}

static void add_class(GHashTable *entries, const char *name, const char *source) {
    g_autofree char *path = g_build_filename(which_classes(), source, NULL);
    g_autoptr(GMappedFile) file = g_mapped_file_new(path, false, NULL);
    REQUIRE(EXPECT(file));
    g_hash_table_insert(entries, (char *)name, g_mapped_file_get_bytes(file));
}

/* `files` has each entry's name and then its source, and ends with NULL. */
static void write_jar(const char *name, const char *manifest, const char *const *files) {
    g_autoptr(GHashTable) entries = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_bytes_unref);
    g_hash_table_insert(entries, "META-INF/MANIFEST.MF", g_bytes_new(manifest, strlen(manifest)));
    for (; *files; files += 2) {
        add_class(entries, files[0], files[1]);
    }
    EXPECT(java_jar_write(in_folder(name), entries));
}

#define JAR(name, manifest, ...) write_jar(name, manifest, (const char *const[]){__VA_ARGS__, NULL})
#define MAIN "Main.class", "main/Main.class"
#define WHICH(prefix, folder) prefix "Which.class", folder "/Which.class"

static void start(void) {
    const char *classes = which_classes();
    new_folder();
    EXPECT_SHELL(0, "", "mkdir lib real; cp -r '%s'/{main,c} .; echo text >notes.txt", classes);
    JAR("lib/a.jar", "", WHICH("", "a"));
    JAR("lib/b b.jar", "", WHICH("", "b"));
}

static void expect_jar_prints(const char *jar, const char *name) {
    g_autoptr(Outcome) core = shell("pjsim run -q %s", jar);
    g_autoptr(Outcome) jvm = shell("java " QUICK_JVM("") "-jar %s", jar);
    EXPECT_THAT(EXPECT_TEXT(core->out, name), "%s: %s", jar, core->err);
    EXPECT_THAT(EXPECT_TEXT(jvm->out, name), "%s: %s", jar, jvm->err);
}

TEST(jars, a_multi_release_jar_gives_its_newest_version_that_is_not_too_new) {
    start();
#define VERSIONS                                                                                                       \
    WHICH("", "a"), WHICH("META-INF/versions/9/", "c"), WHICH("META-INF/versions/11/", "b"),                           \
        WHICH("META-INF/versions/99/", "c")
    JAR("multi.jar", "Main-Class: Main\nMulti-Release: TRUE\n", "META-INF/versions/9/" MAIN, VERSIONS);
    expect_jar_prints("multi.jar", "b\n");
    JAR("plain.jar", "Main-Class: Main\n", MAIN, VERSIONS);
    expect_jar_prints("plain.jar", "a\n");
    JAR("unnamed.jar", "Multi-Release: true\n", MAIN, "META-INF/versions/9/" MAIN, VERSIONS);
    EXPECT_SHELL(0, "b\n", "pjsim run -q unnamed.jar");
}

TEST(jars, a_manifest_names_urls_and_useless_ones_are_passed_over) {
    start();
    g_autofree char *url = g_filename_to_uri(in_folder("lib/b b.jar"), NULL, NULL);
    g_autofree char *manifest = g_strdup_printf("Main-Class: Main\nClass-Path: %s lib/a.jar\n", url);
    JAR("url.jar", manifest, MAIN);
    expect_jar_prints("url.jar", "b\n");
    JAR("useless.jar", "Main-Class: Main\nClass-Path: notes.txt c gone.jar lib/* lib/b%20b.jar/\tfile:lib/a.jar\n",
        MAIN);
    expect_jar_prints("useless.jar", "a\n");
    JAR("folder.jar", "Main-Class: Main\nClass-Path: c/ lib/a.jar\n", MAIN);
    expect_jar_prints("folder.jar", "c\n");
}

TEST(jars, links_scripts_and_repeated_attributes) {
    start();
    JAR("real/app.jar", "Main-Class: Gone\nMain-Class: Main\nClass-Path: ../lib/a.jar\n", MAIN);
    EXPECT_SHELL(0, "", "ln -s real/app.jar link.jar; (echo '#!/bin/sh'; echo exit; cat real/app.jar) >real/run.jar");
    expect_jar_prints("link.jar", "a\n");
    expect_jar_prints("real/run.jar", "a\n");
}

TEST(jars, a_star_in_the_class_path_stands_for_the_jars_of_a_folder) {
    start();
    EXPECT_SHELL(0, "a\n", "pjsim run -q main --class-path 'real/*:gone/*:lib/*:c'");
    EXPECT_SHELL(0, "b\n", "cd lib; mv a.jar a.zip; pjsim run -q ../main --class-path '*'");
}
