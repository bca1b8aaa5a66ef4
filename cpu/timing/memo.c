/* Records the model's runs, and forgets them all when their fixed space is full. */
#include "cpu/timing/memo.h"

#include <stdlib.h>
#include <sys/mman.h>

enum { SPACE_BYTES = 128 << 20, HUGE_PAGE_BYTES = 2 << 20, MOST_LEEWAY = 1 << 20 };

/* Enough for two nodes and the longest record. */
enum {
    MOST_PER_STRETCH = 2 * sizeof(Node) + sizeof(Record) + (MAX_ACTIONS + 1) * sizeof(Action) + sizeof(Ending) +
                       (TALLY_COUNT + QUICK_CHARGES) * sizeof(Increment) + 2 * (size_t)HOST_LINE_BYTES
};

static void *take_space(Replay *replay, size_t bytes) {
    void *taken = replay->space + replay->used;
    replay->used += (bytes + SPACE_GRAIN - 1) / SPACE_GRAIN * SPACE_GRAIN;
    return memset(taken, 0, bytes);
}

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

/* Memoizing. */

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
    if (replay->memoizing && replay->asked < MAX_ACTIONS) {
        replay->actions[replay->action_count++] = (Action){kind_of(question, answer), question, answer, about, NULL};
    }
    return answer;
}

void tally(Timing *timing, unsigned counter, uint32_t amount) {
    Replay *replay = timing->replay;
    timing->state.tallies[counter] += amount;
    if (replay->memoizing && amount) {
        if (!replay->amounts[counter]) {
            replay->tallied[replay->tallied_count++] = counter;
        }
        replay->amounts[counter] += amount;
    }
}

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

Node *node_for(Timing *timing) {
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
            *(Increment *)take_space(replay, sizeof(Increment)) = (Increment){counter, replay->amounts[counter]};
            ending->tally_count++;
        }
    }
}

/* Writes what has just been recorded into the space, after a Record or Fork. */
static void keep_memo(Timing *timing, const Run *run) {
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
        take_space(replay, sizeof(Increment));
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
    replay->memoizing = true;
    uint64_t start = timing->state.cycle;
    uint32_t bottom = timing->bottom;
    Run run = {.alive = timing_simulate(timing, key)};
    replay->memoizing = false;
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

bool record_fork(Timing *timing, Record *record, const Turn *last) {
    Replay *replay = timing->replay;
    replay->known = first_action(record);
    replay->next_turn = replay->turns;
    Run run = record_run(timing, record->key);
    if (run.node) {
        Fork *fork = take_space(replay, sizeof *fork);
        *fork = (Fork){.next = last->action->forks, .answer = last->answer, .depths = run.depths};
        last->action->forks = fork;
        keep_memo(timing, &run);
    }
    return run.alive;
}

bool record_stretch(Timing *timing, Node *from, PackedStretch key, Record **wide, Record **pinned) {
    Replay *replay = timing->replay;
    Run run = record_run(timing, key);
    if (run.node) {
        Record **bucket = run.depths.span ? wide : pinned;
        if (!*bucket) {
            replay->record_buckets[replay->record_bucket_count++] = bucket - replay->records;
        }
        replay->used += -replay->used % HOST_LINE_BYTES;
        Record *record = take_space(replay, sizeof *record);
        *record = (Record){.key = key, .depths = run.depths, .from = from, .next_in_bucket = *bucket};
        *bucket = record;
        keep_memo(timing, &run);
    }
    return run.alive;
}
