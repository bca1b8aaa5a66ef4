#include "firmware/libc/decimal.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { FRACTION_BITS = 52, EXPONENT_MASK = 0x7ff, LOWEST_EXPONENT = -1074 };
enum { LIMB_DIGITS = 4, LIMB = 10000, MAX_FACTOR = INT32_MAX / LIMB / 5 };

/* A whole number in base LIMB, least significant first. */
typedef struct {
    int32_t limbs[DECIMAL_MAX_DIGITS / LIMB_DIGITS];
    int count;
} Number;

static void multiply_add(Number *number, int32_t factor, int32_t carry) {
    for (int i = 0; i < number->count || carry != 0; i++) {
        int32_t sum = (i < number->count ? number->limbs[i] * factor : 0) + carry;
        carry = sum / LIMB;
        number->limbs[i] = sum - carry * LIMB;
        number->count += i == number->count;
    }
}

static void multiply_by_power(Number *number, int32_t base, int exponent) {
    while (exponent > 0) {
        int32_t factor = 1;
        for (; exponent > 0 && factor <= MAX_FACTOR; exponent--) {
            factor *= base;
        }
        multiply_add(number, factor, 0);
    }
}

static void drop_trailing(Decimal *decimal, char digit) {
    while (decimal->count > 0 && decimal->digits[decimal->count - 1] == digit) {
        decimal->count--;
    }
}

/* m / 2^n has the digits of m * 5^n. */
void pj_decimal_expand(Decimal *decimal, double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    int biased = (int)(bits >> FRACTION_BITS) & EXPONENT_MASK;
    uint64_t significand = (bits & ((UINT64_C(1) << FRACTION_BITS) - 1)) | (uint64_t)(biased != 0) << FRACTION_BITS;
    int exponent = LOWEST_EXPONENT + (biased ? biased - 1 : 0);
    Number number;
    number.count = 0;
    for (int shift = 48; shift >= 0; shift -= 16) {
        multiply_add(&number, 1 << 16, (uint16_t)(significand >> shift));
    }
    multiply_by_power(&number, exponent < 0 ? 5 : 2, exponent < 0 ? -exponent : exponent);
    decimal->count = 0;
    for (int i = number.count; i-- > 0;) {
        for (int32_t unit = LIMB / 10; unit > 0; unit /= 10) {
            decimal->digits[decimal->count] = (char)('0' + number.limbs[i] / unit % 10);
            decimal->count += decimal->count > 0 || decimal->digits[0] != '0';
        }
    }
    decimal->point = decimal->count == 0 ? 1 : decimal->count + (exponent < 0 ? exponent : 0);
    drop_trailing(decimal, '0');
}

void pj_decimal_round(Decimal *decimal, int count) {
    if (count >= decimal->count) {
        return;
    }
    char first_dropped = pj_decimal_digit(decimal, count);
    bool breaks_tie = decimal->count > count + 1 || pj_decimal_digit(decimal, count - 1) % 2 != 0;
    bool rounds_up = first_dropped > '5' || (first_dropped == '5' && breaks_tie);
    decimal->count = count < 0 ? 0 : count;
    drop_trailing(decimal, rounds_up ? '9' : '0');
    if (rounds_up && decimal->count > 0) {
        decimal->digits[decimal->count - 1]++;
    } else if (rounds_up) {
        decimal->digits[decimal->count++] = '1';
        decimal->point++;
    }
}
