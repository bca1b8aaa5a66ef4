/* What the names in an expression stand for. */
#ifndef FRONTENDS_DEBUG_SYMBOLS_H
#define FRONTENDS_DEBUG_SYMBOLS_H

#include "frontends/debug/values.h"

typedef struct {
    const char *name;
    size_t offset; /* in CpuRegisters */
} RegisterName;

/* Ends with a NULL name. */
extern const RegisterName register_names[];
uint32_t register_value(const CpuRegisters *registers, const RegisterName *which);

/* Each returns false if there is no such name. `frame` is a Java frame, or NULL. */

/* A constant, a local variable, a field of `this`, a static such as "hand" or "Shuffle.hand", or a C variable. */
bool find_name(Debugger *debugger, const Frame *frame, const char *name, Value *value);
/* What follows a '$': a register, a number in the history, "holder", "value" or "cycle". */
bool find_special(const Debugger *debugger, const char *name, Value *value);
/* A field; else an array's "length", or any object's "colour". */
bool find_member(Debugger *debugger, Ref object, const char *name, Value *value);

/* The selected frame if it is in Java, or else the Java code that it works for; NULL if there is none. */
const Frame *java_frame(const GArray *frames, unsigned selected);

#endif
