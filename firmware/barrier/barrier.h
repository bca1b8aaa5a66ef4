/* How the firmware's own C, and the slow path of the Java code, pass references through the barrier's hooks. */
#ifndef FIRMWARE_BARRIER_BARRIER_H
#define FIRMWARE_BARRIER_BARRIER_H

#include <pj/hooks.h>

/* Throws IllegalAssignmentError. */
PROBE PJ_COLD _Noreturn void barrier_refuse(void);

/* A static's slot is the one field of a small red object. */
PJ_INLINE Ref static_holder(const Ref *slot) {
    Ref holder = (Ref)(slot - 1);
    /* Told that it is immortal and has no tag, the optimiser leaves those questions out of a handler. */
    bool is_immortal = (holder & CAR_BITS) == IMMORTAL_CAR * CAR_BYTES;
    __builtin_assume(is_immortal);
    __builtin_assume((holder & ~REF_ADDRESS_BITS) == 0);
    return holder;
}

PJ_INLINE Ref *element_slot(Ref array, int32_t index) { return (Ref *)array_elements(array) + index; }

/* Traps as the store would. It is not volatile, so it runs only where a hook uses the result, before the store. */
PJ_INLINE Ref element_about_to_change(Ref array, int32_t index) {
    Ref element;
    __asm__("aaload" : "=r"(element) : "r"(array), "r"(index));
    return element;
}

typedef Verdict BarrierHandler(Assignment *store, bool critical);

/* Runs a handler. Returns the reference to store, or throws. */
PJ_ACCOUNT("barrier.cause") PJ_INLINE Ref barrier_handle(BarrierHandler *handler, Assignment store, bool critical) {
    if (PJ_UNLIKELY(handler(&store, critical) != FINISH_STORE)) {
        barrier_refuse();
    }
    return store.value;
}

/* The same for a user's own trap entry, whose handler needs no slot. */
PJ_INLINE Ref barrier_apply(BarrierHandler *handler, Ref holder, Ref value, bool critical) {
    return barrier_handle(handler, (Assignment){holder, value, 0}, critical);
}

/* Called when barrier_before_write has said so, with the slot's index in the holder's body or a static's address. They
 * return the reference to store, or BARRIER_ILLEGAL. */
PROBE Ref barrier_software(Ref holder, Ref value, word index);
PROBE Ref barrier_software_static(word address, Ref value);

/* Called by the inline read barrier while a critical task runs: whether the reference is forbidden to it. */
bool barrier_read(Ref value);

/* A bad index must be reported before an illegal assignment. */
PJ_ACCOUNT("barrier.cause") PJ_INLINE Ref before_element_write(Write write, int32_t index) {
    write.old_value = element_about_to_change(write.holder, index);
    if (PJ_UNLIKELY(barrier_before_write(&write))) {
        array_check_index(write.holder, index);
        write.value = barrier_software(write.holder, write.value, index + 1);
        if (PJ_UNLIKELY(write.value == BARRIER_ILLEGAL)) {
            barrier_refuse();
        }
    }
    return write.value;
}

/* For aastore and arraycopy, once the type is checked. */
PJ_INLINE void barrier_store_element(Ref array, int32_t index, Ref value) {
    Write write = {SLOT_OF_ELEMENT, config_has_memory_areas, array, element_slot(array, index), value, 0};
    write.value = before_element_write(write, index);
    if (array && (word)index < *object_fields(array)) {
        write.old_value = *write.slot;
    }
    __asm__ volatile("aastore_quick" : : "r"(array), "r"(index), "r"(write.value) : "memory");
    barrier_after_write(&write);
}

/* For a store that no instruction can make, such as clone's into a field. */
PROBE void barrier_store(Ref holder, Ref *slot, Ref value);

PJ_INLINE Ref barrier_load(Ref holder, Ref *slot) {
    return barrier_on_load(&(Load){SLOT_OF_FIELD, holder, slot, *slot});
}

/* Traps on a null array and on an index out of bounds. */
PJ_INLINE Ref barrier_load_element(Ref array, int32_t index) {
    Ref element;
    __asm__ volatile("aaload" : "=r"(element) : "r"(array), "r"(index) : "memory");
    return barrier_on_load(&(Load){SLOT_OF_ELEMENT, array, element_slot(array, index), element});
}

#endif
