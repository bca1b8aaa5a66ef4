/* Making a core, loading it, looking into it, and snapshots. */
#include "cpu/cpu.h"

#include <stdlib.h>

#include "cpu/core.h"
#include "cpu/decode.h"

enum { MAX_LATENCY = 10000 };

CpuConfig cpu_default_config(void) {
    return (CpuConfig){.timing = {.icache_bytes = CACHE_MAX_BYTES,
                                  .dcache_bytes = CACHE_MAX_BYTES,
                                  .latency_first = 12,
                                  .latency_next = 4,
                                  .folding = true,
                                  .reuse_timing = true}};
}

static bool is_cache_size(uint32_t bytes) {
    return bytes == 0 || (bytes >= 1024 && bytes <= CACHE_MAX_BYTES && (bytes & (bytes - 1)) == 0);
}

static bool are_watermarks(unsigned low, unsigned high) {
    return (low == 0 && high == 0) || (low % 8 == 0 && high % 8 == 0 && 0 < low && low < high && high <= 56);
}

const char *cpu_config_error(const CpuConfig *config) {
    const CpuTimingConfig *timing = &config->timing;
    if (!is_cache_size(timing->icache_bytes) || !is_cache_size(timing->dcache_bytes)) {
        return "a cache's size must be 0, 1K, 2K, 4K, 8K or 16K";
    }
    if (timing->latency_first > MAX_LATENCY || timing->latency_next < 1 || timing->latency_next > MAX_LATENCY) {
        return "memory latency must be 0 to 10000 cycles for the first word, and 1 to 10000 for each further one";
    }
    if (!are_watermarks(timing->low_watermark, timing->high_watermark)) {
        return "watermarks must be multiples of 8 from 8 to 56, the low one below the high one";
    }
    return NULL;
}

Cpu *cpu_new(const CpuConfig *config) {
    Cpu *cpu = cpu_config_error(config) ? NULL : calloc(1, sizeof *cpu);
    if (!cpu) {
        return NULL;
    }
    cpu->config = *config;
    cpu->memory = cpu->own_memory = memory_new();
    if (!cpu->memory || !code_init(cpu) || !cpu_init_timing(cpu)) {
        cpu_free(cpu);
        return NULL;
    }
    cpu->lowest_special = MEMORY_UNCACHED_BASE;
    memset(cpu->account_map.trap_entry, CPU_INHERIT, sizeof cpu->account_map.trap_entry);
    cpu->account_map.unit = CPU_INHERIT;
    for (unsigned line = 0; line < INTERRUPT_LINES; line++) {
        cpu->state.interrupt_cycle[line] = cpu->state.first_above[line] = CPU_NEVER;
    }
    cpu_reset_registers(cpu);
    return cpu;
}

void cpu_free(Cpu *cpu) {
    if (cpu) {
        memory_free(cpu->own_memory);
        code_release(cpu);
        timing_release(&cpu->timing);
        free(cpu->watches);
        free((void *)cpu->account_map.ranges);
        free(cpu);
    }
}

bool cpu_load(Cpu *cpu, uint32_t address, const void *bytes, size_t count) {
    if (count > MEMORY_BYTES - (address & MEMORY_ADDRESS)) {
        return false;
    }
    memory_copy_in(cpu->memory, address, bytes, count);
    cpu_forget_code(cpu);
    if (cpu_in_flight(cpu, address, count)) {
        CpuRegisters registers = cpu_registers(cpu);
        timing_restart(&cpu->timing, &registers);
    }
    return true;
}

void cpu_use_memory(Cpu *cpu, void *storage) {
    cpu->memory = storage;
    cpu_forget_code(cpu);
}

void cpu_move_memory(Cpu *cpu, void *storage) { cpu->memory = storage ? storage : cpu->own_memory; }

uint64_t cpu_cycle(const Cpu *cpu) { return cpu->timing.state.cycle; }

const CpuCounters *cpu_counters(const Cpu *cpu) {
    Cpu *settled = (Cpu *)cpu; /* adding up what is owed changes nothing that can be seen */
    timing_settle_counts(&settled->timing);
    settled->state.counters.timing = cpu->timing.state.counters;
    return &cpu->state.counters;
}

CpuRegisters cpu_registers(const Cpu *cpu) {
    CpuRegisters registers = cpu->state.registers;
    registers.sc_bottom = timing_sc_bottom(&cpu->timing);
    return registers;
}

void cpu_set_registers(Cpu *cpu, const CpuRegisters *registers) {
    CpuRegisters before = cpu_registers(cpu);
    uint16_t psr_before = cpu->stretch_psr;
    if (registers->pc != before.pc) {
        cpu->state.watch_reported = 0;
    }
    CpuRegisters *now = &cpu->state.registers;
    *now = *registers;
    now->optop &= ~3u;
    now->vars &= ~3u;
    now->frame &= ~3u;
    cpu_write_psr(cpu, registers->psr);
    if (now->pc != before.pc || now->optop != before.optop || now->vars != before.vars ||
        now->sc_bottom != before.sc_bottom || cpu->stretch_psr != psr_before) {
        timing_restart(&cpu->timing, now);
    }
}

uint32_t cpu_peek(const Cpu *cpu, uint32_t address) { return memory_read(cpu->memory, address, 4); }

uint32_t cpu_peek_stack(const Cpu *cpu, unsigned depth) {
    return cpu_peek(cpu, cpu->state.registers.optop + 4 + 4 * depth);
}

void cpu_peek_bytes(const Cpu *cpu, uint32_t address, void *bytes, size_t count) {
    memory_copy_out(cpu->memory, address, bytes, count);
}

bool cpu_observe(Cpu *cpu, const CpuObserver *observer) {
    if (cpu->observer_count == MAX_OBSERVERS) {
        return false;
    }
    cpu->observers[cpu->observer_count++] = *observer;
    cpu_observers_changed(cpu);
    return true;
}

void cpu_unobserve(Cpu *cpu, const void *context) {
    unsigned kept = 0;
    for (unsigned i = 0; i < cpu->observer_count; i++) {
        if (cpu->observers[i].context != context) {
            cpu->observers[kept++] = cpu->observers[i];
        }
    }
    cpu->observer_count = kept;
    cpu_observers_changed(cpu);
}

struct CpuSnapshot {
    CpuState state;
    TimingState timing;
    MemoryCopy *memory;
    size_t unit_bytes;
    uint8_t unit_state[];
};

CpuSnapshot *cpu_snapshot(const Cpu *cpu) {
    size_t unit_bytes = cpu->unit.state ? cpu->unit.state_bytes : 0;
    CpuSnapshot *snapshot = malloc(sizeof *snapshot + unit_bytes);
    if (!snapshot) {
        return NULL;
    }
    timing_settle((Timing *)&cpu->timing);
    snapshot->state = cpu->state;
    snapshot->timing = cpu->timing.state;
    snapshot->unit_bytes = unit_bytes;
    if (unit_bytes) {
        memcpy(snapshot->unit_state, cpu->unit.state, unit_bytes);
    }
    snapshot->memory = memory_save(cpu->memory);
    if (!snapshot->memory) {
        free(snapshot);
        return NULL;
    }
    return snapshot;
}

void cpu_restore(Cpu *cpu, const CpuSnapshot *snapshot) {
    cpu->state = snapshot->state;
    timing_restore(&cpu->timing, &snapshot->timing);
    if (cpu->unit.state && cpu->unit.state_bytes == snapshot->unit_bytes) {
        memcpy(cpu->unit.state, snapshot->unit_state, snapshot->unit_bytes);
    }
    bool same_code = code_is_as_in(cpu, snapshot->memory);
    memory_restore(cpu->memory, snapshot->memory);
    if (same_code) {
        cpu_mark_in_flight(cpu);
    } else {
        cpu_forget_code(cpu);
    }
    cpu_refresh(cpu);
}

void cpu_snapshot_free(CpuSnapshot *snapshot) {
    if (snapshot) {
        memory_copy_free(snapshot->memory);
        free(snapshot);
    }
}
