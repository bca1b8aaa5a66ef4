/* Names the program's classes, fields, statics and threads. Every result is valid UTF-8, and the caller frees it. */
#ifndef SIM_GUEST_NAMES_H
#define SIM_GUEST_NAMES_H

#include "sim/guest/guest.h"

typedef struct {
    const char *name;
    const char *descriptor; /* "I", "Ljava/lang/String;"; the image owns both */
    uint32_t word;          /* its place in the body */
} GuestField;

typedef struct Names Names;

Names *names_new(const Guest *guest);
void names_free(Names *names);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Names, names_free)

/* The GuestFields of a class, inherited ones first. The array lasts as long as `names`. */
const GArray *names_fields(Names *names, uint32_t class);

/* "java.lang.String", "Shuffle$Card[]"; for the cell that holds a static, the static: "Shuffle.hand". */
char *names_object(const Names *names, Ref object);
/* What a word of an object is: "below", "[3]"; for a static, its own name: "hand". */
char *names_slot(Names *names, Ref object, uint32_t slot);
/* The characters of a java.lang.String, cut short after `most`; NULL for any other object. */
char *names_string(Names *names, Ref object, uint32_t most);
/* `thread` is the address of the firmware's Thread. */
char *names_thread(Names *names, uint32_t thread);

/* The local variables in scope at a Java pc, as GuestFields whose word is the local. The caller frees the array. */
GArray *guest_variables(const Guest *guest, uint32_t pc);

bool guest_is_static_cell(const Guest *guest, Ref object);
/* Fills `slots` with the addresses of an object's first `most` references, and returns how many it has in all. */
uint32_t guest_reference_slots(const Guest *guest, Ref object, uint32_t *slots, uint32_t most);

#endif
