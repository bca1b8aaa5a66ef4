/* The exact decimal expansion of a double. */
#ifndef FIRMWARE_LIBC_DECIMAL_H
#define FIRMWARE_LIBC_DECIMAL_H

enum { DECIMAL_MAX_DIGITS = 768 };

/* The value is 0.DIGITS times ten to the power `point`. Neither the first digit nor the last is 0. */
typedef struct {
    char digits[DECIMAL_MAX_DIGITS];
    int count, point;
} Decimal;

/* Of the magnitude of a finite value. */
void pj_decimal_expand(Decimal *decimal, double value);
/* Keeps `count` digits; a tie goes to the even one. */
void pj_decimal_round(Decimal *decimal, int count);

static inline char pj_decimal_digit(const Decimal *decimal, int index) {
    return index >= 0 && index < decimal->count ? decimal->digits[index] : '0';
}

#endif
