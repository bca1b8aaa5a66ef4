/* Arithmetic, comparisons, locals and stack shuffles, against answers worked out another way on the host. */
#include <inttypes.h>
#include <math.h>

#include "tests/cpu/machine.h"
#include "tests/support/test.h"

enum { ROUNDS = 150 };

/* Mostly the values at which arithmetic goes wrong. */
static uint32_t random_word(GRand *random) {
    static const uint32_t edges[] = {0,          1,          2,          31,         32,         63,
                                     64,         0x80,       0x8000,     INT32_MAX,  0x80000000, UINT32_MAX,
                                     0x7f800000, 0xff800000, 0x7ff00000, 0xfff00000, 0x4f000000, 0x5f000000,
                                     0x41e00000, 0x43e00000, 0x3f800000, 0x3ff00000};
    return g_rand_boolean(random) ? edges[g_rand_int_range(random, 0, G_N_ELEMENTS(edges))] : g_rand_int(random);
}

static uint64_t random_long(GRand *random) {
    uint64_t high = random_word(random);
    return high << 32 | random_word(random);
}

static void push_text(GString *text, uint64_t value, int words) {
    for (int word = 0; word < words; word++) {
        g_string_append_printf(text, "push %u;", (uint32_t)(value >> 32 * word));
    }
}

/* The second operand has `b_words`, and the first the rest of what the instruction pops. */
static uint64_t apply(Machine *machine, const char *mnemonic, uint64_t a, uint64_t b, int b_words) {
    const OpcodeInfo *info = opcode_named(mnemonic);
    g_autoptr(GString) text = g_string_new("");
    push_text(text, a, info->pops - b_words);
    push_text(text, b, b_words);
    Result result = run(machine, "%s %s", text->str, mnemonic);
    EXPECT_EQ(result.trap, TRAP_NONE);
    return info->pushes == 2 ? top_long(result) : result.stack[0];
}

static void check(Machine *machine, const char *mnemonic, uint64_t a, uint64_t b, int b_words, uint64_t expected) {
    expected = opcode_named(mnemonic)->pushes == 2 ? expected : (uint32_t)expected;
    uint64_t actual = apply(machine, mnemonic, a, b, b_words);
    EXPECT_THAT(actual == expected, "%s %" PRIx64 " %" PRIx64 " gave %" PRIx64 ", not %" PRIx64, mnemonic, a, b, actual,
                expected);
}

static int sign_of(__int128 difference) { return difference < 0 ? -1 : difference > 0; }

static __int128 floor_divide(__int128 value, int power) {
    __int128 divisor = (__int128)1 << power;
    return value / divisor - (value % divisor < 0);
}

TEST(arithmetic, ints) {
    g_autoptr(Machine) machine = machine_new(NULL);
    g_autoptr(GRand) random = seeded_random();
    for (int round = 0; round < ROUNDS; round++) {
        int64_t a = (int32_t)random_word(random), b = (int32_t)random_word(random);
        check(machine, "iadd", a, b, 1, a + b);
        check(machine, "isub", a, b, 1, a - b);
        check(machine, "imul", a, b, 1, a * b);
        check(machine, "iand", a, b, 1, a & b);
        check(machine, "ior", a, b, 1, a | b);
        check(machine, "ixor", a, b, 1, a ^ b);
        check(machine, "ishl", a, b, 1, a * (INT64_C(1) << (b & 31)));
        check(machine, "ishr", a, b, 1, floor_divide(a, b & 31));
        check(machine, "iushr", a, b, 1, floor_divide((uint32_t)a, b & 31));
        check(machine, "iucmp", a, b, 1, sign_of((int64_t)(uint32_t)a - (uint32_t)b));
        check(machine, "ineg", a, 0, 0, -a);
        check(machine, "i2b", a, 0, 0, (int8_t)a);
        check(machine, "i2s", a, 0, 0, (int16_t)a);
        check(machine, "i2c", a, 0, 0, (uint16_t)a);
        check(machine, "i2l", a, 0, 0, a);
        if (b != 0) {
            check(machine, "idiv", a, b, 1, a / b);
            check(machine, "irem", a, b, 1, a % b);
        }
    }
    check(machine, "idiv", INT32_MIN, -1, 1, INT32_MIN);
    check(machine, "irem", INT32_MIN, -1, 1, 0);
}

TEST(arithmetic, longs) {
    g_autoptr(Machine) machine = machine_new(NULL);
    g_autoptr(GRand) random = seeded_random();
    for (int round = 0; round < ROUNDS; round++) {
        __int128 a = (int64_t)random_long(random), b = (int64_t)random_long(random);
        check(machine, "ladd", a, b, 2, a + b);
        check(machine, "lsub", a, b, 2, a - b);
        check(machine, "land", a, b, 2, a & b);
        check(machine, "lor", a, b, 2, a | b);
        check(machine, "lxor", a, b, 2, a ^ b);
        check(machine, "lshl", a, b, 1, a * ((__int128)1 << (b & 63)));
        check(machine, "lshr", a, b, 1, floor_divide(a, b & 63));
        check(machine, "lushr", a, b, 1, floor_divide((uint64_t)a, b & 63));
        check(machine, "lcmp", a, b, 2, sign_of(a - b));
        check(machine, "lcmp", a, a, 2, 0);
        check(machine, "lneg", a, 0, 0, -a);
        check(machine, "l2i", a, 0, 0, a);
    }
}

/* Floats have one word and doubles two. */
static long double from_bits(uint64_t bits, int words) {
    union {
        uint32_t bits;
        float value;
    } narrow = {bits};
    union {
        uint64_t bits;
        double value;
    } wide = {bits};
    return words == 1 ? narrow.value : wide.value;
}

static uint64_t to_bits(long double value, int words) {
    union {
        float value;
        uint32_t bits;
    } narrow = {(float)value};
    union {
        double value;
        uint64_t bits;
    } wide = {(double)value};
    return words == 1 ? narrow.bits : wide.bits;
}

static void check_real(Machine *machine, const char *operation, uint64_t a, uint64_t b, int words, double expected) {
    g_autofree char *mnemonic = g_strconcat(words == 1 ? "f" : "d", operation, NULL);
    if (isnan(expected)) {
        EXPECT(isnan(from_bits(apply(machine, mnemonic, a, b, words), words)));
    } else {
        check(machine, mnemonic, a, b, words, to_bits(expected, words));
    }
}

static int64_t clamped(long double value, int64_t least, int64_t most) {
    return isnan(value) ? 0 : (int64_t)fmaxl(least, fminl(most, truncl(value)));
}

/* Floats are worked out in doubles, which have the spare bits to round these operations just once. */
static void check_reals(Machine *machine, uint64_t a, uint64_t b, int words) {
    double x = from_bits(a, words), y = from_bits(b, words);
    check_real(machine, "add", a, b, words, x + y);
    check_real(machine, "sub", a, b, words, x - y);
    check_real(machine, "mul", a, b, words, x * y);
    check_real(machine, "div", a, b, words, x / y);
    check_real(machine, "rem", a, b, words, fmodl(x, y));
    check(machine, words == 1 ? "fcmpl" : "dcmpl", a, b, words, x > y ? 1 : x == y ? 0 : -1);
    check(machine, words == 1 ? "fcmpg" : "dcmpg", a, b, words, x < y ? -1 : x == y ? 0 : 1);
    check(machine, words == 1 ? "f2i" : "d2i", a, 0, 0, clamped(x, INT32_MIN, INT32_MAX));
    check(machine, words == 1 ? "f2l" : "d2l", a, 0, 0, clamped(x, INT64_MIN, INT64_MAX));
    if (!isnan(x)) {
        check(machine, words == 1 ? "fneg" : "dneg", a, 0, 0, to_bits(-x, words));
        check(machine, words == 1 ? "f2d" : "d2f", a, 0, 0, to_bits(x, 3 - words));
    }
}

TEST(arithmetic, floats_and_doubles) {
    g_autoptr(Machine) machine = machine_new(NULL);
    g_autoptr(GRand) random = seeded_random();
    for (int round = 0; round < ROUNDS; round++) {
        uint64_t a = random_long(random), b = random_long(random);
        check_reals(machine, a >> 32, b >> 32, 1);
        check_reals(machine, a, b, 2);
        check(machine, "i2f", a, 0, 0, to_bits((int32_t)a, 1));
        check(machine, "i2d", a, 0, 0, to_bits((int32_t)a, 2));
        check(machine, "l2f", a, 0, 0, to_bits((int64_t)a, 1));
        check(machine, "l2d", a, 0, 0, to_bits((int64_t)a, 2));
    }
}

TEST(arithmetic, nans_are_the_chips) {
    g_autoptr(Machine) machine = machine_new(NULL);
    check(machine, "fadd", 0xfff311d8, 0x7fc00001, 1, 0x7ff311d8);
    check(machine, "fmul", 0x3f800000, 0xff800001, 1, 0x7f800001);
    check(machine, "fdiv", 0, 0, 1, 0x7fff0000);
    check(machine, "dsub", 0x7ff0000000000000, 0x7ff0000000000000, 2, 0x7fffe00000000000);
    check(machine, "f2d", 0x7fc00000, 0, 0, 0x7ff8000000000000);
    check(machine, "d2f", 0x7ff8000000000000, 0, 0, 0x7fff0000);
}

static bool branches(Machine *machine, const char *prefix, const char *condition, uint32_t a, uint32_t b) {
    return run(machine, "push %u; push %u; %s%s yes; iconst_0; goto_w end; yes: iconst_1; end:", a, b, prefix,
               condition)
        .stack[0];
}

TEST(arithmetic, branches) {
    static const struct {
        const char *name;
        bool when[3];
    } conditions[] = {/* less, equal, greater */
                      {"eq", {0, 1, 0}}, {"ne", {1, 0, 1}}, {"lt", {1, 0, 0}},
                      {"ge", {0, 1, 1}}, {"gt", {0, 0, 1}}, {"le", {1, 1, 0}}};
    g_autoptr(Machine) machine = machine_new(NULL);
    g_autoptr(GRand) random = seeded_random();
    for (int round = 0; round < ROUNDS; round++) {
        int64_t a = (int32_t)random_word(random), b = round % 4 ? (int32_t)random_word(random) : a;
        for (size_t i = 0; i < G_N_ELEMENTS(conditions); i++) {
            EXPECT_EQ(branches(machine, "if_icmp", conditions[i].name, a, b), conditions[i].when[1 + sign_of(a - b)]);
            EXPECT_EQ(branches(machine, "if", conditions[i].name, a, b), conditions[i].when[1 + sign_of(b)]);
        }
    }
    EXPECT(branches(machine, "if_acmp", "eq", 0xc0001003, 0x1000) &&
           branches(machine, "if_acmp", "ne", 0x1004, 0x1000));
    EXPECT(!branches(machine, "if_acmp", "ne", 0x40001001, 0x1000) &&
           !branches(machine, "if_acmp", "eq", 0x20000000, 0));
    EXPECT(branches(machine, "if", "null", 1, 0) && branches(machine, "if", "nonnull", 0, 0x40000000));
}

TEST(arithmetic, constants_and_shuffles) {
    static const char *const cases[][2] = {{"pop", "123"},
                                           {"pop2", "12"},
                                           {"dup", "12344"},
                                           {"dup_x1", "12434"},
                                           {"dup_x2", "14234"},
                                           {"swap", "1243"},
                                           {"dup2", "123434"},
                                           {"dup2_x1", "134234"},
                                           {"dup2_x2", "341234"},
                                           {"iconst_5; aconst_null", "123450"},
                                           {"lconst_1; lconst_0", "12341000"},
                                           {"iconst_m1; ineg; iconst_0", "123410"},
                                           {"fconst_0; fconst_1; f2i; fconst_2; f2i", "1234012"},
                                           {"dconst_1; d2i; dconst_0", "1234100"},
                                           {"bipush -7; ineg; sipush -300; sipush 309; iadd", "123479"}};
    g_autoptr(Machine) machine = machine_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        Result result = run(machine, "iconst_1; iconst_2; iconst_3; iconst_4; %s", cases[i][0]);
        g_autoptr(GString) digits = g_string_new("");
        for (int depth = result.depth; depth--;) {
            g_string_append_printf(digits, "%u", result.stack[depth]);
        }
        EXPECT_TEXT(digits->str, cases[i][1]);
    }
}

TEST(arithmetic, every_form_reaches_its_local) {
    g_autoptr(Machine) machine = machine_new(NULL);
    uint32_t n = 100;
    for (const char *type = "ifald"; *type; type++) {
        bool wide = *type == 'l' || *type == 'd';
        for (int local = 0; local < 4; local++, n += 4) {
            Result result =
                run(machine, "push %u; push %u; %cstore_%d; %cload %d", n, n + 1, *type, local, *type, local);
            EXPECT(result.stack[0] == n + 1 && result.stack[1] == n);
            EXPECT_EQ(cpu_peek(machine->cpu, RESET_STACK - 4 * local), wide ? n : n + 1);
            result = run(machine, "push %u; push %u; %cstore %d; %cload_%d", n + 2, n + 3, *type, local, *type, local);
            EXPECT(result.stack[0] == n + 3 && result.stack[1] == n + 2);
        }
    }
    EXPECT_EQ(run(machine, "iconst_5; istore 9; iinc 9 -128; iload 9").stack[0], (uint32_t)-123);
}
