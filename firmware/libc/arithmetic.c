/* The arithmetic that the core has no instruction for, or only one that traps. */
#include "firmware/libc/helpers.h"
#include "firmware/libc/wide.h"

#define TWO_TO_THE_63 0x1p63

/* In C, the optimiser would see that neither is negative and ask for unsigned division again. */
PJ_INLINE word core_divide(word dividend, word divisor) {
    word quotient;
    __asm__ volatile("idiv" : "=r"(quotient) : "r"(dividend), "r"(divisor));
    return quotient;
}

PJ_INLINE word core_remainder(word dividend, word divisor) {
    word remainder;
    __asm__ volatile("irem" : "=r"(remainder) : "r"(dividend), "r"(divisor));
    return remainder;
}

/* Halving the dividend makes it positive, and leaves the quotient at most 1 short. */
word HELPER(unsigned_divide32)(word dividend, word divisor) {
    if (PJ_LIKELY((int32_t)(dividend | divisor) >= 0)) {
        return core_divide(dividend, divisor);
    }
    word quotient = (int32_t)divisor < 0 ? 0 : core_divide(dividend >> 1, divisor) << 1;
    return quotient + (dividend - quotient * divisor >= divisor);
}

word HELPER(unsigned_remainder32)(word dividend, word divisor) {
    if (PJ_LIKELY((int32_t)(dividend | divisor) >= 0)) {
        return core_remainder(dividend, divisor);
    }
    word remainder = (int32_t)divisor < 0 ? dividend : core_remainder(dividend >> 1, divisor) << 1 | (dividend & 1);
    return remainder >= divisor ? remainder - divisor : remainder;
}

int64_t HELPER(multiply64)(int64_t left, int64_t right) { return wide_multiply(left, right); }

PJ_INLINE int64_t signed_divide(int64_t dividend, int64_t divisor, bool wants_remainder) {
    if (divisor == -1 || divisor == 1) {
        return wants_remainder ? 0 : divisor > 0 ? dividend : (int64_t)(0 - (uint64_t)dividend);
    }
    /* A divisor of 0 raises the core's own trap. */
    if (divisor == (int32_t)divisor && (dividend == (int32_t)dividend || divisor == 0)) {
        return (int32_t)(wants_remainder ? core_remainder(dividend, divisor) : core_divide(dividend, divisor));
    }
    return wide_divide(dividend, divisor, wants_remainder);
}

PJ_NOINLINE int64_t HELPER(divide64)(int64_t dividend, int64_t divisor) {
    return signed_divide(dividend, divisor, false);
}

PJ_NOINLINE int64_t HELPER(remainder64)(int64_t dividend, int64_t divisor) {
    return signed_divide(dividend, divisor, true);
}

uint64_t HELPER(unsigned_divide64)(uint64_t dividend, uint64_t divisor) {
    if ((int64_t)(dividend | divisor) >= 0) {
        return HELPER(divide64)(dividend, divisor);
    }
    uint64_t quotient = (int64_t)divisor < 0 ? 0 : (uint64_t)HELPER(divide64)(dividend >> 1, divisor) << 1;
    return quotient + (dividend - wide_multiply(quotient, divisor) >= divisor);
}

uint64_t HELPER(unsigned_remainder64)(uint64_t dividend, uint64_t divisor) {
    if ((int64_t)(dividend | divisor) >= 0) {
        return HELPER(remainder64)(dividend, divisor);
    }
    uint64_t remainder = dividend;
    if ((int64_t)divisor >= 0) {
        remainder = (uint64_t)HELPER(remainder64)(dividend >> 1, divisor) << 1 | (dividend & 1);
    }
    return remainder >= divisor ? remainder - divisor : remainder;
}

uint64_t HELPER(double_to_unsigned64)(double value) {
    return value < TWO_TO_THE_63 ? (uint64_t)(int64_t)value : (uint64_t)(int64_t)(value - TWO_TO_THE_63) ^ INT64_MIN;
}

/* The bit that halving drops is kept in bit 0, so that the result is rounded once. */
PJ_INLINE int64_t halved(uint64_t value) { return (int64_t)(value >> 1 | (value & 1)); }

/* In C, the optimiser might turn these back into unsigned conversions. */
PJ_INLINE double core_to_double(int64_t value) {
    double result;
    __asm__("l2d" : "=r"(result) : "r"(value));
    return result;
}

PJ_INLINE float core_to_float(int64_t value) {
    float result;
    __asm__("l2f" : "=r"(result) : "r"(value));
    return result;
}

double HELPER(unsigned64_to_double)(uint64_t value) {
    return (int64_t)value >= 0 ? core_to_double((int64_t)value) : 2 * core_to_double(halved(value));
}

float HELPER(unsigned64_to_float)(uint64_t value) {
    return (int64_t)value >= 0 ? core_to_float((int64_t)value) : 2 * core_to_float(halved(value));
}
