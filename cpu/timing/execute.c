/* The E stage: steps through an operation, with the outcomes that the semantics found for it. */
#include "cpu/timing/model.h"

/* Traps that the chip sees coming while the instruction is still in R. */
static bool is_foreseen(const Stretch *stretch, unsigned opcode) {
    switch (stretch->trap) {
    case TRAP_PRIVILEGED_INSTRUCTION:
    case TRAP_ILLEGAL_INSTRUCTION:
    case TRAP_SOFT_TRAP:
    case TRAP_INSTRUCTION_ACCESS_ERROR:
        return true;
    default:
        return stretch->went & WENT_BEFORE ||
               (stretch->trap == opcode && opcode != OP_checkcast_quick && opcode != OP_instanceof_quick);
    }
}

/* Which way through its microcode the operation in E goes. */
static unsigned way_of(const Timing *timing) {
    unsigned went = timing->state.pipeline.execute.ends ? timing->stretch.went : 0;
    if (went & WENT_BY_HANDLE) {
        return IF_HANDLE;
    }
    return timing->stretch.trap ? IF_USUAL : went & WENT_BELOW ? IF_BELOW : went & WENT_ABOVE ? IF_ABOVE : IF_USUAL;
}

/* The first step from `index` on that lies on that way, or the routine's length. */
static unsigned find_step(const Timing *timing, unsigned index) {
    Routine routine = shape_in_e(timing)->microcode;
    while (index < routine.count && routine.steps[index].only && !(routine.steps[index].only & way_of(timing))) {
        index++;
    }
    return index;
}

static UnitWork unit_work(const Timing *timing) {
    const Execute *e = &timing->state.pipeline.execute;
    bool stores_reference =
        e->opcode == OP_aputfield_quick || e->opcode == OP_aputstatic_quick || e->opcode == OP_aastore_quick;
    return (UnitWork){.detail = e->ends && stores_reference ? timing->stretch.detail : 0};
}

/* The unit's reads, a cycle for the last of them to arrive, its own time, and then its writes. */
static uint32_t unit_step_count(UnitWork work) {
    return work.reads + (work.reads > 0) + work.stall_cycles + work.writes;
}

static uint32_t busy_cycles(const Timing *timing) {
    const Pipeline *pipeline = &timing->state.pipeline;
    const Execute *e = &pipeline->execute;
    if (shape_in_e(timing)->unit == BY_ADDER) {
        return 0;
    }
    if (e->fate == FATE_SKIPPED) {
        return shape_in_e(timing)->unit == BY_FPU; /* even a disabled FPU starts, and takes a cycle to stop */
    }
    return pipeline->ahead == e->lead + 1 ? timing->stretch.detail : pipeline->carried_busy;
}

static void bind_group(Timing *timing) {
    Pipeline *pipeline = &timing->state.pipeline;
    Execute *e = &pipeline->execute;
    const Stretch *stretch = &timing->stretch;
    e->ends = pipeline->ahead <= e->size;
    e->account = pipeline->ahead > stretch->count ? pipeline->carried_account : stretch->account;
    if (e->ends && stretch->trap) {
        e->fate = is_foreseen(stretch, e->opcode) ? FATE_SKIPPED : FATE_TRAPS;
        e->account = stretch->trap_account;
    } else if (e->size > 1 && e->stack_miss) {
        e->fate = FATE_REISSUED;
    }
    e->busy = busy_cycles(timing);
    if (e->fate == FATE_COMPLETES) {
        pipeline->ahead -= e->size;
        tally(timing, TALLY(folded_instructions), e->size > 1 ? e->size : 0);
    } else {
        tally(timing, TALLY(reissues), e->size > 1);
    }
}

bool execute_bind(Timing *timing) {
    Pipeline *pipeline = &timing->state.pipeline;
    Execute *e = &pipeline->execute;
    const Stretch *stretch = &timing->stretch;
    bool draining = stretch->went & WENT_FINAL && pipeline->ahead < e->size && !(stretch->trap && pipeline->ahead);
    if (e->opcode == OPCODE_TRAP_ENTRY) {
        e->ends = true;
        e->account = stretch->trap_account;
        pipeline->ahead = 0;
        pipeline->next_note = stretch->notes - 1;
    } else if (pipeline->commit.fate != FATE_COMPLETES || draining) {
        e->fate = FATE_STRAY;
        e->account = pipeline->last_account;
        pipeline->unretired -= draining ? pipeline->ahead : 0;
        pipeline->ahead = draining ? 0 : pipeline->ahead;
    } else if (pipeline->ahead >= e->size || (stretch->trap && pipeline->ahead)) {
        bind_group(timing);
        pipeline->gap = CPU_STALL_FETCH;
    } else {
        return false;
    }
    e->bound = true;
    pipeline->last_account = e->account;
    e->first_note = pipeline->next_note;
    e->start = pipeline->optop_read;
    e->step = find_step(timing, 0);
    e->unit_steps = unit_step_count(unit_work(timing));
    if (!is_active(e)) {
        e->stack_miss = MISS_NONE;
    }
    return true;
}

/* An instruction that traps, or should not run at all, may make accesses of which the semantics know nothing. */
static Place noted_place(const Timing *timing) {
    const Pipeline *pipeline = &timing->state.pipeline;
    bool before_vector = timing->stretch.trap && pipeline->execute.opcode != OPCODE_TRAP_ENTRY;
    bool noted = pipeline->next_note + before_vector < timing->stretch.notes;
    return noted && pipeline->execute.fate != FATE_STRAY ? note_place(pipeline->next_note) : NOWHERE;
}

static void choose_step(const Timing *timing, Cycle *now) {
    const Execute *e = &timing->state.pipeline.execute;
    const Shape *shape = shape_in_e(timing);
    now->last_step = true;
    if (!is_active(e) || e->fate == FATE_REISSUED) {
        return;
    }
    now->step = shape->microcode.count ? shape->microcode.steps[e->step] : shape->step;
    now->last_step = e->cut_short || find_step(timing, e->step + 1) >= shape->microcode.count;
    if (now->step.does & AWAITS_UNIT && e->unit_steps) {
        UnitWork work = unit_work(timing);
        bool reads = e->unit_steps > unit_step_count(work) - work.reads, writes = e->unit_steps <= work.writes;
        now->step = (MicroStep){.request = reads ? REQUEST_LOAD : writes ? REQUEST_STORE : REQUEST_NONE};
        now->unit_step = true;
        now->last_step = false;
    }
}

void execute_look(const Timing *timing, Cycle *now) {
    const Pipeline *pipeline = &timing->state.pipeline;
    const Execute *e = &pipeline->execute;
    choose_step(timing, now);
    bool wants_stack_word = e->stack_miss == MISS_FOUND || e->stack_miss == MISS_TO_ASK;
    now->from_pipeline =
        (Request){.kind = wants_stack_word ? REQUEST_LOAD : now->step.request, .cache_off = !(pipeline->psr & PSR_DCE)};
    if (now->from_pipeline.kind && !(now->from_pipeline.kind >= REQUEST_INSPECT)) {
        now->from_pipeline.place = wants_stack_word ? e->missed : noted_place(timing);
    }
    now->request_withheld = e->stack_miss == MISS_ASKED;
    now->stack_miss = (wants_stack_word || e->stack_miss == MISS_ASKED) && e->fate != FATE_REISSUED;
    now->load_use = e->load_use || (e->fresh && e->dependent && is_active(e) && pipeline->commit.loads);
    now->multiplier_holds = e->busy && shape_in_e(timing)->unit == BY_MULTIPLIER;
    now->fpu_holds = e->busy && shape_in_e(timing)->unit == BY_FPU && e->half != FIRST_HALF;
}

/* Whether the step's effects on registers can be trusted. */
static bool takes_effect(const Execute *e, const Cycle *now) {
    return e->fate == FATE_COMPLETES && !now->load_use && !now->stack_miss && !now->trapping;
}

void execute_jump(Timing *timing, Cycle *now) {
    const Pipeline *pipeline = &timing->state.pipeline;
    const Execute *e = &pipeline->execute;
    const Stretch *stretch = &timing->stretch;
    if (pipeline->refetching || now->reissuing) {
        now->jumping = true;
        now->target = now->reissuing ? pipeline->commit.pc : pipeline->refetch_pc;
    } else if (e->fate == FATE_STRAY) {
        now->jumping = decode_goto(timing, &now->target);
    } else if (now->step.does & (JUMPS | JUMPS_TO_DEFAULT) && e->ends && takes_effect(e, now)) {
        now->jumping = stretch->went & WENT_ELSEWHERE || e->opcode == OPCODE_TRAP_ENTRY;
        now->target = now->step.does & JUMPS ? stretch->next_pc : stretch->detail;
    }
}

static Place place_of(const Timing *timing, Slot slot) {
    const Pipeline *pipeline = &timing->state.pipeline;
    const Stretch *stretch = &timing->stretch;
    switch (slot.base) {
    case FROM_OPTOP:
        return pipeline->optop_read + 4 * slot.words;
    case FROM_FIRST_OPTOP:
        return pipeline->execute.start + 4 * slot.words;
    case FROM_LAST_OPTOP:
        return stack_place(stretch->optop) + 4 * slot.words;
    case FROM_LAST_VARS:
        return pipeline->execute.fate == FATE_COMPLETES ? stack_place(stretch->vars) + 4 * slot.words : NOWHERE;
    case FROM_FRAME:
        return pipeline->execute.ends ? stack_place(stretch->detail) + 4 * slot.words : NOWHERE;
    default:
        return NOWHERE;
    }
}

Place execute_result(const Timing *timing, const Cycle *now) {
    const Execute *e = &timing->state.pipeline.execute;
    return !is_active(e) ? NOWHERE : now->step.writes.base ? place_of(timing, now->step.writes) : e->result;
}

Place stack_cache_miss(const Timing *timing, const Cycle *now, Place place) {
    const Pipeline *pipeline = &timing->state.pipeline;
    bool bypassed =
        place == execute_result(timing, now) || place == pipeline->commit.result || place == pipeline->written;
    return place && !bypassed && !in_stack_cache(timing, place) ? place : NOWHERE;
}

static bool is_refusal(unsigned trap) {
    return trap == TRAP_DATA_ACCESS_MEM_ERROR || trap == TRAP_DATA_ACCESS_IO_ERROR;
}

/* Whether this is the step at which the instruction's trap is found; the last will do if no other is. */
static bool step_fails(const Timing *timing, const Cycle *now) {
    const Pipeline *pipeline = &timing->state.pipeline;
    const Stretch *stretch = &timing->stretch;
    if (pipeline->execute.fate != FATE_TRAPS || pipeline->execute.cut_short) {
        return false;
    }
    if (now->last_step) {
        return pipeline->execute.half != FIRST_HALF;
    }
    switch (stretch->trap) {
    case TRAP_NULL_POINTER:
        return now->step.checks & CHECKS_NULL;
    case TRAP_ARRAY_INDEX:
        return now->step.checks & (stretch->went & WENT_BELOW ? CHECKS_SIGN : CHECKS_BOUND);
    case TRAP_OPLIM:
        return now->step.optop.base || !(opcode_info(pipeline->execute.opcode)->flags & IS_CALL);
    case TRAP_MEM_PROTECTION_ERROR:
    case TRAP_BREAKPOINT1 ... TRAP_DATA_ACCESS_IO_ERROR:
    case TRAP_DATA_ACCESS_MEM_ERROR:
        return now->step.request && pipeline->next_note + 2 >= stretch->notes;
    default:
        return now->step.checks & (unit_work(timing).detail ? CHECKS_CLASS : CHECKS_CLASS | CHECKS_BARRIER);
    }
}

Commit execute_output(const Timing *timing, const Cycle *now) {
    const Execute *e = &timing->state.pipeline.execute;
    if (!e->size || e->fate == FATE_STRAY || (now->hold_step && is_active(e)) || now->fpu_holds) {
        return (Commit){0};
    }
    Commit commit = {.pc = e->pc, .size = e->size, .account = e->account, .last_step = now->last_step};
    if (!is_active(e) || e->fate == FATE_REISSUED) {
        commit.fate = e->fate;
        commit.result = execute_result(timing, now); /* never written, but the dribbler makes way for it */
        return commit;
    }
    if (now->unit_step && timing->unit_account != CPU_INHERIT) {
        commit.account = timing->unit_account;
    }
    commit.fate = step_fails(timing, now) ? FATE_TRAPS : FATE_COMPLETES;
    commit.awaits_refusal = commit.fate == FATE_TRAPS && is_refusal(timing->stretch.trap);
    commit.completes = e->fate == FATE_COMPLETES && now->last_step && e->half != FIRST_HALF;
    commit.trap_entered = e->opcode == OPCODE_TRAP_ENTRY ? timing->stretch.trap : TRAP_NONE;
    commit.result = execute_result(timing, now);
    commit.first_half = e->half == FIRST_HALF;
    commit.loads = now->step.request == REQUEST_LOAD || now->step.request == REQUEST_INSPECT;
    commit.ghost = now->step.does & GUESSES_NO_HANDLE && way_of(timing) == IF_HANDLE;
    return commit;
}

static void write_registers(Timing *timing, const Cycle *now) {
    Pipeline *pipeline = &timing->state.pipeline;
    const Stretch *stretch = &timing->stretch;
    if (now->step.does & SETS_VARS) {
        pipeline->vars = stack_place(stretch->vars);
    }
    if (now->step.does & SETS_PSR) {
        pipeline->psr = effective_psr(&timing->config, (uint32_t)stretch->psr << STRETCH_PSR_SHIFT);
    }
    if (now->step.does & SETS_SC_BOTTOM) {
        pin_bottom(timing);
        pipeline->dribbler.bottom = stack_place(stretch->detail);
    }
    if (now->step.optop.base && pipeline->execute.half != SECOND_HALF) {
        pipeline->dribbler.returned = shape_in_e(timing)->is_return;
    }
}

Place execute_new_optop(const Timing *timing, const Cycle *now) {
    const Execute *e = &timing->state.pipeline.execute;
    bool writes = now->step.optop.base && e->half != SECOND_HALF && takes_effect(e, now) && !now->hold_step;
    return writes ? place_of(timing, now->step.optop) : NOWHERE;
}

/* A word that the stack cache lacks is loaded through the data cache, while the operation waits. */
static uint8_t next_stack_miss(const Execute *e, const Cycle *now) {
    bool blocked = now->port.stalls_pipeline || now->fetch_holds || now->dribbler_holds || now->load_use;
    switch (e->stack_miss) {
    case MISS_FOUND:
    case MISS_TO_ASK:
        return e->fate == FATE_REISSUED ? MISS_NONE : blocked ? MISS_TO_ASK : MISS_ASKED;
    case MISS_ASKED:
        return now->port.pipeline_loaded ? MISS_NONE : MISS_ASKED;
    default:
        return MISS_NONE;
    }
}

static void wait_in_place(Timing *timing, const Cycle *now) {
    Execute *e = &timing->state.pipeline.execute;
    bool loaded = e->load_use == USE_AWAITS_C || now->port.pipeline_loaded;
    e->load_use = !now->load_use ? USE_NONE : !loaded ? USE_AWAITS_DATA : now->hold_c ? USE_AWAITS_C : USE_NONE;
    tally(timing, TALLY(stack_misses), e->stack_miss == MISS_FOUND);
    e->stack_miss = next_stack_miss(e, now);
    bool has_operands = !now->load_use && !now->stack_miss;
    bool frozen = now->port.stalls_pipeline || now->fetch_holds || now->dribbler_holds;
    e->busy -= has_operands && (now->multiplier_holds || (now->fpu_holds && !frozen));
}

void execute_advance(Timing *timing, const Cycle *now) {
    Pipeline *pipeline = &timing->state.pipeline;
    Execute *e = &pipeline->execute;
    e->fresh = false;
    if (!is_active(e)) {
        e->busy -= now->fpu_holds && !now->hold_c;
        return;
    }
    if (!now->hold_c && takes_effect(e, now)) {
        write_registers(timing, now);
    }
    if (now->hold_step) {
        wait_in_place(timing, now);
        return;
    }
    e->cut_short = step_fails(timing, now);
    pipeline->next_note += now->from_pipeline.place & IN_NOTE && pipeline->next_note < STRETCH_NOTES;
    e->missed = stack_cache_miss(timing, now, place_of(timing, now->step.reads));
    e->stack_miss = e->missed ? MISS_FOUND : MISS_NONE;
    if (now->unit_step) {
        e->unit_steps--;
    } else if (!now->last_step) {
        e->step = find_step(timing, e->step + 1);
    }
}
