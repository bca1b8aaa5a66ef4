/* lmul, ldiv and lrem. */
#include "firmware/libc/wide.h"
#include "firmware/runtime/internal.h"

PJ_INLINE int64_t quotient_or_remainder(int64_t dividend, int64_t divisor, bool wants_remainder) {
    int64_t result;
    if (PJ_UNLIKELY((uint64_t)divisor + 1 <= 2)) {
        if (divisor == 0) {
            throw_division_by_zero();
        }
        result = wants_remainder ? 0 : divisor > 0 ? dividend : (int64_t)(0 - (uint64_t)dividend);
    } else if (dividend == (int32_t)dividend && divisor == (int32_t)divisor) {
        result = wants_remainder ? (int32_t)dividend % (int32_t)divisor : (int32_t)dividend / (int32_t)divisor;
    } else {
        result = wide_divide(dividend, divisor, wants_remainder);
    }
    pj_trap_step(1);
    return result;
}

PJ_TRAP PJ_HOT int64_t trap_lmul(int64_t a, int64_t b) {
    pj_trap_step(1);
    return wide_multiply(a, b);
}

PJ_TRAP int64_t trap_ldiv(int64_t dividend, int64_t divisor) { return quotient_or_remainder(dividend, divisor, false); }

PJ_TRAP int64_t trap_lrem(int64_t dividend, int64_t divisor) { return quotient_or_remainder(dividend, divisor, true); }
