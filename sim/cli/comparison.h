/* The table that pjsim compare prints. */
#ifndef SIM_CLI_COMPARISON_H
#define SIM_CLI_COMPARISON_H

#include <stdio.h>

#include "sim/cli/variants.h"

/* Each variant's statistics hold "slowdown" if there is a baseline to set it against. */
void print_comparison(FILE *out, const Variant *variants, size_t count);

#endif
