/* The run loop: issues groups of instructions, takes traps, and decides when to stop. */
#include "cpu/core.h"
#include "cpu/semantics/execute.h"
#include "cpu/timing.h"

static void report_retire(Cpu *cpu, unsigned trap) {
    const CpuState *state = &cpu->state;
    CpuRetire retired = {.cycle = state->cycle,
                         .pc = state->group.pc,
                         .size = state->group.done,
                         .trap = trap,
                         .optop = state->registers.optop,
                         .vars = state->registers.vars,
                         .top = cpu_peek_stack(cpu, 0)};
    NOTIFY(cpu, retire, &retired)
}

ALWAYS_INLINE void retire(Exec *x, unsigned trap) {
    Cpu *cpu = x->cpu;
    Group *group = &cpu->state.group;
    account_charge(cpu, group->account, 1 + group->cycles);
    cpu->state.counters.groups++;
    if (UNLIKELY(cpu->retire_observed)) {
        exec_save(x);
        report_retire(cpu, trap);
    }
    group->done = 0;
}

static void take_trap(Cpu *cpu, unsigned type) {
    CpuState *state = &cpu->state;
    Exec x = exec_open(cpu);
    if (state->group.done) {
        retire(&x, TRAP_NONE); /* the part of the group that came before */
    }
    if ((type == TRAP_BREAKPOINT1 || type == TRAP_BREAKPOINT2) && state->registers.brk12c & BRK12C_HALT) {
        cpu_end(cpu, CPU_BREAKPOINT_HALT);
        return;
    }
    uint8_t account = account_or(cpu->account_map.trap_entry[type], account_of(cpu, decode(cpu, x.pc)));
    account_descend(&state->accounts, state->accounts.before_trap, x.vars, account);
    state->group = (Group){.pc = x.pc, .cycles = TRAP_ENTRY_CYCLES + JUMP_CYCLES - 1, .done = 1, .account = account};
    cpu_enter_trap(cpu, type);
    state->counters.instructions++;
    x = exec_open(cpu);
    retire(&x, type);
}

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
    return interrupt && !known_to_trap(&x, decode(cpu, x.pc)) ? interrupt : TRAP_NONE;
}

/* Any line wakes the core, even one that the PSR keeps from trapping. Returns false if none ever will. */
static bool sleep_on(Cpu *cpu) {
    CpuState *state = &cpu->state;
    uint64_t wake = cpu_next_interrupt(cpu, 0);
    if (wake == CPU_NEVER) {
        return false;
    }
    uint64_t end = wake < cpu->until_cycle ? wake : cpu->until_cycle;
    uint64_t cycles = end > state->cycle ? end - state->cycle : 0;
    account_charge(cpu, state->group.account, cycles);
    state->counters.sleep_cycles += cycles;
    state->asleep = state->cycle < wake;
    return true;
}

/* Deals with all that can happen between two groups. Returns true, with the reason, if the run is over. */
static bool attend(Cpu *cpu, CpuStatus *status) {
    CpuState *state = &cpu->state;
    for (;;) {
        *status = state->ended != CPU_PAUSED ? state->ended : cpu->stop_asked ? CPU_STOPPED : CPU_PAUSED;
        if (*status != CPU_PAUSED || state->cycle >= cpu->until_cycle || state->counters.groups >= cpu->until_groups) {
            return true;
        }
        if (state->asleep) {
            if (!sleep_on(cpu)) {
                *status = CPU_ASLEEP;
                return true;
            }
            continue;
        }
        unsigned trap = trap_from_outside(cpu);
        if (!trap) {
            cpu_refresh(cpu);
            return false;
        }
        take_trap(cpu, trap);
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

ALWAYS_INLINE void begin_group(Cpu *cpu, uint32_t pc, const Insn *first) {
    bool may_fold = first->fold == FOLD_LV || first->fold == FOLD_OP;
    cpu->state.group =
        (Group){.pc = pc, .size = may_fold ? timing_group_size(cpu, pc, first) : 1, .account = account_of(cpu, first)};
    timing_fetch(cpu, pc);
}

static CpuStatus run(Cpu *cpu, uint64_t until_cycle, uint64_t until_groups) {
    cpu->until_cycle = until_cycle;
    cpu->until_groups = until_groups;
    cpu->stop_asked = false;
    cpu_refresh(cpu);
    Group *group = &cpu->state.group;
    Exec x = exec_open(cpu);
    for (;;) {
        if (UNLIKELY(cpu->state.cycle >= cpu->attention) && !group->done) {
            CpuStatus status;
            exec_save(&x);
            if (attend(cpu, &status)) {
                return status;
            }
            x = exec_open(cpu);
        }
        const Insn *insn = decode(cpu, x.pc);
        if (UNLIKELY(insn->watched)) {
            exec_save(&x);
            if (report_watch(cpu)) {
                return CPU_STOPPED;
            }
        }
        if (!group->done) {
            begin_group(cpu, x.pc, insn);
        }
        Outcome outcome = execute(&x, insn);
        if (outcome == OUTCOME_NEXT) {
            x.pc += insn->length;
        } else if (outcome == OUTCOME_JUMPED) {
            group->cycles += JUMP_CYCLES;
        } else {
            exec_save(&x);
            take_trap(cpu, outcome);
            x = exec_open(cpu);
            continue;
        }
        group->cycles += timing_extra_cycles[insn->opcode];
        cpu->state.counters.instructions++;
        if (++group->done == group->size) {
            retire(&x, TRAP_NONE);
        }
    }
}

CpuStatus cpu_run(Cpu *cpu, uint64_t until_cycle) { return run(cpu, until_cycle, CPU_NEVER); }

CpuStatus cpu_step(Cpu *cpu) { return run(cpu, CPU_NEVER, cpu->state.counters.groups + 1); }

void cpu_stop(Cpu *cpu) {
    cpu->stop_asked = true;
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
        [CPU_BREAKPOINT_HALT] = "the core halted at a hardware breakpoint",
    };
    return texts[status];
}
