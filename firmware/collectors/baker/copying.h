/* Copying an object out of the old half, and scanning the copies in turn. */
#ifndef FIRMWARE_COLLECTORS_BAKER_COPYING_H
#define FIRMWARE_COLLECTORS_BAKER_COPYING_H

#include <pj/collector.h>

/* The one bit that marks a reference to the old half; 0 unless the collector is marking. */
extern word old_tag;

/* Of a large array only the handle is copied, so this takes a bounded time. */
Ref copy_object(Ref object);

PJ_INLINE Ref new_place(Ref old) { return object_has_moved(old) ? object_moved_to(old) : copy_object(old); }

PJ_INLINE void forward(Ref *slot) {
    if (*slot & old_tag) {
        *slot = new_place(*slot);
    }
}

void scan_start(void);

/* Scans until `budget` bytes have been scanned or copied. Returns false if it ran out of copies first. */
bool scan_copies(int32_t budget);

#endif
