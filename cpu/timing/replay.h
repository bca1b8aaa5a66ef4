/* Remembered timing. From the same pipeline state, the same stretch puts the same questions to the cache tags, and
 * given the same answers it takes the same time and ends in the same state. So the model's first run through it is
 * recorded, and after that only the questions are repeated. A new answer forks the record, and the model runs again. */
#ifndef CPU_TIMING_REPLAY_H
#define CPU_TIMING_REPLAY_H

#include "cpu/timing/timing.h"

/* The commonest actions, with the commonest answer: a hit. */
enum { ACTION_LOAD_HITS, ACTION_STORE_HITS, ACTION_CODE_HITS, ACTION_END, ACTION_OTHER };

/* A question that was asked. The actions of a record follow one another in memory, up to an ACTION_END. */
typedef struct {
    uint8_t kind, question;
    uint16_t answer;
    uint32_t about;
    struct Fork *forks; /* where other answers lead */
} Action;

typedef struct {
    uint32_t counter, amount;
} Tally;

typedef struct Record Record;
typedef struct Node Node;

enum { QUICK_CHARGES = 2 };

/* Follows an ACTION_END. */
struct Ending {
    Record *recent[2]; /* the last stretch that came next, by whether it jumped */
    uint64_t uses;     /* not yet added to the counters */
    uint32_t cycles;
    uint8_t charge_count, tally_count;
    Node *node;
    Ending *next_used;
    Tally tallies[]; /* the accounts' charges, at least QUICK_CHARGES, and then the counters */
};

typedef union {
    Stretch stretch;
    uint64_t words[3];
} StretchKey;

struct Record {
    StretchKey key;
    Node *from;
    Record *next_in_bucket;
    Action actions[];
};

/* Each finishes a stretch: from its start, or from the first action that timing_replay could not do. */
bool replay_find(Timing *timing, const Stretch *stretch);
bool replay_from(Timing *timing, Record *record, Action *action);
void replay_first_use(Timing *timing, Ending *ending);

static inline void replay_end(Timing *timing, const Record *record, Ending *ending) {
    TimingState *state = &timing->state;
    state->cycle += ending->cycles;
    state->origin += record->key.stretch.optop;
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
}

/* Does an action if it is a hit again. */
static inline bool replay_hit(TimingState *state, const Action *action) {
    if (action->kind == ACTION_CODE_HITS) {
        return cache_holds_direct(&state->icache, action->about);
    }
    return action->kind <= ACTION_STORE_HITS &&
           cache_hit(&state->dcache, state->notes[action->about / 4], action->kind == ACTION_STORE_HITS);
}

/* As timing_simulate, to the cycle. */
static inline __attribute__((always_inline)) bool timing_replay(Timing *timing, Stretch stretch) {
    StretchKey key = {stretch};
    Record *record = timing->ending->recent[stretch.went & WENT_ELSEWHERE];
    if ((record->key.words[0] ^ key.words[0]) | (record->key.words[1] ^ key.words[1]) |
        (record->key.words[2] ^ key.words[2])) {
        StretchKey copy = key; /* so that `key` itself can stay in host registers */
        return replay_find(timing, &copy.stretch);
    }
    Action *action = record->actions;
    while (replay_hit(&timing->state, action)) {
        action++;
    }
    if (action->kind != ACTION_END) {
        return replay_from(timing, record, action);
    }
    replay_end(timing, record, (Ending *)(action + 1));
    return true;
}

#endif
