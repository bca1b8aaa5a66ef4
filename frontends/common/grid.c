#include "frontends/common/grid.h"

#include "frontends/common/terminal.h"

enum { GUTTER = 2 };

typedef struct {
    GPtrArray *cells;
    bool is_bold;
} GridRow;

struct Grid {
    guint label_columns;
    GArray *rows;   /* GridRow */
    GArray *widths; /* int */
};

static void row_clear(void *row) { g_ptr_array_unref(((GridRow *)row)->cells); }

Grid *grid_new(guint label_columns) {
    Grid *grid = g_new(Grid, 1);
    *grid = (Grid){label_columns, g_array_new(false, false, sizeof(GridRow)), g_array_new(false, true, sizeof(int))};
    g_array_set_clear_func(grid->rows, row_clear);
    return grid;
}

void grid_free(Grid *grid) {
    g_array_unref(grid->rows);
    g_array_unref(grid->widths);
    g_free(grid);
}

void grid_row(Grid *grid, bool is_bold) {
    GridRow row = {g_ptr_array_new_with_free_func(g_free), is_bold};
    g_array_append_val(grid->rows, row);
}

void grid_cell(Grid *grid, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    char *cell = printable(text);
    GPtrArray *cells = g_array_index(grid->rows, GridRow, grid->rows->len - 1).cells;
    g_ptr_array_add(cells, cell);
    g_array_set_size(grid->widths, MAX(grid->widths->len, cells->len));
    int *width = &g_array_index(grid->widths, int, cells->len - 1);
    *width = MAX(*width, (int)g_utf8_strlen(cell, -1));
}

void grid_print(const Grid *grid, FILE *out) {
    Emphasis emphasis = emphasis_for(out);
    for (guint i = 0; i < grid->rows->len; i++) {
        const GridRow *row = &g_array_index(grid->rows, GridRow, i);
        g_autoptr(GString) line = g_string_new(NULL);
        for (guint column = 0; column < row->cells->len; column++) {
            const char *cell = row->cells->pdata[column];
            int spare = g_array_index(grid->widths, int, column) - (int)g_utf8_strlen(cell, -1);
            int before = column < grid->label_columns ? 0 : spare;
            g_string_append_printf(line, "%*s%s%*s", before, "", cell, spare - before + GUTTER, "");
        }
        fprintf(out, "%s%s%s\n", row->is_bold ? emphasis.bold : "", g_strchomp(line->str),
                row->is_bold ? emphasis.plain : "");
    }
}
