/* Writes the reference of commands and options as Markdown: docs/options.md. */
#include "sim/cli/help.h"
#include "sim/options/numbers.h"

static const char introduction[] =
    "# Commands and options\n\n"
    "`pjsim help options` prints this page from the tables that the command line itself reads.\n\n"
    "Options may stand before or after the program, as `--heap 8M` or `--heap=8M`. What follows `--` goes to the\n"
    "program. The program's output goes to standard output, and pjsim's to standard error.\n\n"
    "| Value | May be written as |\n"
    "|---|---|\n"
    "| Number | `31`, `0x1f`, `$1F`, `0b11111`, `1,000,000`, `1_000_000`, `1e6`, `1.5M` (powers of 1000) |\n"
    "| Size | the same, or `8M`, `8mb`, `8MiB`, `512K` (powers of 1024) |\n"
    "| Switch | `--check`, `--no-check`, `--check=yes`, `--check off` |\n"
    "| Output file | a path, or `-` for standard output. A file is replaced only once the new one is whole |\n";

static void print_command(FILE *out, const Command *command) {
    fprintf(out, "\n### %s\n\n    pjsim %s %s%s\n\n%s\n", command->name, command->name,
            command->option_groups ? "[options] " : "", command->operands, command->description);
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
    const char *initial = option->choices ? option->choices[0].name : option->initial;
    if (option->follows) {
        fprintf(out, "| `%s` | as `--%s` | %s", synopsis, option->follows, option->help);
    } else {
        fprintf(out, "| `%s` | %s | %s", synopsis, initial ? initial : "", option->help);
    }
    if (option->kind == OPTION_SIZE && option->most) {
        fprintf(out, " (%s to %s)", exact_size(option->least).text, exact_size(option->most).text);
    }
    for (const Choice *choice = option->choices; choice && choice->name; choice++) {
        fprintf(out, "<br>`%s`: %s", choice->name, choice->help);
    }
    fputs(" |\n", out);
}

static void print_group(FILE *out, const OptionHeading *heading) {
    fprintf(out, "\n### %s\n\n", heading->title);
    const char *separator = "For ";
    for (const Command *const *command = commands; *command; command++) {
        if ((*command)->option_groups & heading->group) {
            fprintf(out, "%s`%s`", separator, (*command)->name);
            separator = ", ";
        }
    }
    fputs(heading->group == OPTIONS_LINK ? ". A linked image keeps these.\n" : ".\n", out);
    fputs("\n| Option | Default | Meaning |\n|---|---|---|\n", out);
    for (const Option *option = option_table; option->name; option++) {
        if (option->group == heading->group) {
            print_option(out, option);
        }
    }
}

void print_option_reference(FILE *out) {
    fputs(introduction, out);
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
}
