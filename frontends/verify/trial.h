/* Runs one script of the battery under the checker, and notes what it really met. */
#ifndef FRONTENDS_VERIFY_TRIAL_H
#define FRONTENDS_VERIFY_TRIAL_H

#include <stdatomic.h>

#include "frontends/verify/plan.h"

typedef enum {
    TRIAL_PASSED,
    TRIAL_ABANDONED,
    TRIAL_REFUSED, /* it could not be compiled or linked */
    TRIAL_MISSED,  /* the checker objected */
    TRIAL_FAULTED, /* the battery itself found something wrong */
    TRIAL_CRASHED,
    TRIAL_LOOPED,
    TRIAL_CUT_SHORT, /* by --max-cycles */
} TrialEnding;

typedef struct {
    uint64_t cycles, instructions;
} BarrierCost;

typedef struct {
    uint32_t number;
    BarrierCost cost;
} MetCase;

typedef struct {
    const PjsimConfig *config;
    const Claims *claims;
    GStrv script;
    atomic_bool is_unwanted; /* another thread may set it, to end the run */

    TrialEnding ending;
    char *problem; /* in several lines; NULL if it passed or was abandoned */
    char *warnings;
    bool has_users_code; /* from the --firmware file */
    GArray *met;         /* of MetCase */
    unsigned stories_told;
    uint64_t stores, collections, cycles;

    /* Where it was when it ended. */
    bool is_in_round;
    bool has_case;   /* the round has come to one */
    bool is_in_case; /* and the collector has not run since */
    Case last_case;
    uint64_t last_case_cycle;
    const Story *last_story;
} Trial;

/* Takes the script. */
Trial *trial_new(const PjsimConfig *config, const Claims *claims, GStrv script);
void trial_free(Trial *trial);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Trial, trial_free)

/* Any number of threads may each run one. */
void trial_run(Trial *trial);

static inline bool trial_shows_fault(const Trial *trial) {
    return trial->ending >= TRIAL_MISSED && trial->ending <= TRIAL_LOOPED;
}

#endif
