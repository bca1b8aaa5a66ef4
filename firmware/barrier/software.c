#include "firmware/barrier/barrier.h"

#include <pj/runtime.h>

/* Throwing is no part of the barrier: its cycles would be put down to the next assignment. */
PJ_ACCOUNT("emulation") void barrier_refuse(void) { throw_illegal_assignment(); }

PJ_INLINE Write write_to(SlotKind kind, Ref holder, Ref *slot, Ref value) {
    return (Write){kind, config_has_memory_areas, holder, slot, value, *slot};
}

PJ_INLINE SlotKind kind_of_slots(Ref holder) {
    return class_is_array(object_class(holder)) ? SLOT_OF_ELEMENT : SLOT_OF_FIELD;
}

PJ_ACCOUNT("barrier.cause") PJ_INLINE Ref checked(Write write) {
    return barrier_slow_write(&write) == FINISH_STORE ? write.value : BARRIER_ILLEGAL;
}

/* A null holder passes, for the store itself to throw NullPointerException. */
PJ_ACCOUNT("barrier.entry") PJ_HOT Ref barrier_software(Ref holder, Ref value, word index) {
    if (PJ_UNLIKELY(!holder)) {
        return value;
    }
    return checked(write_to(kind_of_slots(holder), holder, object_fields(holder) + index, value));
}

PJ_ACCOUNT("barrier.entry") PJ_HOT Ref barrier_software_static(word address, Ref value) {
    Ref *slot = (Ref *)(config_tags == TAGS_HEADER ? ref_address(address) : address);
    return checked(write_to(SLOT_OF_STATIC, static_holder(slot), slot, value));
}

PJ_ACCOUNT("barrier.read") bool barrier_read(Ref value) { return in_heap(value); }

/* No unit sees this store, so the handler that works out the cause is called in its place. */
PJ_ACCOUNT("barrier.cause") PJ_INLINE void pass_hooks(Write *write) {
    if (PJ_UNLIKELY(barrier_before_write(write)) && barrier_slow_write(write) != FINISH_STORE) {
        barrier_refuse();
    }
    if (barrier_is_hardware()) {
        Assignment store = {write->holder, write->value, write->slot};
        write->value = barrier_handle(gc_notify, store, critical_task_running);
    }
}

void barrier_store(Ref holder, Ref *slot, Ref value) {
    if (!value && !barrier_sees_null()) {
        *slot = 0;
        return;
    }
    Write write = write_to(SLOT_OF_FIELD, holder, slot, value);
    pass_hooks(&write);
    *slot = write.value;
    barrier_after_write(&write);
}
