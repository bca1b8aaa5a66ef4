/* The traces and profiles that a run's options ask for. */
#ifndef SIM_RECORD_RECORDERS_H
#define SIM_RECORD_RECORDERS_H

#include "sim/output_file.h"
#include "sim/pjsim.h"

typedef struct Recorders Recorders;

/* Opens their files and starts them observing. */
Recorders *recorders_new(PjsimMachine *machine, GError **error);
void recorders_free(Recorders *recorders);
/* Call before the core runs. Returns the cycle at which to pause it and call again. */
uint64_t recorders_prepare(Recorders *recorders);
bool recorders_failed(const Recorders *recorders);
bool recorders_finish(Recorders *recorders, GError **error);

#endif
