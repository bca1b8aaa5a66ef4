#include "toolchain/records.h"

#include <string.h>

/* Deeper inline chains than this come only from damage. */
enum { MAX_INLINE_DEPTH = 1000 };
/* Naming a long string again and again must not make a small file slow to read. */
enum { TEXT_PER_BYTE = 16, SPARE_TEXT = 16 << 20 };
/* In place of a number: the string or place follows, and takes the next number. 0 stands for NULL. */
#define FOLLOWS UINT32_MAX

RecordWriter records_begin(void) {
    return (RecordWriter){g_byte_array_new(), g_hash_table_new(g_str_hash, g_str_equal), g_hash_table_new(NULL, NULL)};
}

GBytes *records_end(RecordWriter *writer) {
    g_hash_table_unref(writer->strings);
    g_hash_table_unref(writer->places);
    return g_byte_array_free_to_bytes(writer->bytes);
}

void records_put_word(RecordWriter *writer, uint32_t value) {
    uint32_t stored = GUINT32_TO_BE(value);
    g_byte_array_append(writer->bytes, (const guint8 *)&stored, sizeof stored);
}

void records_put_bytes(RecordWriter *writer, const void *bytes, uint32_t size) {
    records_put_word(writer, size);
    g_byte_array_append(writer->bytes, bytes, size);
}

/* Returns whether the item is new, so that it must be written out. */
static bool put_number(RecordWriter *writer, GHashTable *known, const void *item) {
    uint32_t number = item ? GPOINTER_TO_UINT(g_hash_table_lookup(known, item)) : 0;
    bool is_new = item && !number;
    records_put_word(writer, is_new ? FOLLOWS : number);
    return is_new;
}

static void give_number(GHashTable *known, const void *item) {
    g_hash_table_insert(known, (gpointer)item, GUINT_TO_POINTER(g_hash_table_size(known) + 1));
}

void records_put_string(RecordWriter *writer, const char *text) {
    if (put_number(writer, writer->strings, text)) {
        records_put_bytes(writer, text, strlen(text));
        give_number(writer->strings, text);
    }
}

void records_put_place(RecordWriter *writer, const SourcePlace *place) {
    if (put_number(writer, writer->places, place)) {
        records_put_string(writer, place->file);
        records_put_string(writer, place->function);
        records_put_word(writer, place->line);
        records_put_place(writer, place->inlined_at);
        give_number(writer->places, place);
    }
}

RecordReader records_open(const void *bytes, size_t size, Places *owner) {
    return (RecordReader){
        bytes, size, false, (uint64_t)size * TEXT_PER_BYTE + SPARE_TEXT, owner, g_ptr_array_new(), g_ptr_array_new()};
}

bool records_close(RecordReader *reader) {
    g_ptr_array_unref(reader->strings);
    g_ptr_array_unref(reader->places);
    return !reader->failed && reader->left == 0;
}

bool records_more(const RecordReader *reader) { return !reader->failed && reader->left > 0; }

bool records_check(RecordReader *reader, bool holds) {
    reader->failed |= !holds;
    return !reader->failed;
}

static const uint8_t *take(RecordReader *reader, size_t size) {
    if (!records_check(reader, size <= reader->left)) {
        return NULL;
    }
    reader->next += size;
    reader->left -= size;
    return reader->next - size;
}

uint32_t records_get_word(RecordReader *reader) {
    uint32_t stored = 0;
    const uint8_t *bytes = take(reader, sizeof stored);
    if (bytes) {
        memcpy(&stored, bytes, sizeof stored);
    }
    return GUINT32_FROM_BE(stored);
}

const uint8_t *records_get_bytes(RecordReader *reader, uint32_t *size) {
    *size = records_get_word(reader);
    const uint8_t *bytes = take(reader, *size);
    *size = bytes ? *size : 0;
    return bytes;
}

static const void *numbered(RecordReader *reader, const GPtrArray *known, uint32_t number) {
    return records_check(reader, number <= known->len) && number > 0 ? known->pdata[number - 1] : NULL;
}

const char *records_get_string(RecordReader *reader) {
    uint32_t number = records_get_word(reader);
    if (number != FOLLOWS) {
        const char *known = numbered(reader, reader->strings, number);
        size_t length = known ? strlen(known) : 0;
        reader->text_left -= records_check(reader, length <= reader->text_left) ? length : 0;
        return reader->failed ? NULL : known;
    }
    uint32_t size;
    const uint8_t *bytes = records_get_bytes(reader, &size);
    g_autofree char *copy = g_strndup((const char *)bytes, size);
    const char *text = places_string(reader->owner, copy);
    g_ptr_array_add(reader->strings, (gpointer)text);
    return text;
}

static const SourcePlace *get_place(RecordReader *reader, unsigned depth) {
    uint32_t number = records_get_word(reader);
    if (number != FOLLOWS || !records_check(reader, depth < MAX_INLINE_DEPTH)) {
        return numbered(reader, reader->places, number);
    }
    const char *file = records_get_string(reader);
    const char *function = records_get_string(reader);
    records_check(reader, file && function);
    uint32_t line = records_get_word(reader);
    const SourcePlace *outer = get_place(reader, depth + 1);
    for (const SourcePlace *next = outer; next && records_check(reader, ++depth < MAX_INLINE_DEPTH);) {
        next = next->inlined_at;
    }
    const SourcePlace *place = places_add(reader->owner, file, line, function, outer);
    g_ptr_array_add(reader->places, (gpointer)place);
    return place;
}

const SourcePlace *records_get_place(RecordReader *reader) { return get_place(reader, 0); }
