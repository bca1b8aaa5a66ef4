/* What newer releases of Clang and LLVM turn into intrinsics, or lay out differently. */
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define APART __attribute__((noinline))

#define CLASSIFIER(name, type)                                                                                         \
    APART static void name(type x) {                                                                                   \
        printf("%d%d%d%d%d%d%d ", __builtin_isnan(x) != 0, __builtin_isinf(x) != 0, __builtin_isfinite(x) != 0,        \
               __builtin_isnormal(x) != 0, __builtin_fpclassify(0, 1, 2, 3, 4, x), __builtin_isnan(x) || x == 0,       \
               __builtin_isnormal(x) && x < 0);                                                                        \
    }

CLASSIFIER(classify_float, float)
CLASSIFIER(classify_double, double)

static volatile uint32_t floats[] = {0,          1,          0x7fffff,   0x800000,  0x7f7fffff,
                                     0x7f800000, 0x7f800001, 0x7fc00000, 0x7fffffff};
static volatile uint64_t doubles[] = {0,
                                      1,
                                      0xfffffffffffff,
                                      0x10000000000000,
                                      0x7fefffffffffffff,
                                      0x7ff0000000000000,
                                      0x7ff0000000000001,
                                      0x7ff8000000000000,
                                      0x7fffffffffffffff};

static void classes(void) {
    for (unsigned i = 0; i < 2 * sizeof floats / sizeof *floats; i++) {
        uint32_t narrow = floats[i / 2] | i << 31;
        uint64_t wide = doubles[i / 2] | (uint64_t)i << 63;
        float f;
        double d;
        memcpy(&f, &narrow, sizeof f);
        memcpy(&d, &wide, sizeof d);
        classify_float(f);
        classify_double(d);
    }
    puts("");
}

APART static int order(int32_t a, int32_t b) { return (a > b) - (a < b); }
APART static int unsigned_order(uint32_t a, uint32_t b) { return a < b ? -1 : a > b; }
APART static int8_t long_order(int64_t a, int64_t b) { return a == b ? 0 : a < b ? -1 : 1; }

static void orders(void) {
    static volatile int64_t numbers[] = {INT64_MIN, INT32_MIN, -1, 0, 1, INT32_MAX, INT64_MAX};
    enum { COUNT = sizeof numbers / sizeof *numbers };
    for (unsigned i = 0; i < COUNT * COUNT; i++) {
        int64_t a = numbers[i / COUNT], b = numbers[i % COUNT];
        printf("%d%d%d ", order((int32_t)a, (int32_t)b), unsigned_order(a, b), long_order(a, b));
    }
    puts("");
}

_Thread_local volatile int per_thread = 5;
static volatile long double extended = 1.5L;

APART long double halved(long double x) { return x / 2; }

int main(void) {
    classes();
    orders();
    per_thread += 2;
    printf("%d %d\n", per_thread, (int)(halved(extended) * 100));
}
