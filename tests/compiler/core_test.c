/* C that only the core can run: handlers, devices and faults. */
#include <stdio.h>

#include "tests/support/command.h"
#include "tests/support/test.h"

TEST(compiler, handlers_of_each_shape) {
    g_autoptr(Outcome) run = PJSIM("run", source_file("tests/compiler/guest/handlers.c"));
    EXPECT_THAT(run->status == 0, "%s", run->err);
    EXPECT_TEXT(run->out, "7 -15000000000\n8 1023\nhandler 9 1122334455667788\n5\ntop 3 123\n1 1\n");
}

/* The chip takes 41 cycles with the handler in assembly, and 24 of them are the trap's own. */
TEST(compiler, a_handler_costs_little_more_than_assembly) {
    g_autoptr(Outcome) run = PJSIM("run", source_file("tests/compiler/guest/trap_cost.c"));
    EXPECT_THAT(run->status == 0, "%s", run->err);
    double cycles = g_ascii_strtod(run->out, NULL);
    EXPECT_THAT(cycles > 24 && cycles <= 1.25 * 41, "a trap costs %s", run->out);
}

TEST(compiler, arguments_and_input) {
    const char *source = scratch_text("echo.c", "#include <stdio.h>\n"
                                                "int main(int count, char **words) {\n"
                                                "    char line[4];\n"
                                                "    while (fgets(line, sizeof line, stdin)) printf(\"[%s]\", line);\n"
                                                "    while (*words) puts(*words++);\n"
                                                "    return count;\n"
                                                "}\n");
    const char *argv[] = {build_file("pjsim"), "run", source, "--", "a b", "", NULL};
    g_autoptr(Outcome) run = run_argv(argv, scratch_text("echo.txt", "abcd\ne"));
    EXPECT_TEXT(run->out, "[abc][d\n][e]echo.c\na b\n\n");
    EXPECT_EQ(run->status, 3);
}

TEST(compiler, a_fault_names_its_cause_and_line) {
    static const struct {
        const char *statement, *cause;
    } faults[] = {
        {"return 7 / zero;", "division by zero"},
        {"return *(volatile int *)(zero + 2);", "mem_address_not_aligned"},
        {"return main() / (zero + 1);", "(stack overflow)"},
        {"volatile char large[50000]; large[zero] = 1; return main() + large[zero];", "stack overflow or wild pointer"},
        {"if (!zero) __builtin_trap();", "breakpoint"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(faults); i++) {
        g_autofree char *text = g_strdup_printf("volatile int zero;\nint main(void) { %s }\n", faults[i].statement);
        g_autoptr(Outcome) run = PJSIM("run", scratch_text("fault.c", text));
        EXPECT_EQ(run->status, 1);
        EXPECT_CONTAINS(run->err, faults[i].cause);
        EXPECT_CONTAINS(run->err, "fault.c:2");
    }
}

/* More code and data than one sipush can address, and a loop too long for a short branch. */
TEST(compiler, far_addresses_and_branches) {
    enum { FUNCTIONS = 700, STATEMENTS = 3000, ROUNDS = 3 };
    g_autoptr(GString) text = g_string_new("#include <stdio.h>\nvolatile unsigned total, rounds;\n");
    uint32_t expected = 0;
    for (unsigned i = 0; i < FUNCTIONS; i++) {
        g_string_append_printf(text, "unsigned data%u[8] = {%u};\n", i, i);
        g_string_append_printf(text, "__attribute__((noinline)) void f%u(void) { total = total * 77 + data%u[0]; }\n",
                               i, i);
    }
    g_string_append(text, "int main(void) {\ndo {\n");
    for (unsigned i = 0; i < STATEMENTS; i++) {
        g_string_append_printf(text, "f%u(); total ^= %u;\n", i % FUNCTIONS, i);
    }
    g_string_append_printf(text, "} while (++rounds < %d);\nprintf(\"%%u\", total);\n}\n", ROUNDS);
    for (unsigned i = 0; i < ROUNDS * STATEMENTS; i++) {
        expected = (expected * 77 + i % STATEMENTS % FUNCTIONS) ^ i % STATEMENTS;
    }
    g_autoptr(Outcome) run = PJSIM("run", scratch_text("far.c", text->str));
    EXPECT_THAT(g_ascii_strtoull(run->out, NULL, 10) == expected, "%s%s", run->out, run->err);
}
