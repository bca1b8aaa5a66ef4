/* Describes the commands and options, from their tables. */
#ifndef FRONTENDS_CLI_HELP_H
#define FRONTENDS_CLI_HELP_H

#include "frontends/cli/command.h"

#define PJSIM_PURPOSE "Runs Java and C on a cycle-level picoJava-II, and measures what write barriers cost."
#define OPTION_SYNTAX                                                                                                  \
    "Options may stand before or after the program, as --heap 8M or --heap=8M. What follows -- goes to the program. "  \
    "The program's output goes to standard output, and pjsim's to standard error."

/* Prints `label`, then `text` from `indent` on, wrapped between words. */
void print_wrapped(FILE *out, const char *label, int indent, const char *text);

void print_overview(FILE *out);
void print_command_help(FILE *out, const Command *command);
/* The text of docs/options.md. */
void print_option_reference(FILE *out);
void print_collectors(FILE *out);
void print_manual(FILE *out);
void print_completion(FILE *out);

/* The caller frees each of these. */
char *command_usage(const Command *command);
/* "For run, compare.", with each name between two of `mark`. */
char *commands_taking(OptionGroup group, const char *mark);
/* Such as "-o, --output FILE". */
char *option_synopsis(const Option *option);
char *option_meaning(const Option *option, bool with_default);
char *choice_label(const Option *option, const Choice *choice, bool with_default);

typedef struct {
    const char *name;
    void (*print)(FILE *out);
} HelpTopic;

typedef struct {
    const char *term, *text;
} Fact;

/* Each ends with a row of zeros. */
extern const HelpTopic help_topics[];
extern const Fact value_forms[], environment_variables[];

typedef struct {
    int status;
    const char *meaning;
} ExitStatus;

/* Ends with a NULL meaning. */
extern const ExitStatus exit_statuses[];

#endif
