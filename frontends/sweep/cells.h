/* How a row's keys and values become the columns and cells of CSV, and come back. */
#ifndef FRONTENDS_SWEEP_CELLS_H
#define FRONTENDS_SWEEP_CELLS_H

#include <jansson.h>

#include "frontends/sweep/dialect.h"

/* The cells of a row, by column. The table owns both. None holds a line break. */
GHashTable *cells_of_row(const json_t *row, const Dialect *dialect);
/* The row that these cells stand for. `columns` holds their names. */
json_t *row_of_cells(const GPtrArray *columns, const GPtrArray *cells, char decimal_mark, GError **error);

/* Whether a column or key is one that pjsim writes, and not one that the user added. */
bool is_own_column(const char *name);
/* Orders pjsim's own columns as they are shown. */
int column_order(const char *a, const char *b);

#endif
