/* The integer functions of <stdlib.h>. */
#include <ctype.h>
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

enum { MAX_BASE = 36 };

int abs(int value) { return value < 0 ? -value : value; }

long labs(long value) { return abs(value); }

long long llabs(long long value) { return value < 0 ? -value : value; }

typedef struct {
    uint64_t magnitude;
    bool is_negative, overflows;
} Parsed;

static int digit_value(char c) { return isdigit(c) ? c - '0' : isalpha(c) ? tolower(c) - 'a' + 10 : MAX_BASE; }

static Parsed parse(const char *text, char **end, int base) {
    const char *next = text;
    while (isspace(*next)) {
        next++;
    }
    Parsed parsed = {.is_negative = *next == '-'};
    next += *next == '-' || *next == '+';
    if ((base == 0 || base == 16) && next[0] == '0' && tolower(next[1]) == 'x' && isxdigit(next[2])) {
        base = 16;
        next += 2;
    } else if (base == 0) {
        base = *next == '0' ? 8 : 10;
    }
    const char *first = next;
    for (; base >= 2 && base <= MAX_BASE && digit_value(*next) < base; next++) {
        parsed.overflows |= __builtin_mul_overflow(parsed.magnitude, (uint64_t)base, &parsed.magnitude);
        parsed.overflows |= __builtin_add_overflow(parsed.magnitude, (uint64_t)digit_value(*next), &parsed.magnitude);
    }
    if (end) {
        *end = (char *)(next == first ? text : next);
    }
    return parsed;
}

static uint64_t with_sign(Parsed parsed) { return parsed.is_negative ? -parsed.magnitude : parsed.magnitude; }

static uint64_t as_unsigned(Parsed parsed, uint64_t largest) {
    return parsed.overflows || parsed.magnitude > largest ? largest : with_sign(parsed);
}

static int64_t as_signed(Parsed parsed, int64_t largest) {
    if (parsed.overflows || parsed.magnitude > (uint64_t)largest) {
        return parsed.is_negative ? -largest - 1 : largest;
    }
    return (int64_t)with_sign(parsed);
}

long strtol(const char *restrict text, char **restrict end, int base) {
    return (long)as_signed(parse(text, end, base), LONG_MAX);
}

long long strtoll(const char *restrict text, char **restrict end, int base) {
    return as_signed(parse(text, end, base), LLONG_MAX);
}

unsigned long strtoul(const char *restrict text, char **restrict end, int base) {
    return as_unsigned(parse(text, end, base), ULONG_MAX);
}

unsigned long long strtoull(const char *restrict text, char **restrict end, int base) {
    return as_unsigned(parse(text, end, base), ULLONG_MAX);
}

int atoi(const char *text) { return strtol(text, NULL, 10); }

long atol(const char *text) { return strtol(text, NULL, 10); }

long long atoll(const char *text) { return strtoll(text, NULL, 10); }

/* A linear congruential generator with Knuth's 64-bit multiplier. Its high bits are the good ones. */
static uint64_t random_state = 1;

void srand(unsigned seed) { random_state = seed; }

int rand(void) {
    random_state = random_state * UINT64_C(6364136223846793005) + 1;
    return (int)(random_state >> 33);
}
