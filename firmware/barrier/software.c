#include "firmware/barrier/barrier.h"

#include <pj/runtime.h>

/* Throwing is no part of the barrier: its cycles would be put down to the next assignment. */
PJ_ACCOUNT("emulation") void barrier_refuse(void) { throw_illegal_assignment(); }

PJ_ACCOUNT("barrier.cause") PJ_INLINE Ref checked(Ref holder, Ref value) {
    Assignment store = {holder, value};
    return gc_notify(&store, critical_task_running) == FINISH_STORE ? store.value : BARRIER_ILLEGAL;
}

/* A null holder passes, for the store itself to throw NullPointerException. */
PJ_ACCOUNT("barrier.entry") PJ_HOT Ref barrier_software(Ref holder, Ref value) {
    return PJ_LIKELY(holder) ? checked(holder, value) : value;
}

PJ_ACCOUNT("barrier.entry") PJ_HOT Ref barrier_software_static(word address, Ref value) {
    return checked(static_holder((Ref *)ref_address(address)), value);
}

PJ_ACCOUNT("barrier.read") bool barrier_read(Ref value) { return in_heap(value); }

PJ_ACCOUNT("barrier.cause") PJ_INLINE Ref checked_or_thrown(Ref holder, Ref value) {
    if (!barrier_exists() || !value) {
        return value;
    }
    return barrier_apply(gc_notify, holder, value, critical_task_running);
}

void barrier_store(Ref holder, Ref *slot, Ref value) { *slot = checked_or_thrown(holder, value); }
