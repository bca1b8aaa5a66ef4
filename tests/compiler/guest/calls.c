/* Variable arguments, recursion, long parameter lists, and more live values than the core has local slots. */
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define OPAQUE __attribute__((noinline))

typedef struct {
    int16_t parts[5];
} Parts;

static void show_list(const char *kinds, va_list list) {
    for (; *kinds; kinds++) {
        if (*kinds == 'i') {
            printf("%d ", va_arg(list, int));
        } else if (*kinds == 'l') {
            printf("%lld ", va_arg(list, long long));
        } else if (*kinds == 'd') {
            printf("%g ", va_arg(list, double));
        } else if (*kinds == 'p') {
            printf("%d ", va_arg(list, Parts).parts[4]);
        } else {
            printf("%s ", va_arg(list, const char *));
        }
    }
    putchar('\n');
}

OPAQUE void show_twice(const char *kinds, ...) {
    va_list list, copy;
    va_start(list, kinds);
    va_copy(copy, list);
    show_list(kinds, list);
    show_list(kinds, copy);
    va_end(copy);
    va_end(list);
}

OPAQUE int ackermann(int m, int n) {
    return m == 0 ? n + 1 : n == 0 ? ackermann(m - 1, 1) : ackermann(m - 1, ackermann(m, n - 1));
}

OPAQUE double mixed(int8_t a, int64_t b, float c, bool d, double e, uint16_t f, Parts g, uint64_t h) {
    return a + (double)b * c + d - e * f + g.parts[2] + (double)(h >> 40);
}

OPAQUE int8_t narrow(int value) { return (int8_t)value; }

volatile uint32_t source = 3;

#define TEN(X, n) X(n##0) X(n##1) X(n##2) X(n##3) X(n##4) X(n##5) X(n##6) X(n##7) X(n##8) X(n##9)
#define FIFTY(X, n) TEN(X, n##0) TEN(X, n##1) TEN(X, n##2) TEN(X, n##3) TEN(X, n##4)
#define ALL(X) FIFTY(X, 1) FIFTY(X, 2) FIFTY(X, 3) FIFTY(X, 4) FIFTY(X, 5) FIFTY(X, 6)
#define LOAD(n) uint32_t value##n = source++;
#define USE(n) total = (total << 1 | total >> 31) ^ value##n;

OPAQUE uint32_t crowded(int depth) {
    ALL(LOAD)
    uint32_t total = depth > 0 ? crowded(depth - 1) : 0;
    ALL(USE)
    return total;
}

/* A loop with two ways in. */
OPAQUE int tangled(int n) {
    int steps = 0;
    if (n & 1) {
        goto odd;
    }
    while (n != 1) {
        n /= 2;
        steps++;
        if (n & 1 && n != 1) {
        odd:
            n = 3 * n + 1;
            steps += 100;
        }
    }
    return steps;
}

OPAQUE int wide_switch(int64_t key) {
    switch (key) {
    case INT64_MIN:
        return 1;
    case -1:
        return 2;
    case UINT32_MAX:
        return 3;
    case INT64_C(1) << 32:
        return 4;
    default:
        return 0;
    }
}

int main(void) {
    Parts parts = {{1, 2, 3, 4, -5}};
    show_twice("");
    show_twice("ildspdil", (char)65, -(1LL << 40), 2.5F, "text", parts, 1e-310, -1, 7LL);
    printf("%d\n", ackermann(2, 60));
    printf("%.17g\n", mixed(-3, -(INT64_C(1) << 33), 0.3F, true, 1e-3, 65535, parts, UINT64_MAX));
    printf("%d %x\n", narrow((int)source + 380), crowded(3));
    printf("%d %d\n", tangled(27), tangled(96));
    static volatile int64_t keys[] = {INT64_MIN, -1, UINT32_MAX, INT64_C(1) << 32, 0};
    for (int i = 0; i < 5; i++) {
        printf("%d", wide_switch(keys[i]));
    }
}
