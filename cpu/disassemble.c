/* Instructions and traps as text. */
#include "cpu/disassemble.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include "cpu/operands.h"
#include "cpu/traps.h"

enum { CASES_SHOWN = 4 };

__attribute__((format(printf, 2, 3))) static void append(Disassembly *out, const char *format, ...) {
    size_t used = strlen(out->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(out->text + used, sizeof out->text - used, format, arguments);
    va_end(arguments);
}

static void append_switch(Disassembly *out, const uint8_t *code, uint32_t pc) {
    const uint8_t *table = code + 4 - pc % 4;
    bool indexed = code[0] == OP_tableswitch;
    const uint8_t *entry = table + (indexed ? 12 : 8), *end = code + out->length;
    for (int i = 0; entry < end && i < CASES_SHOWN; i++, entry += indexed ? 4 : 8) {
        int32_t key = indexed ? code_s32(table + 4) + i : code_s32(entry);
        append(out, " %" PRId32 ":0x%08" PRIx32, key, pc + code_s32(indexed ? entry : entry + 4));
    }
    append(out, "%s default:0x%08" PRIx32, entry < end ? " ..." : "", pc + code_s32(table));
}

static void append_wide(Disassembly *out, const uint8_t *code) {
    append(out, " %s %" PRId32, opcode_info(code[1])->mnemonic, code_u16(code + 2));
    if (code[1] == OP_iinc) {
        append(out, " %d", (int16_t)code_u16(code + 4));
    }
}

static void append_operands(Disassembly *out, const OpcodeInfo *info, const uint8_t *code, uint32_t pc) {
    OperandValues operands = operand_values(info->operands, code + opcode_length(info->opcode));
    if (info->operands == OPERANDS_BRANCH16 || info->operands == OPERANDS_BRANCH32) {
        append(out, " 0x%08" PRIx32, pc + operands.values[0]);
    } else if (info->opcode == OP_sethi) {
        append(out, " 0x%04" PRIx32, (uint32_t)operands.values[0]);
    } else if (info->opcode == OP_wide) {
        append_wide(out, code);
    } else if (info->length == 0) {
        append_switch(out, code, pc);
    } else {
        for (unsigned i = 0; i < operands.count; i++) {
            append(out, " %" PRId32, operands.values[i]);
        }
    }
}

Disassembly disassemble(const uint8_t *code, size_t available, uint32_t pc) {
    Disassembly out = {.length = instruction_length(code, available, pc)};
    if (out.length) {
        const OpcodeInfo *info = opcode_info(opcode_at(code));
        append(&out, "%s", info->mnemonic);
        append_operands(&out, info, code, pc);
    } else if (available) {
        out.length = code[0] == OPCODE_PREFIX && available > 1 ? 2 : 1;
        append(&out, ".byte");
        for (size_t i = 0; i < out.length; i++) {
            append(&out, " 0x%02x", code[i]);
        }
    }
    return out;
}

TrapName trap_name(unsigned type) {
    static const char *const names[TRAP_TYPE_COUNT] = {
#define X(name, type, text) [type] = (text),
        TRAP_TYPES(X)
#undef X
    };
    const OpcodeInfo *info = type < TRAP_TYPE_COUNT ? opcode_info(type) : NULL;
    bool emulation =
        info && (info->flags & (IS_EMULATED | IS_FLOAT) || type == OP_checkcast_quick || type == OP_instanceof_quick);
    TrapName name;
    if (type < TRAP_TYPE_COUNT && names[type]) {
        snprintf(name.text, sizeof name.text, "%s", names[type]);
    } else if (type >= TRAP_INTERRUPT(1) && type <= TRAP_INTERRUPT(15)) {
        snprintf(name.text, sizeof name.text, "interrupt_level_%u", type - TRAP_INTERRUPT(0));
    } else if (emulation) {
        snprintf(name.text, sizeof name.text, "%s", info->mnemonic);
    } else {
        snprintf(name.text, sizeof name.text, "trap_0x%02x", type);
    }
    return name;
}
