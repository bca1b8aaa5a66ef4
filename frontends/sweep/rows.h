/* The rows of a results file, in memory: one for each run, as a line of CSV or of JSON. Whatever else the user has
 * put in the file is kept too. */
#ifndef FRONTENDS_SWEEP_ROWS_H
#define FRONTENDS_SWEEP_ROWS_H

#include <stdio.h>

#include "frontends/sweep/dialect.h"
#include "frontends/sweep/row.h"

typedef enum { OUTCOME_PASSED, OUTCOME_FAILED, OUTCOME_CRASHED } RowOutcome;

typedef struct {
    char *id;
    char *line;           /* as it is written, with no line end */
    char *notes;          /* whole lines that follow it and are no run's; may be NULL */
    unsigned line_number; /* where it was read; 0 if it is new */
    RowOutcome outcome;
    size_t place; /* used in sorting */
} Row;

typedef struct {
    RowFormat format;
    Dialect dialect;
    char *title;          /* any byte order mark, and whole lines before the header; may be NULL */
    char *header, *notes; /* of CSV, as a Row has them; NULL until there is a header */
    GPtrArray *columns;   /* the names in the header */
    GPtrArray *rows;      /* Row */
    GHashTable *by_id;    /* of a run that has several rows, the last */
} Rows;

void rows_init(Rows *rows, RowFormat format);
void rows_clear(Rows *rows);

void rows_print(const Rows *rows, FILE *out);

const Row *rows_find(const Rows *rows, const char *id);
RowOutcome outcome_of(const char *ending, bool exited_with_0);
/* Adds a row that was read. Takes `line`. */
Row *rows_add(Rows *rows, const char *id, RowOutcome outcome, char *line);
/* The cells of a row's line of CSV: at least one for each column. */
GPtrArray *rows_cells(const Rows *rows, const char *line);
/* The text at a key such as "toolchain.javac", or NULL if there is none. The caller frees it. */
char *rows_text_at(const Rows *rows, const Row *row, const char *key);
/* Adds a row, or replaces that of the same run but for what the user added to it. New columns change every line. */
const Row *rows_put(Rows *rows, const json_t *row);
/* Puts the plan's rows in its order, after any others, and returns the number of those others. */
size_t rows_sort(Rows *rows, const SweepPlan *plan);

#endif
