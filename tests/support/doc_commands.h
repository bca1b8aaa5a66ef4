/* Runs the commands that a page of the docs shows, so that the page cannot go out of date.
 *
 * A block fenced as ```console holds commands, each after "$ " and followed by what it prints. They run in order with
 * `sh`, in one empty folder, with the built programs on PATH and `examples` leading to the shipped examples.
 *
 *   - A command goes on after a trailing backslash, and to the end of a here-document.
 *   - The lines shown must be among those printed on either stream, in that order. The amount of white space does
 *     not matter, and "..." stands for any text.
 *   - A command must exit with 0, unless the next one is `echo $?`, which shows its status.
 *
 * A block fenced as ```LANGUAGE file=NAME is written to NAME. Other blocks are left alone. */
#ifndef TESTS_SUPPORT_DOC_COMMANDS_H
#define TESTS_SUPPORT_DOC_COMMANDS_H

#include <stdbool.h>

/* `page` is relative to the source tree. Stops at the first failure; a page with no commands fails. */
bool expect_doc_commands(const char *page);

/* The same for any file. Returns NULL, or the first failure with its line number, which the caller frees. */
char *doc_commands_failure(const char *path);

#endif
