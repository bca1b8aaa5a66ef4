#include "traces/replay.h"

#include "gcunit/log.h"

enum { TAG_SHIFT = 30 };

void count_recorded(ReplayCounts *counts, const StoreRecord *store, const StoreSite *site) {
    bool is_diverted = store_was_diverted(store);
    bool is_seen_to = is_diverted || (store->deferred && !(store->needed & ACTION_REFUSE));
    counts->stores++;
    counts->signals[store->signal]++;
    counts->slow_paths += store->slow_path;
    counts->deferred += store->deferred;
    counts->needless += is_diverted && !store->needed;
    /* The firmware checks its own copies, whatever the unit. */
    if (is_seen_to || !store->needed || store->kind == STORE_COPY) {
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

static uint32_t as_seen(const StoreOperand *operand, ReplayTags tags) {
    uint32_t tag = tags == REPLAY_TAGS_OF_HEADERS ? operand->colour : operand->seen_tag;
    return tags == REPLAY_TAGS_OF_REFERENCES ? operand->reference
                                             : tag << TAG_SHIFT | operand->reference % (1U << TAG_SHIFT);
}

/* The registers of a logging unit as the firmware would have them, with room in the log. A trace does not show which
 * scopes nest, only whether each store was legal. The last car is shared, and is in no nest. */
static GcUnitModel model_for(const ReplayUnit *unit, const StoreRecord *store, uint32_t gc_config) {
    bool is_known = unit->knows_nests && store->needed == ACTION_NESTING && (store->deferred || !unit->was_logging);
    unsigned last_car = gcunit_car_bits(unit->cars, gc_config) >> gcunit_lowest_car_bit(unit->cars);
    return (GcUnitModel){.design = unit->design,
                         .cars = unit->cars,
                         .control = store->critical ? 0 : GCUNIT_LOG_ENABLE,
                         .end = sizeof(uint32_t),
                         .nest = is_known ? ~(1U << last_car) : 0};
}

/* Stalls and writes to memory are only costs, which replay does not count. */
static const char *ask_verilog(ReplayUnit *unit, const GcUnitPinsIn *in, GcUnitPinsOut *out) {
    for (unsigned stalls = 0; stalls < GCUNIT_LONGEST_STALL; stalls++) {
        const char *problem = unit->clock(unit->instance, ++unit->clocks, in, out);
        if (problem || !out->stall) {
            return problem || out->trap < SIGNAL_COUNT ? problem : "it asked for a trap that replay does not know";
        }
    }
    return "it stalled one store without end";
}

const char *count_replayed(ReplayCounts *counts, ReplayUnit *unit, const StoreRecord *store, const StoreSite *site) {
    GcUnitInput input = {
        .holder = as_seen(&store->holder, unit->tags),
        .value = as_seen(&store->value, unit->tags),
        .config = (store->gc_config & ~unit->config_mask[store->critical]) | unit->config_bits[store->critical],
        .page_check = store->page_check || unit->page_check,
    };
    GcUnitModel model = model_for(unit, store, input.config);
    GcUnitPinsIn pins = {.store = store->kind != STORE_COPY,
                         .is_static = store->kind == STORE_STATIC,
                         .slot = store->slot,
                         .holder = input.holder,
                         .value = input.value,
                         .gc_config = input.config,
                         .gce = input.page_check};
    StoreRecord replayed = *store;
    GcUnitPinsOut out = gcunit_clock(&model, &pins);
    const char *problem = unit->clock && pins.store ? ask_verilog(unit, &pins, &out) : NULL;
    if (problem) {
        return problem;
    }
    replayed.signal = out.trap && unit->design == GCUNIT_DESIGN_CHIP ? GCUNIT_NOTIFY : out.trap;
    replayed.slow_path &= unit->keeps_slow_paths;
    replayed.deferred = unit->design == GCUNIT_DESIGN_LOGGING && pins.store && replayed.signal == GCUNIT_PASS &&
                        gcunit_causes(unit->cars, &input);
    count_recorded(counts, &replayed, site);
    return NULL;
}
