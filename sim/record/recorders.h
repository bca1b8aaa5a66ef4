/* The traces and profiles that a run's options ask for. */
#ifndef SIM_RECORD_RECORDERS_H
#define SIM_RECORD_RECORDERS_H

#include <jansson.h>

#include "sim/observe/watcher.h"
#include "sim/options/config.h"
#include "sim/util/output_file.h"

typedef struct Recorders Recorders;

typedef struct {
    const PjsimConfig *config;
    Cpu *cpu;
    const Guest *guest;
    Watcher *watcher;
    const char *program;       /* its first path */
    const json_t *description; /* which heads a store trace */
} RecordedRun;

/* Opens their files and starts them observing. */
Recorders *recorders_new(const RecordedRun *run, GError **error);
void recorders_free(Recorders *recorders);
/* Call before the core runs. Returns the cycle at which to pause it and call again. */
uint64_t recorders_prepare(Recorders *recorders);
bool recorders_failed(const Recorders *recorders);
bool recorders_finish(Recorders *recorders, GError **error);

#endif
