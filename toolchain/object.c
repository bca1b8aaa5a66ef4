#include "toolchain/object.h"

#include <string.h>

G_DEFINE_QUARK(pjsim_toolchain_error, toolchain_error)

static void atom_free(gpointer data) {
    Atom *atom = data;
    g_byte_array_unref(atom->bytes);
    g_array_unref(atom->relocations);
    g_array_unref(atom->lines);
    g_array_unref(atom->accounts);
    g_free(atom);
}

Object *object_new(void) {
    Object *object = g_new(Object, 1);
    object->places = places_new();
    object->atoms = g_ptr_array_new_with_free_func(atom_free);
    object->symbols = g_ptr_array_new_with_free_func(g_free);
    object->by_name = g_hash_table_new(g_str_hash, g_str_equal);
    return object;
}

void object_free(Object *object) {
    if (!object) {
        return;
    }
    g_hash_table_unref(object->by_name);
    g_ptr_array_unref(object->symbols);
    g_ptr_array_unref(object->atoms);
    places_free(object->places);
    g_free(object);
}

Atom *object_add_atom(Object *object, const char *name, AtomKind kind, uint32_t alignment) {
    Atom *atom = g_new(Atom, 1);
    *atom = (Atom){
        .object = object,
        .name = places_string(object->places, name),
        .kind = kind,
        .placement = PLACE_ANYWHERE,
        .alignment = MAX(alignment, 1),
        .bytes = g_byte_array_new(),
        .relocations = g_array_new(FALSE, FALSE, sizeof(Relocation)),
        .lines = g_array_new(FALSE, FALSE, sizeof(LineRow)),
        .accounts = g_array_new(FALSE, FALSE, sizeof(AccountRow)),
    };
    g_ptr_array_add(object->atoms, atom);
    object_add_symbol(object, name, atom, 0);
    return atom;
}

Symbol *object_add_symbol(Object *object, const char *name, Atom *atom, uint32_t value) {
    Symbol *symbol = g_new(Symbol, 1);
    *symbol = (Symbol){.name = places_string(object->places, name), .atom = atom, .value = value};
    g_ptr_array_add(object->symbols, symbol);
    if (!object_find(object, name)) {
        g_hash_table_insert(object->by_name, (gpointer)symbol->name, symbol);
    }
    return symbol;
}

Symbol *object_find(const Object *object, const char *name) { return g_hash_table_lookup(object->by_name, name); }

uint32_t atom_size(const Atom *atom) { return atom->kind == ATOM_ZEROED ? atom->zeroed_size : atom->bytes->len; }

void atom_append(Atom *atom, const void *bytes, uint32_t size) { g_byte_array_append(atom->bytes, bytes, size); }

void atom_append_zeros(Atom *atom, uint32_t size) {
    if (atom->kind == ATOM_ZEROED) {
        atom->zeroed_size += size;
    } else if (size > 0) {
        uint32_t end = atom->bytes->len;
        g_byte_array_set_size(atom->bytes, end + size);
        memset(atom->bytes->data + end, 0, size);
    }
}

void atom_append_u8(Atom *atom, uint8_t value) { atom_append(atom, &value, 1); }

void atom_append_u16(Atom *atom, uint16_t value) {
    uint16_t stored = GUINT16_TO_BE(value);
    atom_append(atom, &stored, sizeof stored);
}

void atom_append_word(Atom *atom, uint32_t value) {
    uint32_t stored = GUINT32_TO_BE(value);
    atom_append(atom, &stored, sizeof stored);
}

void atom_append_address(Atom *atom, const char *symbol, uint32_t addend) {
    if (symbol) {
        atom_relocate(atom, atom_size(atom), RELOCATE_WORD, symbol, addend);
    }
    atom_append_word(atom, symbol ? 0 : addend);
}

void atom_set_word(Atom *atom, uint32_t offset, uint32_t value) {
    uint32_t stored = GUINT32_TO_BE(value);
    memcpy(atom->bytes->data + offset, &stored, sizeof stored);
}

void atom_relocate(Atom *atom, uint32_t offset, RelocationKind kind, const char *symbol, uint32_t addend) {
    Relocation relocation = {offset, kind, places_string(atom->object->places, symbol), addend};
    g_array_append_val(atom->relocations, relocation);
}

void atom_mark_line(Atom *atom, const SourcePlace *place) {
    LineRow row = {atom_size(atom), places_copy(atom->object->places, place)};
    g_array_append_val(atom->lines, row);
}

void atom_mark_account(Atom *atom, const char *account) {
    AccountRow row = {atom_size(atom), places_string(atom->object->places, account)};
    g_array_append_val(atom->accounts, row);
}
