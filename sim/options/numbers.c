#include "sim/options/numbers.h"

#include <inttypes.h>
#include <string.h>

#include "sim/util/error.h"

static const char unit_letters[] = "KMG";

typedef enum { READ, MALFORMED, TOO_LARGE, FRACTIONAL } Reading;

/* A number being read: digits / divisor. */
typedef struct {
    const char *next;
    uint64_t digits;
    uint64_t divisor;
    bool overflow;
} Scanner;

static void multiply(Scanner *scanner, uint64_t *number, uint64_t factor) {
    scanner->overflow |= __builtin_mul_overflow(*number, factor, number);
}

static bool is_digit(char c, int base) { return g_ascii_isxdigit(c) && g_ascii_xdigit_value(c) < base; }

/* A comma counts only before three digits, so that "1,5" is not taken for 15. */
static bool at_separator(const char *text, int base) {
    return (text[0] == '_' && is_digit(text[1], base)) ||
           (text[0] == ',' && base == 10 && strspn(text + 1, "0123456789") == 3);
}

static int scan_digits(Scanner *scanner, int base) {
    int count = 0;
    for (; is_digit(*scanner->next, base); count++) {
        multiply(scanner, &scanner->digits, base);
        int digit = g_ascii_xdigit_value(*scanner->next++);
        scanner->overflow |= __builtin_add_overflow(scanner->digits, digit, &scanner->digits);
        scanner->next += at_separator(scanner->next, base);
    }
    return count;
}

static int scan_base(Scanner *scanner) {
    const char *text = scanner->next;
    if (text[0] == '$') {
        scanner->next += 1;
        return 16;
    }
    bool is_hex = g_ascii_strncasecmp(text, "0x", 2) == 0;
    if (is_hex || (g_ascii_strncasecmp(text, "0b", 2) == 0 && text[2])) {
        scanner->next += 2;
        return is_hex ? 16 : 2;
    }
    return 10;
}

static void scan_fraction_and_exponent(Scanner *scanner) {
    if (scanner->next[0] == '.' && g_ascii_isdigit(scanner->next[1])) {
        scanner->next++;
        for (int places = scan_digits(scanner, 10); places > 0; places--) {
            multiply(scanner, &scanner->divisor, 10);
        }
    }
    if (g_ascii_tolower(scanner->next[0]) == 'e' && g_ascii_isdigit(scanner->next[1])) {
        char *end;
        uint64_t exponent = g_ascii_strtoull(scanner->next + 1, &end, 10);
        scanner->next = end;
        for (; exponent > 0 && scanner->digits && !scanner->overflow; exponent--) {
            multiply(scanner, &scanner->digits, 10);
        }
    }
}

static bool scan_unit(Scanner *scanner, bool is_size) {
    const char *rest = scanner->next + strspn(scanner->next, " ");
    const char *letter = *rest ? strchr(unit_letters, g_ascii_toupper(*rest)) : NULL;
    if (letter) {
        for (const char *step = unit_letters; step <= letter; step++) {
            multiply(scanner, &scanner->digits, is_size ? 1024 : 1000);
        }
        rest++;
    }
    g_autofree char *ending = g_ascii_strdown(rest, -1);
    const char *const size_endings[] = {"b", "byte", "bytes", letter ? "ib" : NULL, letter ? "i" : NULL, NULL};
    return !*ending || (is_size && g_strv_contains(size_endings, ending));
}

static Reading read_amount(const char *text, bool is_size, uint64_t *value) {
    g_autofree char *trimmed = g_strstrip(g_strdup(text));
    Scanner scanner = {.next = trimmed, .divisor = 1};
    int base = scan_base(&scanner);
    if (scan_digits(&scanner, base) == 0) {
        return MALFORMED;
    }
    if (base == 10) {
        scan_fraction_and_exponent(&scanner);
    }
    if (base == 10 ? !scan_unit(&scanner, is_size) : *scanner.next != '\0') {
        return MALFORMED;
    }
    if (scanner.overflow) {
        return TOO_LARGE;
    }
    /* 0.1M is a fair size, though not a whole number of bytes. */
    bool may_round = is_size && scanner.digits / scanner.divisor >= 1024;
    if (scanner.digits % scanner.divisor && !may_round) {
        return FRACTIONAL;
    }
    *value = scanner.digits / scanner.divisor;
    return READ;
}

static bool explain(Reading reading, const char *text, const char *wanted, GError **error) {
    switch (reading) {
    case MALFORMED:
        return refuse(error, "'%s' is not %s", text, wanted);
    case TOO_LARGE:
        return refuse(error, "'%s' is too large", text);
    case FRACTIONAL:
        return refuse(error, "'%s' is not a whole number", text);
    default:
        return true;
    }
}

bool parse_number(const char *text, uint64_t *value, GError **error) {
    return explain(read_amount(text, false, value), text, "a number such as 31, 0x1f or 2M", error);
}

bool parse_size(const char *text, uint64_t *bytes, GError **error) {
    return explain(read_amount(text, true, bytes), text, "a size such as 512K or 8M", error);
}

NumberText grouped(uint64_t value) {
    char digits[24];
    int count = g_snprintf(digits, sizeof digits, "%" PRIu64, value);
    NumberText result = {{0}};
    char *next = result.text;
    for (int i = 0; i < count; i++) {
        if (i > 0 && (count - i) % 3 == 0) {
            *next++ = ',';
        }
        *next++ = digits[i];
    }
    return result;
}

NumberText exact_size(uint64_t bytes) {
    char unit[2] = "";
    for (const char *letter = unit_letters; *letter && bytes && bytes % 1024 == 0; letter++) {
        bytes /= 1024;
        unit[0] = *letter;
    }
    NumberText result;
    g_snprintf(result.text, sizeof result.text, "%" PRIu64 "%s", bytes, unit);
    return result;
}
