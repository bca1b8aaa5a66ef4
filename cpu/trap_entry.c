/* Interrupt lines, and the entry to a trap handler. */
#include "cpu/core.h"

/* So many traps, each deeper in the stack than the last and none returned from, are taken to be a loop. */
enum { TRAP_LOOP_DEPTH = 1 << 16 };

void cpu_interrupt_at(Cpu *cpu, unsigned level, uint64_t cycle) {
    if (level >= 1 && level < INTERRUPT_LINES) {
        CpuState *state = &cpu->state;
        state->interrupt_cycle[level] = cycle;
        for (unsigned line = level; line > 0; line--) {
            uint64_t higher = line < CPU_NMI_LEVEL ? state->first_above[line] : CPU_NEVER;
            state->first_above[line - 1] =
                state->interrupt_cycle[line] < higher ? state->interrupt_cycle[line] : higher;
        }
        cpu_refresh(cpu);
    }
}

unsigned cpu_pending_interrupt(const Cpu *cpu) {
    uint32_t psr = cpu->state.registers.psr;
    for (unsigned level = CPU_NMI_LEVEL; psr & PSR_IE && level > (psr & PSR_PIL); level--) {
        if (cpu->state.interrupt_cycle[level] <= cpu_cycle(cpu)) {
            return level == CPU_NMI_LEVEL ? TRAP_NMI : TRAP_INTERRUPT(level);
        }
    }
    return TRAP_NONE;
}

void cpu_raise_store_error(Cpu *cpu) {
    if (!(cpu->state.registers.psr & PSR_AEM)) {
        cpu->state.store_failed = true;
        cpu->went |= WENT_LAST;
        cpu_refresh(cpu);
    }
}

static void watch_for_loop(Cpu *cpu) {
    CpuState *state = &cpu->state;
    state->nested_traps = state->registers.optop < state->last_trap_optop ? state->nested_traps + 1 : 0;
    state->last_trap_optop = state->registers.optop;
    if (state->nested_traps >= TRAP_LOOP_DEPTH) {
        cpu_end(cpu, CPU_TRAP_LOOP);
    }
}

void cpu_enter_trap(Cpu *cpu, unsigned type) {
    CpuRegisters *registers = &cpu->state.registers;
    NOTIFY(cpu, trap, type, registers->pc)
    cpu->state.counters.traps[type]++;
    watch_for_loop(cpu);

    uint32_t frame = registers->optop - TRAP_FRAME_PSR;
    memory_write(cpu->memory, frame + TRAP_FRAME_PSR, 4, registers->psr);
    memory_write(cpu->memory, frame + TRAP_FRAME_PC, 4, registers->pc);
    memory_write(cpu->memory, frame + TRAP_FRAME_VARS, 4, registers->vars);
    memory_write(cpu->memory, frame + TRAP_FRAME_FRAME, 4, registers->frame);
    registers->frame = frame;
    registers->optop -= TRAP_FRAME_BYTES;

    if (type == TRAP_OPLIM) {
        registers->oplim &= ~OPLIM_ENABLE;
    }
    cpu_write_psr(cpu, (registers->psr & ~PSR_IE) | PSR_SU);
    registers->trapbase = (registers->trapbase & ~(TRAP_TABLE_BYTES - 1)) | type * TRAP_VECTOR_BYTES;
    cpu_note(cpu, registers->trapbase, 0);
    registers->pc = memory_read(cpu->memory, registers->trapbase, 4);
}
