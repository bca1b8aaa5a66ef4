/* The grammar is a table of templates. Expressions have no side effects, so their order does not matter. */
#include "tests/compiler/generator.h"

#include <glib.h>
#include <stdbool.h>
#include <string.h>

enum { FUNCTIONS = 6, VARIABLES = 6, MEMBERS = 8, EXPRESSION_DEPTH = 3, STATEMENT_DEPTH = 3 };

typedef struct {
    GRand *random;
    GString *text;
    int function; /* it may call the earlier ones */
    int loops;    /* around the statement being written */
} Generator;

static const char prelude[] =
    "#include <stdarg.h>\n#include <stdint.h>\n#include <stdio.h>\n"
    "typedef uint32_t u32; typedef int32_t s32; typedef uint64_t u64; typedef int64_t s64;\n"
    "#define INLINE static inline __attribute__((always_inline))\n"
    "#define DIVIDE(T, name, op) INLINE T name(T a, T b) { return b == 0 || b == (T)-1 ? a : a op b; }\n"
    "DIVIDE(u32, udiv, /) DIVIDE(u32, urem, %) DIVIDE(s32, sdiv, /) DIVIDE(s32, srem, %)\n"
    "DIVIDE(u64, uldiv, /) DIVIDE(u64, ulrem, %) DIVIDE(s64, sldiv, /) DIVIDE(s64, slrem, %)\n"
    "#define CHECKED(T, name, op) INLINE T name(T a, T b) { T r; return __builtin_##op##_overflow(a, b, &r) ? ~a : r; "
    "}\n"
    "CHECKED(s32, sadd, add) CHECKED(u32, usub, sub) CHECKED(int16_t, hmul, mul) CHECKED(s32, smul, mul)\n"
    "CHECKED(u64, ulmul, mul) CHECKED(s64, slsub, sub)\n"
    "#define TRUNCATE(T, F, name, low, high) INLINE T name(F x) { return x > low && x < high ? (T)x : 7; }\n"
    "TRUNCATE(s32, double, dint, -2e9, 2e9) TRUNCATE(u32, float, funsigned, 0, 4e9)\n"
    "TRUNCATE(s64, float, flong, -9e18, 9e18) TRUNCATE(u64, double, dunsigned, 0, 1.8e19)\n"
    "INLINE s32 smin(s32 a, s32 b) { return a < b ? a : b; }\n"
    "INLINE u64 ulmax(u64 a, u64 b) { return a > b ? a : b; }\n"
    "static u32 hash, fuel;\n"
    "static void mix(u64 value) { hash = (hash ^ (u32)value) * 16777619 + (u32)(value >> 32); }\n"
    "static void mix_real(double x) { union { double x; u64 bits; } u = {x}; mix(x == x ? u.bits : 1); }\n"
    "static void mix_all(int count, ...) {\n"
    "    va_list list; va_start(list, count);\n"
    "    while (count--) { mix(va_arg(list, u32)); mix(va_arg(list, u64)); mix_real(va_arg(list, double)); }\n"
    "    va_end(list);\n"
    "}\n";

/* In a template, $ and a letter stands for a random piece: see expand. */
static const char *const types[] = {"int8_t", "uint8_t", "int16_t", "uint16_t", "s32",  "s32",
                                    "u32",    "u32",     "s64",     "u64",      "_Bool"};
static const char *const places[] = {"v$n", "v$n", "v$n", "v$n", "v$n", "g$n", "s.m$m", "p->m$m", "t[$i].m$m", "*q"};
static const char *const relations[] = {"==", "!=", "<", "<=", ">", ">="};
static const char *const operators[] = {"+", "-", "*", "&", "|", "^", "+", "-"};
static const char *const integers[] = {
    "((u32)$e $o (u32)$e)",
    "((u32)$e $o (u32)$e)",
    "((u32)$e $o (u32)$k)",
    "((u64)$e $o (u64)$e)",
    "($t)$e",
    "($t)$e",
    "~$e",
    "(-(u64)$e)",
    "$c",
    "($c ? $e : $e)",
    "((u32)$e << ($e & 31))",
    "((u32)$e >> ($e & 31))",
    "((s32)$e >> ($k & 31))",
    "((u64)$e << ($e & 63))",
    "((u64)$e >> ($k & 63))",
    "((s64)$e >> ($e & 63))",
    "udiv($e, $e)",
    "urem($e, $e)",
    "sdiv($e, $e)",
    "srem($e, $e)",
    "uldiv($e, $e)",
    "ulrem($e, $e)",
    "sldiv($e, $e)",
    "slrem($e, $e)",
    "sadd($e, $e)",
    "usub($e, $e)",
    "hmul($e, $e)",
    "smul($e, $e)",
    "ulmul($e, $e)",
    "slsub($e, $e)",
    "smin($e, $e)",
    "ulmax($e, $e)",
    "dint($r)",
    "funsigned($r)",
    "flong($r)",
    "dunsigned($r)",
    "a[$e & 7]",
    "__builtin_popcountll($e)",
    "__builtin_clz($e | 1)",
    "__builtin_ctzll($e | 1ull << 60)",
    "__builtin_bswap32($e)",
    "__builtin_rotateleft32($e, $e)",
    "__builtin_rotateright16($e, $k)",
};
static const char *const conditions[] = {
    "($e $R $e)", "($e $R $k)", "(($t)$e $R ($t)$e)", "((s32)$e $R 0)", "(($e & $k) != 0)",
    "($r $R $r)", "!$c",        "($c && $c)",         "($c || $c)",     "($c != $c)",
};
static const char *const reals[] = {"($r + $r)", "($r - $r)", "($r * $r)",  "($r / $r)",      "(- $r)",
                                    "(float)$e", "(float)$r", "(double)$e", "($c ? $r : $r)", "__builtin_fabs($r)"};
static const char *const real_leaves[] = {"x", "y", "gx", "gy", "0.0f", "0.1", "-3.5f", "1e300", "1e-40f"};
static const char *const simple_statements[] = {
    "$p = $e;",
    "$p = $e;",
    "$p = $e;",
    "v$n = $e;",
    "v$n = $e;",
    "a[$e & 7] = $e;",
    "x = $r;",
    "y = $r;",
    "gx = $r;",
    "gy = $r;",
    "mix($e);",
    "q = &a[$e & 7];",
    "p = $c ? &s : &t[$i];",
    "s = t[$e & 3];",
    "t[$i] = *p;",
    "{ u64 kept = v0; v0 = v$n; v$n = kept; }",
    "mix_all(2, (u32)$e, (u64)$e, $r, 5u, (u64)$e, $r);",
    "$C",
    "if ($c) goto out;",
    "$b",
};
static const char *const compound_statements[] = {
    "if ($c) {\n$B}", "if ($c) {\n$B} else {\n$B}", "if (__builtin_expect($c, 0)) {\n$B}", "$l", "$l", "$w",
};

static int below(Generator *g, int limit) { return g_rand_int_range(g->random, 0, limit); }

#define ANY(g, list) (list)[below((g), G_N_ELEMENTS(list))]

static void expand(Generator *g, const char *template, int depth);

/* Mostly near a power of two, where the edges are. */
static void write_constant(Generator *g) {
    uint64_t power = UINT64_C(1) << below(g, below(g, 2) ? 8 : 64);
    uint64_t value = below(g, 4) ? power + below(g, 3) - 1 : g_rand_int(g->random);
    value = below(g, 4) ? value : -value;
    const char *type = (int64_t)value == (int32_t)value ? "s32" : value >> 32 ? "s64" : "u32";
    g_string_append_printf(g->text, "(%s)%#" G_GINT64_MODIFIER "xull", type, value);
}

static void write_loop(Generator *g, int depth) {
    int n = g->loops++;
    g_autofree char *loop =
        g_strdup_printf("for (int i%d = 0; i%d < (int)(v$n & 7); i%d++) {\nv$n ^= a[i%d];\n$B}", n, n, n, n);
    expand(g, loop, depth);
    g->loops--;
}

/* From a few sparse cases to enough dense ones for a table. */
static void write_switch(Generator *g, int depth) {
    int count = 1 << below(g, 6), step = below(g, 2) ? 1 : 4;
    expand(g, "switch (($t)$e % 40) {\n", depth);
    for (int i = 0, key = -below(g, 20); i < count; i++) {
        g_string_append_printf(g->text, "case %d: ", key += 1 + below(g, step));
        expand(g, count > 4 ? "v$n = $k;" : "$s", 0);
        g_string_append(g->text, below(g, 4) ? " break;\n" : "\n");
    }
    expand(g, "default: $s\n}", 0);
}

static void write_call(Generator *g) {
    if (g->function > 0) {
        expand(g, "v$n = ", 0);
        g_string_append_printf(g->text, "f%d", below(g, g->function));
        expand(g, "($e, $e, $e, $r, *p);", 0);
    }
    expand(g, below(g, 2) ? "v$n = hook(v$n);" : "", 0);
    g_string_append_c(g->text, ';');
}

static void write_piece(Generator *g, char piece, int depth) {
    int less = below(g, 4) ? depth - 1 : 0;
    switch (piece) {
    case 'E':
        expand(g, depth > 0 ? ANY(g, integers) : below(g, 4) ? "$p" : "$k", less);
        break;
    case 'Q':
        expand(g, depth > 0 ? ANY(g, conditions) : "(v$n $R v$n)", less);
        break;
    case 'F':
        expand(g, depth > 0 ? ANY(g, reals) : ANY(g, real_leaves), less);
        break;
    case 'p':
        expand(g, ANY(g, places), 0);
        break;
    case 't':
        expand(g, ANY(g, types), 0);
        break;
    case 'o':
        expand(g, ANY(g, operators), 0);
        break;
    case 'R':
        expand(g, ANY(g, relations), 0);
        break;
    case 'k':
        write_constant(g);
        break;
    case 's':
        expand(g, depth > 0 && below(g, 5) < 2 ? ANY(g, compound_statements) : ANY(g, simple_statements), depth);
        break;
    case 'B':
        expand(g, below(g, 2) ? "$s\n$s\n$s\n" : "$s\n", depth - 1);
        break;
    case 'b':
        expand(g, !g->loops ? "if ($c) return $e;" : below(g, 2) ? "if ($c) break;" : "if ($c) continue;", 0);
        break;
    case 'l':
        write_loop(g, depth);
        break;
    case 'w':
        write_switch(g, depth);
        break;
    case 'C':
        write_call(g);
        break;
    default:
        g_string_append_printf(g->text, "%d", below(g, piece == 'n' ? VARIABLES : piece == 'm' ? MEMBERS : 4));
    }
}

/* $e, $c and $r are an integer, a condition and a real. A statement starts them afresh; within an expression they
 * continue its depth. */
static void expand(Generator *g, const char *template, int depth) {
    bool is_statement = strpbrk(template, ";{") != NULL;
    for (const char *next = template; *next; next++) {
        if (*next != '$') {
            g_string_append_c(g->text, *next);
        } else if (strchr("ecr", *++next)) {
            write_piece(g,
                        *next == 'e'   ? 'E'
                        : *next == 'c' ? 'Q'
                                       : 'F',
                        is_statement ? 1 + below(g, EXPRESSION_DEPTH) : depth);
        } else {
            write_piece(g, *next, depth);
        }
    }
}

/* Writes `count` copies of a template, in which # is the copy's number. */
static void repeat(Generator *g, int first, int count, const char *template) {
    for (int i = first; i < count; i++) {
        g_autofree char *numbered = g_strdelimit(g_strdup(template), "#", (char)('0' + i));
        expand(g, numbered, 0);
    }
}

static void write_data(Generator *g) {
    g_string_append(g->text, below(g, 2) ? "typedef struct __attribute__((packed)) {\n" : "typedef struct {\n");
    for (int i = 0; i < MEMBERS; i++) {
        if (below(g, 2)) {
            g_string_append_printf(g->text, "%s m%d;\n", ANY(g, types), i);
        } else {
            g_string_append(g->text, below(g, 2) ? "s32" : "u32");
            g_string_append_printf(g->text, " m%d : %d;\n", i, 1 + below(g, 31));
        }
    }
    expand(g, "} S;\nS t[4] = {{$k, $k, $k, $k, $k}, [2] = {.m5 = $k, $k, $k}};\ntypedef $t A;\n", 0);
    expand(g, "A a[8] = {$k, $k, $k, $k, $k, $k, $k};\nfloat gx = $k;\ndouble gy = $k;\n", 0);
    repeat(g, 0, VARIABLES, "$t g# = $k;\n");
    expand(g, "static int16_t scramble(uint8_t v) { return v * 777; }\n", 0);
    expand(g, "int16_t (*volatile hook)(uint8_t) = scramble;\n", 0);
}

static void write_function(Generator *g) {
    g_string_append(g->text, below(g, 3) ? "__attribute__((noinline)) " : "static ");
    g_string_append_printf(g->text, "%s f%d", ANY(g, types), g->function);
    expand(g, "($t v0, $t v1, $t v2, float x, S s) {\nif (++fuel > 40) return v0;\n", 0);
    expand(g, "double y = gy; S *p = &t[v0 & 3]; A *q = &a[v1 & 7];\n", 0);
    repeat(g, 3, VARIABLES, "$t v# = (u64)g# + $k;\n");
    for (int count = 3 + below(g, 8); count > 0; count--) {
        expand(g, "$s\n", STATEMENT_DEPTH);
    }
    expand(g, "out: mix_real(x); mix_real(y); mix(s.m$m);\n", 0);
    repeat(g, 1, VARIABLES, "mix(v#);\n");
    expand(g, "return $e;\n}\n", 0);
}

static void write_main(Generator *g) {
    g_string_append(g->text, "int main(void) {\nfor (int round = 0; round < 6; round++) {\n");
    repeat(g, 0, FUNCTIONS, "fuel = 0; mix(f#(hash, g$n, $k, gx, t[$i])); g$n ^= hash >> round; a[#] ^= hash;\n");
    repeat(g, 0, VARIABLES, "mix(g#);\n");
    repeat(g, 0, MEMBERS, "mix(t[round & 3].m#); mix(a[#]);\n");
    g_string_append(g->text, "mix_real(gx); mix_real(gy); printf(\"%08x\\n\", (unsigned)hash);\n}\n}\n");
}

char *generate_c_program(uint32_t seed) {
    Generator g = {.random = g_rand_new_with_seed(seed), .text = g_string_new(prelude)};
    write_data(&g);
    for (; g.function < FUNCTIONS; g.function++) {
        write_function(&g);
    }
    write_main(&g);
    g_rand_free(g.random);
    return g_string_free(g.text, FALSE);
}
