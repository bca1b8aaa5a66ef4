/* Reference stores made by the firmware itself, and the out-of-line half of the software barriers. */
#ifndef FIRMWARE_BARRIER_BARRIER_H
#define FIRMWARE_BARRIER_BARRIER_H

/* It turns on a warning that is meant for users' handlers. */
#pragma clang diagnostic push
#include <pj/hooks.h>
#pragma clang diagnostic pop

#include "firmware/barrier/unit.h"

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

/* Runs a handler. Returns the reference to store, or throws. */
PJ_ACCOUNT("barrier.cause")
PJ_INLINE Ref barrier_apply(Verdict (*handler)(Assignment *, bool), Ref holder, Ref value, bool critical) {
    Assignment store = {holder, value};
    if (PJ_UNLIKELY(handler(&store, critical) != FINISH_STORE)) {
        barrier_refuse();
    }
    return store.value;
}

/* Called by Java code whose inline test failed. They return the reference to store, or BARRIER_ILLEGAL. */
PROBE Ref barrier_software(Ref holder, Ref value);
PROBE Ref barrier_software_static(word address, Ref value);

/* Called by the inline read barrier while a critical task runs: whether the reference is forbidden to it. */
bool barrier_read(Ref value);

/* The same test as the linker puts inline. A bad index must be reported before an illegal assignment. */
PJ_ACCOUNT("barrier.cause") PJ_INLINE Ref barrier_filter(Ref holder, int32_t index, Ref value) {
    if (PJ_UNLIKELY(((holder & CAR_BITS) ^ value) & pj_read_global3())) {
        array_check_index(holder, index);
        value = barrier_software(holder, value);
        if (PJ_UNLIKELY(value == BARRIER_ILLEGAL)) {
            barrier_refuse();
        }
    }
    return value;
}

/* For aastore and arraycopy, once the type is checked. */
PJ_INLINE void barrier_store_element(Ref array, int32_t index, Ref value) {
    if (config_tests_inline) {
        value = barrier_filter(array, index, value);
    }
    __asm__ volatile("aastore_quick" : : "r"(array), "r"(index), "r"(value) : "memory");
}

/* For a store that no instruction can make, such as clone's into a field. */
PROBE void barrier_store(Ref holder, Ref *slot, Ref value);

#endif
