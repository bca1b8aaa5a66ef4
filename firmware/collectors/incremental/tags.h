/* What a collector that is built on this one may do with the tags of references. tags.c has the defaults. */
#ifndef FIRMWARE_COLLECTORS_INCREMENTAL_TAGS_H
#define FIRMWARE_COLLECTORS_INCREMENTAL_TAGS_H

#include <pj/collector.h>

/* In bits 31:30: the tag of references to the objects that are made from now on, which have this colour. */
PJ_INLINE_HOOK word tag_for_new_objects(Colour colour);

/* Marking has read this slot, and found a reference to the heap. */
PJ_INLINE_HOOK void tag_mend(Ref *slot, Ref ref);

#endif
