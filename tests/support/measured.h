/* Runs a program on the core and reads back its statistics. */
#ifndef TESTS_SUPPORT_MEASURED_H
#define TESTS_SUPPORT_MEASURED_H

#include "sim/measure/statistics.h"
#include "tests/support/command.h"

typedef struct {
    Outcome *outcome;
    json_t *statistics; /* NULL if none were written, where every count reads as 0 */
} Measured;

void measured_free(Measured *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Measured, measured_free)

/* The formatted text follows `pjsim run`, with the shell's quoting. The test fails unless the status is 0. */
Measured *run_measured(const char *format, ...) G_GNUC_PRINTF(1, 2);

#endif
