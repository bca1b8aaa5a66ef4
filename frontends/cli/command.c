/* Turns the words of a command line into a command and its invocation. */
#include "frontends/cli/command.h"

#include <string.h>
#include <sys/stat.h>

#include "frontends/common/lists.h"
#include "sim/load/overwrites.h"
#include "sim/options/suggest.h"
#include "sim/util/error.h"

#define COMMAND_ADDRESS(name) &name##_command,
const Command *const commands[] = {COMMANDS(COMMAND_ADDRESS) NULL};

const Command *command_named(const char *name, GError **error) {
    const char *names[G_N_ELEMENTS(commands)] = {NULL};
    for (size_t i = 0; commands[i]; i++) {
        names[i] = commands[i]->name;
        if (strcmp(names[i], name) == 0) {
            return commands[i];
        }
    }
    const char *meant = suggest(name, names);
    if (g_file_test(name, G_FILE_TEST_IS_REGULAR)) {
        refuse(error, "unknown command '%s'; did you mean 'pjsim run %s'?", name, name);
    } else if (meant) {
        refuse(error, "unknown command '%s'; did you mean '%s'?", name, meant);
    } else {
        refuse(error, "unknown command '%s'; 'pjsim --help' lists the commands", name);
    }
    return NULL;
}

bool command_accepts(const Command *command, const Option *option) {
    return option->group & command->option_groups ||
           (command->further_options && g_strv_contains(command->further_options, option->name));
}

static const Option *option_lettered(char letter) {
    const Option *option = option_table;
    while (option->name && option->letter != letter) {
        option++;
    }
    return option->name ? option : NULL;
}

/* Java's own spellings are accepted too. */
static const char *usual_name(const char *name) {
    if (strcmp(name, "cp") == 0 || strcmp(name, "classpath") == 0) {
        return "class-path";
    }
    return strcmp(name, "ea") == 0 ? "assertions" : name;
}

/* Finds the option that a word such as "--heap=8M", "--no-check" or "-oFILE" names, and any value that it holds. */
static const Option *split_option(const char *word, const char **value, GError **error) {
    bool is_long = word[1] == '-';
    const char *start = word + (is_long ? 2 : 1);
    const char *equals = strchr(start, '=');
    g_autofree char *name = equals ? g_strndup(start, equals - start) : g_strdup(start);
    *value = equals ? equals + 1 : NULL;

    const Option *option = option_named(usual_name(name));
    if (!option && !is_long) {
        option = option_lettered(*start);
        *value = start[1] ? start + 1 : NULL;
        if (!option || (option->kind == OPTION_FLAG && *value)) {
            refuse(error, "unknown option %s", word);
            return NULL;
        }
    }
    const Option *negated = g_str_has_prefix(name, "no-") ? option_named(name + strlen("no-")) : NULL;
    if (!option && negated && negated->kind == OPTION_FLAG && !*value) {
        option = negated;
        *value = "no";
    }
    if (!option) {
        option_refuse_unknown(name, error);
    }
    return option;
}

/* Reads the option at **next, and moves *next to its last word. */
static bool parse_option(Invocation *invocation, const Command *command, char ***next, GError **error) {
    const char *value;
    const Option *option = split_option(**next, &value, error);
    if (!option) {
        return false;
    }
    if (!command_accepts(command, option)) {
        return refuse(error, "--%s is not an option of '%s'", option->name, command->name);
    }
    if (!value && option->kind == OPTION_FLAG) {
        value = is_switch_value((*next)[1]) ? *++*next : "yes";
    } else if (!value && option->implied && (!(*next)[1] || (*next)[1][0] == '-')) {
        value = option->implied;
    } else if (!value) {
        value = (*next)[1];
        if (!value || g_str_has_prefix(value, "--")) {
            return refuse(error, "--%s needs a value", option->name);
        }
        ++*next;
    }
    bool is_list = command->takes_list && command->takes_list(option);
    return is_list ? list_extend(&invocation->lists[option - option_table], option, value, error)
                   : option_set(option, invocation->config, value, error);
}

static bool is_same_file(const char *a, const char *b) {
    struct stat a_status, b_status;
    if (stat(a, &a_status) == 0 && stat(b, &b_status) == 0) {
        return S_ISREG(a_status.st_mode) && a_status.st_dev == b_status.st_dev && a_status.st_ino == b_status.st_ino;
    }
    g_autofree char *a_full = g_canonicalize_filename(a, NULL);
    g_autofree char *b_full = g_canonicalize_filename(b, NULL);
    return strcmp(a_full, b_full) == 0;
}

static bool check_output_is_its_own(const Invocation *invocation, const Option *output, GError **error) {
    g_autofree char *path = option_text(output, invocation->config);
    for (const Option *other = option_table; other->name; other++) {
        bool is_file = other != output && (other->kind == OPTION_INPUT || other->kind == OPTION_OUTPUT);
        g_autofree char *other_path = is_file ? option_text(other, invocation->config) : NULL;
        if (other_path && is_same_file(path, other_path)) {
            return refuse(error, "--%s and --%s both name %s", output->name, other->name, path);
        }
        for (char **listed = invocation->lists[other - option_table]; is_file && listed && *listed; listed++) {
            if (is_same_file(path, *listed)) {
                return refuse(error, "--%s and --%s both name %s", output->name, other->name, path);
            }
        }
    }
    return true;
}

static bool check_invocation(const Invocation *invocation, const Command *command, GError **error) {
    if (invocation->operand_count < command->least_operands) {
        return refuse(error, "usage: pjsim %s [options] %s", command->name, command->operands);
    }
    for (const Option *option = option_table; option->name; option++) {
        if (option->kind == OPTION_OUTPUT && option_given(option, invocation->config) &&
            !check_output_is_its_own(invocation, option, error)) {
            return false;
        }
    }
    return check_outputs(invocation->config, invocation->operands, error);
}

/* A user's collector may bring barriers of its own, which --barrier may name before it. Errors come in their turn. */
static void read_collectors_first(char **arguments) {
    static const char joined[] = "--collector=";
    for (char **word = arguments; *word && strcmp(*word, "--") != 0; word++) {
        const char *value = g_str_has_prefix(*word, joined) ? *word + strlen(joined) : NULL;
        value = g_str_equal(*word, "--collector") ? word[1] : value;
        g_auto(GStrv) list = NULL;
        if (value) {
            list_extend(&list, option_named("collector"), value, NULL);
        }
    }
}

bool invocation_parse(Invocation *invocation, const Command *command, char **arguments, GError **error) {
    *invocation =
        (Invocation){.config = pjsim_config_new(), .operands = g_new0(const char *, g_strv_length(arguments) + 1)};
    read_collectors_first(arguments);
    char **next = arguments;
    for (; *next && strcmp(*next, "--") != 0; next++) {
        if (strcmp(*next, "--help") == 0 || strcmp(*next, "-h") == 0) {
            invocation->wants_help = true;
            return true;
        }
        if ((*next)[0] != '-' || !(*next)[1]) {
            invocation->operands[invocation->operand_count++] = *next;
        } else if (!parse_option(invocation, command, &next, error)) {
            return false;
        }
    }
    next += *next != NULL;
    for (; *next && !command->takes_program_arguments; next++) {
        invocation->operands[invocation->operand_count++] = *next;
    }
    invocation->program_arguments = (const char *const *)next;
    return check_invocation(invocation, command, error);
}

void invocation_clear(Invocation *invocation) {
    g_clear_pointer(&invocation->config, pjsim_config_free);
    g_clear_pointer(&invocation->operands, g_free);
    for (size_t i = 0; i < MOST_OPTIONS; i++) {
        g_clear_pointer(&invocation->lists[i], g_strfreev);
    }
}
