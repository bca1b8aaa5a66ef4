#include "frontends/sweep/cells.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/sweep/row.h"
#include "frontends/sweep/shell.h"
#include "sim/util/error.h"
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

static bool holds_words(const char *column) {
    return strcmp(column, "program") == 0 || strcmp(column, "arguments") == 0;
}

/* NULL for a value that is not shown. */
static char *cell_of(const char *column, const json_t *value, char decimal_mark) {
    switch (json_typeof(value)) {
    case JSON_STRING:
        return text_cell(json_string_value(value));
    case JSON_ARRAY:
        return holds_words(column) ? words_cell(value) : NULL;
    case JSON_NULL:
        return g_strdup("");
    default:
        return g_strdelimit(json_dumps(value, JSON_ENCODE_ANY | JSON_REAL_PRECISION(STATISTICS_DIGITS)), ".",
                            decimal_mark);
    }
}

/* Lists of threads and of trap types differ from run to run, so only JSON Lines has them. */
static void flatten(GHashTable *cells, const char *prefix, const json_t *object, const Dialect *dialect) {
    const char *key;
    json_t *value;
    json_object_foreach((json_t *)object, key, value) {
        g_autofree char *column = g_strconcat(prefix, *prefix ? "." : "", key, NULL);
        char *cell = json_is_object(value) ? NULL : cell_of(column, value, dialect->decimal_mark);
        if (cell) {
            g_hash_table_insert(cells, g_steal_pointer(&column), cell_in_dialect(cell, dialect));
        } else if (json_is_object(value) && strcmp(column, "core.traps") != 0) {
            flatten(cells, column, value, dialect);
        }
    }
}

GHashTable *cells_of_row(const json_t *row, const Dialect *dialect) {
    GHashTable *cells = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    flatten(cells, "", row, dialect);
    return cells;
}

/* The columns that people look at first lead; a name that ends in a dot stands for a group. */
static const char *const leading[] = {"run",         "program",  "arguments", "config.",      "ending",
                                      "exit_status", "error",    "cycles",    "instructions", "cpi",
                                      "accounts.",   "barrier.", NULL};

static size_t place_in(const char *const *names, const char *column) {
    size_t i = 0;
    while (names[i] && strcmp(column, names[i]) != 0 &&
           !(g_str_has_suffix(names[i], ".") && g_str_has_prefix(column, names[i]))) {
        i++;
    }
    return i;
}

static bool is_among(const char *const *names, const char *column) { return names[place_in(names, column)] != NULL; }

int column_order(const char *a, const char *b) {
    int by_rank = (int)place_in(leading, a) - (int)place_in(leading, b);
    return by_rank ? by_rank : strcmp(a, b);
}

/* A group that is missing here is taken for the user's, which only keeps more. */
bool is_own_column(const char *name) {
    static const char *const others[] = {"bytecodes", "format",     "inputs",     "version", "census.",
                                         "check.",    "core.",      "gc.",        "marked.", "memory.",
                                         "output.",   "scheduler.", "toolchain.", NULL};
    return is_among(leading, name) || is_among(others, name);
}

typedef enum { HOLDS_TEXT, HOLDS_NUMBERS, HOLDS_ANYTHING } Content;

/* A cell does not say whether 12,4 or 14.0 is a number, so its column must. */
static Content content_of(const char *column) {
    static const char *const texts[] = {"run",           "inputs",           "ending",     "error", "version",
                                        "output.sha256", "output.last_line", "toolchain.", NULL};
    if (g_str_has_prefix(column, "config.")) {
        g_autofree char *name = g_strdelimit(g_strdup(column + strlen("config.")), "_", '-');
        const Option *option = option_named(name);
        if (option && (option->kind == OPTION_NUMBER || option->kind == OPTION_SIZE)) {
            return HOLDS_NUMBERS;
        }
        return option && option->kind != OPTION_FLAG ? HOLDS_TEXT : HOLDS_ANYTHING;
    }
    static const char *const counts[] = {"bytecodes", "core.", "gc.", "marked.", "memory.", "scheduler.", NULL};
    return is_among(texts, column)                                 ? HOLDS_TEXT
           : is_among(leading, column) || is_among(counts, column) ? HOLDS_NUMBERS
                                                                   : HOLDS_ANYTHING;
}

static json_t *words_of(const char *text) {
    json_t *words = json_array();
    g_auto(GStrv) split = NULL;
    if (*text && !g_shell_parse_argv(text, NULL, &split, NULL)) {
        json_array_append_new(words, json_string(text));
    }
    for (char **word = split; word && *word; word++) {
        json_array_append_new(words, json_string(*word));
    }
    return words;
}

/* NULL if a number is due, and this is none. */
static json_t *value_of(const char *column, const char *text, char decimal_mark) {
    text += text[0] == '\'' && text[1] && strchr("=+-@", text[1]);
    Content content = content_of(column);
    double number;
    if (holds_words(column)) {
        return words_of(text);
    }
    if (!*text || content == HOLDS_TEXT) {
        return *text ? json_string(text) : json_null();
    }
    if (g_ascii_strcasecmp(text, "true") == 0 || g_ascii_strcasecmp(text, "false") == 0) {
        return json_boolean(g_ascii_tolower(*text) == 't');
    }
    if (number_in_dialect(text, decimal_mark, &number)) {
        return number == trunc(number) && fabs(number) < 0x1p63 ? json_integer((json_int_t)number) : json_real(number);
    }
    static const char *const missing[] = {"NA", "N/A", "n/a", "#N/A", "NaN", "nan", NULL};
    return content == HOLDS_ANYTHING ? json_string(text) : g_strv_contains(missing, text) ? json_null() : NULL;
}

/* Takes the value. Where a user's column clashes with a group, the group wins. */
static void put_at(json_t *object, const char *key, json_t *value) {
    for (const char *dot; (dot = strchr(key, '.')); key = dot + 1) {
        g_autofree char *name = g_strndup(key, dot - key);
        if (!json_is_object(json_object_get(object, name))) {
            json_object_set_new(object, name, json_object());
        }
        object = json_object_get(object, name);
    }
    if (json_object_get(object, key)) {
        json_decref(value);
    } else {
        json_object_set_new(object, key, value);
    }
}

/* Excel on Windows saves plain CSV in the system's code page. */
static char *as_utf8(const char *text) {
    char *converted = g_utf8_validate(text, -1, NULL) ? NULL : g_convert(text, -1, "UTF-8", "CP1252", NULL, NULL, NULL);
    return converted ? converted : g_utf8_make_valid(text, -1);
}

json_t *row_of_cells(const GPtrArray *columns, const GPtrArray *cells, char decimal_mark, GError **error) {
    g_autoptr(json_t) row = json_object();
    for (guint i = 0; i < MIN(columns->len, cells->len); i++) {
        g_autofree char *written = cell_text(cells->pdata[i]);
        g_autofree char *text = as_utf8(written), *column = as_utf8(columns->pdata[i]);
        json_t *value = value_of(column, text, decimal_mark);
        if (!value) {
            refuse(error, "%s is '%s', which is not a number with '%c' as its decimal mark", column, text,
                   decimal_mark);
            return NULL;
        }
        if (*column) {
            put_at(row, column, value);
        } else {
            json_decref(value);
        }
    }
    return g_steal_pointer(&row);
}
