/* Remembered timing. From the same pipeline state, the same stretch puts the same questions to the cache tags, and
 * given the same answers it takes the same time and ends in the same state. So the model's first run through it is
 * recorded, and after that only the questions are repeated. A new answer forks the record, and the model runs again.
 *
 * SC_BOTTOM is left out of the state, and a record says for which depths of the stack cache it holds.
 *
 * Most stretches only hit. That way through a record is kept again in a short form, which the inner loop inlines. */
#ifndef CPU_TIMING_REPLAY_H
#define CPU_TIMING_REPLAY_H

#include "cpu/timing/timing.h"

typedef struct {
    uint32_t counter, amount;
} Increment;

typedef struct Record Record;
typedef struct Node Node;

enum { QUICK_CHARGES = 2, RECENT_RECORDS = 8, HOST_LINE_BYTES = 64, SPACE_GRAIN = 8 };

/* Where one way through a record ends. */
struct Ending {
    uint64_t uses; /* not yet added to the counters */
    uint32_t cycles, bottom_change;
    uint16_t charge_count, tally_count;
    Record *latest, *recent[RECENT_RECORDS]; /* stretches that have come next */
    Node *node;
    Ending *next_used;
    Increment tallies[]; /* the accounts' charges, at least QUICK_CHARGES, and then the counters */
};

/* A data access that hit: at a note's address, or so many bytes from OPTOP. */
typedef struct {
    int16_t offset;
    uint8_t note;
    bool on_stack : 1, stores : 1;
} Hit;

/* Values of Timing.bottom. */
typedef struct {
    uint32_t least, span;
} Depths;

static inline bool covers(Depths depths, uint32_t bottom) { return bottom - depths.least <= depths.span; }

enum { MAX_HITS = 19, MAX_LINES = 6, NO_NOTE = UINT8_MAX };

struct Record {
    _Alignas(SPACE_GRAIN) PackedStretch key;

    /* The way on which everything hits. Its fetches do so for as long as the instruction cache is unchanged. */
    uint64_t icache_version; /* 0 if there is no such way yet */
    Ending *all_hit;
    Depths all_hit_depths;
    uint8_t hit_count, line_count, kept_note;
    Hit hits[MAX_HITS];
    uint32_t lines[MAX_LINES];

    Depths depths;
    Node *from;
    Record *next_in_bucket;
};

/* Each times a stretch that the short form cannot. */
bool replay_find(Timing *timing, uint64_t pc_and_detail, uint64_t stack, uint64_t rest); /* in host registers */
bool replay_recheck(Timing *timing, Record *record);
bool replay_in_full(Timing *timing, Record *record);
void replay_first_use(Timing *timing, Ending *ending);

static inline bool same_stretch(const PackedStretch *a, PackedStretch b) {
    return !((a->pc_and_detail ^ b.pc_and_detail) | (a->stack ^ b.stack) | (a->rest ^ b.rest));
}

static inline Record **recent_record(Timing *timing, PackedStretch stretch) {
    uint32_t hash = stretch.pc_and_detail + (stretch.pc_and_detail >> 32) + timing->bottom / 4;
    return &timing->ending->recent[hash % RECENT_RECORDS];
}

static inline void replay_end(Timing *timing, uint32_t optop, Ending *ending) {
    TimingState *state = &timing->state;
    state->cycle += ending->cycles;
    state->origin += optop;
    timing->bottom += ending->bottom_change;
    for (unsigned i = 0; i < QUICK_CHARGES; i++) {
        state->tallies[ending->tallies[i].counter] += ending->tallies[i].amount;
    }
    for (unsigned i = QUICK_CHARGES; __builtin_expect(i < ending->charge_count, 0); i++) {
        state->tallies[ending->tallies[i].counter] += ending->tallies[i].amount;
    }
    if (__builtin_expect(ending->uses++ == 0, 0)) {
        replay_first_use(timing, ending);
    }
    timing->ending = ending;
    /* The host can fetch the likeliest record, and the ending behind it, while the next stretch runs. */
    for (unsigned line = 0; line < 5; line++) {
        __builtin_prefetch((const char *)ending->latest + (size_t)line * HOST_LINE_BYTES);
    }
}

/* A miss may come after some stores have hit. Doing those again changes nothing, so the full replay can start afresh.
 */
static inline __attribute__((always_inline)) bool replay_hits(Timing *timing, Record *record, uint32_t optop) {
    TimingState *state = &timing->state;
    for (const Hit *hit = record->hits; hit < record->hits + record->hit_count; hit++) {
        uint32_t address = hit->on_stack ? state->origin + hit->offset : state->notes[hit->note];
        if (__builtin_expect(!cache_hit(&state->dcache, address, hit->stores), 0)) {
            return replay_in_full(timing, record);
        }
    }
    if (record->kept_note != NO_NOTE) {
        keep_note(state, record->kept_note);
    }
    replay_end(timing, optop, record->all_hit);
    return true;
}

/* As timing_simulate, to the cycle. */
static inline __attribute__((always_inline)) bool timing_replay(Timing *timing, PackedStretch stretch) {
    Record *record = *recent_record(timing, stretch);
    if (__builtin_expect(!same_stretch(&record->key, stretch), 0)) {
        return replay_find(timing, stretch.pc_and_detail, stretch.stack, stretch.rest);
    }
    if (__builtin_expect(record->icache_version != timing->state.icache.version ||
                             !covers(record->all_hit_depths, timing->bottom),
                         0)) {
        return replay_recheck(timing, record);
    }
    return replay_hits(timing, record, (uint32_t)stretch.stack);
}

#endif
