/* Stores into arrays of references, and copies between arrays. */
#include <string.h>

#include "firmware/barrier/barrier.h"
#include "firmware/runtime/internal.h"
#include <pj/threads.h>

/* How much is copied between two chances for a critical task to run. */
enum { BYTES_BETWEEN_POLLS = 256 };
enum { SHORT_TEXT = 32 };

_Noreturn void vm_bad_copy(Ref source, int32_t from, Ref target, int32_t to, int32_t count)
    JAVA_METHOD("pjsim/internal/Vm.badCopy(Ljava/lang/Object;ILjava/lang/Object;II)V");

JAVA_CLASS(root_class, "java/lang/Object");

/* Traps on a null array and on an index out of bounds. */
PJ_INLINE Ref load_element(Ref array, int32_t index) {
    Ref element;
    __asm__ volatile("aaload" : "=r"(element) : "r"(array), "r"(index) : "memory");
    return element;
}

PJ_COLD PJ_NOINLINE static _Noreturn void refuse_element(Ref array, int32_t index, Ref value) {
    array_check_index(array, index);
    throw_array_store(object_class(value));
}

/* Anything fits an Object[], and then the value's header need not be read. */
PJ_INLINE bool fits(Ref value, const Class *component) {
    return component == &root_class || class_is_subtype(object_class(value), component);
}

/* The store itself checks for null and bounds. */
PJ_TRAP PJ_HOT void trap_aastore(Ref array, int32_t index, Ref value) {
    if (PJ_LIKELY(value && array) && PJ_UNLIKELY(!fits(value, object_class(array)->component))) {
        refuse_element(array, index, value);
    }
    barrier_store_element(array, index, value);
    pj_trap_step(1);
}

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
static void copy_references(Ref source, int32_t from, Ref target, int32_t to, int32_t count, const Class *required) {
    int32_t step = 1;
    if (to > from && ref_equal(source, target)) {
        step = -1;
        from += count - 1;
        to += count - 1;
    }
    for (; count > 0; count--, from += step, to += step) {
        Ref value = load_element(source, from);
        if (PJ_UNLIKELY(required) && value && !class_is_subtype(object_class(value), required)) {
            throw_array_store(object_class(value));
        }
        barrier_store_element(target, to, value);
        threads_poll();
    }
}

/* Text is mostly copied in short pieces that are not word-aligned, which memmove would take a byte at a time. */
PJ_INLINE void copy_chars(uint16_t *to, const uint16_t *from, int32_t count) {
    for (const uint16_t *end = from + count; from != end;) {
        *to++ = *from++;
    }
}

PJ_HOT void copy_elements(Ref source, int32_t from, Ref target, int32_t to, int32_t count) {
    const Class *type = object_class(target);
    if (type->kind == CLASS_REFERENCE_ARRAY) {
        copy_references(source, from, target, to, count,
                        class_is_subtype(object_class(source), type) ? 0 : type->component);
    } else if (type->element_shift == 1 && count <= SHORT_TEXT && !ref_equal(source, target)) {
        copy_chars((uint16_t *)array_elements(target) + to, (const uint16_t *)array_elements(source) + from, count);
    } else {
        word shift = type->element_shift;
        copy_bytes((char *)array_elements(target) + (to << shift),
                   (const char *)array_elements(source) + (from << shift), count << shift);
    }
}

PJ_INLINE bool can_copy_between(const Class *source, const Class *target) {
    return source == target ? class_is_array(source)
                            : source->kind == CLASS_REFERENCE_ARRAY && target->kind == CLASS_REFERENCE_ARRAY;
}

PJ_HOT void Java_java_lang_System_arraycopy(Ref source, int32_t from, Ref target, int32_t to, int32_t count) {
    if (!source || !target) {
        throw_null_pointer();
    }
    if (PJ_UNLIKELY(!can_copy_between(object_class(source), object_class(target)) || (from | to | count) < 0 ||
                    count > (int32_t)array_length(source) - from || count > (int32_t)array_length(target) - to)) {
        vm_bad_copy(source, from, target, to, count);
    }
    copy_elements(source, from, target, to, count);
}
