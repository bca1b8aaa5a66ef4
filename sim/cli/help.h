/* Describes the commands and options, from their tables. */
#ifndef SIM_CLI_HELP_H
#define SIM_CLI_HELP_H

#include "sim/cli/command.h"

void print_overview(FILE *out);
void print_command_help(FILE *out, const Command *command);
/* The text of docs/options.md. */
void print_option_reference(FILE *out);

/* Such as "-o, --output FILE". The caller frees it. */
char *option_synopsis(const Option *option);

typedef struct {
    int status;
    const char *meaning;
} ExitStatus;

/* Ends with a NULL meaning. */
extern const ExitStatus exit_statuses[];

#endif
