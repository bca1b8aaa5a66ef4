/* Provisional timing: the folding groups, the manual's cycle counts, and a full stall for each cache miss. */
#ifndef CPU_TIMING_H
#define CPU_TIMING_H

#include "cpu/accounts.h"
#include "cpu/decode.h"

enum { TRAP_ENTRY_CYCLES = 8, JUMP_CYCLES = 3, STACK_CACHE_WORDS = 64 };

/* How many instructions fold together, starting with `first` at `pc`. */
unsigned timing_group_size(Cpu *cpu, uint32_t pc, const Insn *first);
void timing_fetch(Cpu *cpu, uint32_t pc);
void timing_data_access(Cpu *cpu, uint32_t address, unsigned kind);
void timing_write_back(Cpu *cpu);
void timing_unit_stall(Cpu *cpu, uint32_t cycles);

/* Cycles beyond the first, and beyond those of a jump. */
extern const uint8_t timing_extra_cycles[OPCODE_LIMIT];

static inline uint32_t timing_sc_bottom(const Cpu *cpu) { return cpu->state.registers.sc_bottom; }
static inline void timing_set_sc_bottom(Cpu *cpu, uint32_t address) { cpu->state.registers.sc_bottom = address; }

#endif
