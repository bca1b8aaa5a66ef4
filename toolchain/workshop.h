/* A temporary folder in which outside tools, such as javac, Clang and Verilator, do their work. */
#ifndef TOOLCHAIN_WORKSHOP_H
#define TOOLCHAIN_WORKSHOP_H

#include <glib.h>
#include <signal.h>
#include <stdbool.h>

typedef struct {
    char *folder;
    sigset_t blocked_before;
} Workshop;

/* Until it is closed, Ctrl-C and its like end the tools at once but wait for this thread, so no file is left behind. */
Workshop *workshop_open(GError **error);
void workshop_close(Workshop *workshop);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Workshop, workshop_close)

typedef struct {
    const char *folder; /* NULL for the current one */
    char **argv;
    char **environment; /* NULL for this process's */
    bool wants_output;  /* as well as its messages */
} Tool;

/* Fails if the tool does not start, or a signal ends it. Otherwise sets *said to what it printed, for the caller to
 * free, and *succeeded by its status. */
bool workshop_run(const Workshop *workshop, const Tool *tool, char **said, bool *succeeded, GError **error);

#endif
