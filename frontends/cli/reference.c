/* Writes the reference of commands and options as Markdown: docs/options.md. */
#include "frontends/cli/help.h"
#include "sim/options/numbers.h"

static void print_facts(FILE *out, const char *heading, const Fact *facts) {
    fprintf(out, "\n| %s |\n|---|---|\n", heading);
    for (; facts->term; facts++) {
        fprintf(out, "| %s | %s |\n", facts->term, facts->text);
    }
}

static void print_command(FILE *out, const Command *command) {
    g_autofree char *usage = command_usage(command);
    fprintf(out, "\n### %s\n\n    %s\n\n%s\n", command->name, usage, command->description);
    for (const char *const *name = command->further_options; name && *name; name++) {
        fprintf(out, "%s`--%s`%s", name == command->further_options ? "It also takes " : "", *name,
                name[1] ? ", " : ".\n");
    }
    fputs("\n| Example | Meaning |\n|---|---|\n", out);
    for (size_t i = 0; i < MOST_EXAMPLES && command->examples[i].line; i++) {
        fprintf(out, "| `pjsim %s` | %s |\n", command->examples[i].line, command->examples[i].meaning);
    }
}

static void print_option(FILE *out, const Option *option) {
    g_autofree char *synopsis = option_synopsis(option);
    const char *initial = option_choices(option) ? option_choices(option)[0].name : option->initial;
    if (option->follows) {
        fprintf(out, "| `%s` | as `--%s` | %s", synopsis, option->follows, option->help);
    } else {
        fprintf(out, "| `%s` | %s | %s", synopsis, initial ? initial : "", option->help);
    }
    if (option->kind == OPTION_SIZE && option->most) {
        fprintf(out, " (%s to %s)", exact_size(option->least).text, exact_size(option->most).text);
    }
    for (const Choice *choice = option_choices(option); choice && choice->name; choice++) {
        fprintf(out, "<br>`%s`: %s", choice->name, choice->help);
    }
    fputs(" |\n", out);
}

static void print_group(FILE *out, const OptionHeading *heading) {
    g_autofree char *takers = commands_taking(heading->group, "`");
    fprintf(out, "\n### %s\n\n%s\n", heading->title, takers);
    fputs("\n| Option | Default | Meaning |\n|---|---|---|\n", out);
    for (const Option *option = option_table; option->name; option++) {
        if (option->group == heading->group) {
            print_option(out, option);
        }
    }
}

void print_option_reference(FILE *out) {
    fputs("# Commands and options\n\n"
          "`pjsim help options` prints this page from the tables that the command line itself reads.\n\n" OPTION_SYNTAX
          "\n",
          out);
    print_facts(out, "Value | May be written as", value_forms);
    fputs("\n## Commands\n", out);
    for (const Command *const *command = commands; *command; command++) {
        print_command(out, *command);
    }
    fputs("\n## Options\n", out);
    for (const OptionHeading *heading = option_headings; heading->title; heading++) {
        print_group(out, heading);
    }
    fputs("\n## Exit status\n\nThe status is the program's own, or:\n\n| Status | Meaning |\n|---|---|\n", out);
    for (const ExitStatus *row = exit_statuses; row->meaning; row++) {
        fprintf(out, "| %d | %s |\n", row->status, row->meaning);
    }
    fputs("\n## Environment\n", out);
    print_facts(out, "Variable | Meaning", environment_variables);
}
