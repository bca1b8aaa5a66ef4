/* The instruction table, shared by the decoder, the disassembler, the assembler and the linker. */
#ifndef CPU_OPCODES_H
#define CPU_OPCODES_H

#include <stddef.h>
#include <stdint.h>

/* Opcodes from OPCODE_EXTENDED up are encoded in two bytes: OPCODE_PREFIX, then their low byte. */
enum { OPCODE_PREFIX = 0xff, OPCODE_EXTENDED = 0x100, OPCODE_LIMIT = 0x200 };

typedef enum {
#define INSTRUCTION(mnemonic, opcode, ...) OP_##mnemonic = (opcode),
#include "cpu/opcodes.def"
} Opcode;

/* What follows the opcode, big-endian. */
typedef enum {
    OPERANDS_NONE,
    OPERANDS_S8,
    OPERANDS_U8,
    OPERANDS_S16,
    OPERANDS_U16,
    OPERANDS_LOCAL,        /* u8 local */
    OPERANDS_LOCAL_S8,     /* u8 local, then an increment, or an offset counted in units of the access */
    OPERANDS_POOL8,        /* u8 constant pool index */
    OPERANDS_POOL16,       /* u16 constant pool index */
    OPERANDS_POOL16_U8,    /* u16 constant pool index, u8 dimensions */
    OPERANDS_FIELD,        /* u8 word index of the field, one unused byte */
    OPERANDS_VIRTUAL,      /* u8 method vector index, u8 argument words with the receiver */
    OPERANDS_INTERFACE,    /* u16 constant pool index, u8 argument words with the receiver, one more byte */
    OPERANDS_BRANCH16,     /* s16 offset from this instruction */
    OPERANDS_BRANCH32,     /* s32 offset from this instruction */
    OPERANDS_TABLESWITCH,  /* padding to a word, default, low, high, offsets */
    OPERANDS_LOOKUPSWITCH, /* padding to a word, default, count, pairs of key and offset */
    OPERANDS_WIDE,         /* an opcode, u16 local, and for iinc an s16 increment */
} Operands;

/* The part that an instruction can play in a folded group. */
typedef enum {
    FOLD_NF,  /* never folds */
    FOLD_LV,  /* pushes a local, a global or a constant */
    FOLD_OP,  /* turns the top two words into one */
    FOLD_BG2, /* uses the top two words and ends the group */
    FOLD_BG1, /* uses the top word and ends the group */
    FOLD_MEM, /* pops into a local or a global */
} FoldClass;

enum {
    IS_PRIVILEGED = 1 << 0, /* traps unless PSR.SU is set */
    IS_EMULATED = 1 << 1,   /* always traps; the trap type is the opcode, except for soft_trap */
    IS_FLOAT = 1 << 2,      /* emulated when PSR.FPE is clear */
    IS_BRANCH = 1 << 3,     /* may jump, or go on to the next instruction */
    IS_JUMP = 1 << 4,       /* never goes on to the next instruction */
    IS_CALL = 1 << 5,       /* jumps, to come back to the next instruction */
    IS_BARRIER = 1 << 6,    /* a reference store that the barrier unit sees */
};

/* In place of a count of words that depends on operands or on the constant pool. */
enum { VARIES = -1 };

typedef struct {
    const char *mnemonic;
    const char *description;
    Opcode opcode;
    Operands operands;
    FoldClass fold;
    uint8_t length;      /* in bytes, opcode included; 0 for the switches and wide, see instruction_length */
    int8_t pops, pushes; /* stack words, or VARIES */
    uint8_t flags;
} OpcodeInfo;

/* Each returns NULL if there is no such instruction. */
const OpcodeInfo *opcode_info(unsigned opcode);
const OpcodeInfo *opcode_named(const char *mnemonic);

/* The opcode, defined or not, of the instruction at `code`. Reads a second byte only after a prefix. */
static inline unsigned opcode_at(const uint8_t *code) {
    return code[0] == OPCODE_PREFIX ? OPCODE_EXTENDED + code[1] : code[0];
}

static inline unsigned opcode_length(unsigned opcode) { return opcode >= OPCODE_EXTENDED ? 2 : 1; }

/* The length of the instruction at `code`, whose address (which sets a switch's padding) is `pc`.
 * Returns 0 if it is undefined, malformed or longer than `available`. */
size_t instruction_length(const uint8_t *code, size_t available, uint32_t pc);

#endif
