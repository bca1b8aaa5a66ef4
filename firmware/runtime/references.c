/* Fields through the barrier, for natives and for Java code into which the linker cannot splice the hooks. */
#include "firmware/barrier/barrier.h"
#include "firmware/runtime/internal.h"

PJ_INLINE Ref *field_slot(Ref holder, word index) {
    if (!holder) {
        throw_null_pointer();
    }
    return object_fields(holder) + index;
}

void store_reference(Ref holder, uint32_t index, Ref value) { barrier_store(holder, field_slot(holder, index), value); }

Ref load_reference(Ref holder, uint32_t index) { return barrier_load(holder, field_slot(holder, index)); }

void Java_pjsim_internal_Vm_storeField(Ref holder, Ref value, word index) { store_reference(holder, index, value); }

Ref Java_pjsim_internal_Vm_loadField(Ref holder, word index) { return load_reference(holder, index); }

Ref Java_pjsim_internal_Vm_loadElement(Ref array, int32_t index) { return load_element(array, index); }

void Java_pjsim_internal_Vm_refuseAssignment(void) { barrier_refuse(); }

void Java_pjsim_internal_Vm_refuseRead(void) { THROW("javax/realtime/MemoryAccessError", 0); }
