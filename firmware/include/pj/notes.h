/* Stores that tell the host where objects are. Each is one ordinary store, which the image marks for the host to
 * watch, so telling costs the program no cycle. */
#ifndef PJ_NOTES_H
#define PJ_NOTES_H

#include <pj/core.h>

/* Writes the header of a new object, whose fields are cleared before the program sees it. */
PJ_INLINE void pj_note_new_object(word *header_address, word header) {
    __asm__ volatile("note new_object; store_word" : : "r"(header), "r"(header_address) : "memory");
}

/* Overwrites the header of an object that has been copied whole. Bits 29:2 of `forwarding` are the copy's address. */
PJ_INLINE void pj_note_move(word *old_header_address, word forwarding) {
    __asm__ volatile("note move; store_word" : : "r"(forwarding), "r"(old_header_address) : "memory");
}

#endif
