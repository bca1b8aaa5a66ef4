#include "frontends/debug/values.h"

#include <inttypes.h>
#include <string.h>

#include "frontends/explain/store.h"
#include "sim/load/settings.h"

enum { SHOWN_ELEMENTS = 20, SHOWN_CHARACTERS = 60 };

static bool is_wide(char type) { return type == 'J' || type == 'D'; }

Value value_at(const Guest *guest, char type, uint32_t address, unsigned bytes) {
    uint8_t raw[2 * WORD];
    Value value = {.type = type == '[' ? TYPE_REFERENCE : type, .address = address};
    value.bytes = bytes ? bytes : is_wide(type) ? 2 * WORD : WORD;
    cpu_peek_bytes(guest->cpu, address, raw, value.bytes);
    uint64_t bits = strchr("BSI", type) && raw[0] >> 7 ? UINT64_MAX : 0;
    for (unsigned i = 0; i < value.bytes; i++) {
        bits = bits << 8 | raw[i];
    }
    value.number = (int64_t)(type == TYPE_COLOUR ? bits >> HEADER_COLOUR_SHIFT : bits);
    return value;
}

void remember_value(Debugger *debugger, const Value *value) {
    KeptValue kept = {*value, track_object(debugger->identities, value->type == TYPE_REFERENCE ? value->number : 0)};
    g_array_append_val(debugger->history, kept);
}

Value remembered_value(const Debugger *debugger, guint number) {
    const KeptValue *kept = &g_array_index(debugger->history, KeptValue, number - 1);
    if (!kept->object.identity) {
        return value_of(kept->value.type, kept->value.number);
    }
    Ref now = tracked_reference(debugger->identities, &kept->object);
    return now ? value_of(TYPE_REFERENCE, now) : value_of(TYPE_ABSENT_OBJECT, (int64_t)kept->object.identity);
}

static Value as_member(Ref owner, Value value) {
    value.owner = owner;
    value.is_member = true;
    return value;
}

Value value_of_field(const Guest *guest, Ref object, const GuestField *field) {
    return as_member(object, value_at(guest, field->descriptor[0], guest_body(guest, object) + field->word * WORD, 0));
}

/* Locals run downwards, and the high half of a long is the lower in memory. */
Value value_of_variable(const Guest *guest, const Frame *frame, const GuestField *variable) {
    char type = variable->descriptor[0];
    return value_at(guest, type, frame->vars - (variable->word + is_wide(type)) * WORD, 0);
}

bool is_array(const Guest *guest, Ref object) {
    return GUEST_FIELD(guest, guest_class(guest, object), Class, component) != 0;
}

Value value_of_element(const Guest *guest, Ref array, uint32_t index) {
    uint32_t class = guest_class(guest, array), bytes = 1U << (GUEST_FIELD(guest, class, Class, element_shift) & 3);
    g_autofree char *name = guest_string(guest, GUEST_FIELD(guest, class, Class, name));
    char type = *name ? name[1] : TYPE_WORD;
    return as_member(array, value_at(guest, type, guest_body(guest, array) + WORD + index * bytes, bytes));
}

bool values_equal(const Value *a, const Value *b) {
    bool has_reference = a->type == TYPE_REFERENCE || b->type == TYPE_REFERENCE;
    return has_reference ? address_of(a->number) == address_of(b->number) : a->number == b->number;
}

static char *object_title(Debugger *debugger, Ref object) {
    g_autofree char *name = names_object(debugger->names, object);
    if (guest_is_static_cell(debugger->guest, object)) {
        return g_strconcat("static ", name, NULL);
    }
    const char *simple = name + strlen(name);
    while (simple > name && simple[-1] != '.' && !(simple[-1] == '$' && g_ascii_isalpha(*simple))) {
        simple--;
    }
    g_autofree char *string = names_string(debugger->names, object, SHOWN_CHARACTERS);
    GString *title = g_string_new(NULL);
    g_string_printf(title, "%s@0x%x", simple, object & ~REF_TAG_BITS);
    if (string) {
        g_string_append_printf(title, " \"%s\"", string);
        g_string_replace(title, "\n", "\\n", 0);
    }
    return g_string_free(title, false);
}

char *reference_text(Debugger *debugger, Ref reference) {
    const Guest *guest = debugger->guest;
    if (!address_of(reference)) {
        return g_strdup("null");
    }
    TrackedObject tracked = track_object(debugger->identities, reference);
    reference = tracked_reference(debugger->identities, &tracked);
    if (!is_object(guest, reference)) {
        return g_strdup_printf("0x%08x (not an object: freed, or not yet made)", reference);
    }
    g_autofree char *title = object_title(debugger, reference);
    if (guest_infers_regions(guest)) {
        return g_strdup_printf("%s (%s)", title,
                               address_of(reference) < guest->image_end ? "image" : "inferred region");
    }
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%s (%s", title, region_text(guest_region_number(guest, reference)).text);
    RecordText state = guest_object_state(guest, reference);
    g_string_append_printf(text, "%s%s", *state.text ? ", " : "", state.text);
    /* Where objects move, an address does not tell one from another for long. */
    if (debugger->machine->config->collector->moves && tracked.identity) {
        g_string_append_printf(text, ", object %" PRIu64, tracked.identity);
    }
    return g_string_free(g_string_append_c(text, ')'), false);
}

static char *binary_text(uint64_t bits) {
    GString *text = g_string_new(NULL);
    do {
        g_string_prepend_c(text, '0' + (bits & 1));
    } while (bits >>= 1);
    return g_string_free(text, false);
}

/* The fewest digits that read back as the same number. */
static char *real_text(const Value *value) {
    union {
        uint32_t bits;
        float real;
    } single = {value->number};
    union {
        int64_t bits;
        double real;
    } wide = {value->number};
    double real = value->type == 'F' ? single.real : wide.real;
    char text[32];
    for (int digits = 6; digits <= 17; digits++) {
        g_snprintf(text, sizeof text, "%.*g", digits, real);
        if (value->type == 'F' ? strtof(text, NULL) == single.real : strtod(text, NULL) == real) {
            break;
        }
    }
    return g_strdup(text);
}

char *value_text(Debugger *debugger, const Value *value, char format) {
    uint64_t bits = is_wide(value->type) ? (uint64_t)value->number : (uint32_t)value->number;
    switch (format ? format : value->type) {
    case 'x':
        return g_strdup_printf("0x%" PRIx64, bits);
    case 't':
        return binary_text(bits);
    case TYPE_WORD:
        return g_strdup_printf("0x%08" PRIx64, bits);
    case TYPE_REFERENCE:
        return reference_text(debugger, bits);
    case TYPE_ABSENT_OBJECT:
        return g_strdup_printf("object %" PRId64 ", which has been freed or is not yet made", value->number);
    case TYPE_COLOUR:
        return g_strdup(colour_name(bits));
    case 'Z':
        return g_strdup(bits ? "true" : "false");
    case 'C':
        return g_strdup_printf(bits < 128 && g_ascii_isprint(bits) ? "'%c'" : "'\\u%04x'", (unsigned)bits);
    case 'F':
    case 'D':
        return real_text(value);
    default:
        return g_strdup_printf("%" PRId64, value->number);
    }
}

static void show_place_of(Debugger *debugger, Ref object) {
    const Guest *guest = debugger->guest;
    const PjsimConfig *config = debugger->machine->config;
    if (guest_infers_regions(guest)) {
        return;
    }
    GcUnitCars cars = core_config(config).cars;
    unsigned tag = object >> REF_TAG_SHIFT;
    say(debugger, "  in car %u",
        (object & gcunit_car_bits(cars, cpu_registers(debugger->cpu).gc_config ?: UINT32_MAX)) >>
            car_field_shift(cars));
    if (uses_barrier_unit(config) && config->tags != TAGS_HEADER) {
        say(debugger, "; this reference has tag %u%u, %s", tag >> 1, tag & 1, tag_name(config->tags, tag));
    }
    if (guest_region_number(guest, object) > REGION_HEAP) {
        say(debugger, "; %s the root set", guest_is_in_root_set(guest, object) ? "in" : "not in");
    }
    say(debugger, "%s\n", object & REF_HANDLE_BIT ? "; reached through a handle" : "");
}

static void show_members(Debugger *debugger, Ref object) {
    const Guest *guest = debugger->guest;
    const GArray *fields = names_fields(debugger->names, guest_class(guest, object));
    for (guint i = 0; i < fields->len; i++) {
        const GuestField *field = &g_array_index(fields, GuestField, i);
        Value value = value_of_field(guest, object, field);
        g_autofree char *text = value_text(debugger, &value, 0);
        say(debugger, "  %s = %s\n", field->name, text);
    }
    if (!is_array(guest, object)) {
        return;
    }
    uint32_t length = guest_word(guest, guest_body(guest, object));
    say(debugger, "  length = %u\n", length);
    for (uint32_t i = 0; i < MIN(length, SHOWN_ELEMENTS); i++) {
        Value value = value_of_element(guest, object, i);
        g_autofree char *text = value_text(debugger, &value, 0);
        say(debugger, "  [%u] = %s\n", i, text);
    }
    say(debugger, "%s", length > SHOWN_ELEMENTS ? "  ...\n" : "");
}

void show_value(Debugger *debugger, const Value *value, char format) {
    g_autofree char *text = value_text(debugger, value, format);
    say(debugger, "%s\n", text);
    if (!format && value->type == TYPE_REFERENCE && address_of(value->number) &&
        is_object(debugger->guest, value->number)) {
        show_place_of(debugger, value->number);
        show_members(debugger, value->number);
    }
}
