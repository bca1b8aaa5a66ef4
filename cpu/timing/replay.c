/* Finds the record of a stretch and follows it, where the inlined short form is not enough. */
#include "cpu/timing/memo.h"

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
    return record_stretch(timing, from, key, wide, pinned);
}
