/* Puts each cycle down to one cause and one account, and shows it to an observer. */
#include "cpu/timing/model.h"

const char *cpu_stall_name(CpuStall stall) {
    static const char *const names[CPU_STALL_COUNT] = {
#define X(id, name) name,
        CPU_STALLS(X)
#undef X
    };
    return names[stall];
}

/* Why no group leaves E in this cycle, or CPU_STALL_COUNT if one does. */
static CpuStall stall_of(const Timing *timing, const Cycle *now) {
    const Pipeline *pipeline = &timing->state.pipeline;
    const Execute *e = &pipeline->execute;
    bool entering_trap = e->opcode == OPCODE_TRAP_ENTRY;
    if (now->stack_miss || pipeline->dribbler.write_miss) {
        return CPU_STALL_STACK_MISS;
    }
    if (now->dribbler_holds || pipeline->port.dribbler_first) {
        return CPU_STALL_DRIBBLER;
    }
    if (now->port.stalls_pipeline) {
        return CPU_STALL_DCACHE;
    }
    if (now->fetch_holds || (!e->size && pipeline->fetch.waiting)) {
        return CPU_STALL_ICACHE;
    }
    if (!e->size || e->fate != FATE_COMPLETES) {
        return e->size ? CPU_STALL_TRAP : pipeline->gap;
    }
    if (now->hold_step) {
        return now->load_use ? CPU_STALL_LOAD_USE : now->fpu_holds ? CPU_STALL_FPU : CPU_STALL_MULTIPLIER;
    }
    if (!now->last_step || e->half == FIRST_HALF) {
        return entering_trap ? CPU_STALL_TRAP : now->unit_step ? CPU_STALL_BARRIER_UNIT : CPU_STALL_MICROCODE;
    }
    return CPU_STALL_COUNT;
}

/* A cycle is charged to the operation that C waits for, else to the one in E, else to the one that was there last.
 * So a jump, a trap entry or a return pays for the refetch that follows it. */
static uint8_t account_of_cycle(const Timing *timing, const Cycle *now) {
    const Pipeline *pipeline = &timing->state.pipeline;
    if (now->hold_c && pipeline->commit.size) {
        return pipeline->commit.account;
    }
    return now->unit_step && timing->unit_account != CPU_INHERIT ? timing->unit_account : pipeline->last_account;
}

void account_for_cycle(Timing *timing, const Cycle *now) {
    Pipeline *pipeline = &timing->state.pipeline;
    CpuStall stall = stall_of(timing, now);
    tally(timing, stall == CPU_STALL_COUNT ? TALLY(groups) : TALLY(stalls) + stall, 1);
    tally(timing, TALLY(bus_cycles), pipeline->bus.owner != BUS_FREE);
    tally(timing, TALLY_ACCOUNTS + account_of_cycle(timing, now), 1);
    timing->state.cycle++;
    if (now->jumping && pipeline->execute.size) {
        pipeline->gap = pipeline->execute.opcode == OPCODE_TRAP_ENTRY ? CPU_STALL_TRAP : CPU_STALL_BRANCH;
    }
}

static CpuStage stage(uint32_t pc, unsigned size, bool is_trap_entry, bool held) {
    return size ? (CpuStage){.pc = pc, .size = size, .is_trap_entry = is_trap_entry, .held = held} : (CpuStage){0};
}

/* Keeps, for the operations in R, E and C, the cycles at which each entered the stages so far. */
static void follow_entries(TimingState *state, const Cycle *now, bool decoded) {
    const Pipeline *pipeline = &state->pipeline;
    uint64_t(*entries)[CPU_STAGE_COUNT] = state->entries, next = state->cycle;
    if (!now->hold_c) {
        memcpy(entries[CPU_STAGE_C], entries[CPU_STAGE_E], sizeof *entries);
        entries[CPU_STAGE_C][CPU_STAGE_C] = next;
    }
    if (!now->hold_e && !pipeline->second_half) {
        memcpy(entries[CPU_STAGE_E], entries[CPU_STAGE_R], sizeof *entries);
        entries[CPU_STAGE_E][CPU_STAGE_E] = next;
    }
    if (now->trapping) {
        entries[CPU_STAGE_D][CPU_STAGE_F] = entries[CPU_STAGE_D][CPU_STAGE_D] = next;
    }
    if (!now->hold_d || now->trapping) {
        memcpy(entries[CPU_STAGE_R], entries[CPU_STAGE_D], sizeof *entries);
        entries[CPU_STAGE_R][CPU_STAGE_R] = next;
    }
    /* A group is in F from when it is the next one wanted, and in D once the buffer has all of it. */
    if (decoded || now->jumping) {
        entries[CPU_STAGE_D][CPU_STAGE_F] = next;
    }
    if (!now->hold_d || now->jumping || !pipeline->fetch.buffered) {
        entries[CPU_STAGE_D][CPU_STAGE_D] = next;
    }
}

void timing_start_telling(Timing *timing) {
    TimingState *state = &timing->state;
    state->retiring = (CpuStage){0};
    for (unsigned holder = 0; holder < CPU_STAGE_COUNT; holder++) {
        for (unsigned passed = 0; passed <= holder; passed++) {
            state->entries[holder][passed] = state->cycle > holder - passed ? state->cycle - (holder - passed) : 0;
        }
    }
}

void tell_of_cycle(Timing *timing, const Cycle *now, const Group *decoded) {
    TimingState *state = &timing->state;
    const Pipeline *pipeline = &state->pipeline;
    const Group waiting = now->hold_d ? decode_group(timing) : *decoded, *read = &pipeline->read;
    const Execute *e = &pipeline->execute;
    const Commit *c = &pipeline->commit;
    CpuStages view = {
        .cycle = state->cycle - 1,
        .stages = {stage(pipeline->fetch.address, 1, false, pipeline->fetch.waiting || pipeline->fetch.buffered > 8),
                   stage(waiting.pc, waiting.size, false, now->hold_d),
                   stage(read->pc, read->size, read->opcode == OPCODE_TRAP_ENTRY, now->hold_d),
                   stage(e->pc, e->size, e->opcode == OPCODE_TRAP_ENTRY, now->hold_e),
                   stage(c->pc, c->size, c->trap_entered, now->hold_c), state->retiring},
        .stall = stall_of(timing, now),
        .buffered_bytes = pipeline->fetch.buffered,
        .stack_entries = words_between(pipeline->dribbler.bottom, pipeline->optop_execute),
        .flushes = now->trapping || now->reissuing,
        .jumps = now->jumping,
        .bus = pipeline->bus.owner == BUS_FREE   ? CPU_BUS_FREE
               : pipeline->bus.owner == BUS_DATA ? CPU_BUS_DATA
                                                 : CPU_BUS_CODE,
    };
    if (timing->host.tell_cycle) {
        timing->host.tell_cycle(timing->host.context, &view);
    }
    state->retiring = stage(c->pc, c->completes && !now->hold_c ? c->size : 0, c->trap_entered, false);
    memcpy(state->entries[CPU_STAGE_W], state->entries[CPU_STAGE_C], sizeof *state->entries);
    state->entries[CPU_STAGE_W][CPU_STAGE_W] = state->cycle;
    follow_entries(state, now, decoded->size);
}
