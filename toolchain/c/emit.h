/* What emit.c (blocks, slots and exits) and emit_tree.c (expressions) share. */
#ifndef TOOLCHAIN_C_EMIT_H
#define TOOLCHAIN_C_EMIT_H

#include "toolchain/c/heights.h"

typedef struct {
    const Function *function;
    Code *code;
    GHashTable *near;
    CodeOrigin origin; /* of the last instruction */
    Height height;
    Label *labels; /* by block index */
} Emitter;

void emit_origin(Emitter *e, CodeOrigin origin);
/* Adds a constant to the top of the stack. */
void emit_offset(Emitter *e, int32_t offset);
void emit_store_slot(Emitter *e, int slot);
void emit_operands(Emitter *e, const Node *node);
/* Runs a node that does not end a block, leaving its results on the stack. */
void emit_tree(Emitter *e, const Node *node);
/* Runs a call, leaving its results in the global registers. */
void emit_call(Emitter *e, const Node *call);
/* Pushes what a branch compares, and returns the instruction that jumps if its condition holds. */
unsigned emit_comparison(Emitter *e, const Node *branch);

#endif
