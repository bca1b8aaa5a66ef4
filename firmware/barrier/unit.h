/* Sets up the barrier for the running task and the collector's phase: GC_CONFIG, trap vectors, software mask. */
#ifndef FIRMWARE_BARRIER_UNIT_H
#define FIRMWARE_BARRIER_UNIT_H

#include "firmware/cars.h"

/* Not 0 while a critical task runs. The read barrier's inline test reads it too. */
extern word critical_task_running;

/* Not 0 if the user has chosen bits of GC_CONFIG. */
extern word barrier_is_overridden;

void barrier_boot(void);

/* Call when the phase, the kind of task or the sharing of cars has changed. */
void barrier_configure(void);

#endif
