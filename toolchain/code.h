/* A buffer of instructions with labels and branches, which becomes the bytes of a code atom. */
#ifndef TOOLCHAIN_CODE_H
#define TOOLCHAIN_CODE_H

#include "toolchain/object.h"

typedef struct Code Code;
typedef uint32_t Label; /* never 0 */

/* The code is appended to `atom` by code_finish. */
Code *code_new(Atom *atom);
void code_free(Code *code);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Code, code_free)

/* Opcodes are those of cpu/opcodes.h; extended ones get their prefix byte. */
void code_op(Code *code, unsigned opcode);
void code_op_u8(Code *code, unsigned opcode, uint8_t operand);
void code_op_u16(Code *code, unsigned opcode, uint16_t operand);
void code_op_u8_u8(Code *code, unsigned opcode, uint8_t first, uint8_t second);
void code_bytes(Code *code, const void *bytes, uint32_t size);

/* Each takes the shortest form. */
void code_push_int(Code *code, int32_t value);
void code_load_local(Code *code, uint8_t index);
void code_store_local(Code *code, uint8_t index);
/* Relocates the operand of the one-byte opcode that comes next. */
void code_relocate_next(Code *code, RelocationKind kind, const char *symbol, uint32_t addend);
/* One sipush if `near` (the symbol's atom must be near), otherwise sipush and sethi. */
void code_push_address(Code *code, const char *symbol, uint32_t addend, bool near);
/* Calls a C function whose arguments are on the stack. It pops them and leaves its result in GLOBAL1, with the low
 * word of a 64-bit one in GLOBAL2. */
void code_call(Code *code, const char *function, unsigned argument_words, bool near);
/* goto_w to another atom. */
void code_jump(Code *code, const char *symbol);

Label code_label(Code *code);
void code_bind(Code *code, Label label);
/* Pads with nops to a multiple of `bytes`, a power of two, and raises the atom's alignment to match. */
void code_align(Code *code, uint32_t bytes);
/* A conditional branch, goto or jsr. One that cannot reach becomes a wide jump, behind the opposite test if any. */
void code_branch(Code *code, unsigned opcode, Label target);
/* These raise the atom's alignment to 4. The keys of a lookupswitch must ascend. */
void code_tableswitch(Code *code, int32_t low, uint32_t count, const Label *targets, Label otherwise);
void code_lookupswitch(Code *code, uint32_t count, const int32_t *keys, const Label *targets, Label otherwise);
/* The conditional branch that is taken exactly when `opcode` is not. */
unsigned code_opposite_branch(unsigned opcode);

/* These hold for the instructions that follow. `place` may belong to any table. */
void code_mark_line(Code *code, const SourcePlace *place);
void code_mark_account(Code *code, const char *account);

/* Gives the next instruction a symbol of its own, "note.KIND.N", by which observers find it. */
void code_note(Code *code, const char *kind);

/* Every label that is a target must be bound by now. */
void code_finish(Code *code);
/* After code_finish: where a label lies in the atom. */
uint32_t code_label_offset(const Code *code, Label label);

#endif
