/* Expressions, variables and memory. */
#include <string.h>

#include "frontends/debug/commands.h"
#include "frontends/debug/expression.h"
#include "frontends/debug/symbols.h"
#include "frontends/debug/views.h"

enum { MOST_EXAMINED = 1 << 16, BYTES_IN_ROW = 16 };

/* What may follow a slash, as in x/4xw. */
typedef struct {
    unsigned count, bytes;
    char letter;
} Format;

static bool take_format(const char **text, const char *letters, Format *format, GError **error) {
    *format = (Format){.count = 1, .bytes = WORD};
    if (**text != '/') {
        return true;
    }
    char *at = (char *)*text + 1;
    format->count = g_ascii_isdigit(*at) ? MIN(MOST_EXAMINED + 1, g_ascii_strtoull(*text + 1, NULL, 10)) : 1;
    for (at += strspn(at, "0123456789"); *at && !g_ascii_isspace(*at); at++) {
        if (!strchr(letters, *at)) {
            return refuse(error, "'%c' is not one of the format letters %s", *at, letters);
        }
        format->bytes = *at == 'b' ? 1 : *at == 'h' ? 2 : *at == 'w' ? WORD : format->bytes;
        format->letter = strchr("bhw", *at) ? format->letter : *at;
    }
    *text = at + strspn(at, " \t");
    return format->count <= MOST_EXAMINED || refuse(error, "the count is at most %d", MOST_EXAMINED);
}

static bool evaluate_formatted(Debugger *debugger, const char *text, Value *value, char *letter, GError **error) {
    Format format;
    if (!take_format(&text, "xdt", &format, error) || !evaluate(debugger, *text ? text : "$", value, error)) {
        return false;
    }
    *letter = format.letter;
    return true;
}

bool do_print(Debugger *debugger, const char *text, GError **error) {
    Value value;
    char letter;
    if (!evaluate_formatted(debugger, text, &value, &letter, error)) {
        return false;
    }
    remember_value(debugger, &value);
    say(debugger, "$%u = ", debugger->history->len);
    show_value(debugger, &value, letter);
    return true;
}

static void examine_numbers(Debugger *debugger, uint32_t address, const Format *format) {
    for (unsigned i = 0; i < format->count; i++, address += format->bytes) {
        if (i * format->bytes % BYTES_IN_ROW == 0) {
            say(debugger, "%s0x%08x:", i ? "\n" : "", address);
        }
        Value value = value_at(debugger->guest, format->letter == 'd' ? 'I' : TYPE_WORD, address, format->bytes);
        g_autofree char *text = format->letter && format->letter != 'x'
                                    ? value_text(debugger, &value, format->letter)
                                    : g_strdup_printf("0x%0*x", 2 * (int)format->bytes, (uint32_t)value.number);
        say(debugger, " %s", text);
    }
    say(debugger, "\n");
}

bool do_examine(Debugger *debugger, const char *text, GError **error) {
    Format format;
    Value value;
    if (!take_format(&text, "xdtisbhw", &format, error) || !evaluate(debugger, text, &value, error)) {
        return false;
    }
    uint32_t address = value.type == TYPE_REFERENCE ? address_of(value.number) : value.number;
    if (format.letter == 's') {
        g_autofree char *string = guest_string(debugger->guest, address);
        say(debugger, "0x%08x: \"%s\"\n", address, string);
    } else if (format.letter == 'i') {
        for (unsigned i = 0; i < format.count; i++, address += instruction_at(debugger->cpu, address).length) {
            show_instruction(debugger, address, address == frame_numbered(debugger, 0)->pc);
        }
    } else {
        examine_numbers(debugger, address, &format);
    }
    return true;
}

/* One that has no meaning here is left out, as a variable out of scope would be. */
static void show_display(Debugger *debugger, guint index) {
    const char *text = debugger->displays->pdata[index];
    Value value;
    char letter;
    if (text && evaluate_formatted(debugger, text, &value, &letter, NULL)) {
        g_autofree char *shown = value_text(debugger, &value, letter);
        say(debugger, "%u: %s = %s\n", index + 1, text, shown);
    }
}

void show_displays(Debugger *debugger) {
    for (guint i = 0; i < debugger->displays->len; i++) {
        show_display(debugger, i);
    }
}

bool do_display(Debugger *debugger, const char *text, GError **error) {
    if (!*text) {
        show_displays(debugger);
        return true;
    }
    if (!evaluate_formatted(debugger, text, &(Value){0}, &(char){0}, error)) {
        return false;
    }
    g_ptr_array_add(debugger->displays, g_strdup(text));
    show_display(debugger, debugger->displays->len - 1);
    return true;
}

bool do_undisplay(Debugger *debugger, const char *text, GError **error) {
    uint64_t number;
    if (!parse_count(text, 0, &number, error)) {
        return false;
    }
    if (!number) {
        g_ptr_array_set_size(debugger->displays, 0);
    } else if (number <= debugger->displays->len && debugger->displays->pdata[number - 1]) {
        g_clear_pointer(&debugger->displays->pdata[number - 1], g_free);
    } else {
        return refuse(error, "there is no display %s", text);
    }
    return true;
}

static int by_local(const void *a, const void *b) {
    return (int)((const GuestField *)a)->word - (int)((const GuestField *)b)->word;
}

bool info_locals(Debugger *debugger, G_GNUC_UNUSED const char *text, GError **error) {
    const Frame *frame = java_frame(debugger->frames, debugger->selected);
    if (!frame) {
        return refuse(error, "the names of C's variables are not recorded; 'info stack-cache' shows their words");
    }
    if (frame != selected_frame(debugger)) {
        g_autofree char *place = place_text(debugger->image, frame->place, frame->pc);
        say(debugger, "C's variables have no names here. Those of %s:\n", place);
    }
    g_autoptr(GArray) variables = guest_variables(debugger->guest, frame->pc);
    g_array_sort(variables, by_local);
    for (guint i = 0; i < variables->len; i++) {
        const GuestField *variable = &g_array_index(variables, GuestField, i);
        Value value = value_of_variable(debugger->guest, frame, variable);
        g_autofree char *shown = value_text(debugger, &value, 0);
        say(debugger, "%s = %s\n", variable->name, shown);
    }
    say(debugger, "%s", variables->len ? "" : "No variables. (Class files name them only if made with javac -g.)\n");
    return true;
}
