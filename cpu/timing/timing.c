/* Feeds the pipeline a stretch at a time, and looks after it in between. */
#include "cpu/timing/model.h"

uint32_t effective_psr(const CpuTimingConfig *config, uint32_t psr) {
    psr &= STRETCH_PSR_BITS & ~(config->folding ? 0 : PSR_FLE);
    if (config->high_watermark) {
        psr = (psr & ~PSR_WATERMARKS(56, 56)) | PSR_WATERMARKS(config->low_watermark, config->high_watermark);
    }
    return psr;
}

Bus bus_request(const Timing *timing, CpuBusKind kind, uint32_t address, bool whole_line, unsigned latency) {
    const CpuBus *outside = &timing->host.bus;
    Bus asked = {.owner = kind == CPU_BUS_FETCH ? BUS_CODE : BUS_DATA,
                 .words = whole_line ? BUS_LINE_WORDS : 1,
                 .wait = latency ? latency - 1 : timing->config.latency_first};
    if (outside->first_word_latency && !latency) {
        CpuBusRequest request = {timing->state.cycle, kind, address & MEMORY_ADDRESS & ~3u, asked.words};
        asked.wait = outside->first_word_latency(outside->context, &request);
    }
    return asked;
}

static void set_stack(Pipeline *pipeline, Place optop, Place vars, Place bottom) {
    pipeline->optop_read = pipeline->optop_execute = pipeline->optop_retired = optop;
    pipeline->vars = vars;
    if (bottom != pipeline->dribbler.bottom) {
        pipeline->dribbler = (Dribbler){.bottom = bottom, .next = bottom, .old_optop = optop};
    }
}

bool timing_init(Timing *timing, const CpuTimingConfig *config, const TimingHost *host) {
    memset(timing, 0, sizeof *timing);
    timing->config = *config;
    timing->host = *host;
    timing->unit_account = CPU_INHERIT;
    for (unsigned opcode = 0; opcode < OPCODE_LIMIT; opcode++) {
        timing->shapes[opcode] = shape_of(opcode);
    }
    cache_init(&timing->state.icache, config->icache_bytes, 1);
    cache_init(&timing->state.dcache, config->dcache_bytes, 2);
    timing->state.origin = RESET_STACK;
    timing->state.pipeline.gap = CPU_STALL_FETCH;
    set_stack(&timing->state.pipeline, stack_place(0), stack_place(0), stack_place(0));
    timing->replay = replay_new(timing);
    return timing->replay;
}

void timing_release(Timing *timing) { replay_free(timing->replay); }

/* Counts the stack from `shift` bytes further on. */
static void move_origin(TimingState *state, uint32_t shift) {
    Pipeline *p = &state->pipeline;
    Place *places[] = {&p->execute.result, &p->execute.start,      &p->execute.missed,     &p->commit.result,
                       &p->written,        &p->port.current.place, &p->port.parked.place,  &p->dribbler.bottom,
                       &p->dribbler.next,  &p->dribbler.moved,     &p->dribbler.old_optop, &p->dribbler.write_miss,
                       &p->optop_read,     &p->optop_execute,      &p->optop_retired,      &p->vars};
    for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
        *places[i] -= *places[i] & ON_STACK ? shift : 0;
    }
    state->origin += shift;
}

/* Keeps what the pipeline will still need of this stretch when it has the next. */
static void carry_over(Timing *timing) {
    Pipeline *pipeline = &timing->state.pipeline;
    const Stretch *stretch = &timing->stretch;
    Request *request = pipeline->port.parked.kind ? &pipeline->port.parked : &pipeline->port.current;
    if (request->place & IN_NOTE && request->place != note_place(KEPT_NOTE)) {
        ask(timing, DO_KEEP_NOTE, request->place);
        request->place = note_place(KEPT_NOTE);
    }
    pipeline->next_note = 0;
    /* The group that waits in E may have begun in this stretch. */
    pipeline->carried_busy =
        pipeline->ahead == pipeline->execute.lead + 1 && shape_in_e(timing)->unit ? stretch->detail : 0;
    if (pipeline->ahead <= stretch->count) {
        pipeline->carried_account = pipeline->ahead ? stretch->account : 0;
    }
    move_origin(&timing->state, stretch->optop);
}

static uint32_t line_cycles(const Timing *timing) {
    return timing->config.latency_first + (BUS_LINE_WORDS - 1) * timing->config.latency_next + 4;
}

/* What the dribbler has done since it began to hold the pipeline. */
typedef struct {
    uint32_t words, idle_cycles;
} Hold;

/* With watermarks of 0 it waits for ever. With SC_BOTTOM far from OPTOP it would spill all of memory. */
static bool hold_may_end(Hold *hold, const Pipeline *pipeline) {
    enum { MOST_WORDS = 1 << 16, MOST_IDLE_CYCLES = 64 };
    bool moved = pipeline->dribbler.moved != NOWHERE;
    if (!pipeline->port.dribbler_first) {
        *hold = (Hold){0};
    }
    hold->words += moved;
    hold->idle_cycles = moved || pipeline->bus.owner ? 0 : hold->idle_cycles + 1;
    return hold->words < MOST_WORDS && hold->idle_cycles < MOST_IDLE_CYCLES;
}

bool timing_simulate(Timing *timing, PackedStretch packed) {
    Pipeline *pipeline = &timing->state.pipeline;
    replay_detach(timing);
    timing->stretch = unpack_stretch(packed);
    const Stretch *stretch = &timing->stretch;
    pipeline->ahead += stretch->count;
    pipeline->unretired += stretch->count;
    tally(timing, TALLY_INSTRUCTIONS + stretch->account, stretch->count);
    Hold hold = {0};
    bool alive = true;
    while (alive && !(stretch->went & WENT_FINAL && !pipeline->unretired) && run_cycle(timing) == CYCLE_RAN) {
        alive = hold_may_end(&hold, pipeline);
    }
    carry_over(timing);
    return alive;
}

bool timing_group_optop(const Timing *timing, uint32_t *optop) {
    const Pipeline *pipeline = timing_pipeline(timing);
    *optop = timing->state.origin + pipeline->optop_read - ON_STACK;
    return pipeline->execute.size > 1 && !pipeline->execute.stack_miss;
}

void timing_quiet_dcache(Timing *timing, Cache *quiet) {
    replay_detach(timing);
    const TimingState before = timing->state;
    const CpuBus outside = timing->host.bus;
    timing->host.bus = (CpuBus){0}; /* these requests are only imagined */
    Pipeline *pipeline = &timing->state.pipeline;
    while (!port_is_idle(&pipeline->port)) {
        Cycle now = {0};
        now.port = port_look(timing, &now);
        Bus asked = port_request(timing);
        port_advance(timing, &now);
        bus_advance(&pipeline->bus, asked, timing->config.latency_next);
    }
    *quiet = timing->state.dcache;
    timing->state = before;
    timing->host.bus = outside;
}

void timing_restart(Timing *timing, const CpuRegisters *registers) {
    TimingState *state = &timing->state;
    Pipeline *pipeline = &state->pipeline;
    replay_detach(timing);
    move_origin(state, (registers->optop & ~3u) - state->origin);
    set_stack(pipeline, stack_place(0), stack_place((registers->vars & ~3u) - state->origin),
              stack_place((registers->sc_bottom & ~3u) - state->origin));
    pipeline->psr = effective_psr(&timing->config, registers->psr);
    pipeline->unretired -= pipeline->ahead;
    pipeline->ahead = 0;
    pipeline->execute = (Execute){0};
    pipeline->read = (Group){0};
    pipeline->second_half = false;
    if (state->cycle == 0) {
        pipeline->fetch.address = pipeline->decode_pc = registers->pc;
    } else {
        pipeline->refetching = true;
        pipeline->refetch_pc = registers->pc;
    }
}

void timing_restore(Timing *timing, const TimingState *copy) {
    timing_settle(timing);
    uint64_t unseen_version = timing->state.icache.version + 1;
    timing->state = *copy;
    timing->state.icache.version = unseen_version;
}

void timing_sleep(Timing *timing, uint64_t cycles) {
    timing->state.cycle += cycles;
    timing->state.counters.sleep_cycles += cycles;
    timing->state.tallies[TALLY_ACCOUNTS + timing_pipeline(timing)->last_account] += cycles;
}

/* The whole stack cache may have to be spilled and filled: a line out and a line in for four words, or each word alone.
 */
uint32_t timing_worst_backlog(const Timing *timing) { return 80 * line_cycles(timing); }

/* Each access may miss and have a victim to write back; so may the dribbler for two words. Then there is the fetch. */
uint32_t timing_worst_case(const Timing *timing, unsigned opcode) {
    const Shape *shape = &timing->shapes[opcode];
    unsigned accesses = 1 + (shape->step.request != REQUEST_NONE) + shape->reads_local;
    for (unsigned i = 0; i < shape->microcode.count; i++) {
        accesses += shape->microcode.steps[i].request != REQUEST_NONE;
    }
    return shape->microcode.count + (2 * accesses + 1) * line_cycles(timing);
}
