/* Runs pjsim and other commands for the end-to-end tests, and finds their files. */
#ifndef TESTS_SUPPORT_COMMAND_H
#define TESTS_SUPPORT_COMMAND_H

#include <glib.h>

typedef struct {
    int status; /* 128 + N after signal N; 127 if the command did not start */
    char *out;
    char *err;
} Outcome;

void outcome_free(Outcome *outcome);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Outcome, outcome_free)

/* argv ends with NULL. `input` is a file for standard input, or NULL for none. */
Outcome *run_argv(const char *const *argv, const char *input);
#define RUN(...) run_argv((const char *const[]){__VA_ARGS__, NULL}, NULL)
#define PJSIM(...) RUN(build_file("pjsim"), __VA_ARGS__)

/* These paths last as long as the test program. Scratch files are removed when it ends. */
const char *build_file(const char *name);
const char *source_file(const char *name);
const char *scratch_file(const char *name);
/* Writes a scratch file, making its folders, and returns its path. */
const char *scratch_text(const char *name, const char *text);

#endif
