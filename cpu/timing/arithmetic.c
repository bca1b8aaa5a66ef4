/* The FPU is microcoded, a step a cycle. This follows each operation far enough to see which turns its routine takes:
 * special operands, long shifts, carries, cancellation, rounding, overflow and underflow. */
#include "cpu/timing/arithmetic.h"

typedef struct {
    unsigned fraction_bits;
    int top_exponent; /* that of infinities and NaNs */
} Format;

static const Format SINGLE = {23, 0xff}, DOUBLE = {52, 0x7ff};

typedef enum { NORMAL, DENORMAL, ZERO, INFINITE, NOT_A_NUMBER } Class;

/* The leading one is kept at this bit, which leaves room for a carry above and for rounding below. */
enum { POINT = 62, ZERO_EXPONENT = -0x4000 };

typedef struct {
    Class class;
    bool negative;
    int exponent; /* biased; below 1 for a denormal */
    uint64_t mantissa;
} Number;

static bool is_single(const Format *format) { return format == &SINGLE; }
static int bias(const Format *format) { return format->top_exponent / 2; }
static bool is_tiny(Number n) { return n.class == DENORMAL || n.class == ZERO; }
static bool is_huge(Number n) { return n.class == INFINITE || n.class == NOT_A_NUMBER; }

/* Keeps a trace of any ones shifted out. */
static uint64_t shift_right(uint64_t value, int bits) {
    return bits >= 64 ? value != 0 : value >> bits | (value >> bits << bits != value);
}

static Number normalised(int exponent, uint64_t mantissa) {
    if (!mantissa) {
        return (Number){.class = ZERO, .exponent = ZERO_EXPONENT};
    }
    int excess = 63 - __builtin_clzll(mantissa) - POINT;
    return (Number){.exponent = exponent + excess,
                    .mantissa = excess > 0 ? shift_right(mantissa, excess) : mantissa << -excess};
}

static Number unpack(const Format *format, uint64_t bits) {
    uint64_t one = UINT64_C(1) << format->fraction_bits, fraction = bits & (one - 1);
    int exponent = (int)(bits >> format->fraction_bits) & format->top_exponent;
    Number n =
        normalised(exponent ? exponent : 1, (exponent ? one | fraction : fraction) << (POINT - format->fraction_bits));
    n.negative = bits >> format->fraction_bits & (format->top_exponent + 1);
    if (exponent == format->top_exponent) {
        n.class = fraction ? NOT_A_NUMBER : INFINITE;
    } else if (!exponent && fraction) {
        n.class = DENORMAL;
    }
    return n;
}

/* Whether rounding to nearest carries right out of the mantissa. */
static bool rounding_carries(const Format *format, Number n) {
    return (n.mantissa + (UINT64_C(1) << (POINT - 1 - format->fraction_bits))) >> (POINT + 1);
}

/* Steps that several routines share. */

static unsigned normalise_operands(Number a, Number b) {
    unsigned first = a.class == DENORMAL ? 9 : a.class == ZERO ? 6 : is_tiny(b) ? 4 : 0;
    return first + (b.class == DENORMAL ? 6 : b.class == ZERO ? 4 : 0);
}

/* From the test for overflow on. */
static unsigned pack_single(Number n) {
    if (n.exponent >= SINGLE.top_exponent) {
        return 0;
    }
    return n.exponent < 1 ? 5 : 3 + (rounding_carries(&SINGLE, n) && n.exponent + 1 < SINGLE.top_exponent);
}

/* The shifter moves 32 bits at a time. */
static unsigned denormalise(Number n) { return 2 + (1 - n.exponent >= 32); }

/* From the first test for underflow on. */
static unsigned pack_double(Number n) {
    return n.exponent < 1 ? 3 + denormalise(n) : 3u - rounding_carries(&DOUBLE, n);
}

/* After a subtraction, which may have emptied the mantissa's upper word. */
static unsigned pack_difference(const Format *format, int exponent, uint64_t mantissa) {
    Number n = normalised(exponent, mantissa);
    if (is_single(format) || mantissa >> (POINT + 1 - 32)) {
        return pack_double(n);
    }
    return !mantissa ? 0 : n.exponent < 1 ? 4 + denormalise(n) : 2;
}

/* An infinity or NaN in a sum or product; counted from the test that tells them from tiny operands. */
static unsigned huge_operand(Number a, Number b, bool multiplying) {
    if (a.class == NOT_A_NUMBER || (!is_huge(a) && b.class == NOT_A_NUMBER)) {
        return 0;
    }
    if (is_huge(a) && is_huge(b)) {
        return b.class == NOT_A_NUMBER ? 2 : multiplying ? 3 : 4;
    }
    return 1 + is_huge(a) + (multiplying ? 1 + (is_tiny(a) || is_tiny(b)) : 0);
}

/* Sums. */

typedef struct {
    bool subtracts, borrows;
    int exponent, distance;
    uint64_t mantissa;
} Sum;

static Sum add(Number a, Number b) {
    bool swap = a.exponent < b.exponent || (a.exponent == b.exponent && a.mantissa < b.mantissa);
    Number large = swap ? b : a, small = swap ? a : b;
    Sum sum = {
        .subtracts = a.negative != b.negative, .exponent = large.exponent, .distance = large.exponent - small.exponent};
    /* Zero is taken for a number too small to matter. */
    uint64_t aligned = small.class == ZERO ? 1 : shift_right(small.mantissa, sum.distance);
    sum.exponent += small.class == ZERO && large.exponent == 1; /* and so cannot make the other denormal */
    sum.mantissa = sum.subtracts ? large.mantissa - aligned : large.mantissa + aligned;
    /* Only the upper words are compared beforehand, so the wrong operand may be taken for the larger. */
    sum.borrows = swap && !sum.distance && !((a.mantissa ^ b.mantissa) >> (POINT + 1 - 32));
    return sum;
}

static bool is_middling(Number n) { return n.exponent >= 64 && n.exponent < 248; }

static unsigned add_singles(Number a, Number b) {
    Sum sum = add(a, b);
    if (is_middling(a) && is_middling(b)) {
        return 4 + (sum.subtracts && !(sum.mantissa >> (POINT - 1)));
    }
    Number n = normalised(sum.exponent, sum.mantissa);
    unsigned cycles = 7 + normalise_operands(a, b);
    if (n.class == ZERO || n.exponent >= SINGLE.top_exponent) {
        return cycles;
    }
    cycles += sum.subtracts || sum.mantissa >> (POINT + 1) ? 2 : 1;
    return cycles + (n.exponent < 1 ? 3u + rounding_carries(&SINGLE, n) : pack_single(n) - 3);
}

static unsigned add_doubles(Number a, Number b) {
    Sum sum = add(a, b);
    Number n = normalised(sum.exponent, sum.mantissa);
    unsigned cycles = 9 + normalise_operands(a, b), rounding = n.exponent < 1 ? 2 + denormalise(n) : 0;
    if (sum.distance >= 64) {
        return cycles + rounding;
    }
    if (sum.subtracts) {
        return cycles + (sum.distance >= 32) + sum.borrows + pack_difference(&DOUBLE, sum.exponent, sum.mantissa);
    }
    cycles += sum.distance >= 32 ? 2 : 0;
    if (n.exponent >= DOUBLE.top_exponent) {
        return cycles - 2;
    }
    return cycles + (sum.mantissa >> (POINT + 1)) + rounding - (n.exponent >= 1 && rounding_carries(&DOUBLE, n));
}

static unsigned sum_cycles(const Format *format, Number a, Number b) {
    if (is_huge(a) || is_huge(b)) {
        return 7 + is_single(format) + huge_operand(a, b, false);
    }
    if (a.class == ZERO && b.class == ZERO) {
        return 12 + is_single(format);
    }
    return is_single(format) ? add_singles(a, b) : add_doubles(a, b);
}

/* Products, quotients and remainders. */

/* These are a * b >> POINT and (a << POINT) / b, with no bit lost on the way. A 32-bit host has no type for that. */
#ifdef __SIZEOF_INT128__
__extension__ typedef unsigned __int128 Wide;

static uint64_t scaled_product(uint64_t a, uint64_t b) { return (uint64_t)((Wide)a * b >> POINT); }
static uint64_t scaled_quotient(uint64_t a, uint64_t b) { return (uint64_t)(((Wide)a << POINT) / b); }
#else
static uint64_t scaled_product(uint64_t a, uint64_t b) {
    uint64_t a_low = (uint32_t)a, a_high = a >> 32, b_low = (uint32_t)b, b_high = b >> 32;
    uint64_t first = a_high * b_low + (a_low * b_low >> 32), second = a_low * b_high + (uint32_t)first;
    uint64_t high = a_high * b_high + (first >> 32) + (second >> 32);
    return high << (64 - POINT) | a * b >> POINT;
}

static uint64_t scaled_quotient(uint64_t a, uint64_t b) {
    uint64_t quotient = a / b, rest = a % b;
    for (int bit = 0; bit < POINT; bit++) {
        bool fits = rest >= b - rest;
        rest = fits ? rest - (b - rest) : 2 * rest;
        quotient = 2 * quotient + fits;
    }
    return quotient;
}
#endif

static unsigned product_cycles(const Format *format, Number a, Number b) {
    if (is_huge(a) || is_huge(b)) {
        return 7 + is_single(format) + huge_operand(a, b, true);
    }
    if (a.class == ZERO && b.class == ZERO) {
        return 12 + is_single(format);
    }
    int exponents = a.exponent + b.exponent;
    Number n = normalised(exponents - bias(format), scaled_product(a.mantissa, b.mantissa));
    unsigned preparing = normalise_operands(a, b);
    if (!is_single(format)) {
        return 16 + preparing + pack_double(n);
    }
    bool safe = exponents >= 0x80 && exponents < 0x170;
    return 4 + (preparing ? preparing + 2 : 0) + (safe ? 0 : 2 + pack_single(n));
}

static unsigned quotient_cycles(const Format *format, Number a, Number b) {
    if (is_huge(a) || is_huge(b)) {
        return a.class == NOT_A_NUMBER ? 5 : 6 + (is_huge(a) && is_huge(b));
    }
    if (b.class == ZERO) {
        return 8 + is_tiny(a);
    }
    Number n = normalised(a.exponent - b.exponent + bias(format), scaled_quotient(a.mantissa, b.mantissa));
    unsigned preparing = normalise_operands(a, b);
    preparing += !preparing ? 0 : is_tiny(b) ? 3 : 2;
    /* A zero dividend is divided as if its mantissa were 1.0. */
    uint64_t mantissa = a.class == ZERO ? UINT64_C(1) << POINT : a.mantissa;
    bool inexact = scaled_quotient(mantissa, b.mantissa) * b.mantissa != mantissa
                                                                             << POINT; /* the rest fits in 64 bits */
    unsigned cycles = preparing + (mantissa < b.mantissa) + inexact;
    return cycles + (is_single(format) ? 38 + pack_single(n) : 67 + pack_double(n));
}

static unsigned remainder_cycles(const Format *format, Number a, Number b) {
    if (is_huge(a) || is_huge(b) || (a.class == ZERO && b.class != DENORMAL) || b.class == ZERO) {
        return 6 + (a.class == INFINITE ? 1 + is_huge(b) : 0);
    }
    unsigned cycles = normalise_operands(a, b);
    cycles += cycles ? 2 : 0;
    int distance = a.exponent - b.exponent;
    if (distance < 0) {
        return cycles + 11 + pack_double(a) - (a.class == ZERO && is_single(format));
    }
    uint64_t rest = a.mantissa;
    for (int bit = 0; bit < distance; bit++) {
        rest = 2 * (rest >= b.mantissa ? rest - b.mantissa : rest);
    }
    bool odd = rest >= b.mantissa;
    rest -= odd ? b.mantissa : 0;
    cycles += 9 + (distance ? 1 + distance : 0) + odd;
    return rest ? cycles + 3 + pack_difference(format, b.exponent, rest) : cycles;
}

/* Comparisons and conversions. */

static unsigned comparison_cycles(Number a, Number b) {
    if (a.class == NOT_A_NUMBER || b.class == NOT_A_NUMBER) {
        return a.class == NOT_A_NUMBER ? 6 : 7 + (a.class == INFINITE);
    }
    unsigned cycles = a.class == NORMAL && b.class == NORMAL ? 6 : 8 + (a.class == INFINITE);
    if (!is_huge(b) && is_tiny(a)) {
        if (a.class == ZERO && b.class == ZERO) {
            return 9;
        }
        cycles += a.class == DENORMAL ? 1 : 2 + is_tiny(b);
    }
    if (a.negative != b.negative) {
        return cycles;
    }
    bool same_exponent = a.exponent == b.exponent || (is_tiny(a) && is_tiny(b));
    return cycles + 3 + a.negative + (same_exponent && (a.exponent != b.exponent || a.mantissa != b.mantissa));
}

static unsigned to_integer_cycles(const Format *format, Number n, int bits) {
    int exponent = n.exponent - bias(format);
    if (exponent < 0) {
        return 3;
    }
    bool saturates = exponent >= bits - 1 && n.class != NOT_A_NUMBER;
    return 6 + (saturates ? (n.class == INFINITE) + !n.negative : 0);
}

static unsigned from_integer_cycles(Opcode opcode, int64_t value) {
    uint64_t size = value < 0 ? -(uint64_t)value : (uint64_t)value;
    Number n = normalised(1, size);
    unsigned cycles = (value < 0) + (size >> 32 != 0);
    switch (opcode) {
    case OP_i2f:
        return value ? 7 + cycles + rounding_carries(&SINGLE, n) : 4;
    case OP_l2f:
        return value ? 8 + cycles + rounding_carries(&SINGLE, n) : 5;
    case OP_l2d:
        return value ? 6 + cycles + rounding_carries(&DOUBLE, n) : 5;
    default:
        return 4 + cycles;
    }
}

static unsigned narrowing_cycles(Number n) {
    n.exponent -= bias(&DOUBLE) - bias(&SINGLE);
    return n.class == NORMAL ? 6 + pack_single(n) : 4;
}

unsigned fpu_cycles(Opcode opcode, uint64_t a, uint64_t b) {
    bool arithmetic = opcode >= OP_fadd && opcode <= OP_drem;
    bool doubles = arithmetic ? opcode % 2 : opcode >= OP_d2i && opcode != OP_fcmpl && opcode != OP_fcmpg;
    const Format *format = doubles ? &DOUBLE : &SINGLE;
    Number left = unpack(format, a), right = unpack(format, b);
    switch (opcode) {
    case OP_fadd ... OP_dsub:
        right.negative ^= opcode >= OP_fsub;
        return sum_cycles(format, left, right);
    case OP_fmul ... OP_dmul:
        return product_cycles(format, left, right);
    case OP_fdiv ... OP_ddiv:
        return quotient_cycles(format, left, right);
    case OP_frem ... OP_drem:
        return remainder_cycles(format, left, right);
    case OP_i2f ... OP_i2d:
        return from_integer_cycles(opcode, (int32_t)a);
    case OP_l2f ... OP_l2d:
        return from_integer_cycles(opcode, (int64_t)a);
    case OP_f2i:
    case OP_d2i:
        return to_integer_cycles(format, left, 32);
    case OP_f2l:
    case OP_d2l:
        return to_integer_cycles(format, left, 64);
    case OP_f2d:
        return left.class == DENORMAL ? 14 : 4 + (left.class == ZERO);
    case OP_d2f:
        return narrowing_cycles(left);
    default:
        return comparison_cycles(left, right);
    }
}
