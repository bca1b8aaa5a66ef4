/* What the allocator asks of the collector. A cost is in the bytes of heap_headroom. */
#ifndef FIRMWARE_COLLECTORS_BAKER_CYCLE_H
#define FIRMWARE_COLLECTORS_BAKER_CYCLE_H

#include <pj/collector.h>

/* Before a page or a body is taken: starts a cycle if one is due. */
void cycle_start_if_due(int32_t cost);

/* Does the share of the cycle under way that goes with so much allocation. */
void cycle_pay(int32_t cost);

/* Finishes the cycle under way in one pause, or else makes a whole new one. */
void cycle_finish(void);

#endif
