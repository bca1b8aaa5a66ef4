/* The timing model as the run loop sees it: stretches of instructions go in, and time passes. */
#ifndef CPU_TIMING_TIMING_H
#define CPU_TIMING_TIMING_H

#include "cpu/cpu.h"
#include "cpu/timing/pipeline.h"
#include "cpu/timing/shapes.h"
#include "cpu/timing/stretch.h"
#include "mmu/cache.h"

/* What the model counts: the fields of CpuTimingCounters, then each account's instructions, then its cycles. */
enum {
    TALLY_INSTRUCTIONS = sizeof(CpuTimingCounters) / sizeof(uint64_t),
    TALLY_ACCOUNTS = TALLY_INSTRUCTIONS + CPU_ACCOUNTS,
    TALLY_COUNT = TALLY_ACCOUNTS + CPU_ACCOUNTS
};
#define TALLY(field) (offsetof(CpuTimingCounters, field) / sizeof(uint64_t))

/* The note after a stretch's own holds the address of a request that outlives the stretch. */
enum { KEPT_NOTE = STRETCH_NOTES };

/* What a snapshot keeps. No pointers; whole only after timing_settle. */
typedef struct {
    uint64_t cycle;                    /* between stretches, the one in which the next operation enters E */
    uint32_t origin;                   /* OPTOP before the present stretch */
    uint32_t filling_line;             /* the address of the data cache line on its way in */
    uint32_t missed_word, victim_line; /* addresses, good only while a CpuBus is set */
    uint32_t notes[KEPT_NOTE + 1];
    NoteOddity oddities[KEPT_NOTE + 1];
    Cache icache, dcache;
    Pipeline pipeline;
    /* Kept only for observers: what is in W, and when what is in each stage entered those up to it. */
    CpuStage retiring;
    uint64_t entries[CPU_STAGE_COUNT][CPU_STAGE_COUNT];
    union {
        CpuTimingCounters counters;
        uint64_t tallies[TALLY_COUNT];
    };
} TimingState;

static inline void keep_note(TimingState *state, unsigned note) {
    state->notes[KEPT_NOTE] = state->notes[note];
    state->oddities[KEPT_NOTE] = state->oddities[note];
}

enum { DECODE_BYTES = 7 }; /* how much of the buffer the decoder sees */

/* What the model needs of the machine around it. While it is to tell of anything, or has a bus, nothing is replayed. */
typedef struct {
    void *context;
    /* Both must give the same answers until timing_forget. */
    void (*read_code)(void *context, uint32_t pc, uint8_t bytes[DECODE_BYTES]);
    NoteOddity (*code_oddity)(void *context, uint32_t pc);
    /* Either may be NULL. `younger` instructions have been run since the group's last. */
    void (*tell_retired)(void *context, CpuRetire *group, unsigned younger);
    void (*tell_cycle)(void *context, const CpuStages *stages);
    CpuBus bus;
} TimingHost;

static inline bool host_needs_every_cycle(const TimingHost *host) {
    return host->tell_retired || host->tell_cycle || host->bus.first_word_latency;
}

/* By how many words SC_BOTTOM could have been lower or higher, and the model have run just the same. */
typedef struct {
    int32_t lower, higher;
} Leeway;

typedef struct Replay Replay;
typedef struct Ending Ending;

typedef struct {
    Ending *ending;  /* of the last stretch; if that was replayed, it stands in for state.pipeline */
    uint32_t bottom; /* and this for its SC_BOTTOM, less OPTOP */
    TimingState state;
    CpuTimingConfig config;
    TimingHost host;
    uint8_t unit_account;
    Replay *replay;
    Leeway *leeway;  /* so far in this stretch */
    Stretch stretch; /* the one being simulated */
    Shape shapes[OPCODE_LIMIT];
} Timing;

/* False if the host is out of memory. The core starts empty, with the registers' values at reset. */
bool timing_init(Timing *timing, const CpuTimingConfig *config, const TimingHost *host);
void timing_release(Timing *timing);

/* Runs the pipeline, a cycle at a time, until it needs the instruction after the stretch; timing_replay does the same
 * faster. False if the core has locked up. */
bool timing_simulate(Timing *timing, PackedStretch packed);

/* Brings `state` up to date, so that it can be read or copied. */
void timing_settle(Timing *timing);
void timing_restore(Timing *timing, const TimingState *copy);
/* Only brings the counters up to date; the clock and the accounts always are. */
void timing_settle_counts(Timing *timing);
/* Drops all that was remembered, because code or the host's answers have changed. */
void timing_forget(Timing *timing);

/* These are for use between stretches. */
const Pipeline *timing_pipeline(const Timing *timing); /* bar SC_BOTTOM, which the next gives */
uint32_t timing_sc_bottom(const Timing *timing);
/* Whether the next instruction is part of a folded group that will be issued as one, and if so OPTOP after that. */
bool timing_group_optop(const Timing *timing, uint32_t *optop);
/* The data cache as it will be once its controller has finished, which a diagnostic read waits for. */
void timing_quiet_dcache(Timing *timing, Cache *quiet);
/* Empties the stages before C and fetches afresh, with these registers. */
void timing_restart(Timing *timing, const CpuRegisters *registers);
/* Before the host first asks to be told of groups or cycles. What is in flight is taken not to have been held. */
void timing_start_telling(Timing *timing);
void timing_sleep(Timing *timing, uint64_t cycles);

/* Bounds on the cycles from one instruction's entering E to the next one's: for what any may leave unfinished behind
 * it, and for an instruction that does not end its stretch. They hold if no device is slower than memory. */
uint32_t timing_worst_backlog(const Timing *timing);
uint32_t timing_worst_case(const Timing *timing, unsigned opcode);

#endif
