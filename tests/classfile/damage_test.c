/* Damaged class files are refused with a message, or else still hold safe code. Most telling under the sanitizers. */
#include "config.h"
#include "tests/classfile/builder.h"
#include "tests/support/command.h"
#include "tests/support/test.h"
#include "toolchain/classfile/arena.h"
#include "toolchain/classfile/files.h"
#include "toolchain/classfile/parser.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const source =
    "import java.util.function.*;\n"
    "public record Victim(int a, long b, double c, String d) {\n"
    "    static final String NAME = \"é\\0\";\n"
    "    static final long BIG = 1L << 40;\n"
    "    public static void main(String[] args) {\n"
    "        long total = args.length;\n"
    "        Victim v = new Victim(1, total, 2.5, NAME);\n"
    "        IntFunction<Object> f = n -> n + \"\\1\" + v;\n"
    "        ToLongFunction<Victim> g = (ToLongFunction<Victim> & Cloneable)Victim::a;\n"
    "        int[][] grid = new int[2][3];\n"
    "        for (int i = 0; i < 9; i++) {\n"
    "            switch (i) { case 0: case 1: case 2: grid[0][i]++; break; default: total += g.applyAsLong(v); }\n"
    "            switch (i) { case 5: case 500: total <<= v.hashCode(); }\n"
    "            try { synchronized (v) { total += v.equals(f.apply(i)) ? 1 : 0; } }\n"
    "            catch (RuntimeException e) { total--; } finally { grid[1] = null; }\n"
    "        }\n"
    "    }\n"
    "}\n";

static GBytes *victim(void) {
    const char *path = scratch_file("victim/Victim.class");
    if (!g_file_test(path, G_FILE_TEST_EXISTS)) {
        outcome_free(RUN("javac", "-J-XX:TieredStopAtLevel=1", "-g", "-encoding", "UTF-8",
                         scratch_text("victim/Victim.java", source)));
    }
    return java_read_file(path, NULL);
}

static const char *parse(const uint8_t *data, size_t size) {
    JavaArena arena = {0};
    g_autoptr(GError) error = NULL;
    java_parse_class(&arena, "V.class", data, size, &error);
    java_arena_clear(&arena);
    static char verdict[512];
    g_strlcpy(verdict, error ? error->message : "accepted", sizeof verdict);
    return verdict;
}

TEST(java_damage, every_truncation_is_refused) {
    g_autoptr(GBytes) bytes = victim();
    REQUIRE(EXPECT(bytes));
    size_t size = 0;
    const uint8_t *data = g_bytes_get_data(bytes, &size);
    EXPECT_TEXT(parse(data, size), "accepted");
    for (size_t length = 0; length < size; length++) {
        g_autofree char *cause = g_strdup_printf(": truncated: the file ends at offset %zu,", length);
        REQUIRE(EXPECT_CONTAINS(parse(data, length), cause));
    }
}

TEST(java_damage, faults_name_their_offset_and_cause) {
    static const struct {
        size_t offset;
        uint8_t value;
        const char *message;
    } faults[] = {
        {0, 0, "V.class: offset 0: not a class file"},
        {7, 70, "offset 6: class file version 70 (Java 26) is too new: compile with javac --release 25"},
        {7, 44, "offset 6: there is no class file version 44"},
        {10, 2, "offset 10: 2 is not the tag of a constant"},
        {13, 0xff, "offset 13: a text constant is not modified UTF-8"},
        {13, ';', "offset 15: \";\" is not a class name"},
        {16, 2, "offset 15: constant #2 is of the wrong kind"},
        {16, 99, "offset 15: constant #99 does not exist"},
    };
    g_autoptr(GBytes) bytes = assemble_class("class T java/lang/Object");
    size_t size = g_bytes_get_size(bytes);
    g_autofree uint8_t *data = g_malloc0(size + 1);
    for (size_t i = 0; i < G_N_ELEMENTS(faults); i++) {
        memcpy(data, g_bytes_get_data(bytes, NULL), size);
        data[faults[i].offset] = faults[i].value;
        EXPECT_CONTAINS(parse(data, size), faults[i].message);
    }
    memcpy(data, g_bytes_get_data(bytes, NULL), size);
    EXPECT_CONTAINS(parse(data, size + 1), "1 bytes follow the end");
    EXPECT_CONTAINS(VERDICT(ASSEMBLE("twice", "class T java/lang/Object, field f I 0, field f I 8")),
                    "f has been declared twice");
    EXPECT_CONTAINS(VERDICT(ASSEMBLE("twice", "class T java/lang/Object, method m ()V 1")), "method m has no code");
}

/* What the linker relies on: every edge joins two instructions whose stacks agree. */
static bool is_consistent(const JavaCode *code) {
    for (uint32_t i = 0; i < code->count; i++) {
        JavaInstruction *instruction = &code->instructions[i];
        uint32_t branches = java_target_count(instruction);
        for (uint32_t n = 0; n < branches + java_falls_through(instruction); n++) {
            uint32_t next = n < branches ? *java_target(instruction, n) : i + 1;
            if (next >= code->count || code->instructions[next].depth > code->max_stack ||
                code->instructions[next].depth != instruction->depth - instruction->pops + instruction->pushes) {
                return false;
            }
        }
    }
    return true;
}

static void try_mutants(GBytes *original, GRand *random, unsigned rounds) {
    size_t size = g_bytes_get_size(original);
    g_autofree uint8_t *data = g_malloc(size);
    unsigned accepted = 0;
    for (unsigned round = 0; round < rounds; round++) {
        memcpy(data, g_bytes_get_data(original, NULL), size);
        for (int changes = g_rand_int_range(random, 1, 4); changes > 0; changes--) {
            uint8_t *byte = data + g_rand_int_range(random, 0, (gint32)size);
            *byte = g_rand_boolean(random) ? g_rand_int(random) : (uint32_t)(*byte + g_rand_int_range(random, -3, 4));
        }
        g_autoptr(GError) error = NULL;
        g_autoptr(JavaWorld) world = close_program(PROGRAM(scratch_bytes("mutant/M.class", data, size)), &error);
        REQUIRE(EXPECT_THAT(!world != !error, "round %u gave neither a world nor an error", round));
        for (guint i = 0; world && i < world->methods->len; i++) {
            const JavaMethod *method = world->methods->pdata[i];
            REQUIRE(EXPECT_THAT(!method->code || is_consistent(method->code), "round %u, %s", round, method->name));
        }
        accepted += world != NULL;
    }
    EXPECT_THAT(accepted > 0 && accepted < rounds, "%u of %u mutants were accepted", accepted, rounds);
}

/* PJSIM_SEED and PJSIM_ROUNDS make a longer search. */
TEST(java_damage, mutants_are_refused_or_sound) {
    guint32 seed = g_getenv("PJSIM_SEED") ? strtoul(g_getenv("PJSIM_SEED"), NULL, 0) : 1;
    unsigned rounds = g_getenv("PJSIM_ROUNDS") ? strtoul(g_getenv("PJSIM_ROUNDS"), NULL, 0) : 100;
    printf("seed %u\n", seed);
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(GBytes) modern = victim();
    g_autofree char *text = NULL;
    REQUIRE(EXPECT(modern && g_file_get_contents(source_file("tests/classfile/java/Ancient.j"), &text, NULL, NULL)));
    g_autoptr(GBytes) ancient = assemble_class(text);
    try_mutants(modern, random, rounds);
    try_mutants(ancient, random, rounds);
}

#ifdef PJSIM_ADDRESS_SANITIZER
#include <sanitizer/asan_interface.h>

TEST(java_damage, the_sanitizer_sees_past_the_end_of_an_allocation) {
    JavaArena arena = {0};
    for (size_t size = 1; size <= 32; size++) {
        const char *memory = java_arena_alloc(&arena, size);
        EXPECT(!__asan_address_is_poisoned(memory + size - 1));
        EXPECT(__asan_address_is_poisoned(memory + size));
    }
    java_arena_clear(&arena);
}
#endif
