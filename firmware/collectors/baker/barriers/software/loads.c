/* The read barrier. GLOBAL3 holds the old half's tag, which is one bit, so the test needs no memory. */
#include <pj/hooks.h>

#include "firmware/collectors/baker/copying.h"

enum { REPEATS_FOR_EACH_SCAN = 16, SCANNED_BYTES = 64 };

PJ_WEAK void barrier_configure(void) { pj_write_global3(old_tag); }

/* The slot is not mended, since to keep its address would slow every load. But a program that stopped allocating would
 * then stay slow for good. So loads of what was copied already move the scan on, until it has mended their slots. */
PJ_BARRIER_PART("read") PJ_NOINLINE PJ_HOT static Ref load_slowly(Ref old) {
    static word repeats;
    if (!object_has_moved(old)) {
        return copy_object(old);
    }
    if (PJ_UNLIKELY(++repeats % REPEATS_FOR_EACH_SCAN == 0)) {
        scan_copies(SCANNED_BYTES);
    }
    return object_moved_to(old);
}

/* Statics are roots, and the flip has seen to them. */
PJ_WEAK Ref barrier_on_load(const Load *load) {
    if (load->kind != SLOT_OF_STATIC && PJ_UNLIKELY(load->value & pj_read_global3())) {
        return load_slowly(load->value);
    }
    return load->value;
}

/* The target may have been scanned, or be new, so it must get no reference to the old half. */
PJ_WEAK bool barrier_before_copy(const Copy *copy) {
    if (PJ_UNLIKELY(pj_read_global3())) {
        slots_visit(copy->source_slots, copy->count, forward);
    }
    return true;
}
