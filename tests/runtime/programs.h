/* Compiles the Java test programs once, and runs them on the core and on the host's JVM. */
#ifndef TESTS_RUNTIME_PROGRAMS_H
#define TESTS_RUNTIME_PROGRAMS_H

#include "tests/support/classes.h"
#include "tests/support/command.h"

/* The folder of the classes of tests/{runtime,classfile,classlib}/java, and of the generated program Large. */
const char *runtime_classes(void);

/* PJSIM_SEED, or 1. */
const char *test_seed(void);
/* The arguments of a Trial: the seed, and PJSIM_ROUNDS or `rounds`. */
char *trial_arguments(int rounds);

/* Options and arguments are separated by spaces, with the shell's quoting. Only `main_class` must be given. */
typedef struct {
    const char *main_class;
    const char *classes; /* runtime_classes() unless given */
    const char *options; /* pjsim's */
    const char *arguments;
    const char *input; /* a file for standard input */
} JavaRun;

/* PJSIM_OPTIONS, if it is set, comes after the options of every run. */
Outcome *run_java_on_core(JavaRun run);
Outcome *run_java_on_jvm(JavaRun run);
Outcome *run_on_core(const char *classes, const char *main_class, const char *options, const char *arguments);

/* Expects the JVM's output and status from the core, under each of `option_sets`, which ends with NULL. */
void expect_run_as_on_jvm(JavaRun run, const char *const *option_sets);
/* The same, with the seed as the only argument. */
void expect_as_on_jvm(const char *classes, const char *main_class, const char *const *option_sets);
#define OPTION_SETS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* The source of Large, which goes past every short form of an instruction. */
char *large_program(void);

#endif
