/* Runs the programs of tests/barriers/java. */
#ifndef TESTS_BARRIERS_PROGRAMS_H
#define TESTS_BARRIERS_PROGRAMS_H

#include "tests/support/measured.h"

const char *barrier_classes(void);

/* `options` follow `pjsim run`, with the shell's quoting. The test fails unless the status is 0. */
Measured *run_barrier_program(const char *main_class, const char *options);

#endif
