/* The allocator of --regions inferred. See docs/regions.md.
 *
 * GLOBAL3 names the region in which the running instruction allocates. Code that the linker adds sets it, and calls
 * the functions below directly, so they must not throw or let another thread run. */
#ifndef FIRMWARE_COLLECTORS_INFERRED_INFERRED_H
#define FIRMWARE_COLLECTORS_INFERRED_INFERRED_H

#include <pj/collector.h>

#include "firmware/collectors/inferred/pages.h"

extern InferredRegion inferred_permanent;

/* Gives the permanent region if there is no page left, which is safe; the next page that it needs then fails. */
InferredRegion *inferred_create(void);
PROBE void inferred_destroy(InferredRegion *region);
InferredRegion *inferred_region_of(Ref object);
/* The region of an argument, or `otherwise` if the argument is null or a constant that any region may share. */
InferredRegion *inferred_region_shared(InferredRegion *otherwise, Ref argument);

#endif
