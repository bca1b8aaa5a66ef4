/* How firmware reaches into Java objects. A reference has a tag and may be a handle, so C never
 * compares or follows one except through these. */
#ifndef FIRMWARE_OBJECT_H
#define FIRMWARE_OBJECT_H

#include <pj/core.h>
#include <pj/notes.h>
#include <stdbool.h>
#include <stdint.h>

#include "firmware/config.h"
#include "firmware/layout.h"

PJ_INLINE uint32_t ref_address(Ref ref) { return ref & REF_ADDRESS_BITS; }

PJ_INLINE uint32_t ref_tag(Ref ref) { return ref >> REF_TAG_SHIFT; }

PJ_INLINE bool ref_is_handle(Ref ref) { return ref & REF_HANDLE_BIT; }

PJ_INLINE bool ref_equal(Ref a, Ref b) { return ((a ^ b) & REF_ADDRESS_BITS) == 0; }

PJ_INLINE uint32_t *object_header(Ref ref) { return (uint32_t *)ref_address(ref); }

/* The header of a new object, before its colour is added. */
PJ_INLINE uint32_t class_header(const Class *type) { return (uint32_t)(type + 1); }

PJ_INLINE const Class *header_class(uint32_t header) { return (const Class *)(header & HEADER_VECTOR_BITS) - 1; }

PJ_INLINE const Class *object_class(Ref ref) { return header_class(*object_header(ref)); }

/* The body: an instance's fields, or an array's length and elements. */
PJ_INLINE uint32_t *object_fields(Ref ref) {
    uint32_t *after_header = object_header(ref) + 1;
    /* Without --handles only large arrays have one. */
    if (config_handles ? ref_is_handle(ref) : PJ_UNLIKELY(ref_is_handle(ref))) {
        return (uint32_t *)*after_header;
    }
    return after_header;
}

PJ_INLINE uint32_t array_length(Ref array) { return pj_getfield(array, 0); }

/* For an array of words: traps if it is null or the index is out of bounds. */
PJ_INLINE void array_check_index(Ref array, int32_t index) {
    __asm__ volatile("aaload; pop" : : "r"(array), "r"(index) : "memory");
}

PJ_INLINE void *array_elements(Ref array) { return object_fields(array) + 1; }

PJ_INLINE bool class_is_array(const Class *type) { return type->component != 0; }

/* Header, length and elements, in whole words. The caller has made sure that it fits 32 bits. */
PJ_INLINE uint32_t array_bytes_of(uint32_t length, uint32_t element_shift) {
    return ((length << element_shift) + 2 * sizeof(uint32_t) + 3) & ~3u;
}

PJ_INLINE uint32_t array_bytes(const Class *type, uint32_t length) {
    return array_bytes_of(length, type->element_shift);
}

/* Header and body, as they would be without a handle. */
PJ_INLINE uint32_t object_bytes(Ref ref) {
    const Class *type = object_class(ref);
    return class_is_array(type) ? array_bytes(type, array_length(ref)) : type->instance_bytes;
}

PJ_INLINE bool class_is_proper_subtype(const Class *type, const Class *of) {
    return *(const uint32_t *)((const char *)type->supertypes + of->subtype_offset) & of->subtype_bit;
}

PJ_INLINE bool class_is_subtype(const Class *type, const Class *of) {
    return type == of || class_is_proper_subtype(type, of);
}

#endif
