/* Help on commands and instructions, and the completion of words. */
#include <string.h>

#include "frontends/debug/code_map.h"
#include "frontends/debug/commands.h"
#include "frontends/debug/symbols.h"
#include "frontends/debug/views.h"
#include "sim/options/suggest.h"

enum { SYNOPSIS_WIDTH = 32 };

static void show_summary(Debugger *debugger, const DebugCommand *command) {
    const char *alias = command->aliases && !command->is_info ? command->aliases : "";
    g_autofree char *synopsis =
        g_strdup_printf("%s%s%s%.*s %s", command->is_info ? "info " : "", command->name, *alias ? ", " : "",
                        (int)strcspn(alias, " "), alias, command->operands ? command->operands : "");
    say(debugger, "  %-*s%s\n", SYNOPSIS_WIDTH, synopsis, command->summary);
}

static void show_overview(Debugger *debugger) {
    static const char *const headings[TOPIC_COUNT] = {
        [TOPIC_MOVING] = "Moving. Put reverse- before any from assignment to cycle to go backwards: ra, rn, rs, rc...",
        [TOPIC_STOPPING] = "Stopping",
        [TOPIC_PROGRAM] = "The program",
        [TOPIC_COLLECTOR] = "The barrier and the collector",
        [TOPIC_CORE] = "The core",
        [TOPIC_OTHER] = "Other. Enter repeats a move, Tab completes a word, and ';' separates commands",
    };
    for (const DebugCommand *command = debug_commands; command->name; command++) {
        if (command == debug_commands || command->topic != command[-1].topic) {
            say(debugger, "%s\n", headings[command->topic]);
        }
        show_summary(debugger, command);
    }
}

static void show_command(Debugger *debugger, const DebugCommand *command) {
    show_summary(debugger, command);
    if (command->move) {
        g_autofree char *reverse = g_strdup_printf("reverse-%s%s%s", command->name, command->reverse_alias ? ", " : "",
                                                   command->reverse_alias ? command->reverse_alias : "");
        say(debugger, "  %-*sthe same, backwards\n", SYNOPSIS_WIDTH, reverse);
    }
    if (command->details) {
        say(debugger, "\n%s\n", command->details);
    }
}

static void show_opcode(Debugger *debugger, const OpcodeInfo *info) {
    static const char *const folding[] = {
        [FOLD_NF] = "never",
        [FOLD_LV] = "as a source of an operand, into the instruction that uses it",
        [FOLD_OP] = "with the pushes before it, and with a store of its result",
        [FOLD_BG2] = "with up to two pushes before it",
        [FOLD_BG1] = "with one push before it",
        [FOLD_MEM] = "into the push or operation before it",
    };
    static const struct {
        unsigned flag;
        const char *text;
    } notes[] = {
        {IS_PRIVILEGED, "It traps unless PSR.SU is set."},
        {IS_EMULATED, "The core cannot do this itself: it always traps to the firmware."},
        {IS_FLOAT, "It traps to the firmware if PSR.FPE is clear."},
        {IS_BARRIER, "The barrier unit sees this store, and may trap before it is made."},
    };
    say(debugger, "%s: %s.\n  opcode   %s0x%02x", info->mnemonic, info->description,
        opcode_length(info->opcode) > 1 ? "0xff " : "", info->opcode & 0xff);
    if (info->length) {
        say(debugger, ", %u byte%s in all", info->length, info->length > 1 ? "s" : "");
    }
    say(debugger, "\n  stack    pops %s, and pushes %s\n  folds    %s\n",
        info->pops == VARIES ? "as its operands say" : grouped(info->pops).text,
        info->pushes == VARIES ? "as its operands say" : grouped(info->pushes).text, folding[info->fold]);
    for (size_t i = 0; i < G_N_ELEMENTS(notes); i++) {
        if (info->flags & notes[i].flag) {
            say(debugger, "  %s\n", notes[i].text);
        }
    }
}

static void add_mnemonics(GPtrArray *names) {
    for (unsigned opcode = 0; opcode < OPCODE_LIMIT; opcode++) {
        if (opcode_info(opcode)) {
            g_ptr_array_add(names, g_strdup(opcode_info(opcode)->mnemonic));
        }
    }
}

static void add_commands(GPtrArray *names, bool is_info) {
    for (const DebugCommand *command = debug_commands; command->name; command++) {
        if (command->is_info == is_info) {
            g_ptr_array_add(names, g_strdup(command->name));
        }
        if (command->move && !is_info) {
            g_ptr_array_add(names, g_strconcat("reverse-", command->name, NULL));
        }
    }
}

static const OpcodeInfo *find_opcode(const char *text) {
    g_autofree char *lower = g_ascii_strdown(text, -1);
    uint64_t number;
    if (!g_ascii_isdigit(*text) || !parse_number(text, &number, NULL)) {
        return opcode_named(lower);
    }
    return opcode_info(number >> 8 == OPCODE_PREFIX ? OPCODE_EXTENDED + (number & 0xff)
                       : number < 256               ? number
                                                    : OPCODE_PREFIX);
}

bool do_help(Debugger *debugger, const char *text, GError **error) {
    if (!*text || g_str_equal(text, "info") || g_str_equal(text, "all")) {
        show_overview(debugger);
        return true;
    }
    const char *rest = text;
    const OpcodeInfo *info = find_opcode(text);
    const DebugCommand *command = take_command(&rest, &(bool){false}, NULL);
    if (command) {
        show_command(debugger, command);
    }
    if (info) {
        show_opcode(debugger, info);
    }
    if (command || info) {
        return true;
    }
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    add_commands(names, false);
    add_mnemonics(names);
    g_ptr_array_add(names, NULL);
    const char *meant = suggest(text, (const char *const *)names->pdata);
    return refuse(error, "'%s' is neither a command nor an instruction%s%s%s", text, meant ? "; did you mean " : "",
                  meant ? meant : "", meant ? "?" : "");
}

static void add_places(GPtrArray *names, const Image *image) {
    g_autoptr(GPtrArray) all = code_names(image);
    for (guint i = 0; i < all->len; i++) {
        g_ptr_array_add(names, g_strdup(all->pdata[i]));
    }
}

static void add_variables(GPtrArray *names, const Debugger *debugger) {
    const Frame *frame = java_frame(debugger->frames, debugger->selected);
    g_autoptr(GArray) variables = guest_variables(debugger->guest, frame ? frame->pc : 0);
    for (guint i = 0; i < variables->len; i++) {
        g_ptr_array_add(names, g_strdup(g_array_index(variables, GuestField, i).name));
    }
}

static void add_operands(GPtrArray *names, const Debugger *debugger, const DebugCommand *command) {
    if (command->action == do_help) {
        add_commands(names, false);
        add_mnemonics(names);
    } else if (command->action == do_catch) {
        add_events(names);
    } else if (command->action == info_registers) {
        for (const RegisterName *each = register_names; each->name; each++) {
            g_ptr_array_add(names, g_strdup(each->name));
        }
    } else if (command->operands && strstr(command->operands, "LOCATION")) {
        add_places(names, debugger->image);
    } else if (command->operands && strstr(command->operands, "EXPR")) {
        add_variables(names, debugger);
    }
}

GStrv debugger_complete(Debugger *debugger, const char *before, const char *word) {
    g_autofree char *start = g_strstrip(g_strdup(strrchr(before, ';') ? strrchr(before, ';') + 1 : before));
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    const char *rest = start;
    const DebugCommand *command = take_command(&rest, &(bool){false}, NULL);
    if (command) {
        add_operands(names, debugger, command);
    } else if (!*start) {
        add_commands(names, false);
        g_ptr_array_add(names, g_strdup("info"));
    } else if (g_str_equal(start, "info") || g_str_equal(start, "i")) {
        add_commands(names, true);
    }
    g_autoptr(GStrvBuilder) matches = g_strv_builder_new();
    for (guint i = 0; i < names->len; i++) {
        if (g_str_has_prefix(names->pdata[i], word)) {
            g_strv_builder_add(matches, names->pdata[i]);
        }
    }
    return g_strv_builder_end(matches);
}
