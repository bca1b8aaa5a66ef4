/* Rows as lines of CSV. A cell is kept as it is written, quotes and all, so that a row that is read back stays the
 * same. No cell holds a line break. */
#ifndef FRONTENDS_SWEEP_CELLS_H
#define FRONTENDS_SWEEP_CELLS_H

#include <glib.h>
#include <jansson.h>

/* The cells of a row, by column. The table owns both. */
GHashTable *cells_of_row(const json_t *row);
/* The cells of a line, in order; NULL if a quote is left open. */
GStrv cells_split(const char *line);
/* A line with these columns, empty where `cells` has none. The caller frees it. */
char *cells_join(GHashTable *cells, GStrv columns);

/* The columns together with those of `cells`, in the order that they are shown; NULL if none is new. */
GStrv columns_widened(GStrv columns, GHashTable *cells);

#endif
