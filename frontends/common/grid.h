/* A table of text whose columns are as wide as their cells. */
#ifndef FRONTENDS_COMMON_GRID_H
#define FRONTENDS_COMMON_GRID_H

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

typedef struct Grid Grid;

/* The first `label_columns` are set flush left, and the others flush right. */
Grid *grid_new(guint label_columns);
void grid_free(Grid *grid);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Grid, grid_free)

/* Starts a row. One that gets no cells is a blank line. */
void grid_row(Grid *grid, bool is_bold);
/* Control characters become spaces. */
void grid_cell(Grid *grid, const char *format, ...) G_GNUC_PRINTF(2, 3);
void grid_print(const Grid *grid, FILE *out);

#endif
