#include "frontends/sweep/rows.h"

#include <string.h>

#include "frontends/sweep/cells.h"

static void row_free(void *item) {
    Row *row = item;
    g_free(row->id);
    g_free(row->line);
    g_free(row->notes);
    g_free(row);
}

void rows_init(Rows *rows, RowFormat format) {
    *rows =
        (Rows){format, USUAL_DIALECT, .columns = g_ptr_array_new_with_free_func(g_free),
               .rows = g_ptr_array_new_with_free_func(row_free), .by_id = g_hash_table_new(g_str_hash, g_str_equal)};
}

void rows_clear(Rows *rows) {
    g_hash_table_unref(rows->by_id);
    g_ptr_array_unref(rows->rows);
    g_ptr_array_unref(rows->columns);
    g_free(rows->title);
    g_free(rows->header);
    g_free(rows->notes);
}

const Row *rows_find(const Rows *rows, const char *id) { return g_hash_table_lookup(rows->by_id, id); }

RowOutcome outcome_of(const char *ending, bool exited_with_0) {
    return exited_with_0 ? OUTCOME_PASSED : g_strcmp0(ending, ENDING_CRASHED) == 0 ? OUTCOME_CRASHED : OUTCOME_FAILED;
}

Row *rows_add(Rows *rows, const char *id, RowOutcome outcome, char *line) {
    Row *row = g_new(Row, 1);
    *row = (Row){g_strdup(id), line, .outcome = outcome};
    g_ptr_array_add(rows->rows, row);
    g_hash_table_replace(rows->by_id, row->id, row);
    return row;
}

GPtrArray *rows_cells(const Rows *rows, const char *line) {
    const char *end;
    GPtrArray *cells = record_split(line, rows->dialect.separator, &end);
    while (cells->len < rows->columns->len) {
        g_ptr_array_add(cells, g_strdup(""));
    }
    return cells;
}

char *rows_text_at(const Rows *rows, const Row *row, const char *key) {
    if (rows->format == ROWS_JSON_LINES) {
        g_autoptr(json_t) object = json_loads(row->line, 0, NULL);
        return g_strdup(json_string_value(statistic_at(object, key)));
    }
    guint column;
    g_autoptr(GPtrArray) cells = rows_cells(rows, row->line);
    g_autofree char *text = g_ptr_array_find_with_equal_func(rows->columns, key, g_str_equal, &column)
                                ? cell_text(cells->pdata[column])
                                : NULL;
    return text && *text ? g_steal_pointer(&text) : NULL;
}

/* A new column goes among pjsim's own, and the user's stay where they are. */
static guint place_for(const GPtrArray *columns, const char *name) {
    guint after_own = 0;
    for (guint i = 0; i < columns->len; i++) {
        if (is_own_column(columns->pdata[i]) && column_order(columns->pdata[i], name) > 0) {
            return i;
        }
        after_own = is_own_column(columns->pdata[i]) ? i + 1 : after_own;
    }
    return after_own;
}

static int by_column(const void *a, const void *b) { return column_order(*(char *const *)a, *(char *const *)b); }

/* Inserts a cell at each place in turn: the name that goes with it, or else an empty one. */
static void widen_line(char **line, char separator, const GArray *places, const GPtrArray *names) {
    const char *end;
    g_autoptr(GPtrArray) cells = *line ? record_split(*line, separator, &end) : g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < places->len; i++) {
        guint place = g_array_index(places, guint, i);
        if (place <= cells->len) {
            g_ptr_array_insert(cells, (gint)place, g_strdup(names ? names->pdata[i] : ""));
        }
    }
    g_free(*line);
    *line = record_join(cells, separator);
}

static void add_columns(Rows *rows, GHashTable *cells) {
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    g_autofree char **wanted = (char **)g_hash_table_get_keys_as_array(cells, NULL);
    for (char **name = wanted; *name; name++) {
        if (!g_ptr_array_find_with_equal_func(rows->columns, *name, g_str_equal, NULL)) {
            g_ptr_array_add(names, *name);
        }
    }
    if (names->len == 0) {
        return;
    }
    g_ptr_array_sort(names, by_column);
    g_autoptr(GArray) places = g_array_new(false, false, sizeof(guint));
    for (guint i = 0; i < names->len; i++) {
        guint place = rows->header ? place_for(rows->columns, names->pdata[i]) : i;
        g_array_append_val(places, place);
        g_ptr_array_insert(rows->columns, (gint)place, g_strdup(names->pdata[i]));
    }
    widen_line(&rows->header, rows->dialect.separator, places, names);
    for (guint i = 0; i < rows->rows->len; i++) {
        widen_line(&((Row *)rows->rows->pdata[i])->line, rows->dialect.separator, places, NULL);
    }
}

static char *csv_line(Rows *rows, const json_t *row, const Row *old) {
    g_autoptr(GHashTable) fresh = cells_of_row(row, &rows->dialect);
    add_columns(rows, fresh);
    g_autoptr(GPtrArray) cells = rows_cells(rows, old ? old->line : "");
    for (guint i = 0; i < rows->columns->len; i++) {
        const char *cell = g_hash_table_lookup(fresh, rows->columns->pdata[i]);
        if (cell || is_own_column(rows->columns->pdata[i])) {
            g_free(cells->pdata[i]);
            cells->pdata[i] = g_strdup(cell ? cell : "");
        }
    }
    return record_join(cells, rows->dialect.separator);
}

static char *json_line(const json_t *row, const Row *old) {
    g_autoptr(json_t) whole = json_copy((json_t *)row);
    g_autoptr(json_t) before = old ? json_loads(old->line, 0, NULL) : NULL;
    const char *key;
    json_t *value;
    json_object_foreach(before, key, value) {
        g_autofree char *group = g_strconcat(key, ".", NULL);
        if (!json_object_get(row, key) && !is_own_column(key) && !is_own_column(group) && strcmp(key, "threads") != 0) {
            json_object_set(whole, key, value);
        }
    }
    return row_json(whole);
}

const Row *rows_put(Rows *rows, const json_t *row) {
    const char *id = json_string_value(json_object_get(row, "run"));
    RowOutcome outcome =
        outcome_of(json_string_value(json_object_get(row, "ending")), statistic_real(row, "exit_status") == 0);
    Row *old = g_hash_table_lookup(rows->by_id, id);
    char *line = rows->format == ROWS_JSON_LINES ? json_line(row, old) : csv_line(rows, row, old);
    if (!old) {
        return rows_add(rows, id, outcome, line);
    }
    g_free(old->line);
    old->line = line;
    old->outcome = outcome;
    return old;
}

static void print_line(const char *line, const char *notes, const Dialect *dialect, FILE *out) {
    fprintf(out, "%s%s%s", line, dialect->line_end, notes ? notes : "");
}

void rows_print(const Rows *rows, FILE *out) {
    fputs(rows->title ? rows->title : "", out);
    if (rows->header) {
        print_line(rows->header, rows->notes, &rows->dialect, out);
    }
    for (guint i = 0; i < rows->rows->len; i++) {
        const Row *row = rows->rows->pdata[i];
        print_line(row->line, row->notes, &rows->dialect, out);
    }
}

static int by_place(const void *left, const void *right) {
    const Row *a = *(const Row *const *)left, *b = *(const Row *const *)right;
    return (a->place > b->place) - (a->place < b->place);
}

size_t rows_sort(Rows *rows, const SweepPlan *plan) {
    size_t count = rows->rows->len, others = count;
    for (size_t i = 0; i < count; i++) {
        ((Row *)rows->rows->pdata[i])->place = i;
    }
    for (guint i = 0; i < plan->runs->len; i++) {
        Row *row = g_hash_table_lookup(rows->by_id, ((const Run *)plan->runs->pdata[i])->id);
        if (row) {
            row->place = count + i;
            others--;
        }
    }
    g_ptr_array_sort(rows->rows, by_place);
    return others;
}
