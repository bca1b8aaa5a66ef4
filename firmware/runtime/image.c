/* The natives of pjsim.internal.Image, which reads the linker's tables. */
#include <string.h>

#include "firmware/runtime/internal.h"

extern const word java_class_names[], java_resources[];

const word *Java_pjsim_internal_Image_classNames(void) { return java_class_names; }

const word *Java_pjsim_internal_Image_resources(void) { return java_resources; }

word Java_pjsim_internal_Image_word(const word *address) { return *address; }

Ref Java_pjsim_internal_Image_mirror(const Ref *address) { return *address; }

const word *Java_pjsim_internal_Image_description(Ref type) { return mirror_class(type)->description; }

Ref Java_pjsim_internal_Image_ownerOf(word pc) { return method_at(pc)->owner->mirror; }

int32_t Java_pjsim_internal_Image_isInLibrary(Ref type) {
    return (mirror_class(type)->flags & CLASS_IS_IN_LIBRARY) != 0;
}

void Java_pjsim_internal_Image_copy(const uint8_t *from, Ref bytes, word start, word count) {
    memcpy((uint8_t *)array_elements(bytes) + start, from, count);
}
