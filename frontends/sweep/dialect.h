/* CSV as spreadsheets save it. A cell is kept as it is written, quotes and all, so that a row that is read and written
 * again stays the same. */
#ifndef FRONTENDS_SWEEP_DIALECT_H
#define FRONTENDS_SWEEP_DIALECT_H

#include <glib.h>
#include <stdbool.h>

typedef struct {
    char separator;
    char decimal_mark;
    const char *line_end;
} Dialect;

#define USUAL_DIALECT ((Dialect){',', '.', "\n"})

/* Splits off the record that starts `text`, and sets *end to the line end or the NUL that follows it. NULL if a quote
 * is never closed. The array owns its strings. */
GPtrArray *record_split(const char *text, char separator, const char **end);
char *record_join(const GPtrArray *cells, char separator);

/* What a cell says, without its quotes and the spaces around them. The caller frees it. */
char *cell_text(const char *cell);
/* Takes a cell of the usual dialect, and returns it with the quotes that this one needs. */
char *cell_in_dialect(char *cell, const Dialect *dialect);

/* Reads 1234.5, 1,234.50 or 1.2345E+03; with a comma as the mark, 1234,5, 1.234,5 or 1 234,5. */
bool number_in_dialect(const char *text, char decimal_mark, double *number);

#endif
