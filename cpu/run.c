/* The run loop: all that happens between stretches of instructions. Interrupts, sleep, watches, and when to stop. */
#include "cpu/decode.h"
#include "cpu/semantics/execute.h"

static const Insn *next_instruction(Cpu *cpu) { return block_at(cpu, cpu->state.registers.pc, ONE_INSTRUCTION)->insns; }

/* A trap that is taken between instructions, or TRAP_NONE. */
static unsigned trap_from_outside(Cpu *cpu) {
    if (cpu->state.store_failed) {
        cpu->state.store_failed = false;
        return TRAP_ASYNCHRONOUS_ERROR;
    }
    Exec x = exec_open(cpu);
    unsigned breakpoint = cpu_breakpoint(cpu, BRK_ON_FETCH, x.pc);
    if (breakpoint) {
        return breakpoint;
    }
    /* Interrupts have the lowest priority: they wait for an instruction that is known to trap. */
    unsigned interrupt = cpu_pending_interrupt(cpu);
    return interrupt && !known_to_trap(&x, next_instruction(cpu)) ? interrupt : TRAP_NONE;
}

/* Any line wakes the core, even one that the PSR keeps from trapping. Returns false if none ever will. */
static bool sleep_on(Cpu *cpu) {
    CpuState *state = &cpu->state;
    uint64_t wake = state->first_above[0];
    if (wake == CPU_NEVER) {
        return false;
    }
    uint64_t end = wake < cpu->until_cycle ? wake : cpu->until_cycle;
    timing_sleep(&cpu->timing, end > cpu_cycle(cpu) ? end - cpu_cycle(cpu) : 0);
    state->asleep = cpu_cycle(cpu) < wake;
    return true;
}

static bool has_stepped(Cpu *cpu) {
    return cpu->until_groups != CPU_NEVER && cpu_counters(cpu)->timing.groups >= cpu->until_groups;
}

/* Deals with all that can happen between two stretches. Returns true, with the reason, if the run is over. */
static bool attend(Cpu *cpu, CpuStatus *status) {
    CpuState *state = &cpu->state;
    for (;;) {
        *status = state->ended != CPU_PAUSED ? state->ended : cpu->stop_asked ? CPU_STOPPED : CPU_PAUSED;
        bool between_groups = !timing_pipeline(&cpu->timing)->ahead;
        if (*status != CPU_PAUSED || state->counters.instructions >= cpu->until_instructions ||
            (between_groups && (cpu_cycle(cpu) >= cpu->until_cycle || has_stepped(cpu)))) {
            return true;
        }
        if (state->asleep) {
            if (!sleep_on(cpu)) {
                *status = CPU_ASLEEP;
                return true;
            }
            continue;
        }
        unsigned trap = between_groups ? trap_from_outside(cpu) : TRAP_NONE;
        if (!trap) {
            cpu_refresh(cpu);
            return false;
        }
        cpu->went = WENT_BEFORE;
        cpu->first_pc = state->registers.pc;
        cpu_end_stretch(cpu, account_of(cpu, next_instruction(cpu)), 1, trap);
    }
}

/* Returns true if an observer wants the run to stop here. */
static bool report_watch(Cpu *cpu) {
    CpuState *state = &cpu->state;
    if (state->watch_reported == state->counters.instructions + 1) {
        return false;
    }
    state->watch_reported = state->counters.instructions + 1;
    NOTIFY(cpu, watched_pc, state->registers.pc)
    return cpu->stop_asked;
}

static CpuStatus run(Cpu *cpu, uint64_t until_cycle, uint64_t until_groups, uint64_t until_instructions) {
    cpu->until_instructions = until_instructions;
    cpu->until_cycle = until_cycle;
    cpu->until_groups = until_groups;
    cpu->stop_asked = false;
    CpuStatus status;
    while (!attend(cpu, &status)) {
        if (block_at(cpu, cpu->state.registers.pc, ONE_INSTRUCTION)->watched && report_watch(cpu)) {
            return CPU_STOPPED;
        }
        cpu->went = 0;
        cpu_interpret(cpu);
    }
    return status;
}

CpuStatus cpu_run(Cpu *cpu, uint64_t until_cycle) { return run(cpu, until_cycle, CPU_NEVER, CPU_NEVER); }

CpuStatus cpu_step(Cpu *cpu) { return run(cpu, CPU_NEVER, cpu_counters(cpu)->timing.groups + 1, CPU_NEVER); }

CpuStatus cpu_step_instruction(Cpu *cpu) {
    return run(cpu, CPU_NEVER, CPU_NEVER, cpu->state.counters.instructions + 1);
}

void cpu_stop(Cpu *cpu) {
    cpu->stop_asked = true;
    cpu->went |= WENT_LAST;
    cpu_refresh(cpu);
}

void cpu_exit(Cpu *cpu) { cpu_end(cpu, CPU_EXITED); }

const char *cpu_status_text(CpuStatus status) {
    static const char *const texts[] = {
        [CPU_PAUSED] = "the core has paused",
        [CPU_STOPPED] = "an observer stopped the run",
        [CPU_ASLEEP] = "the core powered down with no interrupt to wake it",
        [CPU_EXITED] = "the program has exited",
        [CPU_TRAP_LOOP] = "the core is in an endless loop of traps, each inside the handler of the last",
        [CPU_RUNAWAY] = "the core ran off its program into empty memory",
        [CPU_LOCKED_UP] = "the core has locked up: its stack cache never gets the entries that it waits for",
        [CPU_BREAKPOINT_HALT] = "the core halted at a hardware breakpoint",
    };
    return texts[status];
}
