/* Decoded instructions, remembered by address. A store to one makes the core forget it. */
#ifndef CPU_DECODE_H
#define CPU_DECODE_H

#include "cpu/core.h"

enum { DECODED_ENTRIES = 1 << 17 };

/* The opcode given to bytes that the bus refused; no instruction has it. */
enum { OPCODE_FETCH_ERROR = OPCODE_PREFIX };

/* Never 0, which marks an empty entry. */
ALWAYS_INLINE uint32_t decode_key(uint32_t pc) { return pc | ~(uint32_t)MEMORY_ADDRESS; }

void decode_into(Cpu *cpu, uint32_t pc, Insn *insn);
void decode_forget(Cpu *cpu, uint32_t address, unsigned bytes);
void decode_forget_all(Cpu *cpu);

ALWAYS_INLINE const Insn *decode(Cpu *cpu, uint32_t pc) {
    Insn *insn = &cpu->decoded[pc % DECODED_ENTRIES];
    if (UNLIKELY(insn->key != decode_key(pc))) {
        decode_into(cpu, pc, insn);
    }
    return insn;
}

/* Writes memory on behalf of a data access. */
ALWAYS_INLINE void store_to_memory(Cpu *cpu, uint32_t address, unsigned bytes, uint32_t value) {
    memory_write(cpu->memory, address, bytes, value);
    if (UNLIKELY((address & MEMORY_ADDRESS) - cpu->code_start < cpu->code_bytes)) {
        decode_forget(cpu, address & ~(bytes - 1), bytes);
    }
}

#endif
