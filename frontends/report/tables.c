#include "frontends/report/tables.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_TEXT = 240 };

struct Tables {
    Sources *sources;
    json_t *rows[TABLE_COUNT];
    GHashTable *numbers[TABLE_COUNT]; /* a row's JSON -> its number + 1 */
    json_t *quoted;                   /* file -> line number -> text */
    size_t bytes;
};

json_t *json_text(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    if (g_utf8_strlen(valid, -1) <= LONGEST_TEXT) {
        return json_string(valid);
    }
    return json_sprintf("%.*s…", (int)(g_utf8_offset_to_pointer(valid, LONGEST_TEXT) - valid), valid);
}

/* Only a '<' can end a script element or start a comment in it, and JSON has one only in a string. */
char *json_for_page(const json_t *value) {
    char *plain = json_dumps(value, JSON_COMPACT | JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));
    g_auto(GStrv) parts = g_strsplit(plain, "<", -1);
    free(plain);
    return g_strjoinv("\\u003c", parts);
}

Tables *tables_new(const char *const *paths, const PjsimConfig *config) {
    Tables *tables = g_new(Tables, 1);
    *tables = (Tables){.sources = sources_new(paths, config), .quoted = json_object()};
    for (Table table = 0; table < TABLE_COUNT; table++) {
        tables->rows[table] = json_array();
        tables->numbers[table] = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    }
    return tables;
}

void tables_free(Tables *tables) {
    for (Table table = 0; table < TABLE_COUNT; table++) {
        json_decref(tables->rows[table]);
        g_hash_table_unref(tables->numbers[table]);
    }
    sources_free(tables->sources);
    json_decref(tables->quoted);
    g_free(tables);
}

json_t *tables_add(Tables *tables, Table table, json_t *row) {
    g_autoptr(json_t) taken = row;
    g_autofree char *text = json_for_page(taken);
    unsigned number = GPOINTER_TO_UINT(g_hash_table_lookup(tables->numbers[table], text));
    if (!number) {
        json_array_append(tables->rows[table], taken);
        number = json_array_size(tables->rows[table]);
        tables->bytes += strlen(text) + 1;
        g_hash_table_insert(tables->numbers[table], g_steal_pointer(&text), GUINT_TO_POINTER(number));
    }
    return json_count(number - 1);
}

json_t *tables_name(Tables *tables, const char *name) { return tables_add(tables, TABLE_NAMES, json_text(name)); }

static void quote(Tables *tables, const SourceFile *file, const json_t *name, uint32_t first, uint32_t last) {
    json_t *lines = json_object_get(tables->quoted, json_string_value(name));
    if (!lines) {
        json_object_set_new(tables->quoted, json_string_value(name), lines = json_object());
        tables_charge(tables, name);
    }
    for (uint32_t line = first; line <= last; line++) {
        char key[16];
        size_t key_length = g_snprintf(key, sizeof key, "%u", line);
        if (!json_object_get(lines, key)) {
            json_object_set_new(lines, key, json_text(file->lines[line - 1]));
            tables_charge(tables, json_object_get(lines, key));
            tables->bytes += key_length + sizeof "\"\":";
        }
    }
}

json_t *tables_place(Tables *tables, CodePlace place, uint32_t context) {
    const SourceFile *file = sources_file(tables->sources, place);
    json_t *name = json_text(file ? file->name : "");
    if (file && place.line > 0 && place.line <= file->count) {
        quote(tables, file, name, place.line > context ? place.line - context : 1,
              MIN(place.line + context, file->count));
    }
    return tables_add(tables, TABLE_PLACES,
                      json_pack("{s:o, s:o, s:o}", "file", name, "line", json_count(place.line), "method",
                                json_text(place.function)));
}

void tables_charge(Tables *tables, const json_t *value) {
    g_autofree char *text = json_for_page(value);
    tables->bytes += strlen(text) + 1;
}

size_t tables_bytes(const Tables *tables) { return tables->bytes; }

void tables_write(const Tables *tables, json_t *run) {
    json_object_set(run, "places", tables->rows[TABLE_PLACES]);
    json_object_set(run, "names", tables->rows[TABLE_NAMES]);
    json_object_set(run, "steps", tables->rows[TABLE_STEPS]);
    json_object_set(run, "decisions", tables->rows[TABLE_DECISIONS]);
    json_object_set(run, "sources", tables->quoted);
}
