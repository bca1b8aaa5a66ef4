#include "sim/guest/names.h"

#include <stdlib.h>
#include <string.h>

#include "toolchain/java/field_names.h"
#include "toolchain/java/variable_names.h"

/* The limits bound walks of tables that a faulty program has overwritten. */
enum { WORD = sizeof(uint32_t), DEEPEST_CLASS = 1000, MOST_DIMENSIONS = 255, LONGEST_THREAD_NAME = 200 };

struct Names {
    const Guest *guest;
    GHashTable *declared; /* class name -> GArray of GuestField */
    GHashTable *all;      /* class address -> GArray of GuestField */
    GHashTable *statics;  /* address -> "Class.field:descriptor" */
};

static GArray *fields_new(void) { return g_array_new(false, false, sizeof(GuestField)); }

/* The zero-terminated strings of a section, which the image owns. */
static GPtrArray *section_strings(const Image *image, const char *name) {
    GBytes *section = image_section(image, name);
    GPtrArray *strings = g_ptr_array_new();
    size_t size = 0;
    const char *at = section ? g_bytes_get_data(section, &size) : NULL;
    for (const char *end; size && (end = memchr(at, 0, size)); size -= end + 1 - at, at = end + 1) {
        g_ptr_array_add(strings, (char *)at);
    }
    return strings;
}

static void read_fields(Names *names) {
    g_autoptr(GPtrArray) strings = section_strings(names->guest->image, FIELD_NAMES_SECTION);
    for (guint first = 0; first + FIELD_COLUMNS <= strings->len; first += FIELD_COLUMNS) {
        const char *const *row = (const char *const *)strings->pdata + first;
        g_autofree char *class = g_utf8_make_valid(row[FIELD_CLASS], -1);
        if (!g_hash_table_contains(names->declared, class)) {
            g_hash_table_insert(names->declared, g_strdup(class), fields_new());
        }
        GuestField field = {row[FIELD_NAME], row[FIELD_DESCRIPTOR], strtoul(row[FIELD_WORD], NULL, 10)};
        g_array_append_val(g_hash_table_lookup(names->declared, class), field);
    }
}

Names *names_new(const Guest *guest) {
    Names *names = g_new(Names, 1);
    *names =
        (Names){guest, g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_array_unref),
                g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref), g_hash_table_new(NULL, NULL)};
    read_fields(names);
    for (guint i = 0; i < guest->image->symbols->len; i++) {
        const ImageSymbol *symbol = &g_array_index(guest->image->symbols, ImageSymbol, i);
        if (symbol->kind == SYMBOL_DATA && strchr(symbol->name, ':')) {
            g_hash_table_insert(names->statics, GUINT_TO_POINTER(symbol->address), (char *)symbol->name);
        }
    }
    return names;
}

void names_free(Names *names) {
    if (names) {
        g_hash_table_unref(names->declared);
        g_hash_table_unref(names->all);
        g_hash_table_unref(names->statics);
        g_free(names);
    }
}

static char *class_name(const Guest *guest, uint32_t class) {
    return guest_string(guest, GUEST_FIELD(guest, class, Class, name));
}

const GArray *names_fields(Names *names, uint32_t class) {
    GArray *fields = g_hash_table_lookup(names->all, GUINT_TO_POINTER(class));
    if (fields) {
        return fields;
    }
    fields = fields_new();
    g_hash_table_insert(names->all, GUINT_TO_POINTER(class), fields);
    for (int depth = 0; class && depth < DEEPEST_CLASS; depth++) {
        g_autofree char *name = class_name(names->guest, class);
        const GArray *declared = g_hash_table_lookup(names->declared, name);
        if (declared) {
            g_array_prepend_vals(fields, declared->data, declared->len);
        }
        class = GUEST_FIELD(names->guest, class, Class, super);
    }
    return fields;
}

GArray *guest_variables(const Guest *guest, uint32_t pc) {
    GArray *variables = fields_new();
    const ImageSymbol *method = image_symbol_at(guest->image, pc);
    g_autoptr(GPtrArray) strings = section_strings(guest->image, VARIABLE_NAMES_SECTION);
    for (guint first = 0; method && first + VARIABLE_COLUMNS <= strings->len; first += VARIABLE_COLUMNS) {
        const char *const *row = (const char *const *)strings->pdata + first;
        if (g_str_equal(row[VARIABLE_METHOD], method->name) &&
            strtoul(row[VARIABLE_START], NULL, 10) <= pc - method->address &&
            strtoul(row[VARIABLE_END], NULL, 10) > pc - method->address) {
            GuestField variable = {row[VARIABLE_NAME], row[VARIABLE_DESCRIPTOR],
                                   strtoul(row[VARIABLE_LOCAL], NULL, 10)};
            g_array_append_val(variables, variable);
        }
    }
    return variables;
}

bool guest_is_static_cell(const Guest *guest, Ref object) {
    return GUEST_FIELD(guest, guest_class(guest, object), Class, flags) & CLASS_IS_STATIC_CELL;
}

static char *static_name(const Names *names, Ref cell) {
    const char *symbol = g_hash_table_lookup(names->statics, GUINT_TO_POINTER(address_of(cell) + WORD));
    return symbol ? g_utf8_make_valid(symbol, strrchr(symbol, ':') - symbol) : g_strdup("static");
}

char *names_object(const Names *names, Ref object) {
    const Guest *guest = names->guest;
    if (guest_is_static_cell(guest, object)) {
        return static_name(names, object);
    }
    uint32_t class = guest_class(guest, object), dimensions = 0;
    for (; GUEST_FIELD(guest, class, Class, component) && dimensions < MOST_DIMENSIONS; dimensions++) {
        class = GUEST_FIELD(guest, class, Class, component);
    }
    g_autofree char *element = class_name(guest, class);
    GString *title = g_string_new(element);
    while (dimensions--) {
        g_string_append(title, "[]");
    }
    return g_string_free(title, false);
}

char *names_slot(Names *names, Ref object, uint32_t slot) {
    const Guest *guest = names->guest;
    uint32_t class = guest_class(guest, object), word = (slot - guest_body(guest, object)) / WORD;
    if (guest_is_static_cell(guest, object)) {
        g_autofree char *whole = static_name(names, object);
        return g_strdup(strrchr(whole, '.') ? strrchr(whole, '.') + 1 : whole);
    }
    if (GUEST_FIELD(guest, class, Class, kind) == CLASS_REFERENCE_ARRAY) {
        return g_strdup_printf("[%u]", word - 1);
    }
    const GArray *fields = names_fields(names, class);
    for (guint i = 0; i < fields->len; i++) {
        if (g_array_index(fields, GuestField, i).word == word) {
            return g_utf8_make_valid(g_array_index(fields, GuestField, i).name, -1);
        }
    }
    return g_strdup_printf("word %u", word);
}

/* The first match is the one that the library declares, whatever a subclass calls its own fields. */
static uint32_t field_value(Names *names, Ref object, const char *name) {
    const GArray *fields = names_fields(names, guest_class(names->guest, object));
    for (guint i = 0; i < fields->len; i++) {
        const GuestField *field = &g_array_index(fields, GuestField, i);
        if (g_str_equal(field->name, name)) {
            return guest_word(names->guest, guest_body(names->guest, object) + field->word * WORD);
        }
    }
    return 0;
}

static gunichar character_at(const Guest *guest, uint32_t body, uint32_t index) {
    return guest_word(guest, body + WORD + index / 2 * WORD) >> (index % 2 ? 0 : 16) & 0xffff;
}

char *names_string(Names *names, Ref object, uint32_t most) {
    const Guest *guest = names->guest;
    g_autofree char *class = address_of(object) ? class_name(guest, guest_class(guest, object)) : NULL;
    Ref characters = g_strcmp0(class, "java.lang.String") == 0 ? field_value(names, object, "value") : 0;
    if (!address_of(characters)) {
        return NULL;
    }
    uint32_t body = guest_body(guest, characters), length = guest_word(guest, body), index = 0;
    GString *text = g_string_new(NULL);
    while (index < MIN(length, most)) {
        gunichar c = character_at(guest, body, index++), next = index < length ? character_at(guest, body, index) : 0;
        if ((c & 0xfc00) == 0xd800 && (next & 0xfc00) == 0xdc00) {
            c = 0x10000 + ((c & 0x3ff) << 10 | (next & 0x3ff));
            index++;
        }
        g_string_append_unichar(text, c && g_unichar_validate(c) ? c : 0xfffd);
    }
    return g_string_free(g_string_append(text, index < length ? "…" : ""), false);
}

char *names_thread(Names *names, uint32_t thread) {
    Ref object = GUEST_FIELD(names->guest, thread, Thread, object);
    if (!address_of(object)) {
        return g_strdup("main");
    }
    char *name = names_string(names, field_value(names, object, "name"), LONGEST_THREAD_NAME);
    return name ? name : g_strdup_printf("Thread-%u", field_value(names, object, "number"));
}

static uint32_t add_slots(uint32_t first, uint32_t count, uint32_t *slots, uint32_t known, uint32_t most) {
    for (uint32_t i = 0; i < count && known + i < most; i++) {
        slots[known + i] = first + i * WORD;
    }
    return known + MIN(count, UINT32_MAX - known);
}

uint32_t guest_reference_slots(const Guest *guest, Ref object, uint32_t *slots, uint32_t most) {
    uint32_t class = guest_class(guest, object), body = guest_body(guest, object), count = 0;
    ClassKind kind = GUEST_FIELD(guest, class, Class, kind);
    if (kind == CLASS_REFERENCE_ARRAY) {
        return add_slots(body + WORD, guest_word(guest, body), slots, 0, most);
    }
    uint32_t run = kind == CLASS_INSTANCE ? class + offsetof(Class, references) : 0;
    for (int runs = 0; run && runs < DEEPEST_CLASS; runs++, run = GUEST_FIELD(guest, run, ReferenceRun, next)) {
        count = add_slots(body + WORD * GUEST_FIELD(guest, run, ReferenceRun, first),
                          GUEST_FIELD(guest, run, ReferenceRun, count), slots, count, most);
    }
    return count;
}
