/* The verifier refuses unsafe bytecode, and gives safe bytecode exact stack maps. */
#include "cpu/opcodes.h"
#include "tests/classfile/builder.h"
#include "tests/support/command.h"
#include "tests/support/test.h"

#define OBJECT "java/lang/Object"
#define CONSTRUCT "invokespecial " OBJECT " <init> ()V"

static const char *main_folder(const char *code) {
    g_autofree char *text = g_strdup_printf("class T " OBJECT ", field f I 1, " MAIN_METHOD " 4 4, %s", code);
    return ASSEMBLE("verify", text,
                    "class p/Q " OBJECT ", field secret I a, field fixed I 19, method inner ()V 8 0 0, return");
}

static const struct {
    const char *code, *cause;
} unsafe[] = {
    {"pop, return", "at pc 0: the operand stack holds too little"},
    {"lconst_0, lconst_0, iconst_0, return", "at pc 2: the operand stack outgrows its 4 words"},
    {"nop", "falls off the end"},
    {"iload 1, return", "expected int but found no usable value"},
    {"iload 4, return", "local 4 is outside"},
    {"lconst_0, lstore 3, return", "local 3 is outside"},
    {"iconst_0, istore 1, aload 1, return", "expected a reference but found int"},
    {"aload 0, iconst_1, iadd, return", "expected int but found java.lang.String[]"},
    {"fconst_0, i2l, return", "expected int but found float"},
    {"lconst_0, lstore 1, iconst_0, istore 2, lload 1, return", "expected long but found no usable value"},
    {"lconst_0, pop, return", "pop would split a long"},
    {"lconst_0, iconst_0, swap, return", "swap would split a long"},
    {"lconst_0, iconst_0, dup_x1, return", "dup_x1 would split a long"},
    {"iconst_0, ireturn", "ireturn does not suit"},
    {"aload 0, iconst_0, iaload, return", "an array that suits"},
    {"ldc x, arraylength, return", "an array that suits"},
    {"iconst_1, newarray 10, iconst_0, aaload, return", "an array that suits"},
    {"iconst_1, newarray 3, return", "no such type of array"},
    {"ldc x, athrow", "expected java.lang.Throwable but found java.lang.String"},
    {"ldc x, getfield T f I, return", "expected T but found java.lang.String"},
    {"aload 0, invokevirtual java/lang/String length ()I, return", "expected java.lang.String but found"},
    {"ldc x, invokestatic java/lang/Math abs (I)I, return", "expected int but found java.lang.String"},
    {"ldc x, invokeinterface java/lang/Runnable run ()V 2, return", "miscounts"},
    {"new T, getfield T f I, return", "found an unconstructed object"},
    {"new T, " CONSTRUCT ", return", "not of the class that `new` made"},
    {"new " OBJECT ", dup, " CONSTRUCT ", " CONSTRUCT ", return", "expected an unconstructed object"},
    {"new " OBJECT ", invokevirtual " OBJECT " <init> ()V, return", "only invokespecial"},
    {"new T, invokespecial T <init> ()V, return, method <init> ()V 1 1 1, return", "without calling another"},
    {"again:, iconst_0, goto again", "with 0 and with 1 words"},
    {"aload 0, aload 0, ifnull on, pop, iconst_0, on:, return", "different types on the stack"},
    {"iconst_0, istore 1, aload 0, ifnull on, aload 0, astore 1, on:, aload 1, return", "found no usable value"},
    {"aload 0, astore 1, a:, iconst_0, istore 1, nop, b:, return, h:, aload 1, return, catch a b h", "no usable value"},
    {"a:, nop, h:, return, catch a h h java/lang/String", "expected java.lang.Throwable"},
    {"a:, return, catch a a a", "exception handler 1: its range is empty"},
    {"sipush 1, bytes a7 ff fe", "no instruction starts at pc 1"},
    {"bytes a7 7f 00", "no instruction starts at pc 32512"},
    {"bytes 11 00", "runs past the end"},
    {"bytes ff 05", "0xff is not a Java opcode"},
    {"bytes ce 01 00", "0xce is not a Java opcode"},
    {"bytes c4 60 00 00", "malformed"},
    {"bytes b2 00 01", "does not suit the instruction"},
    {"iconst_0, bytes ab 0 0 0 0 0 1b 0 0 0 2 0 0 0 5 0 0 0 1b 0 0 0 5 0 0 0 1b, return", "must ascend"},
    {"iconst_0, bytes aa 0 0 0 0 0 0 80 0 0 0 7f ff ff ff, return", "malformed"},
    {"ret 1", "outside any subroutine"},
    {"jsr s, return, s:, astore 1, jsr s, ret 1", "calls itself"},
    {"jsr s, return, s:, astore 1, aconst_null, astore 1, ret 1", "expected a return address but found null"},
    {"jsr s, return, s:, astore 1, aload 1, pop, ret 1", "found a return address"},
    {"getstatic T f I, return", "T.f is not static"},
    {"getstatic p/Q secret I, return", "p.Q.secret is private"},
    {"iconst_0, putstatic p/Q fixed I, return", "p.Q.fixed is final"},
    {"invokestatic p/Q inner ()V, return", "p.Q.inner() is not public"},
    {"new java/lang/Runnable, return", "is abstract"},
};

TEST(java_verify, refuses_unsafe_code) {
    for (size_t i = 0; i < G_N_ELEMENTS(unsafe); i++) {
        const char *verdict = VERDICT(main_folder(unsafe[i].code));
        EXPECT_CONTAINS(verdict, unsafe[i].cause);
        EXPECT_CONTAINS(verdict, "T.class: in T.");
    }
}

/* One line an instruction: its mnemonic, then its locals and stack, as . unusable, p primitive, r reference, n null. */
static char *list_main(const char *code) {
    g_autoptr(GError) error = NULL;
    g_autoptr(JavaWorld) world = close_program(PROGRAM(main_folder(code)), &error);
    GString *listing = g_string_new(world ? "" : error->message);
    for (uint32_t i = 0; world && i < world->main->code->count; i++) {
        const JavaInstruction *instruction = &world->main->code->instructions[i];
        g_string_append_printf(listing, "%s ", opcode_info(instruction->opcode)->mnemonic);
        for (unsigned slot = 0; slot < 4U + instruction->depth; slot++) {
            g_string_append_printf(listing, "%s%c", slot == 4 ? "|" : "", ".prn"[instruction->slots[slot]]);
        }
        g_string_append_printf(listing, java_branches(instruction) ? " >%u\n" : "\n", instruction->target);
    }
    return g_string_free(listing, FALSE);
}

TEST(java_verify, maps_every_instruction_and_drops_dead_code) {
    g_autofree char *listing = list_main("lconst_0, lstore_1, aload_0, ifnull on, aload_0, astore_1, aconst_null, "
                                         "astore_3, goto_w on, new Missing, on:, return");
    EXPECT_TEXT(listing, "lconst_0 r...\nlstore r...|pp\naload rpp.\nifnull rpp.|r >9\naload rpp.\nastore rpp.|r\n"
                         "aconst_null rrp.\nastore rrp.|n\ngoto rrpn >9\nreturn r.p.\n");
}

/* Local 1 holds an int during one call and a reference during the other, so one shared copy would have no exact map. */
TEST(java_verify, gives_each_call_of_a_subroutine_its_own_maps) {
    g_autofree char *listing =
        list_main("iconst_0, istore_1, jsr s, aload_0, astore_1, jsr s, aload_1, pop, return, s:, astore_2, ret 2");
    EXPECT_TEXT(listing, "iconst_0 r...\nistore r...|p\naconst_null rp..\ngoto rp..|n >11\naload rpn.\nastore rpn.|r\n"
                         "aconst_null rrn.\ngoto rrn.|n >13\naload rrn.\npop rrn.|r\nreturn rrn.\n"
                         "astore rp..|n\ngoto rpn. >4\nastore rrn.|n\ngoto rrn. >8\n");
}

TEST(java_verify, refuses_subroutines_that_multiply_without_end) {
    g_autoptr(GString) text = g_string_new("class T " OBJECT ", " MAIN_METHOD " 1 60, jsr s1, return");
    for (int level = 1; level < 50; level++) {
        g_string_append_printf(text, ", s%d:, astore %d, jsr s%d, jsr s%d, ret %d", level, level, level + 1, level + 1,
                               level);
    }
    g_string_append(text, ", s50:, astore 50, ret 50");
    EXPECT_CONTAINS(VERDICT(ASSEMBLE("nested", text->str)), "nested too deeply");
}

TEST(java_verify, refuses_a_frame_too_large_to_map) {
    g_autoptr(GString) text = g_string_new("class T " OBJECT ", " MAIN_METHOD " 65535 65535");
    for (int i = 0; i < 1000; i++) {
        g_string_append(text, ", nop");
    }
    EXPECT_CONTAINS(VERDICT(ASSEMBLE("huge", g_string_append(text, ", return")->str)), "too many to verify");
}
