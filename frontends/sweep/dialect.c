#include "frontends/sweep/dialect.h"

#include <math.h>
#include <string.h>

/* A quote opens a cell only at its start, so that a note may speak of a 5" disk. NULL if it is never closed. */
static const char *cell_end(const char *cell, char separator) {
    const char *at = cell + strspn(cell, " ");
    while (*at == '"') {
        at = strchr(at + 1, '"');
        if (!at) {
            return NULL;
        }
        at++;
    }
    size_t rest = strcspn(at, (char[]){separator, '\r', '\n', '\0'});
    /* Text after the quote, on a later line, means that the quote was another row's. */
    bool has_swallowed_a_line =
        rest > strspn(at, " ") && (memchr(cell, '\n', at - cell) || memchr(cell, '\r', at - cell));
    return has_swallowed_a_line ? NULL : at + rest;
}

GPtrArray *record_split(const char *text, char separator, const char **end) {
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    for (const char *cell = text;; cell = *end + 1) {
        *end = cell_end(cell, separator);
        if (!*end) {
            *end = cell + strlen(cell);
            return NULL;
        }
        g_ptr_array_add(cells, g_strndup(cell, *end - cell));
        if (**end != separator) {
            return g_steal_pointer(&cells);
        }
    }
}

char *record_join(const GPtrArray *cells, char separator) {
    GString *line = g_string_new(NULL);
    for (guint i = 0; i < cells->len; i++) {
        g_string_append_len(line, &separator, i > 0);
        g_string_append(line, cells->pdata[i]);
    }
    return g_string_free(line, false);
}

char *cell_text(const char *cell) {
    char *text = g_strstrip(g_strdup(cell));
    if (*text == '"') {
        char *to = text;
        for (const char *from = text + 1; *from; from++) {
            if (*from != '"' || *++from == '"') {
                *to++ = *from;
            } else {
                break;
            }
        }
        *to = '\0';
    }
    return text;
}

char *cell_in_dialect(char *cell, const Dialect *dialect) {
    if (*cell == '"' || !strchr(cell, dialect->separator)) {
        return cell;
    }
    char *quoted = g_strconcat("\"", cell, "\"", NULL);
    g_free(cell);
    return quoted;
}

/* The length of the mark between thousands at `text`, which must have just three digits after it; or 0. */
static size_t grouping_at(const char *text, char decimal_mark) {
    const char *const marks[] = {decimal_mark == '.' ? "," : ".", " ", "'", "\u00a0", "\u202f", "\u2019"};
    for (size_t i = 0; i < G_N_ELEMENTS(marks); i++) {
        if (g_str_has_prefix(text, marks[i]) && strspn(text + strlen(marks[i]), "0123456789") == 3) {
            return strlen(marks[i]);
        }
    }
    return 0;
}

bool number_in_dialect(const char *text, char decimal_mark, double *number) {
    g_autoptr(GString) plain = g_string_new(NULL);
    size_t sign = *text == '-' || *text == '+', digits = strspn(text + sign, "0123456789");
    g_string_append_len(plain, text, (gssize)(sign + digits));
    bool may_be_grouped = digits >= 1 && digits <= 3 && text[sign] != '0';
    text += sign + digits;
    for (size_t mark; may_be_grouped && (mark = grouping_at(text, decimal_mark)); text += mark + 3) {
        g_string_append_len(plain, text + mark, 3);
    }
    if (*text == decimal_mark) {
        g_string_append_c(plain, '.');
        text++;
    }
    if (text[strspn(text, "0123456789eE+-")]) {
        return false;
    }
    g_string_append(plain, text);
    char *end;
    *number = g_ascii_strtod(plain->str, &end);
    return end > plain->str && !*end && isfinite(*number);
}
