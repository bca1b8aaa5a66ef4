/* Writes a Java program with more fields, locals, methods, constants and code than the short forms can reach. */
#include "tests/runtime/programs.h"

enum { COUNT = 300, LONG_METHOD_STATEMENTS = 2400 };

/* Appends `pattern` once for each number, which stands where it has a #. */
static void repeat(GString *text, int count, const char *pattern) {
    g_auto(GStrv) parts = g_strsplit(pattern, "#", -1);
    for (int i = 0; i < count; i++) {
        g_autofree char *number = g_strdup_printf("%d", i);
        g_autofree char *line = g_strjoinv(number, parts);
        g_string_append_printf(text, "%s\n", line);
    }
}

static void write_classes(GString *text) {
    g_string_append(text, "interface Many {\n");
    repeat(text, COUNT, "int m#(long x);");
    g_string_append(text, "}\nclass Wide implements Many {\n");
    repeat(text, COUNT, "int i#; long l#; Object o#; public int m#(long x) { return #; }");
    g_string_append(text, "}\nclass Wider extends Wide {\n");
    repeat(text, COUNT, "public int m#(long x) { return (int)x - #; }");
    g_string_append(text, "}\nclass Late { static int value = Integer.parseInt(\"3\"); static Object last; }\n");
}

static void write_members(GString *text) {
    g_string_append(text, "static long fields(Wide w) { long s = 0;\n");
    repeat(text, COUNT, "w.i# = 100000 + #; w.l# = 0x123400000000L + #; w.o# = \"text #\";");
    repeat(text, COUNT, "s = s * 3 + w.i# + w.l# + w.o#.hashCode();");
    g_string_append(text, "return s; }\nstatic long calls(Wide w, Many m) { long s = 0;\n");
    repeat(text, COUNT, "s = s * 3 + w.m#(s) + m.m#(7);");
    g_string_append(text, "return s; }\nstatic synchronized long locals(int seed) { long s = 0;\n");
    repeat(text, COUNT, "int i# = seed + #; long l# = (long)i# << 30; int[] a# = {i#};");
    g_string_append(text, "System.gc(); seed += 30000;\n");
    repeat(text, COUNT, "i# += 1000; i#++; Late.last = new int[] {0}; s = s * 3 + i# + l# + a#[0];");
    g_string_append(text, "return s + seed; }\n");
}

/* Under 32 KB as a class file, so javac writes short branches, but longer once software barriers are in. */
static void write_long_method(GString *text) {
    g_string_append(text, "static int longMethod(Wide w, Object o) { int s = 0; for (int k = 0; k < 3; k++) { try {\n"
                          "s += Late.value;\n");
    repeat(text, LONG_METHOD_STATEMENTS, "w.o299 = o; w.o0 = o; s++;");
    g_string_append(text, "w = null; } catch (NullPointerException e) { s += 5; } } return s; }\n");
}

char *large_program(void) {
    GString *text = g_string_new(NULL);
    write_classes(text);
    g_string_append(text, "public class Large {\n");
    write_members(text);
    write_long_method(text);
    g_string_append(text,
                    "public static void main(String[] arguments) {\n"
                    "System.out.println(longMethod(new Wide(), new int[1]));\n"
                    "System.out.println(fields(new Wider()) + \" \" + locals(arguments.length));\n"
                    "System.out.println(calls(new Wide(), new Wider()) + \" \" + calls(new Wider(), new Wide()));\n"
                    "Wide none = null;\n"
                    "try { none.l299 = 1; } catch (NullPointerException e) { System.out.println(\"null\"); }\n"
                    "}}\n");
    return g_string_free(text, FALSE);
}
