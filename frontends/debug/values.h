/* The values of variables, fields and expressions, and how they are shown. */
#ifndef FRONTENDS_DEBUG_VALUES_H
#define FRONTENDS_DEBUG_VALUES_H

#include "frontends/debug/session.h"

/* A type is the first letter of a Java descriptor, or one of these. */
enum { TYPE_REFERENCE = 'L', TYPE_WORD = 'w', TYPE_COLOUR = 'c', TYPE_ABSENT_OBJECT = 'a' };

typedef struct {
    char type;
    int64_t number;   /* a float's or double's bits */
    uint32_t address; /* where it was read; 0 if it was worked out */
    uint8_t bytes;
    bool is_member; /* a field, element or static */
    Ref owner;      /* the object that a field or element belongs to */
} Value;

/* A value that outlasts a move through the run, and so a move of the object that it names. */
typedef struct {
    Value value;
    TrackedObject object;
} KeptValue;

/* Adds to the history, whose entries are $1, $2... */
void remember_value(Debugger *debugger, const Value *value);
Value remembered_value(const Debugger *debugger, guint number);

static inline Value value_of(char type, int64_t number) { return (Value){.type = type, .number = number}; }
/* Reads `bytes` at an address; 0 for a whole word, or two for a long or double. */
Value value_at(const Guest *guest, char type, uint32_t address, unsigned bytes);
Value value_of_field(const Guest *guest, Ref object, const GuestField *field);
Value value_of_variable(const Guest *guest, const Frame *frame, const GuestField *variable);
/* `index` is within bounds. */
Value value_of_element(const Guest *guest, Ref array, uint32_t index);

bool is_array(const Guest *guest, Ref object);
/* The same object or number, whatever the tags. */
bool values_equal(const Value *a, const Value *b);

/* The caller frees these. One line: "7", "Node@0x40010 (heap, white)". `format` is 'x', 'd', 't' or 0. */
char *value_text(Debugger *debugger, const Value *value, char format);
char *reference_text(Debugger *debugger, Ref reference);

/* Several lines: an object's place, colour, tag and fields. Any other value takes one. */
void show_value(Debugger *debugger, const Value *value, char format);

#endif
