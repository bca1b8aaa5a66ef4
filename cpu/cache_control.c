/* The instructions that flush, zero and inspect the caches. */
#include "cpu/core.h"
#include "cpu/decode.h"
#include "mmu/protection.h"

/* Memory always holds the newest data, so a flush changes only the tags, which the timing model sees to. */
Outcome cpu_flush_line(Cpu *cpu, uint32_t address) {
    const CpuRegisters *registers = &cpu->state.registers;
    *cpu->note++ = address & ~NOTE_ODD;
    bool refused = registers->psr & PSR_ACE && !protection_allows(registers->userrange, address);
    return refused ? TRAP_MEM_PROTECTION_ERROR : OUTCOME_NEXT;
}

Outcome cpu_zero_line(Cpu *cpu, uint32_t address) {
    unsigned kind = ACCESS_STORE | ACCESS_EXPLICIT;
    Outcome refused = cpu_check_access(cpu, address, 1, kind);
    if (refused) {
        return refused;
    }
    if (cpu_cacheability(cpu, address, kind) == ACCESS_UNCACHED) {
        return TRAP_ZERO_LINE;
    }
    cpu_note(cpu, address, kind);
    for (uint32_t offset = 0; offset < CACHE_LINE_BYTES; offset += 4) {
        store_to_memory(cpu, (address & ~(CACHE_LINE_BYTES - 1)) + offset, 4, 0);
    }
    return OUTCOME_NEXT;
}

uint32_t cpu_read_cache(Cpu *cpu, Opcode opcode, uint32_t address) {
    Cache dcache;
    timing_quiet_dcache(&cpu->timing, &dcache);
    switch (opcode) {
    case OP_priv_read_dcache_tag:
        return cache_read_tag(&dcache, address);
    case OP_priv_read_icache_tag:
        return cache_read_tag(&cpu->timing.state.icache, address);
    case OP_priv_read_dcache_data:
        return cache_read_data(&dcache, cpu->memory, address);
    default:
        return cache_read_data(&cpu->timing.state.icache, cpu->memory, address);
    }
}

void cpu_write_cache(Cpu *cpu, Opcode opcode, uint32_t address, uint32_t word) {
    uint32_t cached_address;
    switch (opcode) {
    case OP_priv_write_dcache_tag:
        cache_write_tag(&cpu->timing.state.dcache, address, word);
        break;
    case OP_priv_write_icache_tag:
        cache_write_tag(&cpu->timing.state.icache, address, word);
        break;
    case OP_priv_write_dcache_data:
        cache_write_data(&cpu->timing.state.dcache, address, word);
        if (cache_word_address(&cpu->timing.state.dcache, address, &cached_address)) {
            store_to_memory(cpu, cached_address, 4, word);
        }
        break;
    default:
        cache_write_data(&cpu->timing.state.icache, address, word);
    }
}
