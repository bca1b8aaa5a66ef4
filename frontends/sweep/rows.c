#include "frontends/sweep/rows.h"

#include <string.h>

#include "frontends/sweep/cells.h"
#include "sim/util/error.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

static void row_free(void *item) {
    Row *row = item;
    g_free(row->id);
    g_free(row->line);
    g_free(row);
}

void rows_init(Rows *rows, RowFormat format) {
    *rows = (Rows){format, NULL, g_ptr_array_new_with_free_func(row_free), g_hash_table_new(g_str_hash, g_str_equal)};
}

void rows_clear(Rows *rows) {
    g_hash_table_unref(rows->by_id);
    g_ptr_array_unref(rows->rows);
    g_strfreev(rows->columns);
}

const Row *rows_find(const Rows *rows, const char *id) { return g_hash_table_lookup(rows->by_id, id); }

/* Takes `line`. */
static const Row *put_line(Rows *rows, const char *id, const char *ending, bool exited_with_0, char *line) {
    Row *row = g_hash_table_lookup(rows->by_id, id);
    if (!row) {
        row = g_new0(Row, 1);
        row->id = g_strdup(id);
        g_ptr_array_add(rows->rows, row);
        g_hash_table_insert(rows->by_id, row->id, row);
    }
    g_free(row->line);
    row->line = line;
    row->outcome = exited_with_0                            ? OUTCOME_PASSED
                   : g_strcmp0(ending, ENDING_CRASHED) == 0 ? OUTCOME_CRASHED
                                                            : OUTCOME_FAILED;
    return row;
}

static const Row *put_json_line(Rows *rows, const json_t *row, char *line) {
    return put_line(rows, json_string_value(json_object_get(row, "run")),
                    json_string_value(json_object_get(row, "ending")), statistic_count(row, "exit_status") == 0, line);
}

/* The cells of a line by column, or NULL if they do not fit the columns. */
static GHashTable *cells_of_line(const char *line, GStrv columns) {
    g_auto(GStrv) values = cells_split(line);
    if (!values || g_strv_length(values) != g_strv_length(columns)) {
        return NULL;
    }
    GHashTable *cells = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    for (size_t i = 0; columns[i]; i++) {
        g_hash_table_insert(cells, columns[i], g_steal_pointer(&values[i]));
    }
    return cells;
}

static void change_columns(Rows *rows, GStrv columns) {
    for (guint i = 0; i < rows->rows->len; i++) {
        Row *row = rows->rows->pdata[i];
        g_autoptr(GHashTable) cells = cells_of_line(row->line, rows->columns);
        g_free(row->line);
        row->line = cells_join(cells, columns);
    }
    g_strfreev(rows->columns);
    rows->columns = columns;
}

const Row *rows_put(Rows *rows, const json_t *row) {
    if (rows->format == ROWS_JSON_LINES) {
        return put_json_line(rows, row, row_json(row));
    }
    g_autoptr(GHashTable) cells = cells_of_row(row);
    GStrv wider = columns_widened(rows->columns, cells);
    if (wider) {
        change_columns(rows, wider);
    }
    return put_json_line(rows, row, cells_join(cells, rows->columns));
}

static bool check_format(uint64_t format, GError **error) {
    return format == STATISTICS_FORMAT ||
           refuse(error, "a row of format %u, and this pjsim writes format %d", (unsigned)format, STATISTICS_FORMAT);
}

static bool parse_json_line(Rows *rows, const char *line, GError **error) {
    g_autoptr(json_t) row = json_loads(line, 0, NULL);
    if (!json_is_string(json_object_get(row, "run")) || !json_is_integer(json_object_get(row, "exit_status"))) {
        return refuse(error, "not a sweep's row in JSON");
    }
    return check_format(statistic_count(row, "format"), error) && put_json_line(rows, row, g_strdup(line));
}

/* A spreadsheet that saves the file may quote any cell. */
static char *unquoted(char *plain_cell) { return g_strstrip(g_strdelimit(plain_cell, "\"", ' ')); }

static bool parse_csv_header(Rows *rows, const char *line, GError **error) {
    static const char *const needed[] = {"run", "format", "ending", "exit_status"};
    rows->columns = cells_split(line);
    for (char **column = rows->columns; column && *column; column++) {
        if (!strchr(*column, ',')) {
            unquoted(*column);
        }
    }
    for (size_t i = 0; i < G_N_ELEMENTS(needed); i++) {
        if (!rows->columns || !g_strv_contains((const char *const *)rows->columns, needed[i])) {
            return refuse(error, "not a sweep's header in CSV: it has no column '%s'", needed[i]);
        }
    }
    return true;
}

static bool parse_csv_line(Rows *rows, const char *line, GError **error) {
    g_autoptr(GHashTable) cells = cells_of_line(line, rows->columns);
    if (!cells) {
        return refuse(error, "its cells do not fit the header");
    }
    return check_format(g_ascii_strtoull(unquoted(g_hash_table_lookup(cells, "format")), NULL, 10), error) &&
           put_line(rows, unquoted(g_hash_table_lookup(cells, "run")), unquoted(g_hash_table_lookup(cells, "ending")),
                    strcmp(unquoted(g_hash_table_lookup(cells, "exit_status")), "0") == 0, g_strdup(line));
}

static bool parse_line(Rows *rows, const char *line, GError **error) {
    return rows->format == ROWS_JSON_LINES ? parse_json_line(rows, line, error)
           : rows->columns                 ? parse_csv_line(rows, line, error)
                                           : parse_csv_header(rows, line, error);
}

/* An editor may drop the last newline. The version is the last column, so a line of CSV that has it is whole. */
static void parse_unended_line(Rows *rows, const char *line) {
    if (rows->format == ROWS_JSON_LINES || g_str_has_suffix(line, pjsim_version())) {
        parse_line(rows, line, NULL);
    }
}

bool rows_parse(Rows *rows, char *text, size_t length, GError **error) {
    char *end = text + length;
    text += g_str_has_prefix(text, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
    for (unsigned number = 1; text < end; number++) {
        char *newline = memchr(text, '\n', end - text);
        if (!newline && rows->rows->len + (rows->columns != NULL) > 0) {
            parse_unended_line(rows, text);
            break;
        }
        char *line_end = newline ? newline : end;
        line_end -= line_end > text && line_end[-1] == '\r';
        *line_end = '\0';
        if (line_end > text && !parse_line(rows, text, error)) {
            g_prefix_error(error, "line %u: ", number);
            return false;
        }
        text = newline ? newline + 1 : end;
    }
    return true;
}

void rows_print(const Rows *rows, FILE *out) {
    if (rows->columns) {
        g_autofree char *header = g_strjoinv(",", rows->columns);
        fprintf(out, "%s\n", header);
    }
    for (guint i = 0; i < rows->rows->len; i++) {
        fprintf(out, "%s\n", ((const Row *)rows->rows->pdata[i])->line);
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
