/* The table that pjsim compare prints. */
#ifndef FRONTENDS_CLI_COMPARISON_H
#define FRONTENDS_CLI_COMPARISON_H

#include <stdio.h>

#include "frontends/cli/variants.h"

/* Each variant's statistics hold "slowdown" if there is a baseline to set it against. */
void print_comparison(FILE *out, const Variant *variants, size_t count);

#endif
