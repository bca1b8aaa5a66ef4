/* Decodes instructions, marking each with its account and whether it is watched. */
#include "cpu/decode.h"

#include <stdlib.h>

#include "cpu/accounts.h"
#include "cpu/operands.h"

/* The watches are kept sorted; this finds the first that is not below `pc`. */
static size_t watch_place(const Cpu *cpu, uint32_t pc) {
    size_t low = 0, high = cpu->watch_count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (cpu->watches[middle] < pc) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static bool is_watched(const Cpu *cpu, uint32_t pc) {
    size_t place = watch_place(cpu, pc);
    return place < cpu->watch_count && cpu->watches[place] == pc;
}

bool cpu_watch(Cpu *cpu, uint32_t pc) {
    uint32_t *watches = realloc(cpu->watches, (cpu->watch_count + 1) * sizeof *watches);
    if (!watches) {
        return false;
    }
    cpu->watches = watches;
    pc &= MEMORY_ADDRESS;
    size_t place = watch_place(cpu, pc);
    memmove(watches + place + 1, watches + place, (cpu->watch_count++ - place) * sizeof *watches);
    watches[place] = pc;
    decode_forget(cpu, pc, 1);
    return true;
}

void cpu_unwatch(Cpu *cpu, uint32_t pc) {
    pc &= MEMORY_ADDRESS;
    if (is_watched(cpu, pc)) {
        size_t place = watch_place(cpu, pc);
        memmove(cpu->watches + place, cpu->watches + place + 1, (--cpu->watch_count - place) * sizeof pc);
        decode_forget(cpu, pc, 1);
    }
}

/* Widens the range in which stores look for code, to whole words. */
static void note_code(Cpu *cpu, uint32_t pc) {
    uint32_t start = pc & ~3u, end = (pc + MAX_FIXED_LENGTH + 3) & ~3u;
    if (end > MEMORY_BYTES) {
        start = 0; /* the instruction may wrap round */
    }
    if (cpu->code_bytes) {
        uint32_t old_end = cpu->code_start + cpu->code_bytes;
        start = start < cpu->code_start ? start : cpu->code_start;
        end = end > old_end ? end : old_end;
    }
    cpu->code_start = start;
    cpu->code_bytes = end - start;
}

void decode_into(Cpu *cpu, uint32_t pc, Insn *insn) {
    pc &= MEMORY_ADDRESS;
    uint8_t code[MAX_FIXED_LENGTH];
    memory_copy_out(cpu->memory, pc, code, sizeof code);
    unsigned opcode = opcode_at(code);
    *insn = (Insn){.key = decode_key(pc),
                   .opcode = opcode,
                   .length = opcode_length(opcode),
                   .fold = FOLD_NF,
                   .account = account_of_pc(cpu, pc),
                   .watched = is_watched(cpu, pc)};
    const OpcodeInfo *info = opcode_info(opcode);
    if (info && info->length) {
        OperandValues operands = operand_values(info->operands, code + opcode_length(opcode));
        insn->a = operands.values[0];
        insn->b = (int16_t)operands.values[1];
        insn->length = info->length;
        insn->fold = info->fold;
    }
    if (cpu_bus_error(cpu, pc) || cpu_bus_error(cpu, pc + insn->length - 1)) {
        insn->opcode = OPCODE_FETCH_ERROR;
        insn->fold = FOLD_NF;
    }
    note_code(cpu, pc);
}

void decode_forget(Cpu *cpu, uint32_t address, unsigned bytes) {
    for (uint32_t pc = address - (MAX_FIXED_LENGTH - 1); pc != address + bytes; pc++) {
        Insn *insn = &cpu->decoded[pc % DECODED_ENTRIES];
        if (insn->key == decode_key(pc)) {
            insn->key = 0;
        }
    }
}

void decode_forget_all(Cpu *cpu) {
    if (cpu->code_bytes) {
        memset(cpu->decoded, 0, DECODED_ENTRIES * sizeof *cpu->decoded);
        cpu->code_bytes = 0;
    }
}
