/* Sets up a barrier unit for the running task and the collector's phase: GC_CONFIG and the trap vectors. */
#ifndef FIRMWARE_BARRIERS_TRAP_UNIT_H
#define FIRMWARE_BARRIERS_TRAP_UNIT_H

#include <pj/hooks.h>
#include <pj/space.h>

/* The bit of WB_VECTOR for one pair of tags, and the bits for a value in any holder. */
#define PAIR(holder, value) (1U << ((holder) << 2 | (value)))
#define ANY_HOLDER(value) (0x1111U << (value))

/* Whether two scopes lie in one car, where the page-based barrier cannot tell them apart. */
PJ_INLINE bool cars_are_shared(void) { return memory_usage.sharing_scopes > 1; }

/* These are barrier_boot and barrier_configure, for a barrier that has more to do there. */
void unit_boot(void);
void unit_configure(void);

#endif
