/* Remembers what the program asked for in vain, for the host to report: see toolchain/classfile/unlinked.h. */
#include "firmware/runtime/internal.h"

/* A hash set of keys, in which 0 marks a free slot. */
__attribute__((used)) uint32_t missing_notes[MISSING_NOTE_SLOTS];
static uint32_t note_count;

/* A program may try any number of names that exist nowhere, so those leave room for the places that lack something. */
void Java_pjsim_internal_Missing_note(uint32_t key, int32_t is_place) {
    uint32_t slot = key % MISSING_NOTE_SLOTS;
    while (missing_notes[slot] && missing_notes[slot] != key) {
        slot = (slot + 1) % MISSING_NOTE_SLOTS;
    }
    if (!missing_notes[slot] && note_count < (is_place ? MISSING_NOTE_SLOTS - 1 : MISSING_NOTE_SLOTS / 2)) {
        missing_notes[slot] = key;
        note_count++;
    }
}
