/* Stores into arrays of references, and copies between arrays. */
#include <string.h>

#include "firmware/barrier/copies.h"
#include "firmware/runtime/internal.h"
#include <pj/threads.h>

/* How much is copied between two chances for a critical task to run. */
enum { BYTES_BETWEEN_POLLS = 256, REFERENCES_BETWEEN_POLLS = 32 };
enum { SHORT_TEXT = 32 };

_Noreturn void vm_bad_copy(Ref source, int32_t from, Ref target, int32_t to, int32_t count)
    JAVA_METHOD("pjsim/internal/Vm.badCopy(Ljava/lang/Object;ILjava/lang/Object;II)V");

JAVA_CLASS(root_class, "java/lang/Object");

PJ_COLD PJ_NOINLINE static _Noreturn void refuse_element(Ref array, int32_t index, Ref value) {
    array_check_index(array, index);
    throw_array_store(object_class(value));
}

/* Anything fits an Object[], and then the value's header need not be read. */
PJ_INLINE bool fits(Ref value, const Class *component) {
    return component == &root_class || class_is_subtype(object_class(value), component);
}

/* Called by Java code. A null array is left for the store to report. */
PJ_ACCOUNT("emulation") PJ_HOT bool array_accepts(Ref array, Ref value) {
    if (PJ_UNLIKELY(!value || !array)) {
        return true;
    }
    const Class *component = object_class(array)->component, *type = object_class(value);
    if (PJ_LIKELY(type == component)) {
        return true;
    }
    return class_is_proper_subtype(type, component);
}

/* The store itself checks for null and bounds. */
PJ_INLINE void store_if_it_fits(Ref array, int32_t index, Ref value) {
    if (PJ_LIKELY(value && array) && PJ_UNLIKELY(!fits(value, object_class(array)->component))) {
        refuse_element(array, index, value);
    }
    barrier_store_element(array, index, value);
}

PJ_TRAP void trap_aastore(Ref array, int32_t index, Ref value) {
    store_if_it_fits(array, index, value);
    pj_trap_step(1);
}

PJ_NOINLINE void store_element(Ref array, int32_t index, Ref value) { store_if_it_fits(array, index, value); }

Ref load_element(Ref array, int32_t index) { return barrier_load_element(array, index); }

static void copy_bytes(char *to, const char *from, word size) {
    for (; size > BYTES_BETWEEN_POLLS; size -= BYTES_BETWEEN_POLLS) {
        if (to > from) {
            memmove(to + size - BYTES_BETWEEN_POLLS, from + size - BYTES_BETWEEN_POLLS, BYTES_BETWEEN_POLLS);
        } else {
            memmove(to, from, BYTES_BETWEEN_POLLS);
            to += BYTES_BETWEEN_POLLS;
            from += BYTES_BETWEEN_POLLS;
        }
        threads_poll();
    }
    memmove(to, from, size);
}

/* `required` is null if every element is sure to fit. */
PJ_NOINLINE static void store_each(Ref source, int32_t from, Ref target, int32_t to, int32_t count,
                                   const Class *required) {
    int32_t step = 1;
    if (to > from && ref_equal(source, target)) {
        step = -1;
        from += count - 1;
        to += count - 1;
    }
    for (; count > 0; count--, from += step, to += step) {
        Ref value = barrier_load_element(source, from);
        if (PJ_UNLIKELY(required) && value && !class_is_subtype(object_class(value), required)) {
            throw_array_store(object_class(value));
        }
        barrier_store_element(target, to, value);
        threads_poll();
    }
}

PJ_INLINE void copy_references(Ref source, int32_t from, Ref target, int32_t to, int32_t count) {
    Ref *slots = element_slot(target, to), *source_slots = element_slot(source, from);
    if (PJ_UNLIKELY(!barrier_copy((Copy){target, slots, source, source_slots, count}))) {
        store_each(source, from, target, to, count, 0);
    }
}

PJ_NOINLINE static void copy_references_in_pieces(Ref source, int32_t from, Ref target, int32_t to, int32_t count) {
    bool from_the_end = to > from && ref_equal(source, target);
    for (int32_t done = 0, piece; done != count; done += piece) {
        piece = count - done < REFERENCES_BETWEEN_POLLS ? count - done : REFERENCES_BETWEEN_POLLS;
        int32_t first = from_the_end ? count - done - piece : done;
        copy_references(source, from + first, target, to + first, piece);
        threads_poll();
    }
}

/* Text is mostly copied in short pieces that are not word-aligned, which memmove would take a byte at a time. */
PJ_INLINE void copy_chars(uint16_t *to, const uint16_t *from, int32_t count) {
    for (const uint16_t *end = from + count; from != end;) {
        *to++ = *from++;
    }
}

PJ_INLINE void copy_primitives(Ref source, int32_t from, Ref target, int32_t to, int32_t count, word shift) {
    char *target_bytes = (char *)array_elements(target) + (to << shift);
    const char *source_bytes = (const char *)array_elements(source) + (from << shift);
    if (PJ_LIKELY(shift == 1 && count <= SHORT_TEXT && !ref_equal(source, target))) {
        copy_chars((uint16_t *)target_bytes, (const uint16_t *)source_bytes, count);
    } else {
        copy_bytes(target_bytes, source_bytes, count << shift);
    }
}

PJ_INLINE bool can_copy_between(const Class *source, const Class *target) {
    if (PJ_LIKELY(source == target)) {
        return class_is_array(source);
    }
    return source->kind == CLASS_REFERENCE_ARRAY && target->kind == CLASS_REFERENCE_ARRAY;
}

PJ_HOT void Java_java_lang_System_arraycopy(Ref source, int32_t from, Ref target, int32_t to, int32_t count) {
    if (!source || !target) {
        throw_null_pointer();
    }
    const Class *source_type = object_class(source), *type = object_class(target);
    if (PJ_UNLIKELY(!can_copy_between(source_type, type) || (from | to | count) < 0 ||
                    count > (int32_t)array_length(source) - from || count > (int32_t)array_length(target) - to)) {
        vm_bad_copy(source, from, target, to, count);
    }
    if (type->kind != CLASS_REFERENCE_ARRAY) {
        copy_primitives(source, from, target, to, count, type->element_shift);
    } else if (PJ_UNLIKELY(source_type != type) && !class_is_proper_subtype(source_type, type)) {
        store_each(source, from, target, to, count, type->component);
    } else if (PJ_LIKELY(count > 0 && count <= REFERENCES_BETWEEN_POLLS)) {
        copy_references(source, from, target, to, count);
    } else {
        copy_references_in_pieces(source, from, target, to, count);
    }
}
