/* Decodes instructions into blocks, and keeps track of which words of memory have been taken for code. */
#include "cpu/decode.h"

#include <stdlib.h>

#include "cpu/accounts.h"
#include "cpu/operands.h"

enum { BLOCK_SPACE = 8 << 20, CODE_WORDS_BYTES = MEMORY_BYTES / 4 / 8 };

bool code_init(Cpu *cpu) {
    cpu->code = calloc(1, sizeof *cpu->code + BLOCK_SPACE);
    cpu->code_words = calloc(CODE_WORDS_BYTES, 1); /* large enough to be mapped, and so to take room only where used */
    return cpu->code && cpu->code_words;
}

void code_release(Cpu *cpu) {
    free(cpu->code);
    free(cpu->code_words);
}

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
    code_forget_blocks(cpu);
    return true;
}

void cpu_unwatch(Cpu *cpu, uint32_t pc) {
    pc &= MEMORY_ADDRESS;
    if (is_watched(cpu, pc)) {
        size_t place = watch_place(cpu, pc);
        memmove(cpu->watches + place, cpu->watches + place + 1, (--cpu->watch_count - place) * sizeof pc);
        code_forget_blocks(cpu);
    }
}

void code_mark(Cpu *cpu, uint32_t pc, uint32_t bytes) {
    Code *code = cpu->code;
    for (uint32_t word = pc & ~3u; word - (pc & ~3u) < pc % 4 + bytes; word += 4) {
        uint32_t address = word & MEMORY_ADDRESS, end = cpu->code_start + cpu->code_bytes;
        cpu->code_words[address / 32] |= 1 << address / 4 % 8;
        if (!code->is_zone_listed[address / ZONE_BYTES]) {
            code->is_zone_listed[address / ZONE_BYTES] = true;
            code->zones[code->zone_count++] = address / ZONE_BYTES;
        }
        end = end > address && cpu->code_bytes ? end : address + 4;
        cpu->code_start = cpu->code_start < address && cpu->code_bytes ? cpu->code_start : address;
        cpu->code_bytes = end - cpu->code_start;
    }
}

bool code_is_as_in(const Cpu *cpu, const MemoryCopy *copy) {
    for (size_t i = 0; i < cpu->code->zone_count; i++) {
        uint32_t start = cpu->code->zones[i] * ZONE_BYTES;
        for (uint32_t address = start; address < start + ZONE_BYTES; address += 4) {
            if (is_code(cpu, address) && memory_read(cpu->memory, address, 4) != memory_copy_word(copy, address)) {
                return false;
            }
        }
    }
    return true;
}

void code_forget_blocks(Cpu *cpu) {
    Code *code = cpu->code;
    while (code->filled_count) {
        unsigned place = code->filled[--code->filled_count];
        code->blocks[place / BLOCK_TABLE][place % BLOCK_TABLE] = NULL;
    }
    code->used = 0;
}

void code_forget(Cpu *cpu) {
    code_forget_blocks(cpu);
    Code *code = cpu->code;
    while (code->zone_count) {
        size_t zone = code->zones[--code->zone_count];
        code->is_zone_listed[zone] = false;
        memset(cpu->code_words + zone * (CODE_WORDS_BYTES / ZONES), 0, CODE_WORDS_BYTES / ZONES);
    }
    cpu->code_bytes = 0;
}

static Insn decode_one(Cpu *cpu, uint32_t pc) {
    uint8_t code[MAX_FIXED_LENGTH];
    memory_copy_out(cpu->memory, pc, code, sizeof code);
    unsigned opcode = opcode_at(code);
    Insn insn = {.pc = pc,
                 .opcode = opcode,
                 .length = opcode_length(opcode),
                 .account = account_of_pc(cpu, pc & MEMORY_ADDRESS)};
    const OpcodeInfo *info = opcode_info(opcode);
    if (info && info->length) {
        OperandValues operands = operand_values(info->operands, code + opcode_length(opcode));
        insn.a = operands.values[0];
        insn.b = (int16_t)operands.values[1];
        insn.length = info->length;
    }
    if (!info || cpu_bus_error(cpu, pc) || cpu_bus_error(cpu, pc + insn.length - 1)) {
        bool refused = cpu_bus_error(cpu, pc) || cpu_bus_error(cpu, pc + insn.length - 1);
        /* An undefined one-byte opcode has a trap of its own, so that software can give it a meaning. */
        insn.a = refused                    ? TRAP_INSTRUCTION_ACCESS_ERROR
                 : opcode < OPCODE_EXTENDED ? (int32_t)opcode
                                            : TRAP_ILLEGAL_INSTRUCTION;
        insn.opcode = OPCODE_UNDEFINED;
    }
    return insn;
}

/* Whether the instruction must be the first of its block, so that an observer finds the clock up to date. */
static bool starts_block(const Cpu *cpu, const Insn *insn, const OpcodeInfo *info) {
    bool locks = insn->opcode == OP_monitorenter || insn->opcode == OP_monitorexit;
    bool observed =
        (info && info->flags & IS_BARRIER && (cpu->stores_observed || cpu->traps_observed || cpu->unit.decide)) ||
        (locks && cpu->traps_observed);
    return observed || is_watched(cpu, insn->pc & MEMORY_ADDRESS);
}

/* Whether it must be the last: it never goes straight on, or it changes what a stretch reports only of its end. */
static bool ends_block(const Insn *insn, const OpcodeInfo *info) {
    return !info || info->flags & (IS_JUMP | IS_CALL | IS_EMULATED | IS_PRIVILEGED) || insn->opcode == OP_write_vars ||
           insn->opcode == OP_write_optop;
}

Block *code_decode(Cpu *cpu, uint32_t pc, BlockSize size) {
    Code *code = cpu->code;
    if (code->used + sizeof(Block) + (STRETCH_INSTRUCTIONS + 1) * sizeof(Insn) > BLOCK_SPACE) {
        code_forget_blocks(cpu);
    }
    Block *block = (Block *)(code->space + code->used);
    *block = (Block){
        .pc = pc, .watched = is_watched(cpu, pc & MEMORY_ADDRESS), .worst_cycles = timing_worst_backlog(&cpu->timing)};
    unsigned count = 0;
    for (bool ended = false; !ended && count < (size == WHOLE_BLOCK ? STRETCH_INSTRUCTIONS : 1);) {
        Insn insn = decode_one(cpu, pc);
        const OpcodeInfo *info = opcode_info(insn.opcode);
        if (count && (insn.account != block->insns[0].account || starts_block(cpu, &insn, info))) {
            break;
        }
        code_mark(cpu, pc, insn.length);
        ended = ends_block(&insn, info);
        block->worst_cycles += ended ? 0 : timing_worst_case(&cpu->timing, insn.opcode);
        insn.before = count;
        block->insns[count++] = insn;
        pc += insn.length;
    }
    block->insns[count] = (Insn){.pc = pc, .opcode = OPCODE_BLOCK_END, .before = count};
    code->used += sizeof(Block) + (count + 1) * sizeof(Insn);
    if (!code->blocks[size][block->pc % BLOCK_TABLE]) {
        code->filled[code->filled_count++] = size * BLOCK_TABLE + block->pc % BLOCK_TABLE;
    }
    return code->blocks[size][block->pc % BLOCK_TABLE] = block;
}
