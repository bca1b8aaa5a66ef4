/* The stored form of an object: a version, its symbols with their atoms, and a checksum of all that. */
#include "toolchain/object.h"
#include "toolchain/records.h"

#include <zlib.h>

enum { OBJECT_MAGIC = 0x706a6f62, OBJECT_VERSION = 1 };
enum { IS_LOCAL = 1, IS_WEAK = 2, STARTS_ATOM = 4 };

static void put_atom(RecordWriter *writer, const Atom *atom) {
    uint32_t fields[] = {atom->kind, atom->placement, atom->alignment, atom->anchor, atom->zeroed_size};
    for (size_t i = 0; i < G_N_ELEMENTS(fields); i++) {
        records_put_word(writer, fields[i]);
    }
    records_put_bytes(writer, atom->bytes->data, atom->bytes->len);
    records_put_word(writer, atom->relocations->len);
    for (guint i = 0; i < atom->relocations->len; i++) {
        const Relocation *relocation = &g_array_index(atom->relocations, Relocation, i);
        records_put_word(writer, relocation->offset);
        records_put_word(writer, relocation->kind);
        records_put_string(writer, relocation->symbol);
        records_put_word(writer, relocation->addend);
    }
    records_put_word(writer, atom->lines->len);
    for (guint i = 0; i < atom->lines->len; i++) {
        records_put_word(writer, g_array_index(atom->lines, LineRow, i).offset);
        records_put_place(writer, g_array_index(atom->lines, LineRow, i).place);
    }
    records_put_word(writer, atom->accounts->len);
    for (guint i = 0; i < atom->accounts->len; i++) {
        records_put_word(writer, g_array_index(atom->accounts, AccountRow, i).offset);
        records_put_string(writer, g_array_index(atom->accounts, AccountRow, i).account);
    }
}

static void get_atom(RecordReader *reader, Atom *atom) {
    atom->kind = records_get_word(reader);
    atom->placement = records_get_word(reader);
    atom->alignment = records_get_word(reader);
    atom->anchor = records_get_word(reader);
    atom->zeroed_size = records_get_word(reader);
    uint32_t size;
    const uint8_t *bytes = records_get_bytes(reader, &size);
    atom_append(atom, bytes, size);
    for (uint32_t count = records_get_word(reader); count > 0 && !reader->failed; count--) {
        Relocation relocation;
        relocation.offset = records_get_word(reader);
        relocation.kind = records_get_word(reader);
        relocation.symbol = records_get_string(reader);
        relocation.addend = records_get_word(reader);
        g_array_append_val(atom->relocations, relocation);
    }
    for (uint32_t count = records_get_word(reader); count > 0 && !reader->failed; count--) {
        LineRow row = {.offset = records_get_word(reader)};
        row.place = records_get_place(reader);
        g_array_append_val(atom->lines, row);
    }
    for (uint32_t count = records_get_word(reader); count > 0 && !reader->failed; count--) {
        AccountRow row = {.offset = records_get_word(reader)};
        row.account = records_get_string(reader);
        g_array_append_val(atom->accounts, row);
    }
}

GBytes *object_encode(const Object *object) {
    RecordWriter writer = records_begin();
    records_put_word(&writer, OBJECT_MAGIC);
    records_put_word(&writer, OBJECT_VERSION);
    for (guint i = 0; i < object->symbols->len; i++) {
        const Symbol *symbol = object->symbols->pdata[i];
        bool starts_atom = symbol->atom && symbol->atom->name == symbol->name;
        records_put_string(&writer, symbol->name);
        records_put_word(&writer, symbol->local * IS_LOCAL | symbol->weak * IS_WEAK | starts_atom * STARTS_ATOM);
        if (starts_atom) {
            put_atom(&writer, symbol->atom);
        } else {
            records_put_string(&writer, symbol->atom ? symbol->atom->name : NULL);
            records_put_word(&writer, symbol->value);
        }
    }
    records_put_word(&writer, crc32(0, writer.bytes->data, writer.bytes->len));
    return records_end(&writer);
}

static void get_symbol(RecordReader *reader, Object *object) {
    const char *name = records_get_string(reader);
    uint32_t flags = records_get_word(reader);
    if (!records_check(reader, name != NULL)) {
        return;
    }
    if (flags & STARTS_ATOM) {
        get_atom(reader, object_add_atom(object, name, ATOM_DATA, 1));
    } else {
        const char *atom_name = records_get_string(reader);
        const Symbol *start = atom_name ? object_find(object, atom_name) : NULL;
        object_add_symbol(object, name, start ? start->atom : NULL, records_get_word(reader));
    }
    Symbol *symbol = object->symbols->pdata[object->symbols->len - 1];
    symbol->local = flags & IS_LOCAL;
    symbol->weak = flags & IS_WEAK;
}

Object *object_decode(GBytes *bytes) {
    size_t size;
    const uint8_t *data = g_bytes_get_data(bytes, &size);
    if (size < sizeof(uint32_t)) {
        return NULL;
    }
    size -= sizeof(uint32_t);
    RecordReader trailer = records_open(data + size, sizeof(uint32_t), NULL);
    bool intact = records_get_word(&trailer) == crc32(0, data, size);
    records_close(&trailer);

    g_autoptr(Object) object = object_new();
    RecordReader reader = records_open(data, size, object->places);
    records_check(&reader, intact && records_get_word(&reader) == OBJECT_MAGIC);
    records_check(&reader, records_get_word(&reader) == OBJECT_VERSION);
    while (records_more(&reader)) {
        get_symbol(&reader, object);
    }
    return records_close(&reader) ? g_steal_pointer(&object) : NULL;
}
