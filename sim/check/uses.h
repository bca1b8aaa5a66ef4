/* Reads from linked Java code, and not from its stack maps, whether a word of a frame is used as a reference. */
#ifndef SIM_CHECK_USES_H
#define SIM_CHECK_USES_H

#include "sim/guest/stack.h"

typedef enum { LOCAL_UNTOUCHED, LOCAL_READ_AS_REFERENCE, LOCAL_OVERWRITTEN } LocalUse;

/* What the instruction at `pc` does to a local. */
LocalUse local_use_at(const Guest *guest, uint32_t pc, uint32_t local);

/* Whether some path from the instruction that covers `pc` reads the local as a reference before it overwrites it. */
bool local_may_be_read(const Guest *guest, uint32_t pc, uint32_t local);

/* Whether the instruction that the core is at takes `word` off the stack as a reference. */
bool operand_is_used_as_reference(const Guest *guest, uint32_t word);

/* The pc of each instruction of the method that covers `pc`. The caller frees the array. */
GArray *method_instructions(const Guest *guest, uint32_t pc);

#endif
