/* The hooks of a collector that is built on this one, but keeps bodies apart from their cells. The defaults do nothing.
 * One that takes a budget, in bytes, returns what is left of it, which is more than 0 only if it has finished. */
#ifndef FIRMWARE_COLLECTORS_INCREMENTAL_BODIES_H
#define FIRMWARE_COLLECTORS_INCREMENTAL_BODIES_H

#include "firmware/collectors/incremental/heap.h"

void bodies_boot(void);

/* Marking has found this object alive. */
PJ_INLINE_HOOK void bodies_count(Ref object, const Class *type);

/* Marking has ended. Returns the part of memory_usage.heap_used that is not the sweep's to work out. */
word bodies_start_sweep(void);

/* Comes before the sweep of any page. */
PJ_INLINE_HOOK int32_t bodies_choose(int32_t budget);

/* Comes before the sweep of a page with live cells, which are still black. */
PJ_INLINE_HOOK int32_t bodies_move(HeapPage *page, int32_t budget);

/* Comes after the last page. It takes a step even if the budget is spent, and returns whether it has finished. */
bool bodies_finish(int32_t budget);

/* The heap is full, so the next cycle should free all that it can. Returns whether the last one left some of that. */
bool bodies_squeeze(void);

#endif
