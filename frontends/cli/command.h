/* What a subcommand of pjsim is, and what it is given. */
#ifndef FRONTENDS_CLI_COMMAND_H
#define FRONTENDS_CLI_COMMAND_H

#include "frontends/common/invocation.h"

typedef struct {
    const char *line;
    const char *meaning;
} Example;

enum { MOST_EXAMPLES = 6 };

typedef struct {
    const char *name;
    const char *operands; /* as the usage line shows them */
    const char *summary;
    const char *description;
    unsigned option_groups;
    const char *const *further_options; /* names from other groups, ending with NULL; may be NULL */
    unsigned least_operands;
    bool takes_program_arguments;
    bool (*takes_list)(const Option *option); /* of values separated by commas; may be NULL */
    Example examples[MOST_EXAMPLES];
    /* Returns the exit status. An error, if set, is printed, and the status is then PJSIM_EXIT_REFUSED. */
    int (*run)(const Invocation *invocation, GError **error);
} Command;

/* One line for each: NAME.c defines NAME_command. */
#define COMMANDS(X)                                                                                                    \
    X(run)                                                                                                             \
    X(compare)                                                                                                         \
    X(verify)                                                                                                          \
    X(link)                                                                                                            \
    X(sweep)                                                                                                           \
    X(summarize)                                                                                                       \
    X(replay)                                                                                                          \
    X(races)                                                                                                           \
    X(analyze)                                                                                                         \
    X(explain)                                                                                                         \
    X(debug)                                                                                                           \
    X(disasm)                                                                                                          \
    X(help)

#define DECLARE_COMMAND(name) extern const Command name##_command;
COMMANDS(DECLARE_COMMAND)

/* Ends with NULL. */
extern const Command *const commands[];

const Command *command_named(const char *name, GError **error);
bool command_accepts(const Command *command, const Option *option);

/* Reads the arguments that follow the command's name. The invocation is to be cleared whatever the result. */
bool invocation_parse(Invocation *invocation, const Command *command, char **arguments, GError **error);
void invocation_clear(Invocation *invocation);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Invocation, invocation_clear)

#endif
