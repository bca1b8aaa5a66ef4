/* The C library. */
#include <ctype.h>
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static uint32_t state = 1;

static uint32_t next_random(void) {
    state ^= state << 13;
    state ^= state >> 17;
    return state ^= state << 5;
}

static double random_double(void) {
    uint64_t bits = (uint64_t)next_random() << 32;
    bits |= next_random();
    double value;
    memcpy(&value, &bits, sizeof value);
    return isnan(value) ? 1 : value;
}

static int sign(int value) { return (value > 0) - (value < 0); }

static void formats(void) {
    printf("[%5d|%-5d|%05d|%+d|% d|%.3d|%8.3d|%.0d|%i]\n", 42, 42, -42, 42, 42, -7, 7, 0, INT_MIN);
    printf("[%u|%x|%#X|%#x|%#o|%o|%hhd|%hu|%zu|%%]\n", UINT_MAX, 0xbeef, 0xbeef, 0, 8, 0, 200, 70000, sizeof(int));
    printf("[%lld|%llu|%llo|%" PRIx64 "|%" PRId32 "|%ld]\n", LLONG_MIN, ULLONG_MAX, ULLONG_MAX, UINT64_MAX / 3, -5,
           -9L);
    printf("[%c|%3c|%s|%8s|%-8s|%.2s|%*d|%-*d|%.*s]\n", 'a', 'b', "", "abc", "abc", "abc", -4, 1, 4, 2, 1, "xy");
    static const double values[] = {0,        -0.0, 0.5,  1.5,  2.5,    0.05,    9.9999995,
                                    999999.5, 1e-5, 1e-4, 1e22, 5e-324, INFINITY};
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
        double x = values[i];
        printf("%f %.0f %#.0f %e %.0E %g %.0g %G %+010.2f %-9.1e|\n", x, x, x, x, x, x, x, x, x, x);
    }
    for (int i = 0; i < 20; i++) {
        double x = random_double();
        printf("%.17g %.30e %#g\n", x, x, x);
    }
    printf("%f %.760g\n", 1.7976931348623157e308, 0x1.fffffffffffffp-1022);
    char text[6];
    volatile int number = 1234567;
    int length = snprintf(text, sizeof text, "%d", number);
    printf("%s %d %d\n", text, length, snprintf(NULL, 0, "%s", "four"));
}

static void memory(void) {
    unsigned char bytes[96];
    for (size_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = (unsigned char)next_random();
    }
    uint32_t hash = 0;
    for (int round = 0; round < 400; round++) {
        size_t mask = round % 2 ? ~3U : ~0U;
        size_t to = next_random() % 48 & mask, from = next_random() % 48 & mask, size = next_random() % 48;
        memmove(bytes + to, bytes + from, size);
        memset(bytes + from, round, size * (round % 7 == 0));
        memcpy(bytes + 48, bytes + to / 2, size / 2);
        bytes[to] = (unsigned char)next_random();
        hash = hash * 31 + sign(memcmp(bytes + to, bytes + from, size));
        for (size_t i = 0; i < sizeof bytes; i++) {
            hash = hash * 31 + bytes[i];
        }
    }
    printf("%x\n", hash);
}

static void strings(void) {
    char text[32];
    strncat(strcat(strcpy(text, "one, "), "two,,"), " three!?", 6);
    printf("%s %zu %s %s %s %s\n", text, strlen(text), strchr(text, 't'), strrchr(text, 't'), strstr(text, ",,"),
           strpbrk(text, "wh"));
    printf("%zu %zu %d %d\n", strspn(text, "neo"), strcspn(text, "w"), !strstr(text, "four"), *strchr(text, 0));
    printf("%d %d %d\n", sign(strcmp(text, "one")), sign(strcmp("a", "\xe9")), strncmp(text, "one!", 3));
    for (char *token = strtok(text, ", "); token; token = strtok(NULL, ", ")) {
        puts(token);
    }
    strncpy(text, "ab", 8);
    printf("%d %d\n", text[1], text[7]);
    for (int c = EOF; c < 130; c++) {
        printf("%d%d%d%d%d%d%x", !isalnum(c), !isspace(c), !ispunct(c), !isxdigit(c), !iscntrl(c), !isprint(c),
               toupper(c));
    }
    static const char *const numbers[] = {
        " -12x", "+0x1F", "0x", "017", "-", "9223372036854775808", "-99999999999999999999"};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        char *end;
        long long value = strtoll(numbers[i], &end, 0);
        printf("\n%lld [%s] %llu", value, end, strtoull(numbers[i], NULL, 16));
    }
    printf(" %d\n", abs(atoi("-31")));
}

static int by_value(const void *left, const void *right) { return *(const int *)left - *(const int *)right; }

static void heap(void) {
    int *values = NULL, count = 200;
    for (int i = 0; i < count; i++) {
        int *larger = realloc(values, (i + 1) * sizeof *values);
        if (!larger) {
            abort();
        }
        values = larger;
        values[i] = (int)(next_random() % 500);
    }
    qsort(values, count, sizeof *values, by_value);
    for (int i = 0; i < count; i++) {
        printf("%d%c", values[i], bsearch(&i, values, count, sizeof *values, by_value) ? '+' : '-');
    }
    free(values);
    int *cleared = calloc(count, sizeof *cleared);
    printf("\n%d\n", cleared ? cleared[0] | cleared[count - 1] : -1);
    free(cleared);
}

/* These are the functions whose results are exact or correctly rounded. */
static void exact_functions(void) {
    for (int i = 0; i < 60; i++) {
        double x = i % 2 ? random_double() : (i - 30) / 4.0, whole;
        int exponent;
        double fraction = frexp(x, &exponent), rest = modf(x, &whole);
        printf("%.17g %.17g %.17g %.17g %.17g %.17g ", sqrt(fabs(x)), floor(x), ceil(x), trunc(x), round(x),
               fmod(x, 1.1));
        printf("%.17g %d %.17g %.17g %.17g %.9g\n", fraction, exponent, rest, whole, ldexp(x, i * 40 - 1200),
               sqrtf((float)i));
    }
}

int main(void) {
    formats();
    memory();
    strings();
    heap();
    exact_functions();
    fputs("to the other stream\n", stderr);
    exit(7);
}
