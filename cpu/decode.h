/* Decoded instructions, remembered in blocks by address. A store that changes one makes the core forget them all. */
#ifndef CPU_DECODE_H
#define CPU_DECODE_H

#include "cpu/core.h"

/* Opcodes that no instruction has. An undefined instruction's operand is the trap that it takes. */
enum { OPCODE_UNDEFINED = OPCODE_PREFIX, OPCODE_BLOCK_END = OPCODE_LIMIT };

/* Instructions of one account that follow one another in memory, then an OPCODE_BLOCK_END. A branch may leave early. */
struct Block {
    uint32_t pc;
    uint32_t worst_cycles; /* until its last instruction enters E */
    bool watched;
    Insn insns[];
};

typedef enum { WHOLE_BLOCK, ONE_INSTRUCTION } BlockSize;

enum { BLOCK_TABLE = 1 << 17, ZONE_BYTES = 1 << 16, ZONES = MEMORY_BYTES / ZONE_BYTES };

struct Code {
    Block *blocks[2][BLOCK_TABLE];    /* by BlockSize and pc */
    uint32_t filled[2 * BLOCK_TABLE]; /* the places in `blocks` that are in use */
    uint16_t zones[ZONES];            /* the parts of memory that have marks */
    bool is_zone_listed[ZONES];
    size_t filled_count, zone_count, used;
    uint8_t space[];
};

bool code_init(Cpu *cpu);
void code_release(Cpu *cpu);
Block *code_decode(Cpu *cpu, uint32_t pc, BlockSize size);
void code_mark(Cpu *cpu, uint32_t pc, uint32_t bytes);
void code_forget_blocks(Cpu *cpu);
/* Whether a copy of memory has the same words wherever they are marked. */
bool code_is_as_in(const Cpu *cpu, const MemoryCopy *copy);
/* Forgets the marks too. */
void code_forget(Cpu *cpu);

/* The block is good until the next call. */
ALWAYS_INLINE const Block *block_at(Cpu *cpu, uint32_t pc, BlockSize size) {
    const Block *block = cpu->code->blocks[size][pc % BLOCK_TABLE];
    return UNLIKELY(!block || block->pc != pc) ? code_decode(cpu, pc, size) : block;
}

ALWAYS_INLINE bool is_code(const Cpu *cpu, uint32_t address) {
    address &= MEMORY_ADDRESS;
    return UNLIKELY(address - cpu->code_start < cpu->code_bytes) &&
           cpu->code_words[address / 32] >> address / 4 % 8 & 1;
}

/* Writes memory on behalf of a data access that may be to code. */
static inline void store_to_memory(Cpu *cpu, uint32_t address, unsigned bytes, uint32_t value) {
    uint32_t before = memory_read(cpu->memory, address, 4);
    memory_write(cpu->memory, address, bytes, value);
    if (is_code(cpu, address) && memory_read(cpu->memory, address, 4) != before) {
        cpu->went |= WENT_LAST;
        cpu->code_changed = true;
        cpu->changed_address = address;
    }
}

#endif
