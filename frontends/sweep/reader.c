#include "frontends/sweep/reader.h"

#include <string.h>

#include "frontends/sweep/cells.h"
#include "sim/util/error.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"
#define HEX_DIGITS "0123456789abcdef"
#define JSON_ROW_START "{\"run\":\""

enum { MOST_TITLE_LINES = 100, SHORTEST_CUT_ID = 5, SHOWN_BYTES = 40, NO_COLUMN = G_MAXINT };

typedef struct {
    Rows *rows;
    const char *at; /* the start of a line */
    unsigned line;
    guint run, format, ending, exit_status, version, cpi; /* columns */
    bool knows_decimal_mark;
} Reader;

static const char *utf16_encoding(const char *bytes, size_t length) {
    if (length < 2) {
        return NULL;
    }
    if (memcmp(bytes, "\xff\xfe", 2) == 0 || (bytes[0] && !bytes[1])) {
        return "UTF-16LE";
    }
    return memcmp(bytes, "\xfe\xff", 2) == 0 || (!bytes[0] && bytes[1]) ? "UTF-16BE" : NULL;
}

RowFormat rows_format_of(const char *bytes, size_t length) {
    size_t i = 0;
    while (i < length && (!bytes[i] || strchr(BYTE_ORDER_MARK "\xff\xfe \t\r\n", bytes[i]))) {
        i++;
    }
    return i < length && bytes[i] == '{' ? ROWS_JSON_LINES : ROWS_CSV;
}

static const char *line_end_at(const char *end) { return *end != '\r' ? "\n" : end[1] == '\n' ? "\r\n" : "\r"; }

/* Moves past the line end at `end`, counting the lines on the way. */
static void pass(Reader *reader, const char *end) {
    end += *end ? strlen(line_end_at(end)) : 0;
    for (; reader->at < end; reader->at++) {
        reader->line += *reader->at == '\n' || (*reader->at == '\r' && reader->at[1] != '\n');
    }
}

static bool is_known_format(double format, GError **error) {
    return format == STATISTICS_FORMAT ||
           refuse(error, "a row of format %g, and this pjsim writes format %d", format, STATISTICS_FORMAT);
}

static bool read_json_line(Reader *reader, const char *end, GError **error) {
    g_autofree char *line = g_strstrip(g_strndup(reader->at, end - reader->at));
    g_autoptr(json_t) row = json_loads(line, 0, NULL);
    bool is_cut = !row && !*end && strncmp(line, JSON_ROW_START, MIN(strlen(line), strlen(JSON_ROW_START))) == 0 &&
                  reader->rows->rows->len > 0;
    if (!*line || is_cut) {
        return true;
    }
    const char *id = json_string_value(json_object_get(row, "run"));
    if (!id || !json_is_number(json_object_get(row, "exit_status"))) {
        return refuse(error, "not a sweep's row in JSON");
    }
    RowOutcome outcome =
        outcome_of(json_string_value(json_object_get(row, "ending")), statistic_real(row, "exit_status") == 0);
    rows_add(reader->rows, id, outcome, g_steal_pointer(&line))->line_number = reader->line;
    return is_known_format(statistic_real(row, "format"), error);
}

static bool read_json_lines(Reader *reader, GError **error) {
    while (*reader->at) {
        const char *end = reader->at + strcspn(reader->at, "\r\n");
        if (!read_json_line(reader, end, error)) {
            return false;
        }
        pass(reader, end);
    }
    return true;
}

/* People capitalise headings, and put spaces for underscores. */
static GPtrArray *column_names(const GPtrArray *cells) {
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < cells->len; i++) {
        g_autofree char *name = g_strstrip(cell_text(cells->pdata[i]));
        g_autofree char *plain = g_strdelimit(g_ascii_strdown(name, -1), " ", '_');
        g_ptr_array_add(names, g_strdup(is_own_column(plain) ? plain : name));
    }
    return names;
}

static guint column_of(GPtrArray *names, const char *name) {
    guint index;
    return g_ptr_array_find_with_equal_func(names, name, g_str_equal, &index) ? index : NO_COLUMN;
}

/* Takes the line as the header if, with some separator, it has the column `run`. */
static bool try_header(Reader *reader) {
    Rows *rows = reader->rows;
    for (const char *separator = ",;\t|"; *separator; separator++) {
        const char *end;
        g_autoptr(GPtrArray) cells = record_split(reader->at, *separator, &end);
        g_autoptr(GPtrArray) names = cells ? column_names(cells) : NULL;
        if (names && names->len > 1 && column_of(names, "run") != NO_COLUMN) {
            rows->dialect = (Dialect){*separator, '.', line_end_at(end)};
            rows->header = g_strndup(reader->at, end - reader->at);
            g_ptr_array_extend_and_steal(rows->columns, g_steal_pointer(&names));
            return true;
        }
    }
    return false;
}

static bool find_columns(Reader *reader, GError **error) {
    static const char *const needed[] = {"run", "format", "ending", "exit_status"};
    guint *const places[] = {&reader->run, &reader->format, &reader->ending, &reader->exit_status};
    GPtrArray *columns = reader->rows->columns;
    for (size_t i = 0; i < G_N_ELEMENTS(needed); i++) {
        if ((*places[i] = column_of(columns, needed[i])) == NO_COLUMN) {
            return refuse(error, "not a sweep's header in CSV: it has no column '%s'", needed[i]);
        }
    }
    for (guint i = 0; i < columns->len; i++) {
        if (is_own_column(columns->pdata[i]) && column_of(columns, columns->pdata[i]) != i) {
            return refuse(error, "two columns are named '%s': rename one", (const char *)columns->pdata[i]);
        }
    }
    reader->version = column_of(columns, "version");
    reader->cpi = column_of(columns, "cpi");
    return true;
}

static bool read_header(Reader *reader, const char *text, GError **error) {
    while (*reader->at && reader->line <= MOST_TITLE_LINES && !try_header(reader)) {
        pass(reader, reader->at + strcspn(reader->at, "\r\n"));
    }
    Rows *rows = reader->rows;
    reader->line = rows->header ? reader->line : 1;
    if (!find_columns(reader, error)) {
        return false;
    }
    rows->title = g_strndup(text, reader->at - text);
    pass(reader, reader->at + strlen(rows->header));
    return true;
}

static char *text_at(const GPtrArray *cells, guint column) {
    return column < cells->len ? g_strstrip(cell_text(cells->pdata[column])) : g_strdup("");
}

/* How many of the first characters could start a run's digest. */
static size_t id_length(const char *text) { return *text == 'r' ? 1 + strspn(text + 1, HEX_DIGITS) : 0; }

static bool is_id(const char *text) { return id_length(text) == 1 + SHORT_DIGEST_LENGTH && !text[id_length(text)]; }

/* A sweep ends each line, and `version` is the last of its cells. `cells` is NULL if a quote is left open. */
static bool is_cut_short(const Reader *reader, const GPtrArray *cells, const char *end) {
    if (*end || strpbrk(reader->at, "\r\n") || reader->run != 0 || reader->version == NO_COLUMN ||
        id_length(reader->at) < SHORTEST_CUT_ID) {
        return false;
    }
    if (!cells || cells->len <= reader->version) {
        return true;
    }
    const char *version = cells->pdata[reader->version];
    return cells->len == reader->version + 1 && strcmp(version, pjsim_version()) != 0 &&
           g_str_has_prefix(pjsim_version(), version);
}

/* Such as a total, a remark or an empty line. A run whose cells have slipped sideways is not one. */
static bool is_note(const Reader *reader, const GPtrArray *cells) {
    g_autofree char *ending = text_at(cells, reader->ending);
    bool has_id = false;
    for (guint i = 0; i < cells->len && !has_id; i++) {
        g_autofree char *text = text_at(cells, i);
        has_id = is_id(text);
    }
    return !has_id && strcmp(ending, "exited") != 0;
}

static void add_note(Reader *reader, const char *end) {
    Rows *rows = reader->rows;
    char **notes = rows->rows->len ? &((Row *)rows->rows->pdata[rows->rows->len - 1])->notes : &rows->notes;
    g_autofree char *earlier = *notes, *line = g_strndup(reader->at, end - reader->at);
    *notes = g_strconcat(earlier ? earlier : "", line, rows->dialect.line_end, NULL);
}

/* These numbers are under 1,000, so a mark in one is the decimal mark. */
static void learn_decimal_mark(Reader *reader, const GPtrArray *cells) {
    const guint small[] = {reader->cpi, reader->format, reader->exit_status};
    for (size_t i = 0; i < G_N_ELEMENTS(small) && !reader->knows_decimal_mark; i++) {
        g_autofree char *text = text_at(cells, small[i]);
        const char *mark = strpbrk(text, ".,");
        if (mark) {
            reader->rows->dialect.decimal_mark = *mark;
            reader->knows_decimal_mark = true;
        }
    }
}

static bool refuse_cell(const char *column, const char *text, GError **error) {
    g_autofree char *start = g_strndup(text, SHOWN_BYTES), *shown = g_strescape(start, "\"");
    return refuse(error, "its cells do not fit the header: %s is '%s'", column, shown);
}

static bool read_small_number(const Reader *reader, const GPtrArray *cells, guint column, double *number,
                              GError **error) {
    g_autofree char *text = text_at(cells, column);
    return number_in_dialect(text, strchr(text, ',') ? ',' : '.', number) ||
           refuse_cell(reader->rows->columns->pdata[column], text, error);
}

static bool read_row(Reader *reader, const GPtrArray *cells, const char *end, GError **error) {
    g_autofree char *id = text_at(cells, reader->run), *ending = text_at(cells, reader->ending);
    g_autofree char *version = text_at(cells, reader->version);
    if (!is_id(id)) {
        return refuse_cell("run", id, error);
    }
    double format, status;
    if (!read_small_number(reader, cells, reader->format, &format, error) ||
        !read_small_number(reader, cells, reader->exit_status, &status, error) || !is_known_format(format, error)) {
        return false;
    }
    if (reader->version != NO_COLUMN && !strpbrk(version, "./-")) {
        return refuse_cell("version", version, error);
    }
    learn_decimal_mark(reader, cells);
    char *line = g_strndup(reader->at, end - reader->at);
    rows_add(reader->rows, id, outcome_of(ending, status == 0), line)->line_number = reader->line;
    return true;
}

static bool read_csv(Reader *reader, const char *text, GError **error) {
    if (!read_header(reader, text, error)) {
        return false;
    }
    while (*reader->at) {
        const char *end;
        g_autoptr(GPtrArray) cells = record_split(reader->at, reader->rows->dialect.separator, &end);
        if (is_cut_short(reader, cells, end)) {
            break;
        }
        if (!cells) {
            return refuse(error, "a quote is never closed");
        }
        if (is_note(reader, cells)) {
            add_note(reader, end);
        } else if (!read_row(reader, cells, end, error)) {
            return false;
        }
        pass(reader, end);
    }
    return true;
}

bool rows_read(Rows *rows, const char *bytes, size_t length, GError **error) {
    const char *wide = utf16_encoding(bytes, length);
    g_autofree char *converted = wide ? g_convert(bytes, (gssize)length, "UTF-8", wide, NULL, &length, NULL) : NULL;
    const char *text = wide ? converted : bytes;
    if (!text || strlen(text) != length) {
        return refuse(error, "not text in CSV or JSON Lines");
    }
    Reader reader = {rows, text + (g_str_has_prefix(text, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0), .line = 1};
    if (!reader.at[strspn(reader.at, " \t\r\n")]) {
        return true;
    }
    bool read = rows->format == ROWS_JSON_LINES ? read_json_lines(&reader, error) : read_csv(&reader, text, error);
    if (!read) {
        g_prefix_error(error, "line %u: ", reader.line);
    }
    return read;
}

json_t *rows_as_json(const Rows *rows, GError **error) {
    g_autoptr(json_t) all = json_array();
    for (guint i = 0; i < rows->rows->len; i++) {
        const Row *row = rows->rows->pdata[i];
        if (rows_find(rows, row->id) != row) {
            continue;
        }
        g_autoptr(GPtrArray) cells = rows->format == ROWS_CSV ? rows_cells(rows, row->line) : NULL;
        json_t *object = cells ? row_of_cells(rows->columns, cells, rows->dialect.decimal_mark, error)
                               : json_loads(row->line, 0, NULL);
        if (!object) {
            g_prefix_error(error, "line %u: ", row->line_number);
            return NULL;
        }
        json_array_append_new(all, object);
    }
    return g_steal_pointer(&all);
}
