/* Compiles the runtime's test programs once, and runs them on the core and on the host's JVM. */
#ifndef TESTS_RUNTIME_PROGRAMS_H
#define TESTS_RUNTIME_PROGRAMS_H

#include "tests/support/command.h"

/* The folder of their classes, with those of the generated program Large. */
const char *runtime_classes(void);

/* `options` and `arguments` are separated by spaces, with the shell's quoting. */
Outcome *run_on_core(const char *classes, const char *main_class, const char *options, const char *arguments);

/* Expects the JVM's output and status from the core, under each of `option_sets`, which ends with NULL. */
void expect_as_on_jvm(const char *classes, const char *main_class, const char *const *option_sets);

/* The source of Large, which goes past every short form of an instruction. */
char *large_program(void);

#endif
