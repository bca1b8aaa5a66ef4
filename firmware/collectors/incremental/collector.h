/* The incremental collector's cycle, paced by allocation. */
#ifndef FIRMWARE_GC_COLLECTOR_H
#define FIRMWARE_GC_COLLECTOR_H

#include "firmware/cars.h"

extern CollectorStatus collector_status;

PJ_INLINE bool collector_is_marking(void) { return collector_status.phase == PHASE_MARKING; }

void collector_boot(void);

/* Does the work that allocating `bytes` has earned. */
void collector_pay(word bytes);

/* For a full heap: works until more may be free. `fresh_cycles` starts at 0. False when nothing more can be done. */
bool collector_make_room(word *fresh_cycles);

/* Frees all that is unreachable now. */
void collector_collect(void);

#endif
