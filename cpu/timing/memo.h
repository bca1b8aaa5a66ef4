/* How the model's runs are kept: shared by memo.c, which writes them, and replay.c, which follows them. */
#ifndef CPU_TIMING_MEMO_H
#define CPU_TIMING_MEMO_H

#include "cpu/timing/model.h"
#include "cpu/timing/replay.h"

enum { BUCKETS = 1 << 17, MAX_ACTIONS = 1024 };

struct Node {
    Node *next_in_bucket;
    Pipeline pipeline;
};

/* The commonest actions, with the commonest answer: a hit. */
enum { ACTION_LOAD_HITS, ACTION_STORE_HITS, ACTION_CODE_HITS, ACTION_END, ACTION_OTHER };

/* A question that was asked. Actions follow their Record or Fork in memory, up to an ACTION_END and then an Ending. */
typedef struct {
    _Alignas(SPACE_GRAIN) uint8_t kind;
    uint8_t question;
    uint16_t answer;
    uint32_t about;
    struct Fork *forks; /* where other answers lead */
} Action;

typedef struct Fork {
    struct Fork *next;
    uint64_t answer;
    Depths depths;
    Action actions[];
} Fork;

/* Space is taken in whole grains, and what follows each of these is found by adding its size. */
_Static_assert(sizeof(Record) % SPACE_GRAIN == 0 && sizeof(Action) % SPACE_GRAIN == 0, "a gap would follow");
_Static_assert(sizeof(Fork) % SPACE_GRAIN == 0 && offsetof(Fork, actions) == sizeof(Fork), "a gap would follow");
_Static_assert(sizeof(Ending) % SPACE_GRAIN == 0 && offsetof(Ending, tallies) == sizeof(Ending), "a gap would follow");
_Static_assert(sizeof(Increment) % SPACE_GRAIN == 0, "a gap would follow");

/* A place where the answer was not the first one recorded. */
typedef struct {
    Action *action;
    Fork *fork; /* NULL if the answer is new */
    unsigned answer;
} Turn;

struct Replay {
    uint8_t *space;
    size_t used;
    Node *nodes[BUCKETS];
    Record *records[BUCKETS];
    /* The buckets in use, so that code which often rewrites itself pays only for what it forgets. */
    uint32_t node_buckets[BUCKETS], record_buckets[BUCKETS];
    unsigned node_bucket_count, record_bucket_count;
    Ending *first_used;
    Ending *detached; /* stands for whatever is in state.pipeline */
    Record *no_record;

    /* While the model runs. It is first given the answers that have already been had, since asking changes the tags. */
    bool memoizing;
    Leeway leeway;
    const Action *known;
    Turn turns[MAX_ACTIONS];
    const Turn *next_turn;
    Action actions[MAX_ACTIONS];
    unsigned action_count, asked;
    uint32_t amounts[TALLY_COUNT];
    uint16_t tallied[TALLY_COUNT];
    unsigned tallied_count;
};

static inline Action *first_action(Record *record) { return (Action *)(record + 1); }

static inline uint8_t kind_of(Question question, unsigned answer) {
    if (answer != LOOKUP_HIT) {
        return ACTION_OTHER;
    }
    if (question == ASK_CODE) {
        return ACTION_CODE_HITS;
    }
    return question == ASK_LOAD ? ACTION_LOAD_HITS : question == ASK_STORE ? ACTION_STORE_HITS : ACTION_OTHER;
}

static inline uint64_t mix(uint64_t hash, uint64_t word) {
    return (hash ^ word ^ hash >> 29) * UINT64_C(0x9e3779b97f4a7c15);
}
static inline size_t bucket_of(uint64_t hash) { return hash >> 40 & (BUCKETS - 1); }

/* Splits state.pipeline into a node and Timing.bottom. */
Node *node_for(Timing *timing);

/* Each runs the model and keeps the result; false if the core has locked up. A new record goes into the first bucket,
 * or the second if it holds for one depth only. `last` is the latest of Replay.turns. */
bool record_stretch(Timing *timing, Node *from, PackedStretch key, Record **wide, Record **pinned);
bool record_fork(Timing *timing, Record *record, const Turn *last);

#endif
