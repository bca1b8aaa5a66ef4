/* What commands share of the terminal: Ctrl-C, a progress line and bold type. */
#ifndef FRONTENDS_COMMON_TERMINAL_H
#define FRONTENDS_COMMON_TERMINAL_H

#include <stdbool.h>
#include <stdio.h>

/* How far a machine runs between looks at the terminal: a small part of a second. */
enum { SLICE_CYCLES = 1 << 21 };

/* From here on, a first SIGINT, SIGTERM or SIGHUP only makes was_interrupted true. */
void catch_interrupts(void);
bool was_interrupted(void);

bool is_terminal(FILE *stream);
/* Replaces the progress line on standard error, cut to the terminal's width; "" clears it. */
void show_progress(const char *text);

/* A copy that is valid UTF-8, with a space for each control character. The caller frees it. */
char *printable(const char *text);

typedef struct {
    const char *bold, *plain;
} Emphasis;

/* Escape codes for a terminal, unless NO_COLOR is set; otherwise empty strings. */
Emphasis emphasis_for(FILE *stream);

#endif
