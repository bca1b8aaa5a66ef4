/* Runs a machine to its end, keeping what it prints. */
#ifndef FRONTENDS_COMMON_CAPTURE_H
#define FRONTENDS_COMMON_CAPTURE_H

#include <stdatomic.h>

#include "frontends/common/shared_input.h"
#include "sim/pjsim.h"

typedef struct {
    GString *output, *errors; /* the first part of each stream */
    char *output_digest;      /* of all of standard output */
    uint64_t output_bytes;
} Capture;

/* Shared by the runs of one command. */
typedef struct {
    SharedInput *input;
    _Atomic uint64_t cycles; /* of all runs so far */
    atomic_bool is_cancelled;
} Session;

/* Returns early after Ctrl-C, or once the session is cancelled. The machine is left to be finished. */
Capture run_captured(PjsimMachine *machine, Session *session);
void capture_clear(Capture *capture);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Capture, capture_clear)

/* Makes the runs that --heap 3x and --align-with need first. They read `input`, and stop at Ctrl-C. */
bool rehearse_program(PjsimConfig *config, const PjsimProgram *program, SharedInput *input, GError **error);

#endif
