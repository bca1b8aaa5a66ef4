/* Finds the commands in a line or a file, and runs them. */
#include <errno.h>
#include <string.h>

#include "frontends/debug/commands.h"
#include "sim/options/suggest.h"
#include "toolchain/encoding.h"

enum { DEEPEST_FILE = 16, LONGEST_LINE = 4096 };

static char *take_name(const char **text) {
    size_t length = strcspn(*text, " \t/");
    char *name = g_strndup(*text, length);
    *text += length + strspn(*text + length, " \t");
    return name;
}

static bool is_named(const DebugCommand *command, const char *name) {
    g_auto(GStrv) aliases = g_strsplit(command->aliases ? command->aliases : "", " ", -1);
    return g_str_equal(command->name, name) || g_strv_contains((const char *const *)aliases, name) ||
           g_strcmp0(command->reverse_alias, name) == 0;
}

/* For those who know gdb. */
static const char *in_place_of(const char *name) {
    static const char unchanged[] = "the debugger never changes a run, so that its counts stay true";
    static const char *const advice[][2] = {
        {"set", unchanged},
        {"call", unchanged},
        {"jump", unchanged},
        {"return", unchanged},
        {"ignore", "'continue N' goes on to the Nth stop"},
        {"clear", "'delete NUMBER' removes a breakpoint"},
        {"record", "every run is recorded, so the reverse- commands always work"},
        {"kill", "'start' begins again"},
        {"thread", "'info threads' shows where each is, and 'catch switch' stops when they change"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(advice); i++) {
        if (g_str_equal(advice[i][0], name)) {
            return advice[i][1];
        }
    }
    return NULL;
}

static const DebugCommand *refuse_unknown(const char *name, bool is_info, GError **error) {
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (const DebugCommand *command = debug_commands; command->name; command++) {
        if (command->is_info || !is_info) {
            g_ptr_array_add(names, (char *)command->name);
        }
    }
    g_ptr_array_add(names, NULL);
    g_autofree char *list = g_strjoinv(", ", (char **)names->pdata);
    const char *meant = suggest(name, (const char *const *)names->pdata);
    if (is_info) {
        refuse(error, "'info' is followed by one of %s", list);
    } else if (in_place_of(name)) {
        refuse(error, "there is no '%s': %s", name, in_place_of(name));
    } else if (meant) {
        refuse(error, "unknown command '%s'; did you mean '%s'?", name, meant);
    } else {
        refuse(error, "unknown command '%s'; 'help' lists them, and 'print %s' shows a variable", name, name);
    }
    return NULL;
}

/* Without "info", a topic of info must be spelt out, so that it does not spoil gdb's short forms. */
static const DebugCommand *find_command(const char *name, bool is_info, GError **error) {
    const DebugCommand *begun = NULL;
    g_autoptr(GString) candidates = g_string_new(NULL);
    for (const DebugCommand *command = debug_commands; command->name && *name; command++) {
        if (is_named(command, name) && (command->is_info || !is_info)) {
            return command;
        }
        if (command->is_info == is_info && g_str_has_prefix(command->name, name)) {
            begun = candidates->len ? NULL : command;
            g_string_append_printf(candidates, "%s%s", candidates->len ? " or " : "", command->name);
        }
    }
    if (!begun && candidates->len) {
        refuse(error, "'%s' could be %s", name, candidates->str);
    }
    return candidates->len ? begun : refuse_unknown(name, is_info, error);
}

const DebugCommand *take_command(const char **text, bool *backwards, GError **error) {
    static const char reverse[] = "reverse-";
    bool is_info = take_word(text, "info") || take_word(text, "i");
    *backwards = take_word(text, "reverse") || g_str_has_prefix(*text, reverse);
    *text += g_str_has_prefix(*text, reverse) ? strlen(reverse) : 0;
    g_autofree char *name = take_name(text);
    const DebugCommand *command = find_command(name, is_info, error);
    if (command && *backwards && !command->move) {
        refuse(error, "'%s' has no reverse form", command->name);
        return NULL;
    }
    *backwards |= command && command->move && g_strcmp0(command->reverse_alias, name) == 0;
    return command;
}

static bool run_command(Debugger *debugger, const char *line, GError **error) {
    const char *text = line;
    bool backwards;
    if (debugger->echoes) {
        say(debugger, DEBUGGER_PROMPT "%s\n", line);
    }
    g_autofree char *kept = g_strdup(line);
    g_clear_pointer(&debugger->repeated, g_free);
    const DebugCommand *command = take_command(&text, &backwards, error);
    if (!command) {
        return false;
    }
    if (*text && !command->operands) {
        return refuse(error, "'%s' takes nothing after it", command->name);
    }
    if (!(command->move ? command->move(debugger, text, backwards, error) : command->action(debugger, text, error))) {
        return false;
    }
    if (command->move || command->action == do_up || command->action == do_down || command->action == do_undo) {
        debugger->repeated = g_steal_pointer(&kept);
    } else if (command->action == do_list) {
        debugger->repeated = g_strdup(g_str_equal(text, "-") ? line : "list");
    }
    return true;
}

bool debugger_run_line(Debugger *debugger, const char *line, GError **error) {
    g_autofree char *valid = g_utf8_make_valid(line, (gssize)strcspn(line, "#"));
    g_auto(GStrv) parts = g_strsplit_set(valid, ";\n", -1);
    bool succeeded = true;
    for (char **part = parts; *part && succeeded && !debugger->has_quit && !is_interrupted(debugger); part++) {
        succeeded = !*g_strstrip(*part) || run_command(debugger, *part, error);
    }
    fflush(debugger->host.out);
    return succeeded;
}

bool debugger_repeat(Debugger *debugger, GError **error) {
    return !debugger->repeated || debugger_run_line(debugger, debugger->repeated, error);
}

bool debugger_run_stream(Debugger *debugger, FILE *in, const char *path, GError **error) {
    char line[LONGEST_LINE];
    for (unsigned number = 1; !debugger->has_quit && !is_interrupted(debugger) && fgets(line, sizeof line, in);
         number++) {
        bool is_whole = strchr(line, '\n') || feof(in);
        const char *text = number == 1 && g_str_has_prefix(line, "\xef\xbb\xbf") ? line + 3 : line;
        if (!(is_whole ? debugger_run_line(debugger, text, error)
                       : refuse(error, "the line is too long, or not text"))) {
            /* Only the innermost file is named. */
            if (!debugger->has_named_file) {
                g_prefix_error(error, "%s:%u: ", path, number);
            }
            debugger->has_named_file = true;
            return false;
        }
    }
    return !ferror(in) || refuse(error, "%s: %s", path, g_strerror(errno));
}

/* A regular file may be in any encoding, with any line ends; `text` gets it as plain UTF-8. A pipe is read as it comes.
 */
static FILE *open_commands(const char *path, char **text, GError **error) {
    if (g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        g_autoptr(GBytes) bytes = read_source_bytes(path, error);
        g_autofree char *decoded = bytes ? decode_source_text(path, bytes, error) : NULL;
        if (!decoded) {
            return NULL;
        }
        *text = g_strdup(strchr(decoded, '\n') ? decoded : g_strdelimit(decoded, "\r", '\n'));
    }
    FILE *in = *text ? fmemopen(*text, strlen(*text), "r") : fopen(path, "re");
    if (!in) {
        refuse(error, "%s: %s", path, g_strerror(errno));
    }
    return in;
}

bool debugger_run_file(Debugger *debugger, const char *path, GError **error) {
    debugger->has_named_file = false;
    if (debugger->file_depth == DEEPEST_FILE) {
        return refuse(error, "command files are nested %d deep; does one run itself?", DEEPEST_FILE);
    }
    g_autofree char *text = NULL;
    FILE *in = open_commands(path, &text, error);
    if (!in) {
        return false;
    }
    debugger->file_depth++;
    bool succeeded = debugger_run_stream(debugger, in, path, error);
    debugger->file_depth--;
    fclose(in);
    g_clear_pointer(&debugger->repeated, g_free);
    return succeeded;
}

bool do_source(Debugger *debugger, const char *text, GError **error) {
    return *text ? debugger_run_file(debugger, text, error) : refuse(error, "'source' takes the name of a file");
}

bool do_echo(Debugger *debugger, const char *text, G_GNUC_UNUSED GError **error) {
    say(debugger, "%.*s\n", (int)(strlen(text) - (g_str_has_suffix(text, "\\n") ? 2 : 0)), text);
    return true;
}

bool do_quit(Debugger *debugger, G_GNUC_UNUSED const char *text, G_GNUC_UNUSED GError **error) {
    debugger->has_quit = true;
    return true;
}
