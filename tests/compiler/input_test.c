/* Sources as people save them, and what the compiler refuses. */
#include <string.h>

#include "tests/support/command.h"
#include "tests/support/doc_commands.h"
#include "tests/support/test.h"

TEST(compiler, every_encoding_gives_the_same_program) {
    static const char *const encodings[] = {"UTF-8", "ISO-8859-1", "UTF-16LE", "UTF-16BE"};
    static const char text[] = "\uFEFF#include <stdio.h> // café\r\n#include \"word.h\"\r\n"
                               "int main(void) { \\\r\n printf(\"é %s %d\", WORD, __LINE__); }\r\n";
    scratch_text("dé ja/word.h", "#define WORD \"vu\"\n");
    const char *path = scratch_text("dé ja/-a 'b'.c", "");
    for (size_t i = 0; i < G_N_ELEMENTS(encodings); i++) {
        const char *start = text + (i % 2 ? strlen("\uFEFF") : 0);
        gsize size;
        g_autofree char *bytes = g_convert(start, -1, encodings[i], "UTF-8", NULL, &size, NULL);
        REQUIRE(EXPECT(bytes && g_file_set_contents(path, bytes, (gssize)size, NULL)));
        g_autoptr(Outcome) run = PJSIM("run", path);
        EXPECT_THAT(strcmp(run->out, "é vu 4") == 0, "%s: %s%s", encodings[i], run->out, run->err);
    }
}

TEST(compiler, several_files_make_one_program) {
    const char *first = scratch_text("first.c", "static int own = 1; int shared = 20; int other(void);\n"
                                                "int main(void) { return own + other(); }\n");
    const char *second = scratch_text("second.c", "static volatile int own = 2; extern int shared;\n"
                                                  "int other(void) { return own * shared; }\n");
    g_autoptr(Outcome) run = PJSIM("run", first, second);
    EXPECT_EQ(run->status, 41);
    g_autoptr(Outcome) twice = PJSIM("run", first, second, second);
    EXPECT_EQ(twice->status, 2);
    EXPECT_CONTAINS(twice->err, "second.c");
    EXPECT_CONTAINS(twice->err, "other");
}

TEST(compiler, a_program_may_replace_the_library) {
    g_autoptr(Outcome) run = PJSIM("run", scratch_text("own.c", "int abs(int value) { return 9 + value; }\n"
                                                                "int main(void) { return abs(-1); }\n"));
    EXPECT_EQ(run->status, 8);
}

TEST(compiler, a_refusal_names_the_line) {
    static const struct {
        const char *line, *cause;
    } refused[] = {
        {"int main(void) { return 1 }", "expected ';'"},
        {"#include <pthread.h>", "pthread.h"},
        {"int missing(void); int main(void) { return missing(); }", "missing is not defined"},
        {"int main(void) { return undeclared(); }", "implicit-function-declaration"},
        {"typedef int V __attribute__((vector_size(16))); volatile V a; int main(void) { a += a; }", "not supported"},
        {"_Atomic int a; int main(void) { return a++; }", "atomic"},
        {"void *volatile p; int main(void) { a: p = &&a; b: p = &&b; goto *p; }", "not supported"},
        {"volatile int n; int main(void) { static void *t[] = {&&a, &&b, &&c}; goto *t[n]; a: n++; b: n++; c:; }",
         "not supported"},
        {"double _Complex volatile a; int main(void) { a /= a; }", "not"},
        {"volatile int a; __attribute__((constructor)) void f(void) { a++; } int main(void) {}", "constructors"},
        {"int main(void) { __asm__(\"frob\"); }", "'frob' is not an instruction"},
        {"int main(void) { __asm__(\"iconst_0\"); }", "change the stack by +1"},
        {"int main(void) { __asm__(\"iinc trap_pc 1\"); }", "main is not a trap handler"},
        {"int main(void) { volatile char a[1 << 27]; return a[a[0]]; }", "local variables"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(refused); i++) {
        g_autofree char *text = g_strconcat("\n\n", refused[i].line, "\n", NULL);
        g_autoptr(Outcome) run = PJSIM("run", scratch_text("refused.c", text));
        EXPECT_THAT(run->status == 2 && strstr(run->err, "refused.c:3:") && strstr(run->err, refused[i].cause),
                    "%s gives %d: %s", refused[i].line, run->status, run->err);
    }
}

TEST(compiler, what_clang_14_warns_of_is_a_warning_with_any_clang) {
    g_autoptr(Outcome) run = PJSIM("run", scratch_text("loose.c", "static count = 3;\n"
                                                                  "int twice(int n) { return 2 * n; }\n"
                                                                  "int main(void) {\n"
                                                                  "    unsigned address = &count;\n"
                                                                  "    char **p = (int *)address;\n"
                                                                  "    int (*f)(char *) = twice;\n"
                                                                  "    return f(*p);\n"
                                                                  "}\n"));
    EXPECT_THAT(run->status == 6, "%s", run->err);
    EXPECT_CONTAINS(run->err, "loose.c:4:14: warning");
}

TEST(compiler, a_file_without_main_is_refused) {
    g_autoptr(Outcome) run = PJSIM("run", scratch_text("empty.c", ""));
    EXPECT_EQ(run->status, 2);
    EXPECT_CONTAINS(run->err, "empty.c: there is no function main");
}

TEST(compiler, the_page_is_true) { expect_doc_commands("docs/c.md"); }
