/* Records the model's runs, finds them again, and forgets them all when their fixed space is full. */
#include "cpu/timing/replay.h"

#include <stdlib.h>
#include <sys/mman.h>

#include "cpu/timing/model.h"

enum { HUGE_PAGE_BYTES = 2 << 20 };
enum { SPACE_BYTES = 128 << 20, BUCKETS = 1 << 17, MAX_ACTIONS = 1024, MOST_LEEWAY = 1 << 20 };

struct Node {
    Node *next_in_bucket;
    Pipeline pipeline;
};

/* The commonest actions, with the commonest answer: a hit. */
enum { ACTION_LOAD_HITS, ACTION_STORE_HITS, ACTION_CODE_HITS, ACTION_END, ACTION_OTHER };

/* A question that was asked. Actions follow their Record or Fork in memory, up to an ACTION_END and then an Ending. */
typedef struct {
    uint8_t kind, question;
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
    bool recording;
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

/* Enough for two nodes and the longest record. */
enum {
    MOST_PER_STRETCH = 2 * sizeof(Node) + sizeof(Record) + (MAX_ACTIONS + 1) * sizeof(Action) + sizeof(Ending) +
                       (TALLY_COUNT + QUICK_CHARGES) * sizeof(Tally) + 2 * (size_t)HOST_LINE_BYTES
};

static void *take_space(Replay *replay, size_t bytes) {
    void *taken = replay->space + replay->used;
    replay->used += (bytes + 7) / 8 * 8;
    return memset(taken, 0, bytes);
}

static Action *first_action(Record *record) { return (Action *)(record + 1); }

static Ending *new_ending(Replay *replay) {
    Ending *ending = take_space(replay, sizeof *ending);
    ending->latest = replay->no_record;
    for (unsigned i = 0; i < RECENT_RECORDS; i++) {
        ending->recent[i] = replay->no_record;
    }
    return ending;
}

static void empty(Timing *timing, Replay *replay) {
    replay->used = 0;
    replay->no_record = take_space(replay, sizeof(Record));
    replay->no_record->key.rest = UINT64_MAX;
    timing->ending = replay->detached = new_ending(replay);
}

Replay *replay_new(Timing *timing) {
    Replay *replay = calloc(1, sizeof *replay);
    if (!replay || !(replay->space = aligned_alloc(HUGE_PAGE_BYTES, SPACE_BYTES))) {
        free(replay);
        return NULL;
    }
    /* A large program reads its records in no order; a small one never gets this far. */
    madvise(replay->space + HUGE_PAGE_BYTES, SPACE_BYTES - HUGE_PAGE_BYTES, MADV_HUGEPAGE);
    timing->leeway = &replay->leeway;
    empty(timing, replay);
    return replay;
}

void replay_free(Replay *replay) {
    if (replay) {
        free(replay->space);
        free(replay);
    }
}

const Pipeline *timing_pipeline(const Timing *timing) {
    return timing->ending->node ? &timing->ending->node->pipeline : &timing->state.pipeline;
}

uint32_t timing_sc_bottom(const Timing *timing) {
    return timing->state.origin +
           (timing->ending->node ? timing->bottom : timing->state.pipeline.dribbler.bottom - ON_STACK);
}

static void shift_bottom(Dribbler *dribbler, uint32_t bytes) {
    dribbler->bottom += bytes;
    dribbler->next += bytes;
    dribbler->moved += dribbler->moved ? bytes : 0;
}

void replay_detach(Timing *timing) {
    if (timing->ending->node) {
        memcpy(&timing->state.pipeline, &timing->ending->node->pipeline, sizeof(Pipeline));
        shift_bottom(&timing->state.pipeline.dribbler, timing->bottom);
        timing->ending = timing->replay->detached;
    }
}

void replay_first_use(Timing *timing, Ending *ending) {
    ending->next_used = timing->replay->first_used;
    timing->replay->first_used = ending;
}

void timing_settle_counts(Timing *timing) {
    for (Ending *ending = timing->replay->first_used; ending; ending = ending->next_used) {
        for (unsigned i = ending->charge_count; i < ending->tally_count; i++) {
            timing->state.tallies[ending->tallies[i].counter] += ending->uses * ending->tallies[i].amount;
        }
        ending->uses = 0;
    }
    timing->replay->first_used = NULL;
}

void timing_settle(Timing *timing) {
    timing_settle_counts(timing);
    replay_detach(timing);
}

void timing_forget(Timing *timing) {
    Replay *replay = timing->replay;
    timing_settle(timing);
    while (replay->node_bucket_count) {
        replay->nodes[replay->node_buckets[--replay->node_bucket_count]] = NULL;
    }
    while (replay->record_bucket_count) {
        replay->records[replay->record_buckets[--replay->record_bucket_count]] = NULL;
    }
    empty(timing, replay);
}

/* Recording. */

static uint8_t kind_of(Question question, unsigned answer) {
    if (answer != LOOKUP_HIT) {
        return ACTION_OTHER;
    }
    if (question == ASK_CODE) {
        return ACTION_CODE_HITS;
    }
    return question == ASK_LOAD ? ACTION_LOAD_HITS : question == ASK_STORE ? ACTION_STORE_HITS : ACTION_OTHER;
}

static unsigned known_answer(Replay *replay) {
    if (replay->known != replay->next_turn->action) {
        return replay->known++->answer;
    }
    const Turn *turn = replay->next_turn++;
    replay->known = turn->fork ? turn->fork->actions : NULL;
    return turn->answer;
}

unsigned ask(Timing *timing, Question question, uint32_t about) {
    Replay *replay = timing->replay;
    replay->asked++;
    if (replay->known) {
        return known_answer(replay);
    }
    unsigned answer = tags_answer(&timing->state, question, about);
    if (replay->recording && replay->asked < MAX_ACTIONS) {
        replay->actions[replay->action_count++] = (Action){kind_of(question, answer), question, answer, about, NULL};
    }
    return answer;
}

void tally(Timing *timing, unsigned counter, uint32_t amount) {
    Replay *replay = timing->replay;
    timing->state.tallies[counter] += amount;
    if (replay->recording && amount) {
        if (!replay->amounts[counter]) {
            replay->tallied[replay->tallied_count++] = counter;
        }
        replay->amounts[counter] += amount;
    }
}

static uint64_t mix(uint64_t hash, uint64_t word) { return (hash ^ word ^ hash >> 29) * UINT64_C(0x9e3779b97f4a7c15); }
static size_t bucket_of(uint64_t hash) { return hash >> 40 & (BUCKETS - 1); }

static Node *find_or_add_node(Replay *replay, const Pipeline *pipeline) {
    uint64_t hash = 0;
    for (size_t at = 0; at < sizeof *pipeline; at += sizeof(uint32_t)) {
        uint32_t word;
        memcpy(&word, (const uint8_t *)pipeline + at, sizeof word);
        hash = mix(hash, word);
    }
    Node **bucket = &replay->nodes[bucket_of(hash)];
    for (Node *node = *bucket; node; node = node->next_in_bucket) {
        /* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): unequal padding would only cost a second record */
        if (memcmp(&node->pipeline, pipeline, sizeof *pipeline) == 0) {
            return node;
        }
    }
    if (!*bucket) {
        replay->node_buckets[replay->node_bucket_count++] = bucket - replay->nodes;
    }
    Node *node = take_space(replay, sizeof *node);
    memcpy(&node->pipeline, pipeline, sizeof *pipeline);
    node->next_in_bucket = *bucket;
    return *bucket = node;
}

/* Splits state.pipeline into a node and Timing.bottom. */
static Node *node_for(Timing *timing) {
    Dribbler *dribbler = &timing->state.pipeline.dribbler;
    timing->bottom = dribbler->bottom - ON_STACK;
    shift_bottom(dribbler, -timing->bottom);
    Node *node = find_or_add_node(timing->replay, &timing->state.pipeline);
    shift_bottom(dribbler, timing->bottom);
    return node;
}

/* What came of running the model. */
typedef struct {
    Node *node; /* NULL if the run is not fit to keep */
    uint32_t cycles, bottom_change;
    Depths depths;
    bool alive;
} Run;

static void add_tallies(Replay *replay, Ending *ending, bool charges) {
    for (unsigned i = 0; i < replay->tallied_count; i++) {
        unsigned counter = replay->tallied[i];
        if ((counter >= TALLY_ACCOUNTS) == charges) {
            *(Tally *)take_space(replay, sizeof(Tally)) = (Tally){counter, replay->amounts[counter]};
            ending->tally_count++;
        }
    }
}

/* Writes what has just been recorded into the space, after a Record or Fork. */
static void keep_recording(Timing *timing, const Run *run) {
    Replay *replay = timing->replay;
    replay->actions[replay->action_count++] = (Action){.kind = ACTION_END};
    memcpy(take_space(replay, replay->action_count * sizeof(Action)), replay->actions,
           replay->action_count * sizeof(Action));
    Ending *ending = new_ending(replay);
    ending->cycles = run->cycles;
    ending->bottom_change = run->bottom_change;
    ending->node = run->node;
    add_tallies(replay, ending, true);
    for (; ending->tally_count < QUICK_CHARGES; ending->tally_count++) {
        take_space(replay, sizeof(Tally));
    }
    ending->charge_count = ending->tally_count;
    add_tallies(replay, ending, false);
    timing->ending = ending;
}

static Run record_run(Timing *timing, PackedStretch key) {
    Replay *replay = timing->replay;
    while (replay->tallied_count) {
        replay->amounts[replay->tallied[--replay->tallied_count]] = 0;
    }
    replay->action_count = replay->asked = 0;
    replay->leeway = (Leeway){MOST_LEEWAY, MOST_LEEWAY};
    replay->recording = true;
    uint64_t start = timing->state.cycle;
    uint32_t bottom = timing->bottom;
    Run run = {.alive = timing_simulate(timing, key)};
    replay->recording = false;
    run.cycles = timing->state.cycle - start;
    run.depths = (Depths){bottom - 4 * replay->leeway.lower, 4 * (replay->leeway.lower + replay->leeway.higher)};
    if (replay->used + MOST_PER_STRETCH > SPACE_BYTES) {
        timing_forget(timing);
    } else if (run.alive && replay->asked < MAX_ACTIONS) {
        run.node = node_for(timing);
        run.bottom_change = timing->bottom - bottom;
    }
    return run;
}

static bool record_fork(Timing *timing, Record *record, const Turn *last) {
    Replay *replay = timing->replay;
    replay->known = first_action(record);
    replay->next_turn = replay->turns;
    Run run = record_run(timing, record->key);
    if (run.node) {
        Fork *fork = take_space(replay, sizeof *fork);
        *fork = (Fork){.next = last->action->forks, .answer = last->answer, .depths = run.depths};
        last->action->forks = fork;
        keep_recording(timing, &run);
    }
    return run.alive;
}

/* Replaying. */

/* Does an action if it is a hit again. */
static inline bool hits_again(TimingState *state, const Action *action) {
    if (action->kind == ACTION_CODE_HITS) {
        return cache_holds_direct(&state->icache, action->about);
    }
    return action->kind <= ACTION_STORE_HITS &&
           cache_hit(&state->dcache, place_address(state, action->about), action->kind == ACTION_STORE_HITS);
}

static Fork *fork_for(const Action *action, unsigned answer, uint32_t bottom) {
    Fork *fork = action->forks;
    while (fork && !(fork->answer == answer && covers(fork->depths, bottom))) {
        fork = fork->next;
    }
    return fork;
}

/* Both cover `bottom`. */
static Depths overlap(Depths a, Depths b, uint32_t bottom) {
    uint32_t below_a = bottom - a.least, below_b = bottom - b.least, below = below_a < below_b ? below_a : below_b;
    uint32_t above_a = a.span - below_a, above_b = b.span - below_b;
    return (Depths){bottom - below, below + (above_a < above_b ? above_a : above_b)};
}

static bool add_hit(Record *record, const Action *action) {
    bool on_stack = action->about & ON_STACK;
    int32_t offset = on_stack ? (int32_t)(action->about - ON_STACK) : 0;
    if (record->hit_count == MAX_HITS || offset != (int16_t)offset) {
        return false;
    }
    record->hits[record->hit_count++] =
        (Hit){(int16_t)offset, on_stack ? 0 : action->about / 4, on_stack, action->question == ASK_STORE};
    return true;
}

static bool add_line(Record *record, const Action *action) {
    if (record->line_count == MAX_LINES) {
        return false;
    }
    record->lines[record->line_count++] = action->about;
    return true;
}

/* Gives a record its short form, once a replay at this depth has only hit. */
static void shorten(Record *record, uint32_t bottom) {
    record->all_hit = NULL;
    record->icache_version = record->hit_count = record->line_count = 0;
    record->kept_note = NO_NOTE;
    record->all_hit_depths = record->depths;
    Action *action = first_action(record);
    for (; action->kind != ACTION_END; action++) {
        if (action->question == DO_KEEP_NOTE) {
            record->kept_note = action->about / 4;
        } else if (!(action->question == ASK_CODE ? add_line(record, action) : add_hit(record, action))) {
            return;
        }
        if (action->answer != LOOKUP_HIT) {
            Fork *fork = fork_for(action, LOOKUP_HIT, bottom);
            record->all_hit_depths = overlap(record->all_hit_depths, fork->depths, bottom);
            action = fork->actions - 1;
        }
    }
    record->all_hit = (Ending *)(action + 1);
}

bool replay_in_full(Timing *timing, Record *record) {
    Turn *turn = timing->replay->turns;
    Action *action = first_action(record);
    bool only_hits = true;
    for (; action->kind != ACTION_END; action++) {
        if (hits_again(&timing->state, action)) {
            continue;
        }
        unsigned answer = tags_answer(&timing->state, action->question, action->about);
        only_hits &= kind_of(action->question, answer) != ACTION_OTHER || action->question == DO_KEEP_NOTE;
        if (answer != action->answer) {
            *turn = (Turn){action, fork_for(action, answer, timing->bottom), answer};
            if (!turn->fork) {
                return record_fork(timing, record, turn);
            }
            action = turn++->fork->actions - 1;
        }
    }
    if (only_hits) {
        shorten(record, timing->bottom);
    }
    replay_end(timing, unpack_stretch(record->key).optop, (Ending *)(action + 1));
    return true;
}

/* For a record that covers the present depth. */
static bool replay_record(Timing *timing, Record *record) {
    const Cache *icache = &timing->state.icache;
    bool fetches_hit = record->all_hit && covers(record->all_hit_depths, timing->bottom);
    for (unsigned i = 0; fetches_hit && record->icache_version != icache->version && i < record->line_count; i++) {
        fetches_hit = cache_holds_direct(icache, record->lines[i]);
    }
    if (!fetches_hit) {
        return replay_in_full(timing, record);
    }
    record->icache_version = icache->version;
    return replay_hits(timing, record, unpack_stretch(record->key).optop);
}

bool replay_recheck(Timing *timing, Record *record) {
    const PackedStretch *key = &record->key;
    return covers(record->depths, timing->bottom) ? replay_record(timing, record)
                                                  : replay_find(timing, key->pc_and_detail, key->stack, key->rest);
}

static Record *search(Record *record, const Node *from, PackedStretch key, uint32_t bottom) {
    while (record && !(record->from == from && same_stretch(&record->key, key) && covers(record->depths, bottom))) {
        record = record->next_in_bucket;
    }
    return record;
}

bool replay_find(Timing *timing, uint64_t pc_and_detail, uint64_t stack, uint64_t rest) {
    Replay *replay = timing->replay;
    Node *from = timing->ending->node ? timing->ending->node : node_for(timing);
    PackedStretch key = {pc_and_detail, stack, rest};
    /* A stretch may have many records that each hold for one depth, so those are filed by it. */
    uint64_t hash = mix(mix((uintptr_t)from, pc_and_detail), stack + rest);
    Record **wide = &replay->records[bucket_of(hash)],
           **pinned = &replay->records[bucket_of(mix(hash, timing->bottom))];
    Record *record = search(*pinned, from, key, timing->bottom);
    record = record ? record : search(*wide, from, key, timing->bottom);
    if (record) {
        if (timing->ending->node) {
            timing->ending->latest = *recent_record(timing, key) = record;
        }
        return replay_record(timing, record);
    }
    Run run = record_run(timing, key);
    if (run.node) {
        Record **bucket = run.depths.span ? wide : pinned;
        if (!*bucket) {
            replay->record_buckets[replay->record_bucket_count++] = bucket - replay->records;
        }
        replay->used += -replay->used % HOST_LINE_BYTES;
        record = take_space(replay, sizeof *record);
        *record = (Record){.key = key, .depths = run.depths, .from = from, .next_in_bucket = *bucket};
        *bucket = record;
        keep_recording(timing, &run);
    }
    return run.alive;
}
