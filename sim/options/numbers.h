/* Numbers and sizes as people type and read them. */
#ifndef SIM_OPTIONS_NUMBERS_H
#define SIM_OPTIONS_NUMBERS_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

/* 31, 0x1f, $1F, 0b11111, 1,000,000, 1_000_000, 1e6 or 1.5M, where K, M and G are powers of 1000. */
bool parse_number(const char *text, uint64_t *value, GError **error);
/* The same, or 8M, 8mb, 8 MiB or 512 bytes, where K, M and G are powers of 1024. */
bool parse_size(const char *text, uint64_t *bytes, GError **error);

/* Returned by value, so that `printf("%s", grouped(n).text)` needs no cleaning up. */
typedef struct {
    char text[32];
} NumberText;

/* 1,234,567 */
NumberText grouped(uint64_t value);
/* 8M, 24K or 100: exact, and read back by parse_size. */
NumberText exact_size(uint64_t bytes);

#endif
