/* The control registers, and the limits that the run loop and data accesses take from them. */
#include "cpu/core.h"

enum { PSR_WRITABLE = (2 * PSR_CAC - 1) & ~PSR_BM8 }; /* this board's boot memory is 32 bits wide */

static uint32_t brk_control(const CpuRegisters *registers, unsigned which) {
    return registers->brk12c >> (which * BRK_SECOND_SHIFT);
}

static bool brk_armed(const CpuRegisters *registers, unsigned which, unsigned source) {
    uint32_t control = brk_control(registers, which);
    bool ignored =
        (control & BRK_USER_ONLY && registers->psr & PSR_SU) || (source == BRK_ON_FETCH && registers->psr & PSR_FLE);
    return control & BRK_ENABLE && (control & BRK_SOURCE) == source && !ignored;
}

static bool any_brk_armed(const CpuRegisters *registers, unsigned source) {
    return registers->brk12c && (brk_armed(registers, 0, source) || brk_armed(registers, 1, source));
}

static uint32_t brk_compared_bits(uint32_t control) {
    static const uint32_t fields[] = {0x1, 0x2, 0x4, 0x8, 0xff0, 0x1000, 0xffffe000};
    uint32_t bits = 0;
    for (unsigned i = 0; i < sizeof fields / sizeof *fields; i++) {
        bits |= control >> (BRK_MASK_SHIFT + i) & 1 ? fields[i] : 0;
    }
    return bits;
}

unsigned cpu_breakpoint(const Cpu *cpu, unsigned source, uint32_t address) {
    const CpuRegisters *registers = &cpu->state.registers;
    for (unsigned which = 0; registers->brk12c && which < 2; which++) {
        if (brk_armed(registers, which, source) &&
            !((address ^ registers->brk_address[which]) & brk_compared_bits(brk_control(registers, which)))) {
            return TRAP_BREAKPOINT1 + which;
        }
    }
    return TRAP_NONE;
}

static uint32_t plain_limit(const Cpu *cpu) {
    const CpuRegisters *registers = &cpu->state.registers;
    bool checked = registers->psr & PSR_ACE || any_brk_armed(registers, BRK_ON_LOAD) ||
                   any_brk_armed(registers, BRK_ON_STORE) || cpu->aliases_observed;
    return checked || !(registers->psr & PSR_DCE) ? 0 : cpu->lowest_special;
}

static uint64_t attention(const Cpu *cpu) {
    const CpuState *state = &cpu->state;
    if (state->ended != CPU_PAUSED || state->asleep || state->store_failed || cpu->stop_asked ||
        cpu->until_groups != CPU_NEVER || cpu->until_instructions != CPU_NEVER ||
        host_needs_every_cycle(&cpu->timing.host) || any_brk_armed(&state->registers, BRK_ON_FETCH)) {
        return 0;
    }
    uint32_t psr = state->registers.psr;
    uint64_t interrupt = psr & PSR_IE ? state->first_above[psr & PSR_PIL] : CPU_NEVER;
    return interrupt < cpu->until_cycle ? interrupt : cpu->until_cycle;
}

void cpu_refresh(Cpu *cpu) {
    uint32_t oplim = cpu->state.registers.oplim;
    cpu->optop_limit = oplim & OPLIM_ENABLE ? oplim & ~OPLIM_ENABLE : 0;
    cpu->plain_limit = plain_limit(cpu);
    cpu->attention = attention(cpu);
    cpu->stretch_psr = (cpu->state.registers.psr & STRETCH_PSR_BITS) >> STRETCH_PSR_SHIFT;
}

void cpu_write_psr(Cpu *cpu, uint32_t psr) {
    /* A cache that is not there cannot be switched on. */
    uint32_t absent = (cpu->config.timing.icache_bytes ? 0 : PSR_ICE) | (cpu->config.timing.dcache_bytes ? 0 : PSR_DCE);
    cpu->state.registers.psr = psr & PSR_WRITABLE & ~absent;
    cpu_refresh(cpu);
}

void cpu_reset_registers(Cpu *cpu) {
    cpu->state.registers = (CpuRegisters){.vars = RESET_STACK, .optop = RESET_STACK, .sc_bottom = RESET_STACK};
    cpu_write_psr(cpu, PSR_SU);
}

/* 0 for no cache, 1 for 1 KB, 2 for 2 KB, 3 for 4 KB and so on. */
static uint32_t size_code(uint32_t bytes) { return bytes ? __builtin_ctz(bytes) - 9 : 0; }

uint32_t cpu_hcr(const Cpu *cpu) {
    enum { LINES_OF_16_BYTES = 2 << 27 | 2 << 24, FPU_PRESENT = 1 << 17, REVISION = 0x21 };
    const CpuTimingConfig *timing = &cpu->config.timing;
    return LINES_OF_16_BYTES | size_code(timing->dcache_bytes) << 21 | size_code(timing->icache_bytes) << 18 |
           FPU_PRESENT | REVISION;
}

void cpu_end(Cpu *cpu, CpuStatus status) {
    if (cpu->state.ended == CPU_PAUSED) {
        cpu->state.ended = status;
    }
    cpu->went |= WENT_FINAL;
    cpu_refresh(cpu);
}
