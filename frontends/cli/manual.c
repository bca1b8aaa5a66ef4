/* Writes the manual page, pjsim(1), from the tables of commands and options. */
#include "frontends/cli/help.h"

/* Ends the line. */
static void put_text(FILE *out, const char *text) {
    fputs("\\&", out);
    for (; *text; text++) {
        const char *escape = *text == '-' ? "\\-" : *text == '\\' ? "\\e" : *text == '\'' ? "\\(aq" : NULL;
        fputs(escape ? escape : (char[]){*text, '\0'}, out);
    }
    fputc('\n', out);
}

static void put_item(FILE *out, const char *term, const char *text) {
    fputs(".TP\n.B\n", out);
    put_text(out, term);
    put_text(out, text);
}

static void put_command(FILE *out, const Command *command) {
    g_autofree char *usage = command_usage(command);
    fprintf(out, ".SS %s\n.B\n", command->name);
    put_text(out, usage);
    fputs(".PP\n", out);
    put_text(out, command->description);
    for (size_t i = 0; i < MOST_EXAMPLES && command->examples[i].line; i++) {
        g_autofree char *line = g_strconcat("pjsim ", command->examples[i].line, NULL);
        put_item(out, line, command->examples[i].meaning);
    }
}

static void put_option(FILE *out, const Option *option) {
    g_autofree char *synopsis = option_synopsis(option);
    g_autofree char *meaning = option_meaning(option, !option->follows);
    put_item(out, synopsis, meaning);
    if (option_choices(option)) {
        fputs(".RS\n", out);
        for (const Choice *choice = option_choices(option); choice->name; choice++) {
            g_autofree char *name = choice_label(option, choice, !option->follows);
            put_item(out, name, choice->help);
        }
        fputs(".RE\n", out);
    }
}

static void put_group(FILE *out, const OptionHeading *heading) {
    g_autofree char *takers = commands_taking(heading->group, "");
    fprintf(out, ".SS %s\n", heading->title);
    put_text(out, takers);
    for (const Option *option = option_table; option->name; option++) {
        if (option->group == heading->group) {
            put_option(out, option);
        }
    }
}

void print_manual(FILE *out) {
    fprintf(out, ".TH PJSIM 1 \"\" \"pjsim %s\" \"User Commands\"\n.nh\n.ad l\n", pjsim_version());
    fputs(".SH NAME\npjsim \\- simulate picoJava\\-II cycle by cycle, and measure write barriers\n"
          ".SH SYNOPSIS\n.B pjsim\n.I COMMAND\n[options] ...\n.SH DESCRIPTION\n",
          out);
    put_text(out, PJSIM_PURPOSE " " OPTION_SYNTAX);
    for (const Fact *form = value_forms; form->term; form++) {
        g_autofree char *text = g_strdelimit(g_strdup(form->text), "`", '"');
        put_item(out, form->term, text);
    }
    fputs(".SH COMMANDS\n", out);
    for (const Command *const *command = commands; *command; command++) {
        put_command(out, *command);
    }
    fputs(".SH OPTIONS\n", out);
    for (const OptionHeading *heading = option_headings; heading->title; heading++) {
        put_group(out, heading);
    }
    fputs(".SH EXIT STATUS\nThe status is the program's own, or:\n", out);
    for (const ExitStatus *row = exit_statuses; row->meaning; row++) {
        g_autofree char *status = g_strdup_printf("%d", row->status);
        put_item(out, status, row->meaning);
    }
    fputs(".SH ENVIRONMENT\n", out);
    for (const Fact *variable = environment_variables; variable->term; variable++) {
        put_item(out, variable->term, variable->text);
    }
}
