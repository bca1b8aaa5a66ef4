/* Between the semantics and the timing model: ends the stretches that need more than timing_replay, and answers the
 * model's calls. */
#include "cpu/accounts.h"
#include "cpu/semantics/exec.h"
#include "cpu/timing/replay.h"

static void read_code(void *context, uint32_t pc, uint8_t bytes[DECODE_BYTES]) {
    Cpu *cpu = context;
    memory_copy_out(cpu->memory, pc, bytes, DECODE_BYTES);
    code_mark(cpu, pc, DECODE_BYTES);
}

static NoteOddity code_oddity(void *context, uint32_t pc) { return cpu_oddity_at(context, pc); }

static void tell_retired(void *context, CpuRetire *group, unsigned younger) {
    Cpu *cpu = context;
    const AfterInstruction *after =
        &cpu->state.after[(cpu->state.counters.instructions - younger) % INSTRUCTIONS_IN_FLIGHT];
    group->optop = after->optop;
    group->vars = after->vars;
    group->top = after->top;
    NOTIFY(cpu, retire, group)
}

static void tell_cycle(void *context, const CpuStages *stages) { NOTIFY((Cpu *)context, cycle, stages) }

bool cpu_init_timing(Cpu *cpu) {
    cpu->replays = cpu->reuses_timing = cpu->config.timing.reuse_timing;
    cpu->note = cpu->timing.state.notes;
    return timing_init(&cpu->timing, &cpu->config.timing,
                       &(TimingHost){.context = cpu, .read_code = read_code, .code_oddity = code_oddity});
}

static void remember_registers(Cpu *cpu, uint64_t instruction) {
    const CpuRegisters *now = &cpu->state.registers;
    cpu->state.after[instruction % INSTRUCTIONS_IN_FLIGHT] =
        (AfterInstruction){now->optop, now->vars, cpu_peek_stack(cpu, 0)};
}

void cpu_observers_changed(Cpu *cpu) {
    TimingHost *host = &cpu->timing.host;
    /* Groups that are already in flight will be told with the newest registers. */
    for (unsigned i = 0; !host->tell_retired && i < INSTRUCTIONS_IN_FLIGHT; i++) {
        remember_registers(cpu, i);
    }
    if (!host->tell_retired && !host->tell_cycle) {
        timing_start_telling(&cpu->timing);
    }
    cpu->went |= WENT_LAST; /* a callback may be the caller */
    host->tell_retired = NULL;
    host->tell_cycle = NULL;
    bool stretches_observed = false;
    cpu->traps_observed = cpu->stores_observed = cpu->aliases_observed = false;
    for (const CpuObserver *observer = cpu->observers; observer < cpu->observers + cpu->observer_count; observer++) {
        host->tell_retired = observer->retire ? tell_retired : host->tell_retired;
        host->tell_cycle = observer->cycle ? tell_cycle : host->tell_cycle;
        stretches_observed |= observer->ran != NULL;
        cpu->traps_observed |= observer->trap != NULL;
        cpu->stores_observed |= observer->reference_store != NULL;
        cpu->aliases_observed |= observer->stack_alias != NULL;
    }
    cpu->reuses_timing = cpu->config.timing.reuse_timing && !host_needs_every_cycle(host);
    cpu->replays = cpu->reuses_timing && !stretches_observed;
    code_forget_blocks(cpu);
    cpu_refresh(cpu);
}

void cpu_set_bus(Cpu *cpu, const CpuBus *bus) {
    cpu->timing.host.bus = bus ? *bus : (CpuBus){0};
    cpu_observers_changed(cpu);
}

static uint32_t bytes_in_flight(const Pipeline *pipeline) {
    return pipeline->execute.size ? pipeline->decode_pc - pipeline->execute.pc : 0;
}

bool cpu_in_flight(const Cpu *cpu, uint32_t address, size_t bytes) {
    const Pipeline *pipeline = timing_pipeline(&cpu->timing);
    uint32_t from_first = (address - pipeline->execute.pc) & MEMORY_ADDRESS;
    return bytes_in_flight(pipeline) && (from_first < bytes_in_flight(pipeline) || from_first + bytes > MEMORY_BYTES);
}

bool cpu_group_keeps_oplim(const Cpu *cpu) {
    uint32_t optop;
    return timing_group_optop(&cpu->timing, &optop) && optop >= cpu->optop_limit;
}

void cpu_forget_code(Cpu *cpu) {
    timing_forget(&cpu->timing);
    code_forget(cpu);
    cpu_mark_in_flight(cpu);
}

void cpu_mark_in_flight(Cpu *cpu) {
    const Pipeline *pipeline = timing_pipeline(&cpu->timing);
    code_mark(cpu, pipeline->execute.pc, bytes_in_flight(pipeline));
}

/* Returns the account that pays for the entry. */
static uint8_t take_trap(Cpu *cpu, unsigned type, uint8_t account) {
    Accounts *accounts = &cpu->state.accounts;
    account = account_or(cpu->account_map.trap_entry[type], account);
    account_descend(accounts, accounts->before_trap, cpu->state.registers.vars, account);
    cpu_enter_trap(cpu, type);
    return account;
}

static bool halts(const Cpu *cpu, Outcome outcome) {
    return (outcome == TRAP_BREAKPOINT1 || outcome == TRAP_BREAKPOINT2) && cpu->state.registers.brk12c & BRK12C_HALT;
}

/* The chip would go on with the instructions that it has already fetched; here the new ones run, so fetch them again.
 */
static void follow_changes(Cpu *cpu) {
    bool stale =
        cpu->code_changed && cpu_in_flight(cpu, cpu->changed_address & -CACHE_LINE_BYTES, CACHE_LINE_BYTES + 4);
    if (cpu->must_restart || stale) {
        CpuRegisters registers = cpu->must_restart ? cpu->state.registers : cpu_registers(cpu);
        timing_restart(&cpu->timing, &registers);
    }
    if (cpu->code_changed) {
        cpu_forget_code(cpu);
    }
    cpu->code_changed = cpu->must_restart = false;
}

void cpu_end_stretch(Cpu *cpu, uint8_t account, unsigned count, Outcome outcome) {
    if (halts(cpu, outcome)) {
        cpu_end(cpu, CPU_BREAKPOINT_HALT);
        outcome = OUTCOME_NEXT;
        count--;
    }
    unsigned trap = outcome < TRAP_TYPE_COUNT ? outcome : TRAP_NONE;
    uint8_t trap_account = trap ? take_trap(cpu, trap, account) : 0;
    Exec x = exec_open(cpu);
    x.note = cpu->note;
    x.detail = cpu->detail;
    x.went = cpu->went | (outcome == OUTCOME_JUMPED ? WENT_ELSEWHERE : 0);
    PackedStretch stretch = exec_stretch(&x, account, count);
    stretch.rest |= (uint64_t)trap << PACKED_TRAP | (uint64_t)trap_account << PACKED_TRAP_ACCOUNT;
    cpu->went = cpu->detail = 0;
    cpu->note = cpu->timing.state.notes;
    cpu->state.counters.instructions += count;
    if (cpu->timing.host.tell_retired) {
        remember_registers(cpu, cpu->state.counters.instructions);
    }
    if (!(cpu->reuses_timing ? timing_replay(&cpu->timing, stretch) : timing_simulate(&cpu->timing, stretch))) {
        cpu_end(cpu, CPU_LOCKED_UP);
    }
    follow_changes(cpu);
    if (!cpu->replays && count) {
        NOTIFY(cpu, ran, cpu->first_pc, count, trap)
    }
}
