/* Results that the Java specification leaves some freedom in, judged by the host's C library. */
#include "tests/runtime/programs.h"
#include "tests/support/test.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char **lines_of_trial(const char *program, int rounds) {
    g_autofree char *arguments = trial_arguments(rounds);
    printf("%s %s\n", program, arguments);
    g_autoptr(Outcome) outcome = run_java_on_core((JavaRun){program, .arguments = arguments});
    EXPECT_THAT(outcome->status == 0 && *outcome->out, "%s", outcome->err);
    return g_strsplit(g_strchomp(outcome->out), "\n", -1);
}

static double from_bits(const char *hex) {
    uint64_t bits = g_ascii_strtoull(hex, NULL, 16);
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* Java's pow differs from C's where the exponent is NaN, or infinite with a base of 1 or -1. */
static long double java_pow(long double x, long double y) {
    return isnan(y) || (isinf(y) && fabsl(x) == 1) ? NAN : powl(x, y);
}

static const struct Function {
    const char *name;
    double ulps; /* the error that java.lang.Math allows */
    long double (*unary)(long double);
    long double (*binary)(long double, long double);
} functions[] = {
    {"sqrt", 0.501, sqrtl, NULL}, {"cbrt", 1, cbrtl, NULL},   {"exp", 1, expl, NULL},     {"expm1", 1, expm1l, NULL},
    {"log", 1, logl, NULL},       {"log10", 1, log10l, NULL}, {"log1p", 1, log1pl, NULL}, {"sin", 1, sinl, NULL},
    {"cos", 1, cosl, NULL},       {"tan", 1, tanl, NULL},     {"asin", 1, asinl, NULL},   {"acos", 1, acosl, NULL},
    {"atan", 1, atanl, NULL},     {"sinh", 2.5, sinhl, NULL}, {"cosh", 2.5, coshl, NULL}, {"tanh", 2.5, tanhl, NULL},
    {"pow", 1, NULL, java_pow},   {"atan2", 2, NULL, atan2l}, {"hypot", 1, NULL, hypotl},
};

static bool is_within(double result, long double exact, double ulps) {
    double rounded = (double)exact;
    if (isnan(rounded) || isinf(rounded) || exact == 0) {
        return isnan(rounded) ? isnan(result) : result == rounded && !signbit(result) == !signbit(rounded);
    }
    double ulp = fmax(ldexp(1, ilogb(rounded == 0 ? 0x1p-1074 : rounded) - 52), 0x1p-1074);
    return fabsl(result - exact) <= (long double)ulps * ulp;
}

TEST(classlib, elementary_functions_are_as_exact_as_specified) {
    g_auto(GStrv) lines = lines_of_trial("Elementary", 40);
    size_t function = 0;
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) words = g_strsplit(*line, " ", -1);
        function += !g_str_equal(words[0], functions[function].name);
        REQUIRE(EXPECT(g_strv_length(words) == 4 && function < G_N_ELEMENTS(functions)));
        const struct Function *judge = &functions[function];
        double x = from_bits(words[1]), y = from_bits(words[2]), result = from_bits(words[3]);
        long double exact = judge->unary ? judge->unary(x) : judge->binary(x, y);
        EXPECT_THAT(is_within(result, exact, judge->ulps), "%s(%a, %a) is %La, not %a", judge->name, x, y, exact,
                    result);
    }
    EXPECT_EQ(function + 1, G_N_ELEMENTS(functions));
}

static bool reads_back(const char *text, double value, bool is_float) {
    return is_float ? strtof(text, NULL) == value : strtod(text, NULL) == value;
}

static int significant_digits(const char *text) {
    int count = 0, zeros = 0;
    for (; *text && *text != 'E'; text++) {
        if (*text == '0') {
            zeros += count > 0;
        } else if (g_ascii_isdigit(*text)) {
            count += zeros + 1;
            zeros = 0;
        }
    }
    return count;
}

/* Java always prints two digits, so a second one is never surplus. Java 17 has its own rule for whole numbers. */
TEST(classlib, floating_point_prints_the_fewest_digits_that_read_back) {
    g_auto(GStrv) lines = lines_of_trial("ShortestDigits", 40);
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) words = g_strsplit(*line, " ", -1);
        REQUIRE(EXPECT_EQ(g_strv_length(words), 3));
        bool is_float = g_str_equal(words[0], "float");
        double value = from_bits(words[1]);
        EXPECT_THAT(reads_back(words[2], value, is_float), "%s does not read back", *line);
        int digits = significant_digits(words[2]);
        g_autofree char *shorter = g_strdup_printf("%.*e", MAX(digits - 2, 0), value);
        bool is_long = value == floor(value) && value < 0x1p63;
        EXPECT_THAT(digits <= 2 || is_long || !reads_back(shorter, value, is_float), "%s could be %s", *line, shorter);
    }
}
