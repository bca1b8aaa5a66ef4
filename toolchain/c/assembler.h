/* The text of an asm statement, parsed against the instruction table. */
#ifndef TOOLCHAIN_C_ASSEMBLER_H
#define TOOLCHAIN_C_ASSEMBLER_H

#include "cpu/opcodes.h"
#include "toolchain/code.h"

typedef enum {
    ASM_INSTRUCTION,
    ASM_LABEL,
    ASM_PUSH,
    ASM_NOTE,
    ASM_TRAP_RESUME,
    ASM_TRAP_JUMP,
    ASM_SPLICE_LEAVE
} AsmKind;

/* A name, a number, or their sum. */
typedef struct {
    const char *name;
    int64_t number;
} AsmOperand;

enum { ASM_MAX_OPERANDS = 3 };

typedef struct {
    AsmKind kind;
    const OpcodeInfo *info;
    unsigned operand_count;
    AsmOperand operands[ASM_MAX_OPERANDS]; /* a label's name is its first */
} AsmStatement;

typedef struct {
    GArray *statements;
    GStringChunk *names;
} Assembly;

/* Checks only the syntax, and that the mnemonics exist. */
Assembly *assembly_parse(const char *text, GError **error);
void assembly_free(Assembly *assembly);

/* Checks the operands and, unless it cannot tell, that the text leaves the stack `growth` words higher. */
bool assembly_check(const Assembly *assembly, const int *growth, GError **error);
void assembly_emit(const Assembly *assembly, Code *code);

#endif
