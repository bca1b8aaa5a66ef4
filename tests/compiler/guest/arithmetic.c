/* Every operator and conversion on every pair of a list of edge values. Prints a hash for each. */
#include <stdint.h>
#include <stdio.h>

#define COUNT(array) (int)(sizeof(array) / sizeof *(array))

static volatile uint64_t integers[] = {0,
                                       1,
                                       2,
                                       3,
                                       10,
                                       0x7fff,
                                       0x7fffffff,
                                       0x80000000,
                                       0x80000001,
                                       0xfffffffe,
                                       0xffffffff,
                                       0x100000000,
                                       0x123456789ab,
                                       0x20000000000001,
                                       0x7fffffffffffffff,
                                       0x8000000000000000,
                                       0x8000008000000001,
                                       0x8000000000000401,
                                       0xfedcba9876543210,
                                       -0x80000000LL,
                                       -7LL,
                                       -2LL,
                                       -1LL};
static volatile double reals[] = {
    0.0,    -0.0,   1,     -1.5,   0.1,  16777217, 2147483647.5,    4294967295.5,     -3e9,
    0x1p63, 1.8e19, 1e-40, 5e-324, 1e38, 1.7e308,  __builtin_inf(), -__builtin_inf(), __builtin_nan("")};

static uint64_t of_integer(uint64_t value) { return value; }

static uint64_t of_real(double value) {
    union {
        double value;
        uint64_t bits;
    } pun = {value};
    return __builtin_isnan(value) ? 1 : pun.bits;
}

#define BITS(value) _Generic((value), float : of_real, double : of_real, default : of_integer)(value)

#define TRY(Type, list, allowed, expression)                                                                           \
    do {                                                                                                               \
        uint32_t hash = 0;                                                                                             \
        for (int i = 0; i < COUNT(list) * COUNT(list); i++) {                                                          \
            __attribute__((unused)) Type a = (Type)(list)[i / COUNT(list)], b = (Type)(list)[i % COUNT(list)];         \
            uint64_t bits = (allowed) ? BITS(expression) : 0;                                                          \
            hash = (hash * 33 + (uint32_t)bits) * 33 + (uint32_t)(bits >> 32);                                         \
        }                                                                                                              \
        printf("%s %s %x\n", #Type, #expression, hash);                                                                \
    } while (0)

#define DIVIDES(Type) (b != 0 && (b != (Type)-1 || a != (Type)(1ULL << (8 * sizeof a - 1))))
#define ORDERS (a < b) + 2 * (a <= b) + 4 * (a > b) + 8 * (a >= b) + 16 * (a == b) + 32 * (a != b)

#define INTEGER(Type, Unsigned)                                                                                        \
    TRY(Type, integers, 1, (Type)((Unsigned)a + b) ^ (Type)(3 * (Unsigned)a - b));                                     \
    TRY(Type, integers, 1, (Type)((Unsigned)a * b));                                                                   \
    TRY(Type, integers, DIVIDES(Type), a / b);                                                                         \
    TRY(Type, integers, DIVIDES(Type), a % b);                                                                         \
    TRY(Type, integers, 1, (a / 8) ^ (a % 16) ^ (a / 7) ^ (a % 1000));                                                 \
    TRY(Type, integers, 1, (a >> (b & (8 * sizeof a - 1))) ^ ((Unsigned)a << (b & (8 * sizeof a - 1))));               \
    TRY(Type, integers, 1, ORDERS);                                                                                    \
    TRY(Type, integers, 1, (float)a);                                                                                  \
    TRY(Type, integers, 1, (double)a)

#define REAL(Type)                                                                                                     \
    TRY(Type, reals, 1, a + b);                                                                                        \
    TRY(Type, reals, 1, a - b);                                                                                        \
    TRY(Type, reals, 1, a *b);                                                                                         \
    TRY(Type, reals, 1, a / -b);                                                                                       \
    TRY(Type, reals, 1, ORDERS + 64 * __builtin_isunordered(a, b) + 128 * __builtin_islessgreater(a, b));              \
    TRY(Type, reals, a > -2e9 && a < 0x1p31, (int32_t)a);                                                              \
    TRY(Type, reals, a > -1 && a < 0x1p32, (uint32_t)a);                                                               \
    TRY(Type, reals, a > -9e18 && a < 0x1p63, (int64_t)a);                                                             \
    TRY(Type, reals, a > -1 && a < 0x1p64, (uint64_t)a)

int main(void) {
    INTEGER(int16_t, uint32_t);
    INTEGER(int32_t, uint32_t);
    INTEGER(uint32_t, uint32_t);
    INTEGER(int64_t, uint64_t);
    INTEGER(uint64_t, uint64_t);
    REAL(float);
    REAL(double);
}
