/* What a PjsimMachine is made of, for the front ends. */
#ifndef SIM_MACHINE_MACHINE_H
#define SIM_MACHINE_MACHINE_H

#include "sim/board/board.h"
#include "sim/check/checker.h"
#include "sim/gcunit/unit.h"
#include "sim/measure/statistics.h"
#include "sim/measure/tally.h"
#include "sim/record/recorders.h"
#include "sim/shadow/census.h"

/* How a front end takes part in a run. Any function may be NULL. */
typedef struct {
    /* Called between runs of the core. Returns the cycle at which to pause it and call again. */
    uint64_t (*prepare)(void *context);
    /* Called by pjsim_finish, once the machine's own outputs are written. */
    bool (*finish)(void *context, PjsimMachine *machine, GError **error);
    void (*free)(void *context);
} AttachmentKind;

typedef struct {
    const AttachmentKind *kind;
    void *context;
} Attachment;

struct PjsimMachine {
    PjsimConfig *config;
    GStrv paths, arguments;
    Image *image;
    GString *warnings;
    Volume *volume;
    Board *board;
    Cpu *cpu;
    BarrierUnit unit;
    PjsimConsole console;

    Guest guest;
    Watcher *watcher;
    Tally tally;
    Shadow *shadow; /* NULL unless one of the next two needs it */
    LiveCensus *census;
    Checker *checker; /* NULL without --check */
    Recorders *recorders;
    OutputFile *statistics_file;
    GArray *attachments; /* of Attachment */
    GPtrArray *user_observers;

    PjsimState state;
    char *end_reason;
    bool pause_wanted, finished;
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PjsimMachine, pjsim_free)

/* All of pjsim_load except the report, which is a front end's. */
PjsimMachine *machine_load(const PjsimConfig *config, const PjsimProgram *program, GError **error);

/* Ends a run that could go on, because its console can no longer be written. */
void machine_fail_output(PjsimMachine *machine, const char *why);

/* The machine then owns the context. */
void machine_attach(PjsimMachine *machine, const AttachmentKind *kind, void *context);
/* The context of the attachment of that kind, or NULL. */
void *machine_attachment(const PjsimMachine *machine, const AttachmentKind *kind);

/* The keys of the statistics that are known before the run, and all of them. */
json_t *machine_description(const PjsimMachine *machine);
json_t *machine_statistics(const PjsimMachine *machine);

#endif
