/* The instructions that flush, zero and inspect the caches. */
#include "cpu/core.h"
#include "cpu/decode.h"
#include "cpu/timing.h"
#include "mmu/protection.h"

Outcome cpu_flush_line(Cpu *cpu, Opcode opcode, uint32_t address) {
    CpuState *state = &cpu->state;
    uint32_t psr = state->registers.psr;
    if (psr & PSR_ACE && !protection_allows(state->registers.userrange, address)) {
        return TRAP_MEM_PROTECTION_ERROR;
    }
    if (psr & PSR_ICE) {
        (opcode == OP_cache_invalidate ? cache_drop : cache_drop_at)(&state->icache, address);
    }
    if (psr & PSR_DCE) {
        bool dirty = (opcode == OP_cache_index_flush ? cache_drop_at : cache_drop)(&state->dcache, address);
        if (dirty && opcode != OP_cache_invalidate) {
            timing_write_back(cpu);
        }
    }
    return OUTCOME_NEXT;
}

Outcome cpu_zero_line(Cpu *cpu, uint32_t address) {
    unsigned kind = ACCESS_STORE | ACCESS_EXPLICIT | ACCESS_NO_FETCH;
    Outcome refused = cpu_check_access(cpu, address, 1, kind);
    if (refused) {
        return refused;
    }
    if (cpu_cacheability(cpu, address) == ACCESS_UNCACHED) {
        return TRAP_ZERO_LINE;
    }
    timing_data_access(cpu, address, kind);
    for (uint32_t offset = 0; offset < CACHE_LINE_BYTES; offset += 4) {
        store_to_memory(cpu, (address & ~(CACHE_LINE_BYTES - 1)) + offset, 4, 0);
    }
    return OUTCOME_NEXT;
}

uint32_t cpu_read_cache(const Cpu *cpu, Opcode opcode, uint32_t address) {
    switch (opcode) {
    case OP_priv_read_dcache_tag:
        return cache_read_tag(&cpu->state.dcache, address);
    case OP_priv_read_icache_tag:
        return cache_read_tag(&cpu->state.icache, address);
    case OP_priv_read_dcache_data:
        return cache_read_data(&cpu->state.dcache, cpu->memory, address);
    default:
        return cache_read_data(&cpu->state.icache, cpu->memory, address);
    }
}

void cpu_write_cache(Cpu *cpu, Opcode opcode, uint32_t address, uint32_t word) {
    uint32_t cached_address;
    switch (opcode) {
    case OP_priv_write_dcache_tag:
        cache_write_tag(&cpu->state.dcache, address, word);
        break;
    case OP_priv_write_icache_tag:
        cache_write_tag(&cpu->state.icache, address, word);
        break;
    case OP_priv_write_dcache_data:
        cache_write_data(&cpu->state.dcache, address, word);
        if (cache_word_address(&cpu->state.dcache, address, &cached_address)) {
            store_to_memory(cpu, cached_address, 4, word);
        }
        break;
    default:
        cache_write_data(&cpu->state.icache, address, word);
    }
}
