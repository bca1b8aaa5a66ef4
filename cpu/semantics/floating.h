/* The floating-point unit: the host's IEEE arithmetic, with the chip's own choice of NaNs. */
#ifndef CPU_SEMANTICS_FLOATING_H
#define CPU_SEMANTICS_FLOATING_H

#include <math.h>

#include "cpu/semantics/integer.h"

#define FLOAT_SIGN UINT32_C(0x80000000)
#define FLOAT_INFINITY UINT32_C(0x7f800000)
#define FLOAT_INVALID UINT32_C(0x7fff0000)
#define DOUBLE_SIGN UINT64_C(0x8000000000000000)
#define DOUBLE_INFINITY UINT64_C(0x7ff0000000000000)
#define DOUBLE_INVALID UINT64_C(0x7fffe00000000000)

typedef union {
    float value;
    uint32_t bits;
} Float;

typedef union {
    double value;
    uint64_t bits;
} Double;

ALWAYS_INLINE uint32_t float_bits(float value) { return (Float){.value = value}.bits; }
ALWAYS_INLINE uint64_t double_bits(double value) { return (Double){.value = value}.bits; }
ALWAYS_INLINE float peek_float(const Exec *x, unsigned depth) { return (Float){.bits = peek(x, depth)}.value; }
ALWAYS_INLINE double peek_double(const Exec *x, unsigned depth) { return (Double){.bits = peek2(x, depth)}.value; }

/* A NaN result is the first operand that is one, made positive, or else the mark of an invalid operation. */
ALWAYS_INLINE uint64_t chip_nan(uint64_t left, uint64_t right, uint64_t sign, uint64_t infinity, uint64_t invalid) {
    left &= ~sign;
    right &= ~sign;
    return left > infinity ? left : right > infinity ? right : invalid;
}

ALWAYS_INLINE Outcome float_result(Exec *x, float result) {
    if (UNLIKELY(isnan(result))) {
        return replace(x, 2, chip_nan(peek(x, 1), peek(x, 0), FLOAT_SIGN, FLOAT_INFINITY, FLOAT_INVALID));
    }
    return replace(x, 2, float_bits(result));
}

ALWAYS_INLINE Outcome double_result(Exec *x, double result) {
    if (UNLIKELY(isnan(result))) {
        return replace2(x, 4, chip_nan(peek2(x, 2), peek2(x, 0), DOUBLE_SIGN, DOUBLE_INFINITY, DOUBLE_INVALID));
    }
    return replace2(x, 4, double_bits(result));
}

DOES(fconst_0, push(x, float_bits(0)))
DOES(fconst_1, push(x, float_bits(1)))
DOES(fconst_2, push(x, float_bits(2)))
DOES(dconst_0, push2(x, double_bits(0)))
DOES(dconst_1, push2(x, double_bits(1)))

DOES(fadd, float_result(x, peek_float(x, 1) + peek_float(x, 0)))
DOES(fsub, float_result(x, peek_float(x, 1) - peek_float(x, 0)))
DOES(fmul, float_result(x, peek_float(x, 1) * peek_float(x, 0)))
DOES(fdiv, float_result(x, peek_float(x, 1) / peek_float(x, 0)))
DOES(frem, float_result(x, fmodf(peek_float(x, 1), peek_float(x, 0))))
DOES(fneg, replace(x, 1, peek(x, 0) ^ FLOAT_SIGN))

DOES(dadd, double_result(x, peek_double(x, 2) + peek_double(x, 0)))
DOES(dsub, double_result(x, peek_double(x, 2) - peek_double(x, 0)))
DOES(dmul, double_result(x, peek_double(x, 2) * peek_double(x, 0)))
DOES(ddiv, double_result(x, peek_double(x, 2) / peek_double(x, 0)))
DOES(drem, double_result(x, fmod(peek_double(x, 2), peek_double(x, 0))))
DOES(dneg, replace2(x, 2, peek2(x, 0) ^ DOUBLE_SIGN))

ALWAYS_INLINE int32_t compare(double left, double right, int32_t if_nan) {
    return isunordered(left, right) ? if_nan : ORDER(left, right);
}

DOES(fcmpl, replace(x, 2, compare(peek_float(x, 1), peek_float(x, 0), -1)))
DOES(fcmpg, replace(x, 2, compare(peek_float(x, 1), peek_float(x, 0), 1)))
DOES(dcmpl, replace(x, 4, compare(peek_double(x, 2), peek_double(x, 0), -1)))
DOES(dcmpg, replace(x, 4, compare(peek_double(x, 2), peek_double(x, 0), 1)))

/* Towards zero, stopping at the ends of the range; NaN gives 0. */
ALWAYS_INLINE int64_t saturate(double value, int64_t least, int64_t most) {
    return isnan(value) ? 0 : value <= (double)least ? least : value >= (double)most ? most : (int64_t)value;
}

DOES(f2i, replace(x, 1, saturate(peek_float(x, 0), INT32_MIN, INT32_MAX)))
DOES(f2l, replace2(x, 1, saturate(peek_float(x, 0), INT64_MIN, INT64_MAX)))
DOES(d2i, replace(x, 2, saturate(peek_double(x, 0), INT32_MIN, INT32_MAX)))
DOES(d2l, replace2(x, 2, saturate(peek_double(x, 0), INT64_MIN, INT64_MAX)))
DOES(i2f, replace(x, 1, float_bits((float)peek_int(x, 0))))
DOES(i2d, replace2(x, 1, double_bits(peek_int(x, 0))))
DOES(l2f, replace(x, 2, float_bits((float)peek_long(x, 0))))
DOES(l2d, replace2(x, 2, double_bits((double)peek_long(x, 0))))

/* A NaN keeps its fraction when widened, but not when narrowed. */
BODY(f2d) {
    enum { EXTRA_FRACTION_BITS = 29 };
    float value = peek_float(x, 0);
    uint64_t nan = DOUBLE_INFINITY | (uint64_t)(peek(x, 0) & ~FLOAT_SIGN) << EXTRA_FRACTION_BITS;
    return replace2(x, 1, isnan(value) ? nan : double_bits(value));
}

DOES(d2f, replace(x, 2, isnan(peek_double(x, 0)) ? FLOAT_INVALID : float_bits((float)peek_double(x, 0))))

#endif
