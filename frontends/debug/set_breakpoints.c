/* The commands that make, change and list breakpoints. */
#include <string.h>

#include "frontends/debug/breakpoints.h"
#include "frontends/debug/commands.h"
#include "frontends/debug/expression.h"
#include "frontends/debug/views.h"
#include "sim/load/settings.h"
#include "sim/options/suggest.h"

typedef bool Aim(Debugger *debugger, const char *text, Breakpoint *breakpoint, GError **error);

static bool aim_at_code(Debugger *debugger, const char *text, Breakpoint *breakpoint, GError **error) {
    breakpoint->kind = BREAK_AT_CODE;
    breakpoint->locations = parse_location(debugger, text, error);
    if (!breakpoint->locations) {
        return false;
    }
    const Location *first = &g_array_index(breakpoint->locations, Location, 0);
    g_autofree char *place = place_text(debugger->image, first->place, first->pc);
    guint copies = breakpoint->locations->len;
    breakpoint->title = copies > 1 ? g_strdup_printf("%s (%u places)", place, copies) : g_steal_pointer(&place);
    return true;
}

/* What the firmware does, by the function that starts it. */
static const struct {
    const char *name, *function, *title;
} events[] = {
    {"marking", "collector_start_marking", "marking starts"},
    {"sweeping", "collector_start_sweeping", "sweeping starts"},
    {"collected", "collector_end_cycle", "a collection ends"},
    {"refusal", "barrier_refuse", "a store is refused"},
    {"scope", "region_opened", "a scope comes into use"},
    {"reclaim", "region_reclaim", "a scope is freed"},
    {"switch", "thread_switch", "the threads change over"},
};

void add_events(GPtrArray *names) {
    g_ptr_array_add(names, g_strdup("barrier"));
    g_ptr_array_add(names, g_strdup("throw"));
    g_ptr_array_add(names, g_strdup("trap"));
    for (size_t i = 0; i < G_N_ELEMENTS(events); i++) {
        g_ptr_array_add(names, g_strdup(events[i].name));
    }
#define X(id, type, text) g_ptr_array_add(names, g_strdup(text));
    TRAP_TYPES(X)
#undef X
}

static bool aim_at_trap_type(const char *name, Breakpoint *breakpoint, GError **error) {
    uint64_t number = TRAP_NONE;
    parse_number(name, &number, NULL);
    for (unsigned type = 1; type < TRAP_TYPE_COUNT; type++) {
        TrapName each = trap_name(type);
        if (type == number || g_ascii_strcasecmp(each.text, name) == 0) {
            breakpoint->trap = type;
            breakpoint->title = g_strconcat("trap ", each.text, NULL);
            return true;
        }
    }
    g_autoptr(GPtrArray) known = g_ptr_array_new_with_free_func(g_free);
    add_events(known);
    g_ptr_array_add(known, NULL);
    const char *meant = suggest(name, (const char *const *)known->pdata);
    return meant ? refuse(error, "there is no trap or event '%s'; did you mean %s?", name, meant)
                 : refuse(error, "there is no trap or event '%s'; 'help catch' lists them", name);
}

static bool aim_at_event(Debugger *debugger, const char *text, Breakpoint *breakpoint, GError **error) {
    for (size_t i = 0; i < G_N_ELEMENTS(events); i++) {
        if (g_str_equal(text, events[i].name)) {
            breakpoint->kind = BREAK_ON_EVENT;
            breakpoint->locations = find_function(debugger->guest, events[i].function);
            breakpoint->title = g_strdup(events[i].title);
            breakpoint->concerns_store = g_str_equal(text, "refusal");
            return breakpoint->locations->len || refuse(error, "'%s' cannot happen in this program", text);
        }
    }
    if (!*text) {
        return refuse(error, "catch what? 'help catch' lists the traps and events");
    }
    breakpoint->kind = g_str_equal(text, "barrier") ? BREAK_ON_BARRIER : BREAK_ON_TRAP;
    breakpoint->concerns_store = true;
    take_word(&text, "trap");
    if (breakpoint->kind == BREAK_ON_BARRIER || !*text) {
        breakpoint->title = g_strdup(*text ? "any store that calls a barrier's handler" : "any trap");
        return true;
    }
    return aim_at_trap_type(g_str_equal(text, "throw") ? "athrow" : text, breakpoint, error);
}

static bool stores_primitive(unsigned opcode) {
    return opcode == OP_putfield_quick || opcode == OP_putfield2_quick ||
           (opcode >= OP_iastore && opcode <= OP_sastore && opcode != OP_aastore);
}

static GArray *primitive_stores(const Debugger *debugger) {
    GArray *locations = g_array_new(false, false, sizeof(Location));
    for (guint i = 0; i < debugger->image->symbols->len; i++) {
        const ImageSymbol *method = &g_array_index(debugger->image->symbols, ImageSymbol, i);
        if (!method->size || !guest_is_java_pc(debugger->guest, method->address)) {
            continue;
        }
        g_autofree uint8_t *code = g_malloc(method->size);
        cpu_peek_bytes(debugger->cpu, method->address, code, method->size);
        for (size_t at = 0, length = 1; at < method->size && length; at += length) {
            length = instruction_length(code + at, method->size - at, method->address + at);
            if (stores_primitive(code[at])) {
                g_array_append_val(locations, ((Location){.pc = method->address + at}));
            }
        }
    }
    return locations;
}

static bool aim_at_data(Debugger *debugger, const char *text, Breakpoint *breakpoint, GError **error) {
    Value *watched = &breakpoint->watched;
    if (!*text) {
        return refuse(error, "watch what? Give an object, a field or a variable");
    }
    if (!evaluate(debugger, text, watched, error)) {
        return false;
    }
    bool is_reference = watched->type == TYPE_REFERENCE || (watched->type == TYPE_WORD && !watched->address);
    if (watched->owner) {
        breakpoint->object = track_object(debugger->identities, watched->owner);
        breakpoint->offset = watched->address - guest_body(debugger->guest, watched->owner);
    }
    if (is_reference && watched->is_member) {
        breakpoint->concerns_store = true;
        breakpoint->kind = WATCH_SLOT;
        breakpoint->title = g_strconcat("stores to ", text, NULL);
    } else if (is_reference && address_of(watched->number) && is_object(debugger->guest, watched->number)) {
        g_autofree char *object = reference_text(debugger, watched->number);
        breakpoint->kind = WATCH_OBJECT;
        breakpoint->object = track_object(debugger->identities, watched->number);
        breakpoint->concerns_store = true;
        breakpoint->title = g_strdup_printf("stores into %.*s", (int)(strrchr(object, '(') - object - 1), object);
        breakpoint->locations = primitive_stores(debugger);
    } else if (watched->address) {
        breakpoint->kind = WATCH_VALUE;
        breakpoint->title = g_strconcat("changes of ", text, NULL);
    } else {
        return refuse(error, "'%s' is neither an object nor a place in memory; for a word, write *ADDRESS", text);
    }
    return true;
}

static bool is_foreign_trap(const PjsimConfig *config, unsigned trap) {
    bool is_split = trap >= TRAP_GC_NOTIFY_0 && trap <= TRAP_GC_NOTIFY_1_0;
    return (trap == TRAP_GC_NOTIFY && config->barrier->unit != UNIT_CHIP) ||
           (is_split && (config->barrier->unit == UNIT_CHIP || !uses_barrier_unit(config)));
}

static bool add_breakpoint(Debugger *debugger, const char *text, Aim *aim, bool is_temporary, GError **error) {
    g_auto(GStrv) parts = g_regex_split_simple("(?:^|\\s+)if\\b\\s*", text, 0, 0);
    const char *condition = parts[0] ? parts[1] : NULL;
    Breakpoint *breakpoint = g_new0(Breakpoint, 1);
    if ((condition && !check_expression(debugger, condition, error)) ||
        !aim(debugger, parts[0] ? parts[0] : "", breakpoint, error)) {
        breakpoint_free(breakpoint);
        return false;
    }
    breakpoint->number = ++debugger->last_breakpoint;
    breakpoint->condition = g_strdup(condition);
    breakpoint->is_temporary = is_temporary;
    g_ptr_array_add(debugger->breakpoints, breakpoint);
    say(debugger, "%s %u: %s\n", breakpoint_noun(breakpoint), breakpoint->number, breakpoint->title);
    if (is_foreign_trap(debugger->machine->config, breakpoint->trap)) {
        say(debugger, "This run's --barrier never takes that trap; 'catch barrier' suits every variant.\n");
    }
    return true;
}

static Aim *aim_of_break(const char *text) { return take_word(&text, "trap") ? aim_at_event : aim_at_code; }

bool do_break(Debugger *debugger, const char *text, GError **error) {
    return add_breakpoint(debugger, text, aim_of_break(text), false, error);
}

bool do_tbreak(Debugger *debugger, const char *text, GError **error) {
    return add_breakpoint(debugger, text, aim_of_break(text), true, error);
}

bool do_watch(Debugger *debugger, const char *text, GError **error) {
    return add_breakpoint(debugger, text, aim_at_data, false, error);
}

bool do_catch(Debugger *debugger, const char *text, GError **error) {
    return add_breakpoint(debugger, text, aim_at_event, false, error);
}

static Breakpoint *parse_breakpoint(const Debugger *debugger, const char *word, GError **error) {
    guint64 number;
    Breakpoint *found = g_ascii_string_to_unsigned(word, 10, 1, UINT32_MAX, &number, NULL)
                            ? breakpoint_numbered(debugger, number)
                            : NULL;
    if (!found) {
        refuse(error, "there is no breakpoint '%s'; 'info breakpoints' gives their numbers", word);
    }
    return found;
}

bool do_condition(Debugger *debugger, const char *text, GError **error) {
    g_autofree char *number = g_strndup(text, strcspn(text, " \t"));
    take_word(&text, number);
    Breakpoint *breakpoint = parse_breakpoint(debugger, number, error);
    if (!breakpoint || (*text && !check_expression(debugger, text, error))) {
        return false;
    }
    g_free(breakpoint->condition);
    breakpoint->condition = *text ? g_strdup(text) : NULL;
    return true;
}

typedef enum { CHANGE_DELETE, CHANGE_DISABLE, CHANGE_ENABLE } Change;

static bool change_each(Debugger *debugger, const char *text, Change change, GError **error) {
    g_auto(GStrv) words = g_regex_split_simple("[\\s,]+", text, 0, 0);
    g_autoptr(GPtrArray) chosen = g_ptr_array_new();
    for (char **word = words; *text && *word; word++) {
        Breakpoint *breakpoint = parse_breakpoint(debugger, *word, error);
        if (!breakpoint) {
            return false;
        }
        g_ptr_array_add(chosen, breakpoint);
    }
    for (guint i = debugger->breakpoints->len; i-- > 0;) {
        Breakpoint *breakpoint = debugger->breakpoints->pdata[i];
        if (*text && !g_ptr_array_find(chosen, breakpoint, NULL)) {
            continue;
        }
        breakpoint->is_disabled = change == CHANGE_DISABLE;
        if (change == CHANGE_DELETE) {
            g_ptr_array_remove_index(debugger->breakpoints, i);
        }
    }
    return true;
}

bool do_delete(Debugger *debugger, const char *text, GError **error) {
    return change_each(debugger, text, CHANGE_DELETE, error);
}

bool do_disable(Debugger *debugger, const char *text, GError **error) {
    return change_each(debugger, text, CHANGE_DISABLE, error);
}

bool do_enable(Debugger *debugger, const char *text, GError **error) {
    return change_each(debugger, text, CHANGE_ENABLE, error);
}

bool info_breakpoints(Debugger *debugger, G_GNUC_UNUSED const char *text, G_GNUC_UNUSED GError **error) {
    say(debugger, "%s", debugger->breakpoints->len ? "" : "There are no breakpoints.\n");
    for (guint i = 0; i < debugger->breakpoints->len; i++) {
        const Breakpoint *each = debugger->breakpoints->pdata[i];
        say(debugger, "%s %u: %s%s%s; %u stop%s so far%s%s\n", breakpoint_noun(each), each->number, each->title,
            each->condition ? " if " : "", each->condition ? each->condition : "", each->hits,
            each->hits == 1 ? "" : "s", each->is_temporary ? "; temporary" : "", each->is_disabled ? "; disabled" : "");
    }
    return true;
}
