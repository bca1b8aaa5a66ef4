/* Fields, statics, arrays, the constant pool, casts and monitors. */
#ifndef CPU_SEMANTICS_OBJECTS_H
#define CPU_SEMANTICS_OBJECTS_H

#include "cpu/semantics/exec.h"

enum { VECTOR_CLASS_ID = -8 };

/* `bytes` is 1, 2, 4 or 8. The value takes the place of the top `popped` words. */
ALWAYS_INLINE Outcome push_from(Exec *x, unsigned popped, uint32_t address, unsigned bytes, Extension extension) {
    uint32_t first, second;
    if (bytes < 8) {
        TRY(data_load(x, address, bytes, 0, &first));
        return replace(x, popped, extend(first, bytes, extension));
    }
    TRY(load_word(x, address, &first));
    TRY(load_word(x, address + 4, &second));
    return replace2(x, popped, (uint64_t)first << 32 | second);
}

/* Stores the value on top, then drops it and the `below` words under it. */
ALWAYS_INLINE Outcome pop_to(Exec *x, unsigned below, uint32_t address, unsigned bytes) {
    TRY(data_store(x, address, bytes < 8 ? bytes : 4, 0, peek(x, 0)));
    if (bytes == 8) {
        TRY(data_store(x, address + 4, 4, 0, peek(x, 1)));
    }
    return drop(x, below + (bytes == 8 ? 2 : 1));
}

ALWAYS_INLINE Outcome pop_reference_to(Exec *x, Opcode opcode, unsigned below, uint32_t holder, uint32_t slot) {
    Outcome decided = exec_resume(x, cpu_barrier(exec_save(x), opcode, holder, peek(x, 0), slot));
    x->detail = x->cpu->detail;
    TRY(decided);
    return pop_to(x, below, slot, 4);
}

/* An object's fields, or an array's length and elements, follow its header, or else a pointer to them does.
 * The chip starts on the word `hoped_for` bytes after the header before it has looked at the reference. */
ALWAYS_INLINE Outcome find_storage(Exec *x, uint32_t reference, uint32_t hoped_for, bool is_field, uint32_t *storage) {
    *storage = (reference & REFERENCE_ADDRESS) + 4;
    if (UNLIKELY(reference == 0 || (reference & REFERENCE_HANDLE && is_field))) {
        note_attempt(x, *storage + hoped_for);
    }
    if (UNLIKELY(reference & REFERENCE_HANDLE)) {
        x->went |= WENT_BY_HANDLE;
        return load_word(x, *storage, storage);
    }
    return reference ? OUTCOME_NEXT : TRAP_NULL_POINTER;
}

ALWAYS_INLINE Outcome find_field(Exec *x, uint32_t reference, uint32_t index, uint32_t *address) {
    TRY(find_storage(x, reference, 4 * index, true, address));
    *address += 4 * index;
    return OUTCOME_NEXT;
}

ALWAYS_INLINE Outcome get_field(Exec *x, uint32_t index, unsigned bytes) {
    uint32_t address;
    TRY(find_field(x, peek(x, 0), index, &address));
    return push_from(x, 1, address, bytes, UNSIGNED);
}

ALWAYS_INLINE Outcome put_field(Exec *x, uint32_t index, unsigned bytes) {
    uint32_t address;
    TRY(find_field(x, peek(x, bytes / 4), index, &address));
    return pop_to(x, 1, address, bytes);
}

DOES(getfield_quick, get_field(x, i->a, 4))
DOES(agetfield_quick, get_field(x, i->a, 4))
DOES(getfield2_quick, get_field(x, i->a, 8))
DOES(putfield_quick, put_field(x, i->a, 4))
DOES(putfield2_quick, put_field(x, i->a, 8))

BODY(arraylength) {
    uint32_t storage;
    TRY(find_storage(x, peek(x, 0), 0, false, &storage));
    return push_from(x, 1, storage, 4, UNSIGNED);
}

BODY(aputfield_quick) {
    uint32_t holder = peek(x, 1), address;
    TRY(find_field(x, holder, i->a, &address));
    return pop_reference_to(x, OP_aputfield_quick, 1, holder, address);
}

ALWAYS_INLINE Outcome get_static(Exec *x, uint32_t index, unsigned bytes) {
    uint32_t address;
    TRY(load_pool(x, index, &address));
    return push_from(x, 0, address, bytes, UNSIGNED);
}

ALWAYS_INLINE Outcome put_static(Exec *x, uint32_t index, unsigned bytes) {
    uint32_t address;
    TRY(load_pool(x, index, &address));
    return pop_to(x, 0, address, bytes);
}

DOES(getstatic_quick, get_static(x, i->a, 4))
DOES(agetstatic_quick, get_static(x, i->a, 4))
DOES(getstatic2_quick, get_static(x, i->a, 8))
DOES(putstatic_quick, put_static(x, i->a, 4))
DOES(putstatic2_quick, put_static(x, i->a, 8))

BODY(aputstatic_quick) {
    uint32_t address;
    TRY(load_pool(x, i->a, &address));
    return pop_reference_to(x, OP_aputstatic_quick, 0, address, address);
}

DOES(ldc_quick, push_from(x, 0, registers(x)->const_pool + 4 * i->a, 4, UNSIGNED))
DOES(ldc2_w_quick, push_from(x, 0, registers(x)->const_pool + 4 * i->a, 8, UNSIGNED))
SAME(ldc_w_quick, ldc_quick)
SAME(aldc_quick, ldc_quick)
SAME(aldc_w_quick, ldc_quick)

/* The index lies `depth` words down the stack, and the array just below it. */
ALWAYS_INLINE Outcome find_element(Exec *x, unsigned depth, unsigned bytes, uint32_t *address) {
    uint32_t storage, length, index = peek(x, depth);
    TRY(find_storage(x, peek(x, depth + 1), 0, false, &storage));
    TRY(load_word(x, storage, &length));
    *address = storage + 4 + index * bytes;
    if (UNLIKELY((int32_t)index < 0 || index >= length)) {
        note_attempt(x, *address);
        x->went |= (int32_t)index < 0 ? WENT_BELOW : 0;
        return TRAP_ARRAY_INDEX;
    }
    return OUTCOME_NEXT;
}

ALWAYS_INLINE Outcome get_element(Exec *x, unsigned bytes, Extension extension) {
    uint32_t address;
    TRY(find_element(x, 0, bytes, &address));
    return push_from(x, 2, address, bytes, extension);
}

ALWAYS_INLINE Outcome put_element(Exec *x, unsigned bytes) {
    uint32_t address;
    TRY(find_element(x, bytes == 8 ? 2 : 1, bytes, &address));
    return pop_to(x, 2, address, bytes);
}

DOES(baload, get_element(x, 1, SIGNED))
DOES(caload, get_element(x, 2, UNSIGNED))
DOES(saload, get_element(x, 2, SIGNED))
DOES(iaload, get_element(x, 4, UNSIGNED))
DOES(faload, get_element(x, 4, UNSIGNED))
DOES(aaload, get_element(x, 4, UNSIGNED))
DOES(laload, get_element(x, 8, UNSIGNED))
DOES(daload, get_element(x, 8, UNSIGNED))
DOES(bastore, put_element(x, 1))
DOES(castore, put_element(x, 2))
DOES(sastore, put_element(x, 2))
DOES(iastore, put_element(x, 4))
DOES(fastore, put_element(x, 4))
DOES(lastore, put_element(x, 8))
DOES(dastore, put_element(x, 8))

BODY(aastore_quick) {
    uint32_t address;
    TRY(find_element(x, 1, 4, &address));
    return pop_reference_to(x, OP_aastore_quick, 2, peek(x, 2), address);
}

DOES(nonnull_quick, peek(x, 0) ? drop(x, 1) : TRAP_NULL_POINTER)

ALWAYS_INLINE Outcome load_header(Exec *x, uint32_t reference, uint32_t *header) {
    if (UNLIKELY(reference == 0)) {
        note_attempt(x, 0);
        return TRAP_NULL_POINTER;
    }
    return load_word(x, reference & REFERENCE_ADDRESS, header);
}

ALWAYS_INLINE Outcome load_method_vector(Exec *x, uint32_t reference, uint32_t *vector) {
    TRY(load_header(x, reference, vector));
    *vector &= HEADER_METHOD_VECTOR;
    return OUTCOME_NEXT;
}

/* Hardware settles only an exact match; anything else goes to the instruction's own trap. */
ALWAYS_INLINE Outcome match_class(Exec *x, const Insn *i) {
    uint32_t vector, actual, wanted;
    TRY(load_method_vector(x, peek(x, 0), &vector));
    TRY(load_pool(x, i->a, &wanted));
    TRY(load_word(x, vector + VECTOR_CLASS_ID, &actual));
    return actual == wanted ? OUTCOME_NEXT : i->opcode;
}

BODY(checkcast_quick) {
    if (peek(x, 0)) {
        return match_class(x, i);
    }
    note_attempt(x, 0); /* null's header is read all the same */
    x->went |= WENT_BELOW;
    return OUTCOME_NEXT;
}

BODY(instanceof_quick) {
    TRY(exec_checkcast_quick(x, i));
    return replace(x, 1, peek(x, 0) != 0);
}

BODY(monitorenter) {
    uint32_t header;
    TRY(load_header(x, peek(x, 0), &header));
    TRY(cpu_monitor_enter(x->cpu, peek(x, 0), header));
    return drop(x, 1);
}

BODY(monitorexit) {
    TRY(peek(x, 0) ? cpu_monitor_exit(x->cpu, peek(x, 0)) : TRAP_NULL_POINTER);
    return drop(x, 1);
}

#endif
