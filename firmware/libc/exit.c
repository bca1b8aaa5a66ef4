/* The ways out of a program. */
#include <assert.h>
#include <pj/board.h>
#include <pj/core.h>
#include <stdio.h>
#include <stdlib.h>

/* What a shell reports for a program that aborts. */
enum { ABORT_STATUS = 134 };

_Noreturn void exit(int status) {
    for (;;) {
        pj_ncstore_word(BOARD_EXIT, status);
    }
}

_Noreturn void abort(void) { exit(ABORT_STATUS); }

_Noreturn void pj_assertion_failed(const char *file, int line, const char *condition) {
    fprintf(stderr, "%s:%d: assertion failed: %s\n", file, line, condition);
    abort();
}
