#include "frontends/sweep/cells.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/sweep/row.h"
#include "frontends/sweep/shell.h"
#include "traces/csv.h"

static char *text_cell(const char *text) {
    g_autoptr(GString) line = g_string_new(NULL);
    for (; *text; text++) {
        if (g_ascii_iscntrl(*text)) {
            text += strspn(text + 1, " \t\r\n");
            g_string_append(line, " | ");
        } else {
            g_string_append_c(line, *text);
        }
    }
    char *cell = NULL;
    size_t size;
    FILE *out = open_memstream(&cell, &size);
    csv_put_text(out, line->str);
    fclose(out);
    return cell;
}

static char *words_cell(const json_t *words) {
    g_autoptr(GString) line = g_string_new(NULL);
    for (size_t i = 0; i < json_array_size(words); i++) {
        shell_append_word(line, json_string_value(json_array_get(words, i)));
    }
    return text_cell(line->str);
}

/* NULL for a value that is not shown. */
static char *cell_of(const char *column, const json_t *value) {
    switch (json_typeof(value)) {
    case JSON_STRING:
        return text_cell(json_string_value(value));
    case JSON_ARRAY:
        return strcmp(column, "program") == 0 || strcmp(column, "arguments") == 0 ? words_cell(value) : NULL;
    case JSON_NULL:
        return g_strdup("");
    default:
        return json_dumps(value, JSON_ENCODE_ANY | JSON_REAL_PRECISION(STATISTICS_DIGITS));
    }
}

/* Lists of threads and of trap types differ from run to run, so only JSON Lines has them. */
static void flatten(GHashTable *cells, const char *prefix, const json_t *object) {
    const char *key;
    json_t *value;
    json_object_foreach((json_t *)object, key, value) {
        g_autofree char *column = g_strconcat(prefix, *prefix ? "." : "", key, NULL);
        char *cell = json_is_object(value) ? NULL : cell_of(column, value);
        if (cell) {
            g_hash_table_insert(cells, g_steal_pointer(&column), cell);
        } else if (json_is_object(value) && strcmp(column, "core.traps") != 0) {
            flatten(cells, column, value);
        }
    }
}

GHashTable *cells_of_row(const json_t *row) {
    GHashTable *cells = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    flatten(cells, "", row);
    return cells;
}

GStrv cells_split(const char *line) {
    g_autofree char *marked = g_strdup(line);
    bool in_quotes = false;
    for (char *c = marked; *c; c++) {
        in_quotes ^= *c == '"';
        *c = *c == ',' && !in_quotes ? '\n' : *c;
    }
    return in_quotes ? NULL : g_strsplit(marked, "\n", -1);
}

char *cells_join(GHashTable *cells, GStrv columns) {
    GString *line = g_string_new(NULL);
    for (char **column = columns; *column; column++) {
        const char *cell = g_hash_table_lookup(cells, *column);
        g_string_append(line, column == columns ? "" : ",");
        g_string_append(line, cell ? cell : "");
    }
    return g_string_free(line, false);
}

/* The columns that people look at first lead; a name with a dot stands for a group. */
static size_t rank(const char *column) {
    static const char *const leading[] = {"run",   "program", "arguments",    "config.", "ending",    "exit_status",
                                          "error", "cycles",  "instructions", "cpi",     "accounts.", "barrier."};
    size_t i = 0;
    while (i < G_N_ELEMENTS(leading) && strcmp(column, leading[i]) != 0 &&
           !(g_str_has_suffix(leading[i], ".") && g_str_has_prefix(column, leading[i]))) {
        i++;
    }
    return i;
}

static int by_place(const void *left, const void *right) {
    const char *a = *(const char *const *)left, *b = *(const char *const *)right;
    return rank(a) != rank(b) ? (int)rank(a) - (int)rank(b) : strcmp(a, b);
}

GStrv columns_widened(GStrv columns, GHashTable *cells) {
    g_autoptr(GHashTable) all = g_hash_table_new(g_str_hash, g_str_equal);
    for (char **column = columns; column && *column; column++) {
        g_hash_table_add(all, *column);
    }
    bool grew = false;
    g_autofree const char **own = (const char **)g_hash_table_get_keys_as_array(cells, NULL);
    for (const char **column = own; *column; column++) {
        grew |= g_hash_table_add(all, (char *)*column);
    }
    if (!grew) {
        return NULL;
    }
    guint count;
    g_autofree char **names = (char **)g_hash_table_get_keys_as_array(all, &count);
    qsort(names, count, sizeof *names, by_place);
    return g_strdupv(names);
}
