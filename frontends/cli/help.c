/* pjsim help, and the text of --help. */
#include "frontends/cli/help.h"

#include <string.h>

#include "sim/load/workloads.h"
#include "sim/util/error.h"

enum { PAGE_WIDTH = 100, HELP_COLUMN = 31, WORKLOAD_COLUMN = 20 };

const ExitStatus exit_statuses[] = {
    {PJSIM_EXIT_FAULT, "an uncaught exception, or a fault of the simulated machine"},
    {PJSIM_EXIT_REFUSED, "a refused input or option, or an output that cannot be written"},
    {PJSIM_EXIT_CHECK_FAILED, "--check found a miss"},
    {PJSIM_EXIT_CYCLE_LIMIT, "--max-cycles was reached"},
    {PJSIM_EXIT_INTERRUPTED, "interrupted; the results so far are still written"},
    {0},
};

const Fact value_forms[] = {
    {"Number", "`31`, `0x1f`, `$1F`, `0b11111`, `1,000,000`, `1_000_000`, `1e6`, `1.5M` (powers of 1000)"},
    {"Size", "the same, or `8M`, `8mb`, `8MiB`, `512K` (powers of 1024)"},
    {"Switch", "`--check`, `--no-check`, `--check=yes`, `--check off`"},
    {"Output file", "a path, or `-` for standard output. A file is replaced only once the new one is whole"},
    {0},
};

const Fact environment_variables[] = {
    {"NO_COLOR", "unless empty, turns off bold type on a terminal"},
    {"TERM", "if it is dumb, turns off the progress line as well"},
    {"PJSIM_SHARE", "the folder of the firmware, class library and workloads, if not the installed one"},
    {"XDG_CACHE_HOME", "compiled programs and firmware are kept in its folder pjsim; the default is ~/.cache"},
    {0},
};

void print_wrapped(FILE *out, const char *label, int indent, const char *text) {
    int column = fprintf(out, "%s", label);
    if (column > 0 && column + 2 > indent) {
        fputc('\n', out);
        column = 0;
    }
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    for (char **word = words; *word; word++) {
        if (column > indent && column + 1 + (int)strlen(*word) > PAGE_WIDTH) {
            fputc('\n', out);
            column = 0;
        }
        column += fprintf(out, "%*s%s", column <= indent ? indent - column : 1, "", *word);
    }
    fputc('\n', out);
}

static const char *placeholder(const Option *option) {
    static const char *const by_kind[] = {
        [OPTION_CHOICE] = "WHICH", [OPTION_NUMBER] = "N",   [OPTION_HEX] = "BITS",    [OPTION_SIZE] = "SIZE",
        [OPTION_TEXT] = "TEXT",    [OPTION_INPUT] = "FILE", [OPTION_OUTPUT] = "FILE",
    };
    return option->placeholder ? option->placeholder : by_kind[option->kind];
}

char *option_synopsis(const Option *option) {
    GString *text = g_string_new(NULL);
    if (option->letter) {
        g_string_append_printf(text, "-%c, ", option->letter);
    }
    bool starts_on = option->kind == OPTION_FLAG && option->initial;
    g_string_append_printf(text, "--%s%s", starts_on ? "[no-]" : "", option->name);
    if (placeholder(option)) {
        g_string_append_printf(text, " %s", placeholder(option));
    }
    return g_string_free(text, false);
}

char *option_meaning(const Option *option, bool with_default) {
    return option->initial && with_default ? g_strdup_printf("%s (default %s)", option->help, option->initial)
                                           : g_strdup(option->help);
}

char *choice_label(const Option *option, const Choice *choice, bool with_default) {
    return g_strconcat(choice->name, choice == option_choices(option) && with_default ? " (default)" : "", NULL);
}

char *command_usage(const Command *command) {
    return g_strdup_printf("pjsim %s %s%s", command->name, command->option_groups ? "[options] " : "",
                           command->operands);
}

char *commands_taking(OptionGroup group, const char *mark) {
    GString *text = g_string_new(NULL);
    for (const Command *const *command = commands; *command; command++) {
        if ((*command)->option_groups & group) {
            g_string_append_printf(text, "%s%s%s%s", text->len ? ", " : "For ", mark, (*command)->name, mark);
        }
    }
    g_string_append(text, group == OPTIONS_LINK ? ". A linked image keeps these." : text->len ? "." : "");
    return g_string_free(text, false);
}

static void print_option(FILE *out, const Option *option, bool with_default) {
    g_autofree char *synopsis = option_synopsis(option);
    g_autofree char *label = g_strconcat("  ", synopsis, NULL);
    g_autofree char *text = option_meaning(option, with_default);
    print_wrapped(out, label, HELP_COLUMN, text);
    for (const Choice *choice = option_choices(option); choice && choice->name; choice++) {
        g_autofree char *name = choice_label(option, choice, with_default);
        g_autofree char *indented = g_strconcat("      ", name, NULL);
        print_wrapped(out, indented, HELP_COLUMN + 2, choice->help);
    }
}

static void print_example(FILE *out, const Example *example) {
    fprintf(out, "  pjsim %s\n", example->line);
    print_wrapped(out, "", 6, example->meaning);
}

void print_command_help(FILE *out, const Command *command) {
    g_autofree char *usage = command_usage(command);
    fprintf(out, "Usage: %s\n\n", usage);
    print_wrapped(out, "", 0, command->description);
    for (const OptionHeading *heading = option_headings; heading->title; heading++) {
        unsigned printed = 0;
        for (const Option *option = option_table; option->name; option++) {
            if (option->group == heading->group && command_accepts(command, option)) {
                if (printed++ == 0) {
                    fprintf(out, "\n%s:\n", heading->title);
                }
                print_option(out, option, option->group & command->option_groups && !option->follows);
            }
        }
    }
    fputs("\nExamples:\n", out);
    for (size_t i = 0; i < MOST_EXAMPLES && command->examples[i].line; i++) {
        print_example(out, &command->examples[i]);
    }
}

void print_overview(FILE *out) {
    fputs("Usage: pjsim COMMAND [options] ...\n       pjsim --version\n\n" PJSIM_PURPOSE "\n\nCommands:\n", out);
    for (const Command *const *command = commands; *command; command++) {
        fprintf(out, "  %-10s%s\n", (*command)->name, (*command)->summary);
    }
    fputs("\nExamples:\n", out);
    for (size_t i = 0; i < 2 && commands[i]; i++) {
        print_example(out, &commands[i]->examples[0]);
    }
    fputs("\nThe exit status is the program's, or:\n", out);
    for (const ExitStatus *row = exit_statuses; row->meaning; row++) {
        fprintf(out, "  %-5d%s\n", row->status, row->meaning);
    }
    fputs("\n'pjsim COMMAND --help' lists a command's options, and 'pjsim help workloads' the shipped programs.\n",
          out);
}

static void print_workloads(FILE *out) {
    g_auto(GStrv) names = workload_names();
    for (char **name = names; *name; name++) {
        g_autofree char *summary = workload_summary(*name);
        print_wrapped(out, *name, WORKLOAD_COLUMN, summary);
    }
}

const HelpTopic help_topics[] = {
    {"workloads", print_workloads}, {"collectors", print_collectors}, {"options", print_option_reference},
    {"man", print_manual},          {"completion", print_completion}, {0},
};

static int help(const Invocation *invocation, GError **error) {
    const char *name = invocation->operands[0];
    const HelpTopic *topic = help_topics;
    while (name && topic->name && strcmp(topic->name, name) != 0) {
        topic++;
    }
    if (!name) {
        print_overview(stdout);
    } else if (topic->name) {
        topic->print(stdout);
    } else {
        const Command *command = command_named(name, error);
        if (command) {
            print_command_help(stdout, command);
        }
    }
    return 0;
}

const Command help_command = {
    .name = "help",
    .operands = "[COMMAND | workloads | collectors | options | man | completion]",
    .summary = "describe a command, the shipped workloads or collectors, or every option",
    .description = "Describes one command, or lists the shipped workloads or collectors. It also writes the reference "
                   "of all commands and "
                   "options, as Markdown or as a manual page, and completion for bash.",
    .examples =
        {
            {"help run", "the options of run"},
            {"help workloads", "the programs that run by name"},
            {"help collectors", "which barriers go with which collector"},
            {"help completion", "what a shell that does not have pjsim installed can source"},
        },
    .run = help,
};
