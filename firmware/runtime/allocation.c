/* The instructions and natives that make objects. */
#include <pj/threads.h>

#include "firmware/barrier/copies.h"
#include "firmware/memory/memory.h"
#include "firmware/memory/region.h"
#include "firmware/runtime/internal.h"

#define ALLOCATION PJ_ACCOUNT("allocation")

Ref vm_new_arrays(const Class *type, word lengths, word dimensions)
    JAVA_METHOD("pjsim/internal/Vm.newArrays(III)Ljava/lang/Object;");

PJ_INLINE Ref new_instance(const Class *type) {
    Ref object = memory_new_object(class_header(type), type->instance_bytes);
    if (PJ_UNLIKELY(!object)) {
        throw_out_of_memory();
    }
    return object;
}

PJ_INLINE Ref checked_new_array(const Class *type, int32_t length) {
    if (PJ_UNLIKELY(length < 0)) {
        throw_negative_size(length);
    }
    Ref array = memory_new_array(class_header(type), length, type->element_shift);
    if (PJ_UNLIKELY(!array)) {
        throw_out_of_memory();
    }
    return array;
}

ALLOCATION PJ_NOINLINE Ref new_array(const Class *type, int32_t length) { return checked_new_array(type, length); }

ALLOCATION PJ_TRAP PJ_HOT Ref trap_new_quick(void) {
    Ref object = new_instance(trap_constant());
    pj_trap_step(INDEXED_INSTRUCTION_BYTES);
    return object;
}

/* The constant is the array's class, so this serves for arrays of primitives too. */
ALLOCATION PJ_TRAP PJ_HOT Ref trap_anewarray_quick(int32_t length) {
    Ref array = checked_new_array(trap_constant(), length);
    pj_trap_step(INDEXED_INSTRUCTION_BYTES);
    return array;
}

/* Java builds the arrays, since it can hold them while more are allocated. The result replaces the first length. */
ALLOCATION PJ_TRAP void trap_multianewarray_quick(void) {
    word dimensions = pj_trap_byte(INDEXED_INSTRUCTION_BYTES);
    word lengths = trap_operand_address(dimensions - 1);
    for (word i = 0; i < dimensions; i++) {
        int32_t length = pj_stack_load(lengths - i * sizeof(word));
        if (length < 0) {
            throw_negative_size(length);
        }
    }
    enable_interrupts();
    pj_stack_store(lengths, vm_new_arrays(trap_constant(), lengths, dimensions));
    pj_trap_step(INDEXED_INSTRUCTION_BYTES + 1);
}

ALLOCATION Ref Java_pjsim_internal_Vm_newDimension(const Class *type, word length_address) {
    return new_array(type, pj_stack_load(length_address));
}

const Class *Java_pjsim_internal_Vm_componentOf(const Class *type) { return type->component; }

ALLOCATION void Java_pjsim_internal_Vm_registerFinalizer(Ref object) { finalizer_register(object); }

ALLOCATION Ref Java_pjsim_internal_Machine_newArray(Ref element_type, int32_t length) {
    const Class *type = mirror_class(element_type)->array_class;
    if (!type) {
        THROW("java/lang/UnsupportedOperationException", "the program names no array or class literal of this type");
    }
    return new_array(type, length);
}

/* A critical task cannot use the heap's allocator, so it gets its own area, and the store that follows is refused. */
ALLOCATION Ref Java_pjsim_internal_Machine_newArrayBeside(Ref model, int32_t length) {
    const Class *type = object_class(model);
    Region *region = region_of(model);
    if (length < 0 || (!region && current_thread->kind == TASK_CRITICAL)) {
        return new_array(type, length);
    }
    Ref array = memory_new_array_in(region, class_header(type), length, type->element_shift);
    if (!array) {
        throw_out_of_memory();
    }
    return array;
}

PJ_INLINE void copy_words(word *to, const word *from, word first, word end) {
    for (word i = first; i != end; i++) {
        to[i] = from[i];
    }
}

static void copy_fields(Ref copy, Ref original, const Class *type) {
    word *to = object_fields(copy), *from = object_fields(original), done = 0;
    for (const ReferenceRun *run = &type->references; run && run->count; run = run->next) {
        word first = run->first;
        copy_words(to, from, done, first);
        done = first + run->count;
        if (PJ_UNLIKELY(!barrier_copy((Copy){copy, to + first, original, from + first, run->count}))) {
            for (word i = first; i != done; i++) {
                barrier_store(copy, &to[i], barrier_load(original, &from[i]));
            }
        }
    }
    copy_words(to, from, done, type->instance_bytes / sizeof(word) - 1);
}

PJ_INLINE Ref after_allocating(Ref first_argument) { return config_moves ? native_argument(0) : first_argument; }

PJ_HOT Ref Java_pjsim_internal_Machine_copy(Ref original) {
    const Class *type = object_class(original);
    if (class_is_array(type)) {
        Ref copy = new_array(type, array_length(original));
        Java_java_lang_System_arraycopy(after_allocating(original), 0, copy, 0, array_length(copy));
        return copy;
    }
    Ref copy = new_instance(type);
    copy_fields(copy, after_allocating(original), type);
    if (type->has_finalizer) {
        finalizer_register(copy);
    }
    return copy;
}
