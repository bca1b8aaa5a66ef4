#include <math.h>
#include <stdint.h>

enum { FRACTION_BITS = 52, BIAS = 1023, EXPONENT_MASK = 0x7ff };
/* From here up, every double is whole. */
#define ALL_WHOLE 0x1p52

typedef union {
    double value;
    uint64_t bits;
} Double;

double fabs(double x) { return __builtin_fabs(x); }

double copysign(double magnitude, double sign) { return __builtin_copysign(magnitude, sign); }

double fmin(double x, double y) { return x < y || isnan(y) ? x : y; }

double fmax(double x, double y) { return x > y || isnan(y) ? x : y; }

double fmod(double x, double y) {
    double remainder;
    __asm__("drem" : "=r"(remainder) : "r"(x), "r"(y));
    return remainder;
}

double trunc(double x) { return fabs(x) < ALL_WHOLE ? copysign((double)(int64_t)x, x) : x; }

double floor(double x) { return trunc(x) > x ? trunc(x) - 1 : trunc(x); }

double ceil(double x) { return -floor(-x); }

double round(double x) { return fabs(x - trunc(x)) >= 0.5 ? trunc(x) + copysign(1, x) : trunc(x); }

double modf(double x, double *whole) {
    *whole = trunc(x);
    return copysign(isinf(x) ? 0 : x - *whole, x);
}

/* The exponent is that of a normal number. */
static double power_of_two(int exponent) {
    return (Double){.bits = (uint64_t)(exponent + BIAS) << FRACTION_BITS}.value;
}

double frexp(double x, int *exponent) {
    *exponent = 0;
    if (x == 0 || !isfinite(x)) {
        return x;
    }
    int lift = fabs(x) < 1 ? FRACTION_BITS : 0; /* makes a subnormal number normal */
    Double parts = {x * power_of_two(lift)};
    int excess = (int)(parts.bits >> FRACTION_BITS & EXPONENT_MASK) - (BIAS - 1);
    parts.bits -= (uint64_t)excess << FRACTION_BITS;
    *exponent = excess - lift;
    return parts.value;
}

/* Only the last multiplication can round. */
double ldexp(double x, int exponent) {
    enum { LIMIT = 2 * (BIAS - 2) };
    int own;
    double fraction = frexp(x, &own);
    int64_t total = (int64_t)own + exponent;
    int bounded = total > LIMIT ? LIMIT : total < -LIMIT ? -LIMIT : (int)total;
    return fraction * power_of_two(bounded / 2) * power_of_two(bounded - bounded / 2);
}

/* A bit at a time, to one more than the result holds. That bit decides the rounding, since a root is never a tie. */
double sqrt(double x) {
    if (!(x > 0) || isinf(x)) {
        return x < 0 ? NAN : x;
    }
    int exponent;
    double fraction = frexp(x, &exponent);
    uint64_t digits = (uint64_t)(int64_t)(fraction * 0x1p53) << (11 - (exponent & 1)), root = 0, remainder = 0;
    for (int bit = 0; bit < FRACTION_BITS + 2; bit++, digits <<= 2) {
        remainder = remainder << 2 | digits >> 62;
        uint64_t trial = root << 2 | 1;
        root <<= 1;
        if (remainder >= trial) {
            remainder -= trial;
            root |= 1;
        }
    }
    return (double)(int64_t)((root + 1) >> 1) * power_of_two((exponent + (exponent & 1)) / 2 - FRACTION_BITS - 1);
}

float fabsf(float x) { return __builtin_fabsf(x); }

float floorf(float x) { return (float)floor(x); }

float ceilf(float x) { return (float)ceil(x); }

float sqrtf(float x) { return (float)sqrt(x); }
