/* The incremental collector's cycle, paced by allocation. */
#ifndef FIRMWARE_COLLECTORS_INCREMENTAL_COLLECTOR_H
#define FIRMWARE_COLLECTORS_INCREMENTAL_COLLECTOR_H

#include <pj/collector.h>

/* Does the work that allocating `bytes` has earned. */
void collector_pay(word bytes);

/* Whether a cycle is under way, or enough has been allocated to start one. */
bool collector_is_due(void);

/* For a full heap: works until more may be free. `fresh_cycles` starts at 0. False when nothing more can be done. */
bool collector_make_room(word *fresh_cycles);

#endif
