/* Copies a splice into the method that is being written. */
#ifndef TOOLCHAIN_JAVA_SPLICING_H
#define TOOLCHAIN_JAVA_SPLICING_H

#include "toolchain/java/emitter.h"
#include "toolchain/java/splices.h"

/* Where a splice finds a parameter. A word of the operand stack is reached as a local too. */
typedef struct {
    int local; /* NO_LOCAL for a constant */
    Address constant;
} SpliceArgument;

/* A load or store of a reference, or an allocation. */
typedef struct {
    const JavaInstruction *instruction;
    AccessKind kind;
    SpliceArgument arguments[SPLICE_PARAMETERS];
} Access;

static inline SpliceArgument in_local(unsigned local) { return (SpliceArgument){(int)local, number(0)}; }

static inline SpliceArgument on_stack(const Emitter *emitter, unsigned position) {
    return in_local(emitter->locals + FRAME_CONTEXT_WORDS + position);
}

void emit_argument(Emitter *emitter, SpliceArgument argument);

/* A lazy site replaces its first three bytes, which must have a safe map and no address to fill in. */
void emit_room_for_lazy_site(Emitter *emitter);

/* `leave` is where the splice may leave for, if it can. The stack map is unsafe afterwards. */
void emit_splice(Emitter *emitter, const Splice *splice, const Access *access, Label leave);

/* barriers.c */
bool is_reference_load(const JavaInstruction *instruction);
bool is_reference_store(const JavaInstruction *instruction);
AccessKind access_kind(const JavaInstruction *access);
bool stores_null(const Emitter *emitter, const JavaInstruction *store);

/* allocations.c: NULL if this `new` is left to its trap. */
const Splice *allocation_splice(const Emitter *emitter, const JavaInstruction *instruction);

#endif
