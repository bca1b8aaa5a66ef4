#include "frontends/debug/symbols.h"

#include <string.h>

#include "frontends/debug/code_map.h"
#include "sim/guest/stack.h"

#define NAMED(name, field)                                                                                             \
    { name, offsetof(CpuRegisters, field) }

const RegisterName register_names[] = {
    NAMED("pc", pc),
    NAMED("optop", optop),
    NAMED("vars", vars),
    NAMED("frame", frame),
    NAMED("oplim", oplim),
    NAMED("sc_bottom", sc_bottom),
    NAMED("const_pool", const_pool),
    NAMED("psr", psr),
    NAMED("gc_config", gc_config),
    NAMED("trapbase", trapbase),
    NAMED("global0", global[0]),
    NAMED("global1", global[1]),
    NAMED("global2", global[2]),
    NAMED("global3", global[3]),
    NAMED("lockaddr0", lockaddr[0]),
    NAMED("lockcount0", lockcount[0]),
    NAMED("lockaddr1", lockaddr[1]),
    NAMED("lockcount1", lockcount[1]),
    NAMED("userrange1", userrange[0]),
    NAMED("userrange2", userrange[1]),
    NAMED("brk1a", brk_address[0]),
    NAMED("brk2a", brk_address[1]),
    NAMED("brk12c", brk12c),
    {0},
};

uint32_t register_value(const CpuRegisters *registers, const RegisterName *which) {
    return *(const uint32_t *)((const char *)registers + which->offset);
}

const Frame *java_frame(const GArray *frames, unsigned selected) {
    for (guint i = selected; i < frames->len; i++) {
        if (g_array_index(frames, Frame, i).kind == FRAME_IN_JAVA) {
            return &g_array_index(frames, Frame, i);
        }
    }
    return NULL;
}

static bool find_field(Debugger *debugger, Ref object, const char *name, Value *value) {
    const GArray *fields = names_fields(debugger->names, guest_class(debugger->guest, object));
    for (guint i = fields->len; i-- > 0;) {
        if (g_str_equal(g_array_index(fields, GuestField, i).name, name)) {
            *value = value_of_field(debugger->guest, object, &g_array_index(fields, GuestField, i));
            return true;
        }
    }
    return false;
}

bool find_member(Debugger *debugger, Ref object, const char *name, Value *value) {
    const Guest *guest = debugger->guest;
    if (find_field(debugger, object, name, value)) {
        return true;
    }
    if (g_str_equal(name, "colour") || g_str_equal(name, "color")) {
        *value = value_at(guest, TYPE_COLOUR, address_of(object), 0);
        return true;
    }
    *value = value_at(guest, 'I', guest_body(guest, object), 0);
    return g_str_equal(name, "length") && is_array(guest, object);
}

static bool find_constant(const char *name, Value *value) {
    for (Colour colour = COLOUR_WHITE; colour <= COLOUR_BLACK; colour++) {
        if (g_str_equal(name, colour_name(colour))) {
            *value = value_of(TYPE_COLOUR, colour);
            return true;
        }
    }
    *value = g_str_equal(name, "null") ? value_of(TYPE_REFERENCE, 0) : value_of('Z', g_str_equal(name, "true"));
    return g_strv_contains((const char *const[]){"null", "true", "false", NULL}, name);
}

static bool find_variable(const Guest *guest, const Frame *frame, const char *name, Value *value) {
    g_autoptr(GArray) variables = guest_variables(guest, frame->pc);
    for (guint i = 0; i < variables->len; i++) {
        if (g_str_equal(g_array_index(variables, GuestField, i).name, name)) {
            *value = value_of_variable(guest, frame, &g_array_index(variables, GuestField, i));
            return true;
        }
    }
    return false;
}

static size_t common_prefix(const char *a, const char *b) {
    size_t length = 0;
    while (a[length] && a[length] == b[length]) {
        length++;
    }
    return length;
}

/* A static's symbol is "Class.name:descriptor". Of several, the one nearest to the frame's own class is meant. */
static bool find_static(const Debugger *debugger, const Frame *frame, const char *name, Value *value) {
    const char *function = frame && frame->place && frame->place->function ? frame->place->function : "";
    const ImageSymbol *best = NULL;
    for (guint i = 0; i < debugger->image->symbols->len; i++) {
        const ImageSymbol *symbol = &g_array_index(debugger->image->symbols, ImageSymbol, i);
        const char *colon = symbol->kind == SYMBOL_DATA ? strrchr(symbol->name, ':') : NULL;
        g_autofree char *whole = colon && colon[1] ? g_strndup(symbol->name, colon - symbol->name) : NULL;
        if (ends_with_name(whole, name) && !g_str_has_prefix(symbol->name, "java.class:") &&
            (!best || common_prefix(symbol->name, function) > common_prefix(best->name, function))) {
            best = symbol;
        }
    }
    if (best) {
        *value = value_at(debugger->guest, strrchr(best->name, ':')[1], best->address, 0);
        value->is_member = true;
    }
    return best != NULL;
}

/* C's types are not recorded: a small variable is taken for an integer, and anything else gives its address. */
static bool find_c_symbol(const Debugger *debugger, const char *name, Value *value) {
    const ImageSymbol *symbol = image_find_symbol(debugger->image, name);
    if (symbol && symbol->kind == SYMBOL_DATA && symbol->size && symbol->size <= WORD) {
        *value = value_at(debugger->guest, 'I', symbol->address, symbol->size);
    } else if (symbol) {
        *value = value_of(TYPE_WORD, symbol->address);
    }
    return symbol != NULL;
}

bool find_name(Debugger *debugger, const Frame *frame, const char *name, Value *value) {
    const Guest *guest = debugger->guest;
    Value this;
    bool has_this = frame && find_variable(guest, frame, "this", &this) && is_object(guest, this.number);
    return (frame && find_variable(guest, frame, name, value)) ||
           (has_this && find_field(debugger, this.number, name, value)) || find_static(debugger, frame, name, value) ||
           find_constant(name, value) || find_c_symbol(debugger, name, value);
}

bool find_special(const Debugger *debugger, const char *name, Value *value) {
    CpuRegisters registers = cpu_registers(debugger->cpu);
    for (const RegisterName *each = register_names; each->name; each++) {
        if (g_ascii_strcasecmp(each->name, name) == 0) {
            *value = value_of(TYPE_WORD, register_value(&registers, each));
            return true;
        }
    }
    if (g_str_equal(name, "holder") || g_str_equal(name, "value")) {
        *value = value_of(TYPE_REFERENCE, g_str_equal(name, "holder") ? debugger->holder : debugger->value);
        return debugger->holder != 0;
    }
    if (g_str_equal(name, "cycle")) {
        *value = value_of('J', (int64_t)cpu_cycle(debugger->cpu));
        return true;
    }
    guint64 number = debugger->history->len;
    if (!number || (*name && !g_ascii_string_to_unsigned(name, 10, 1, number, &number, NULL))) {
        return false;
    }
    *value = remembered_value(debugger, number);
    return true;
}
