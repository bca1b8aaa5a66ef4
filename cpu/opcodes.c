/* Look-ups in the instruction table. */
#include "cpu/opcodes.h"

#include <string.h>

#include "cpu/operands.h"

#define OPERAND_BYTES_NONE 0
#define OPERAND_BYTES_S8 1
#define OPERAND_BYTES_U8 1
#define OPERAND_BYTES_S16 2
#define OPERAND_BYTES_U16 2
#define OPERAND_BYTES_LOCAL 1
#define OPERAND_BYTES_LOCAL_S8 2
#define OPERAND_BYTES_POOL8 1
#define OPERAND_BYTES_POOL16 2
#define OPERAND_BYTES_POOL16_U8 3
#define OPERAND_BYTES_FIELD 2
#define OPERAND_BYTES_VIRTUAL 2
#define OPERAND_BYTES_INTERFACE 4
#define OPERAND_BYTES_BRANCH16 2
#define OPERAND_BYTES_BRANCH32 4
#define OPERAND_BYTES_TABLESWITCH VARIES
#define OPERAND_BYTES_LOOKUPSWITCH VARIES
#define OPERAND_BYTES_WIDE VARIES

#define LENGTH(opcode, bytes) ((bytes) < 0 ? 0 : (bytes) + 1 + (opcode) / OPCODE_EXTENDED)

static const OpcodeInfo table[OPCODE_LIMIT] = {
#define INSTRUCTION(name, code, kind, popped, pushed, class, bits, text)                                               \
    [code] = {.mnemonic = #name,                                                                                       \
              .description = (text),                                                                                   \
              .opcode = (code),                                                                                        \
              .operands = OPERANDS_##kind,                                                                             \
              .fold = FOLD_##class,                                                                                    \
              .length = LENGTH(code, OPERAND_BYTES_##kind),                                                            \
              .pops = (popped),                                                                                        \
              .pushes = (pushed),                                                                                      \
              .flags = (bits)},
#include "cpu/opcodes.def"
};

const OpcodeInfo *opcode_info(unsigned opcode) {
    return opcode < OPCODE_LIMIT && table[opcode].mnemonic ? &table[opcode] : NULL;
}

const OpcodeInfo *opcode_named(const char *mnemonic) {
    for (unsigned opcode = 0; opcode < OPCODE_LIMIT; opcode++) {
        if (table[opcode].mnemonic && strcmp(table[opcode].mnemonic, mnemonic) == 0) {
            return &table[opcode];
        }
    }
    return NULL;
}

/* Returns 0 for a table that is malformed or whose header is cut off. */
static uint64_t switch_length(const uint8_t *code, size_t available, uint32_t pc) {
    size_t start = 4 - pc % 4;
    if (code[0] == OP_tableswitch) {
        int64_t cases =
            available < start + 12 ? 0 : (int64_t)code_s32(code + start + 8) - code_s32(code + start + 4) + 1;
        return cases <= 0 ? 0 : start + 12 + 4 * (uint64_t)cases;
    }
    int64_t pairs = available < start + 8 ? -1 : code_s32(code + start + 4);
    return pairs < 0 ? 0 : start + 8 + 8 * (uint64_t)pairs;
}

static size_t wide_length(unsigned widened) {
    if (widened == OP_iinc) {
        return 6;
    }
    return table[widened].operands == OPERANDS_LOCAL ? 4 : 0;
}

size_t instruction_length(const uint8_t *code, size_t available, uint32_t pc) {
    if (available == 0 || (available == 1 && (code[0] == OPCODE_PREFIX || code[0] == OP_wide))) {
        return 0;
    }
    const OpcodeInfo *info = opcode_info(opcode_at(code));
    if (!info) {
        return 0;
    }
    uint64_t length = info->length;
    if (length == 0) {
        length = info->opcode == OP_wide ? wide_length(code[1]) : switch_length(code, available, pc);
    }
    return length <= available ? length : 0;
}
