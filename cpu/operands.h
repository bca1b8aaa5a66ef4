/* Reading an instruction's operands out of its bytes. */
#ifndef CPU_OPERANDS_H
#define CPU_OPERANDS_H

#include "cpu/opcodes.h"

/* The most bytes that an instruction of fixed length takes. */
enum { MAX_FIXED_LENGTH = 5 };

typedef struct {
    unsigned count;
    int32_t values[3];
} OperandValues;

static inline int32_t code_u16(const uint8_t *bytes) { return bytes[0] << 8 | bytes[1]; }

static inline int32_t code_s32(const uint8_t *bytes) {
    return (int32_t)((uint32_t)code_u16(bytes) << 16 | code_u16(bytes + 2));
}

/* `bytes` follow the opcode. The switches and wide give no values. */
static inline OperandValues operand_values(Operands kind, const uint8_t *bytes) {
    switch (kind) {
    case OPERANDS_S8:
        return (OperandValues){1, {(int8_t)bytes[0]}};
    case OPERANDS_U8:
    case OPERANDS_LOCAL:
    case OPERANDS_POOL8:
    case OPERANDS_FIELD:
        return (OperandValues){1, {bytes[0]}};
    case OPERANDS_S16:
    case OPERANDS_BRANCH16:
        return (OperandValues){1, {(int16_t)code_u16(bytes)}};
    case OPERANDS_U16:
    case OPERANDS_POOL16:
        return (OperandValues){1, {code_u16(bytes)}};
    case OPERANDS_BRANCH32:
        return (OperandValues){1, {code_s32(bytes)}};
    case OPERANDS_LOCAL_S8:
        return (OperandValues){2, {bytes[0], (int8_t)bytes[1]}};
    case OPERANDS_VIRTUAL:
        return (OperandValues){2, {bytes[0], bytes[1]}};
    case OPERANDS_POOL16_U8:
        return (OperandValues){2, {code_u16(bytes), bytes[2]}};
    case OPERANDS_INTERFACE:
        return (OperandValues){3, {code_u16(bytes), bytes[2], bytes[3]}};
    default:
        return (OperandValues){0};
    }
}

#endif
