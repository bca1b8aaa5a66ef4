/* The remembered set as a list of holders. An old object that is not in the list has the sign bit in its header. */
#include "firmware/collectors/generational/regions.h"
#include "firmware/collectors/nursery/remembered.h"

#pragma clang diagnostic ignored "-Wunused-parameter"

#define NOT_LOGGED 0x80000000U

static Ref *base, *top;

/* Each holder is there once, and takes at least two words of the heap. */
PJ_WEAK void remembered_boot(void) { base = top = system_allocate(settings.heap_bytes / 2 + HEAP_GRACE_BYTES); }

PJ_WEAK word remembered_header_bits(void) { return NOT_LOGGED; }

/* A null holder reads the code at address 0, and the slow path lets it pass. */
PJ_INLINE bool needs_logging(Ref holder) { return (int32_t)*object_header(holder) < 0; }

PJ_ACCOUNT("barrier.roots") PJ_INLINE void log_holder(Ref holder) {
    if (needs_logging(holder)) {
        *object_header(holder) &= ~NOT_LOGGED;
        *top++ = holder;
    }
}

PJ_WEAK void barrier_configure(void) { pj_write_global3(region_mask()); }

/* What lies outside the heap is a root of every minor collection. */
PJ_WEAK bool barrier_before_write(const Write *write) {
    return (write->kind != SLOT_OF_STATIC && PJ_UNLIKELY(needs_logging(write->holder))) ||
           PJ_UNLIKELY(crosses_regions(write, pj_read_global3()));
}

PJ_WEAK Verdict barrier_slow_write(Write *write) {
    log_holder(write->holder);
    Assignment store = {write->holder, write->value, write->slot};
    return java_uses_memory_areas ? gc_notify(&store, critical_task_running) : FINISH_STORE;
}

PJ_WEAK void remember_store(Ref holder, Ref *slot) {}

PJ_WEAK void remember_again(Ref holder, Ref *slot) { log_holder(holder); }

PJ_WEAK void remember_copy(const Copy *copy) { log_holder(copy->holder); }

PJ_WEAK bool remembered_covers_outside(void) { return false; }

PJ_WEAK void collector_forget_scope(Region *scope) {}

/* A holder that is logged again overwrites an entry that has been read. */
PJ_WEAK FOR_BARRIER void remembered_visit(void) {
    const Ref *end = top;
    top = base;
    for (const Ref *entry = base; entry != end; entry++) {
        Ref holder = *entry;
        *object_header(holder) |= NOT_LOGGED;
        minor_visit_old_object(holder);
    }
}
