/* One cycle of the pipeline: works out the holds, then moves each operation on from the last stage to the first. */
#include "cpu/timing/model.h"

/* After a folded group traps, so many instructions are issued one at a time, to find which of them did. */
enum { UNFOLDED_AFTER_TRAP = 4 };

static void look(Timing *timing, Cycle *now) {
    const Pipeline *pipeline = &timing->state.pipeline;
    const Commit *commit = &pipeline->commit;
    now->trapping = commit->fate == FATE_SKIPPED ||
                    (commit->fate == FATE_TRAPS && !(commit->awaits_refusal && port_has_load(&pipeline->port)));
    now->reissuing = commit->fate == FATE_REISSUED;
    execute_look(timing, now);
    now->dribbler_holds = dribbler_holds(timing);
    now->from_dribbler = dribbler_request(pipeline);
    now->fetch_holds = fetch_holds(pipeline, now);
    now->port = port_look(timing, now);

    bool frozen = now->port.stalls_pipeline || now->fetch_holds || now->dribbler_holds;
    /* The first half of a two-word result waits in C for the FPU. */
    now->hold_c =
        frozen || (now->fpu_holds && commit->first_half && commit->result) || (now->stack_miss && !now->last_step);
    now->hold_step = frozen || now->fpu_holds || now->multiplier_holds || now->stack_miss || now->load_use;
    now->hold_e = now->hold_step || !now->last_step;
    now->hold_d = now->hold_e || (timing->shapes[pipeline->read.opcode].two_halves && !pipeline->second_half);
    execute_jump(timing, now);
}

/* R: the words that the operation reads and writes. */

static Place operand_place(const Timing *timing, unsigned which) {
    const Pipeline *pipeline = &timing->state.pipeline;
    const Group *group = &pipeline->read;
    int source = group->source[which];
    if (source != ON_TOP) {
        return source == OFF_STACK ? NOWHERE : pipeline->vars - 4 * (source + pipeline->second_half);
    }
    return pipeline->optop_read + 4 * (timing->shapes[group->opcode].depth[which] - group->lead);
}

static Place result_place(const Timing *timing) {
    const Pipeline *pipeline = &timing->state.pipeline;
    const Group *group = &pipeline->read;
    if (group->sink != ON_TOP) {
        return group->sink == OFF_STACK ? NOWHERE : pipeline->vars - 4 * (group->sink + pipeline->second_half);
    }
    unsigned depth = timing->shapes[group->opcode].result[pipeline->second_half];
    return depth ? pipeline->optop_read + 4 * (group->pops + depth) : NOWHERE;
}

static void read_operands(const Timing *timing, const Cycle *now, Execute *entering) {
    const Pipeline *pipeline = &timing->state.pipeline;
    const Shape *shape = &timing->shapes[pipeline->read.opcode];
    Place before = execute_result(timing, now);
    for (unsigned which = 0; which < 2; which++) {
        Place place = operand_place(timing, which);
        entering->dependent |= before && place == before && shape->needs[which] && !pipeline->second_half;
        if (pipeline->read.source[which] >= 0 && stack_cache_miss(timing, now, place)) {
            Place first = operand_place(timing, 0); /* the chip has only this one's address to hand */
            entering->missed = first ? first : pipeline->optop_read + 4;
            entering->stack_miss = MISS_FOUND;
        }
    }
}

/* What R hands to E. */
static Execute issue(const Timing *timing, const Cycle *now) {
    const Pipeline *pipeline = &timing->state.pipeline;
    const Group *group = &pipeline->read;
    const Shape *shape = &timing->shapes[group->opcode];
    Execute entering = {.pc = group->pc, .opcode = group->opcode, .size = group->size, .lead = group->lead};
    if (pipeline->second_half) {
        entering = pipeline->execute;
        entering.missed = NOWHERE;
        entering.stack_miss = MISS_NONE;
        entering.dependent = false;
        entering.load_use = shape->step.does & TOUCHES_CODE ? USE_AWAITS_C : USE_NONE; /* for the word just read */
        entering.busy -= entering.busy && !entering.result; /* with a result, the FPU's answer takes a cycle more */
    }
    entering.half = pipeline->second_half ? SECOND_HALF : shape->two_halves ? FIRST_HALF : WHOLE;
    entering.fresh = true;
    entering.result = result_place(timing);
    read_operands(timing, now, &entering);
    return entering;
}

/* OPTOP follows each operation down the pipeline, so that a trap can put it back. */
static void move_optop(Timing *timing, const Cycle *now, Place written, bool issuing) {
    Pipeline *pipeline = &timing->state.pipeline;
    Place read = pipeline->optop_read, execute = pipeline->optop_execute, retired = pipeline->optop_retired;
    bool pops = issuing && (pipeline->second_half || !timing->shapes[pipeline->read.opcode].two_halves);
    bool restoring = pipeline->read.opcode == OPCODE_TRAP_ENTRY || now->reissuing;
    if (now->trapping || now->reissuing) {
        pipeline->optop_read = retired;
    } else {
        pipeline->optop_read = written ? written : pops ? read + 4 * pipeline->read.pops : read;
    }
    if (!now->hold_step) {
        pipeline->optop_execute = restoring ? retired : written ? written : read;
    }
    if (!now->hold_c && pipeline->commit.last_step && pipeline->commit.fate == FATE_COMPLETES) {
        pipeline->optop_retired = execute;
    }
}

static void retire(Timing *timing, const Cycle *now) {
    Pipeline *pipeline = &timing->state.pipeline;
    const Commit *commit = &pipeline->commit;
    bool leaves = !now->hold_c && commit->fate == FATE_COMPLETES;
    pipeline->written = leaves ? commit->result : NOWHERE;
    if (!leaves || !commit->completes) {
        return;
    }
    pipeline->unretired -= commit->size;
    if (timing->host.tell_retired) {
        CpuRetire group = {.cycle = timing->state.cycle,
                           .pc = commit->pc,
                           .size = commit->size,
                           .trap = commit->trap_entered,
                           .account = commit->account};
        memcpy(group.stage_cycles, timing->state.entries[CPU_STAGE_W], sizeof group.stage_cycles);
        timing->host.tell_retired(timing->host.context, &group, pipeline->unretired);
    }
}

/* Whatever leaves R counts, even if it is then thrown away. */
static uint8_t still_unfolded(const Pipeline *pipeline, const Cycle *now) {
    if (pipeline->unfolded) {
        return pipeline->unfolded - (pipeline->read.size && pipeline->read.opcode != OPCODE_TRAP_ENTRY && !now->hold_d);
    }
    return now->trapping && pipeline->commit.size > 1 ? UNFOLDED_AFTER_TRAP : 0;
}

/* A trap or a reissue empties R, E and C. A folded group is fetched again; a lone instruction's trap is entered. */
static void abandon(Pipeline *pipeline, const Cycle *now) {
    Commit commit = pipeline->commit;
    pipeline->read = (Group){0};
    pipeline->second_half = false;
    pipeline->execute = (Execute){0};
    pipeline->commit = now->reissuing && now->hold_c ? commit : (Commit){0};
    pipeline->gap = CPU_STALL_TRAP;
    if (now->trapping && commit.size > 1) {
        pipeline->refetching = true;
        pipeline->refetch_pc = commit.pc;
    } else if (now->trapping) {
        pipeline->read = (Group){.pc = commit.pc,
                                 .opcode = OPCODE_TRAP_ENTRY,
                                 .source = {OFF_STACK, OFF_STACK},
                                 .sink = OFF_STACK,
                                 .size = 1,
                                 .pops = -TRAP_FRAME_BYTES / 4};
    }
}

/* Moves D to R, R to E and E to C, in a cycle with no trap. */
static void flow(Pipeline *pipeline, const Cycle *now, Group decoded, Execute entering, Commit leaving) {
    uint8_t fate = pipeline->execute.fate;
    bool overtaken = now->jumping || fate == FATE_SKIPPED || fate == FATE_REISSUED;
    bool entering_trap = pipeline->read.opcode == OPCODE_TRAP_ENTRY;
    if (!now->hold_c) {
        pipeline->commit = leaving;
        if (leaving.fate != FATE_COMPLETES && leaving.size > 1) {
            pipeline->next_note = pipeline->execute.first_note;
        }
    }
    if (!now->hold_e) {
        pipeline->execute = overtaken ? (Execute){0} : entering;
        pipeline->second_half = now->hold_d;
    } else if (fate == FATE_SKIPPED && !now->hold_c && !now->fpu_holds) {
        pipeline->execute = (Execute){0};
    }
    if (overtaken || (entering_trap && !now->hold_d)) {
        pipeline->read = (Group){0};
        pipeline->second_half = false;
    } else if (!now->hold_d) {
        pipeline->read = decoded;
    }
}

__attribute__((flatten)) CycleResult run_cycle(Timing *timing) {
    Pipeline *pipeline = &timing->state.pipeline;
    if (pipeline->execute.size && !pipeline->execute.bound && !execute_bind(timing)) {
        return CYCLE_NEEDS_STRETCH;
    }
    Cycle now = {0};
    look(timing, &now);
    account_for_cycle(timing, &now);

    /* All that passes from one stage to the next is worked out before any of them changes. */
    Group decoded = now.hold_d ? (Group){0} : decode_group(timing);
    bool issuing = pipeline->read.size && !now.hold_e && !now.jumping;
    Execute entering = issuing ? issue(timing, &now) : (Execute){0};
    Commit leaving = execute_output(timing, &now);
    Place new_optop = execute_new_optop(timing, &now);
    bool misses = pipeline->commit.result && !in_stack_cache(timing, pipeline->commit.result);
    Bus asked = pipeline->bus.owner ? (Bus){0} : port_request(timing);
    asked = pipeline->bus.owner || asked.owner ? asked : fetch_request(timing);
    if (timing->host.tell_cycle || timing->host.tell_retired) {
        tell_of_cycle(timing, &now, &decoded);
    }

    fetch_advance(timing, &now, decoded.length);
    pipeline->decode_pc = now.jumping ? now.target : pipeline->decode_pc + decoded.length;
    port_advance(timing, &now);
    bus_advance(&pipeline->bus, asked, timing->config.latency_next);
    dribbler_advance(timing, &now);
    execute_advance(timing, &now);
    move_optop(timing, &now, new_optop, issuing);
    retire(timing, &now);
    if (misses && pipeline->written) {
        pipeline->dribbler.write_miss = pipeline->written;
        tally(timing, TALLY(stack_misses), 1);
    }
    pipeline->unfolded = still_unfolded(pipeline, &now);
    pipeline->refetching = false;
    pipeline->refetch_pc = 0;
    pipeline->after_trap = now.trapping || (pipeline->after_trap && now.hold_c);
    if (now.trapping || now.reissuing) {
        abandon(pipeline, &now);
    } else {
        flow(pipeline, &now, decoded, entering, leaving);
    }
    return CYCLE_RAN;
}
