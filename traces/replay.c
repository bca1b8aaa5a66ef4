#include "traces/replay.h"

enum { TAG_SHIFT = 30 };

static void count(ReplayCounts *counts, GcUnitSignal signal, bool slow_path, const StoreRecord *store,
                  const StoreSite *site) {
    bool is_diverted = signal != GCUNIT_PASS || slow_path;
    counts->stores++;
    counts->signals[signal]++;
    counts->slow_paths += slow_path;
    counts->needless += is_diverted && !store->needed;
    /* The firmware checks its own copies, whatever the unit. */
    if (is_diverted || !store->needed || store->kind == STORE_COPY) {
        return;
    }
    if (counts->missed++ == 0) {
        counts->first_miss = *store;
        counts->first_miss_site = site;
    }
    for (unsigned bit = 0; bit < ACTION_COUNT; bit++) {
        counts->missed_actions[bit] += store->needed >> bit & 1;
    }
}

void count_recorded(ReplayCounts *counts, const StoreRecord *store, const StoreSite *site) {
    count(counts, store->signal, store->slow_path, store, site);
}

static uint32_t as_seen(const StoreOperand *operand, ReplayTags tags) {
    uint32_t tag = tags == REPLAY_TAGS_OF_HEADERS ? operand->colour : operand->seen_tag;
    return tags == REPLAY_TAGS_OF_REFERENCES ? operand->reference
                                             : tag << TAG_SHIFT | operand->reference % (1U << TAG_SHIFT);
}

void count_replayed(ReplayCounts *counts, const ReplayUnit *unit, const StoreRecord *store, const StoreSite *site) {
    GcUnitInput input = {
        .holder = as_seen(&store->holder, unit->tags),
        .value = as_seen(&store->value, unit->tags),
        .config = (store->gc_config & ~unit->config_mask[store->critical]) | unit->config_bits[store->critical],
        .page_check = store->page_check || unit->page_check,
    };
    GcUnitSignal signal =
        store->kind == STORE_COPY ? GCUNIT_PASS : gcunit_signal(unit->kind, gcunit_causes(unit->cars, &input));
    count(counts, signal, store->slow_path && unit->keeps_slow_paths, store, site);
}
