/* 64-bit multiplication and division, for C's helpers and Java's traps. Nothing here may do either with C's
 * operators. */
#ifndef FIRMWARE_LIBC_WIDE_H
#define FIRMWARE_LIBC_WIDE_H

#include <pj/core.h>
#include <stdbool.h>

/* A double quotient below this is within 1 of the truth. */
#define EXACT_QUOTIENT_LIMIT (INT64_C(1) << 50)

PJ_INLINE int64_t wide_multiply(uint64_t a, uint64_t b) {
    word a_low = a, b_low = b;
    word a0 = a_low & 0xffff, a1 = a_low >> 16;
    word b0 = b_low & 0xffff, b1 = b_low >> 16;
    word bottom = a0 * b0;
    word middle = a1 * b0 + (bottom >> 16);
    word other_middle = a0 * b1 + (middle & 0xffff);
    word high = a1 * b1 + (middle >> 16) + (other_middle >> 16) + (word)(a >> 32) * b_low + a_low * (word)(b >> 32);
    return (uint64_t)high << 32 | (other_middle << 16 | (bottom & 0xffff));
}

PJ_INLINE uint64_t wide_magnitude(int64_t value) { return value < 0 ? -(uint64_t)value : (uint64_t)value; }

/* The floating-point unit guesses the quotient, and the remainder corrects it. The divisor is not 0, 1 or -1. */
PJ_INLINE int64_t wide_divide(int64_t dividend, int64_t divisor, bool wants_remainder) {
    int64_t quotient = 0, remainder = dividend, guess;
    do {
        guess = (int64_t)((double)remainder / (double)divisor);
        quotient += guess;
        remainder = (uint64_t)remainder - wide_multiply(guess, divisor);
    } while (wide_magnitude(guess) >= EXACT_QUOTIENT_LIMIT);

    bool negative = (dividend ^ divisor) < 0;
    uint64_t step = negative ? -(uint64_t)divisor : (uint64_t)divisor; /* the divisor with the dividend's sign */
    if (remainder != 0 && (remainder ^ dividend) < 0) {
        quotient -= negative ? -1 : 1;
        remainder += step;
    } else if (wide_magnitude(remainder) >= wide_magnitude(divisor)) {
        quotient += negative ? -1 : 1;
        remainder -= step;
    }
    return wants_remainder ? remainder : quotient;
}

#endif
