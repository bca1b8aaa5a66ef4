/* The instructions that the core leaves to software, apart from those that allocate, throw or work on longs. */
#include "firmware/runtime/internal.h"

enum { INVOKEINTERFACE_BYTES = 5 };

/* The core has already found that the object is not null, and not of the very class. */
PJ_TRAP PJ_HOT void trap_checkcast_quick(Ref object) {
    if (PJ_UNLIKELY(!class_is_proper_subtype(object_class(object), trap_constant()))) {
        throw_class_cast(object_class(object), trap_constant());
    }
    pj_trap_step(INDEXED_INSTRUCTION_BYTES);
    pj_trap_resume();
}

PJ_TRAP PJ_HOT word trap_instanceof_quick(Ref object) {
    word is_instance = class_is_proper_subtype(object_class(object), trap_constant());
    pj_trap_step(INDEXED_INSTRUCTION_BYTES);
    return is_instance;
}

PJ_INLINE const InterfaceSlot *interface_slot(const Class *type, word offset) {
    return (const InterfaceSlot *)((word)type->interface_slots + (offset & type->interface_mask));
}

/* The method's slot after a collision, or an empty one. */
PJ_NOINLINE static const InterfaceSlot *later_interface_slot(const Class *type, word selector) {
    for (word offset = selector;; offset += sizeof(InterfaceSlot)) {
        const InterfaceSlot *slot = interface_slot(type, offset);
        if (slot->selector == selector || slot->selector == 0) {
            return slot;
        }
    }
}

PJ_COLD PJ_NOINLINE static _Noreturn void refuse_interface_call(const Class *type, const InterfaceSlot *slot) {
    if (slot->selector == 0) {
        THROW("java/lang/IncompatibleClassChangeError", type->name);
    }
    THROW("java/lang/AbstractMethodError", type->name);
}

/* Finds the method. The linker puts an invokenonvirtual_quick next, which calls it. */
PJ_TRAP void trap_invokeinterface_quick(void) {
    Ref receiver = pj_stack_load(trap_operand_address(pj_trap_byte(3) - 1));
    if (PJ_UNLIKELY(!receiver)) {
        throw_null_pointer();
    }
    const Class *type = object_class(receiver);
    word selector = trap_index();
    const InterfaceSlot *slot = interface_slot(type, selector);
    if (PJ_UNLIKELY(slot->selector != selector)) {
        slot = later_interface_slot(type, selector);
    }
    if (PJ_UNLIKELY(!slot->method)) {
        refuse_interface_call(type, slot);
    }
    ((const Method **)pj_read_const_pool())[POOL_INTERFACE_TARGET] = slot->method;
    pj_trap_step(INVOKEINTERFACE_BYTES);
}

typedef struct {
    int32_t otherwise;
    int32_t count;
    struct Case {
        int32_t key;
        int32_t offset;
    } cases[];
} SwitchTable;

PJ_TRAP PJ_HOT void trap_lookupswitch(int32_t key) {
    const SwitchTable *table = (const SwitchTable *)((pj_trap_pc() + sizeof(word)) & -sizeof(word));
    int32_t offset = table->otherwise;
    const struct Case *first = table->cases;
    for (int32_t count = table->count; count != 0;) {
        const struct Case *middle = first + (count >> 1);
        if (middle->key == key) {
            offset = middle->offset;
            break;
        }
        if (middle->key < key) {
            first = middle + 1;
            count--;
        }
        count >>= 1;
    }
    pj_trap_set_pc(pj_trap_pc() + offset);
}

/* One word of a field that the 8-bit index of the plain forms cannot reach. */
PJ_INLINE word *far_field(Ref object) {
    if (!object) {
        throw_null_pointer();
    }
    word *field = object_fields(object) + (word)trap_constant();
    pj_trap_step(INDEXED_INSTRUCTION_BYTES);
    return field;
}

PJ_TRAP word trap_getfield_quick_w(Ref object) { return *far_field(object); }

PJ_TRAP void trap_putfield_quick_w(Ref object, word value) { *far_field(object) = value; }

/* Only a core without a data cache traps on this. The address may have a tag. */
PJ_INTERRUPT void trap_zero_line(word address) {
    enum { LINE_WORDS = 4, ZERO_LINE_BYTES = 2 };
    word *line = (word *)(ref_address(address) & -(LINE_WORDS * sizeof(word)));
    line[0] = line[1] = line[2] = line[3] = 0;
    pj_trap_step(ZERO_LINE_BYTES);
}
