/* What a barrier that keeps something in the tags adds to the deletion barrier. The defaults change nothing. */
#ifndef FIRMWARE_COLLECTORS_SNAPSHOT_DELETIONS_H
#define FIRMWARE_COLLECTORS_SNAPSHOT_DELETIONS_H

#include <pj/hooks.h>

/* Returns the reference to the heap that a store is to write in place of `value`. */
PJ_BARRIER_PART("cause") Ref snapshot_tag_for_storing(Ref value);

/* Called while marking, before references are copied as plain words. It may rewrite the source's. */
PJ_BARRIER_PART("cause") void snapshot_tags_for_copying(const Copy *copy);

#endif
