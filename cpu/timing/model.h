/* What the parts of the timing model share. In each cycle every part first shows what it asks and offers, from its
 * state alone; the holds follow from those; then every part moves on. */
#ifndef CPU_TIMING_MODEL_H
#define CPU_TIMING_MODEL_H

#include "cpu/timing/timing.h"

/* tags.c: all that the model does that depends on an address. Replay repeats these calls, and nothing else. */

typedef enum {
    ASK_LOAD,           /* answers LOOKUP_... */
    ASK_STORE,          /* likewise; a hit makes the line dirty, and the other way the next victim */
    ASK_STORE_UNRANKED, /* a hit only makes it dirty */
    ASK_LATENCY,        /* a NoteOddity's */
    ASK_FLUSH,          /* drops the line, and answers whether it was dirty */
    ASK_FLUSH_INDEX,
    ASK_CODE, /* given a pc: 0 for a hit */
    DO_EVICT,
    DO_INSTALL, /* the line for which the last victim was evicted; given whether it is dirty */
    DO_INSTALL_CODE,
    DO_DROP_CODE,
    DO_KEEP_NOTE,
} Question;

enum {
    LOOKUP_HIT = 0,
    LOOKUP_MISS = 1 << 0,
    LOOKUP_DIRTY_VICTIM = 1 << 1,
    LOOKUP_LAST_WORD = 1 << 2, /* of its line; told only of stack addresses */
    LOOKUP_UNCACHED = 1 << 3,
    LOOKUP_REFUSED = 1 << 4,
    LOOKUP_OWN_LATENCY = 1 << 5,
};

static inline uint32_t place_address(const TimingState *state, Place place) {
    return place & ON_STACK ? (state->origin + place - ON_STACK) & MEMORY_ADDRESS : state->notes[place / 4];
}

unsigned tags_answer(TimingState *state, Question question, uint32_t about);

/* memo.c */
Replay *replay_new(Timing *timing);
void replay_free(Replay *replay);
/* Makes state.pipeline the truth again, so that it can be changed. */
void replay_detach(Timing *timing);

/* The model asks and counts through these, so that it can be recorded. */
unsigned ask(Timing *timing, Question question, uint32_t about);
void tally(Timing *timing, unsigned counter, uint32_t amount);

/* For a step that depends on just where SC_BOTTOM is. */
static inline void pin_bottom(const Timing *timing) { *timing->leeway = (Leeway){0}; }

/* Whether SC_BOTTOM is more than `words` deeper than `place`. Every such comparison is made here, so that one
 * record can serve all the depths of the stack cache that give the same answers. */
static inline bool bottom_exceeds(const Timing *timing, Place place, int32_t words) {
    enum { NEARLY_WRAPS = 1 << 28 };
    int32_t excess = words_between(timing->state.pipeline.dribbler.bottom, place) - words;
    int32_t *leeway = excess > 0 ? &timing->leeway->lower : &timing->leeway->higher;
    int32_t room = excess > 0 ? excess - 1 : -excess;
    *leeway = room < *leeway ? room : *leeway;
    if (room > NEARLY_WRAPS) {
        pin_bottom(timing);
    }
    return excess > 0;
}

static inline bool in_stack_cache(const Timing *timing, Place place) { return bottom_exceeds(timing, place, -1); }

/* What the data cache's controller shows in one cycle. */
typedef struct {
    unsigned lookup; /* for the request at the tags */
    bool called_off; /* that request is the pipeline's, and is not to be carried out */
    bool filling;    /* the cache is being written by a fill, or by zero_line */
    bool stalls_pipeline, stalls_dribbler;
    bool pipeline_loaded, dribbler_loaded, dribbler_stored;
} PortSignals;

/* Everything about the present cycle that more than one part needs. */
typedef struct {
    bool trapping; /* C is taking a trap */
    bool reissuing;
    MicroStep step; /* what E is doing */
    bool last_step, unit_step;
    Request from_pipeline, from_dribbler;
    bool request_withheld; /* E still waits for a word of the stack */
    bool dribbler_holds, fetch_holds, load_use, stack_miss, multiplier_holds, fpu_holds;
    PortSignals port;
    bool hold_c, hold_step, hold_e, hold_d; /* each implies those after it */
    bool jumping;
    uint32_t target;
} Cycle;

/* fetch.c */
bool fetch_holds(const Pipeline *pipeline, const Cycle *now);
Bus fetch_request(Timing *timing);
/* `decoded` bytes leave the buffer. */
void fetch_advance(Timing *timing, const Cycle *now, unsigned decoded);

/* groups.c: the group at the head of the buffer, which is empty if its first instruction has not all arrived. */
Group decode_group(Timing *timing);
/* Where a goto in E leads; false for any other instruction. */
bool decode_goto(Timing *timing, uint32_t *target);

/* data_port.c */
PortSignals port_look(Timing *timing, const Cycle *now);
bool port_has_load(const DataPort *port);
Bus port_request(const Timing *timing);
void port_advance(Timing *timing, const Cycle *now);
bool port_is_idle(const DataPort *port);

/* dribbler.c */
bool dribbler_holds(const Timing *timing);
Request dribbler_request(const Pipeline *pipeline);
void dribbler_advance(Timing *timing, const Cycle *now);

/* execute.c */
/* Matches a new arrival in E with what the semantics did; false if they have not got so far. */
bool execute_bind(Timing *timing);
void execute_look(const Timing *timing, Cycle *now);
/* Once the holds are known: whether E jumps, and where to. */
void execute_jump(Timing *timing, Cycle *now);
Place execute_result(const Timing *timing, const Cycle *now);
/* What E hands to C if C is not held. */
Commit execute_output(const Timing *timing, const Cycle *now);
Place execute_new_optop(const Timing *timing, const Cycle *now);
void execute_advance(Timing *timing, const Cycle *now);
/* `place` if the stack cache neither holds that word nor is about to be given it, else NOWHERE. */
Place stack_cache_miss(const Timing *timing, const Cycle *now, Place place);

/* stages.c */
typedef enum { CYCLE_RAN, CYCLE_NEEDS_STRETCH } CycleResult;
CycleResult run_cycle(Timing *timing);

/* accounting.c */
void account_for_cycle(Timing *timing, const Cycle *now);
void tell_of_cycle(Timing *timing, const Cycle *now, const Group *decoded);

/* timing.c */
/* Asks memory for a line or a word. `latency` is a NoteOddity's. */
Bus bus_request(const Timing *timing, CpuBusKind kind, uint32_t address, bool whole_line, unsigned latency);
/* The PSR as the options make it act. */
uint32_t effective_psr(const CpuTimingConfig *config, uint32_t psr);

static inline const Shape *shape_in_e(const Timing *timing) {
    return &timing->shapes[timing->state.pipeline.execute.opcode];
}

/* Whether E holds something that acts: a skipped instruction only marks a place. */
static inline bool is_active(const Execute *e) { return e->size && e->fate != FATE_SKIPPED; }

#endif
