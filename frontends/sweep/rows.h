/* The rows of a results file, in memory: one for each run, as a line of CSV or of JSON. */
#ifndef FRONTENDS_SWEEP_ROWS_H
#define FRONTENDS_SWEEP_ROWS_H

#include <stdio.h>

#include "frontends/sweep/row.h"

typedef enum { OUTCOME_PASSED, OUTCOME_FAILED, OUTCOME_CRASHED } RowOutcome;

typedef struct {
    char *id;
    char *line; /* with no newline */
    RowOutcome outcome;
    size_t place; /* used in sorting */
} Row;

typedef struct {
    RowFormat format;
    GStrv columns;   /* of CSV; NULL until there is a row */
    GPtrArray *rows; /* Row */
    GHashTable *by_id;
} Rows;

void rows_init(Rows *rows, RowFormat format);
void rows_clear(Rows *rows);

/* Takes in a file's text, and writes over it. A last line that a kill cut short is left out. Errors give the line. */
bool rows_parse(Rows *rows, char *text, size_t length, GError **error);
void rows_print(const Rows *rows, FILE *out);

const Row *rows_find(const Rows *rows, const char *id);
/* Adds a row, or replaces that of the same run. New columns change every line. */
const Row *rows_put(Rows *rows, const json_t *row);
/* Puts the plan's rows in its order, after any others, and returns the number of those others. */
size_t rows_sort(Rows *rows, const SweepPlan *plan);

#endif
