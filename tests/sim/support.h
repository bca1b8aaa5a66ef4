/* What the tests of the command line share: a shell to type in, and readers of what pjsim writes. */
#ifndef TESTS_SIM_SUPPORT_H
#define TESTS_SIM_SUPPORT_H

#include "tests/support/measured.h"
#include "tests/support/test.h"

/* Gives the running test an empty folder of its own, for the functions below. */
void new_folder(void);
const char *in_folder(const char *name);
/* The text of a file there; "" if there is none. The caller frees it. */
char *file_text(const char *name);

/* Runs bash there, with pjsim on PATH and $SOURCES naming the source tree. `await COMMAND` repeats a command until
 * it succeeds. */
Outcome *shell(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Runs a script as `shell` does. `says` is part of what it prints, on either stream. */
#define EXPECT_SHELL(status, says, ...) expect_outcome(__FILE__, __LINE__, shell(__VA_ARGS__), status, says)
bool expect_outcome(const char *file, int line, Outcome *outcome, int status, const char *says);

/* The folder of the classes of tests/sim/java, compiled once. */
const char *sim_classes(void);
/* A new folder with Marked linked as marked.elf, so that each run starts at once. */
void new_folder_with_image(void);

json_t *json_file(const char *name);
/* Both give an array of objects. Those of CSV hold strings, by column. A malformed line fails the test. */
json_t *json_lines_file(const char *name);
json_t *csv_file(const char *name);
/* The string at a column of CSV, or at a key such as "config.barrier"; "" if there is none. */
const char *text_at(const json_t *object, const char *key);

#endif
