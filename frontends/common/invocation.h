/* A command line, once it has been read. */
#ifndef FRONTENDS_COMMON_INVOCATION_H
#define FRONTENDS_COMMON_INVOCATION_H

#include "sim/options/command_flags.h"
#include "sim/options/options.h"

typedef struct {
    PjsimConfig *config;
    const char **operands; /* ends with NULL */
    unsigned operand_count;
    const char *const *program_arguments; /* what follows "--"; ends with NULL */
    /* By row of the option table: the values of an option that the command takes as a list, or NULL. */
    GStrv lists[MOST_OPTIONS];
    bool wants_help;
} Invocation;

#endif
