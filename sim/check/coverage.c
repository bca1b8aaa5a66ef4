#include "sim/check/coverage.h"

void coverage_count_store(Coverage *coverage, const StoreRecord *store) {
    uint32_t holder = store->holder.region, value = store->value.region;
    bool is_other_scope = value >= REGION_FIRST_SCOPE && value != holder;
    coverage->stores++;
    coverage->marking_stores += store->marking;
    coverage->critical_stores += store->critical;
    coverage->by_area[MIN(holder, REGION_FIRST_SCOPE)]
                     [is_other_scope ? AREA_OTHER_SCOPE : MIN(value, REGION_FIRST_SCOPE)]++;
    for (unsigned bit = 0; store->needed && bit < ACTION_COUNT; bit++) {
        coverage->needed[bit] += store->needed >> bit & 1;
    }
}

static void set_count(json_t *object, const char *key, uint64_t count) {
    json_object_set_new(object, key, json_integer((json_int_t)count));
}

static json_t *stores_by_area(const Coverage *coverage) {
    static const char *const holders[] = {[REGION_HEAP] = "heap", "immortal", "scoped"};
    static const char *const values[AREA_COUNT] = {"null", "heap", "immortal", "same_scope", "other_scope"};
    json_t *by_holder = json_object();
    for (size_t holder = REGION_HEAP; holder < G_N_ELEMENTS(holders); holder++) {
        json_t *by_value = json_object();
        for (size_t value = 0; value < AREA_COUNT; value++) {
            set_count(by_value, values[value], coverage->by_area[holder][value]);
        }
        json_object_set_new(by_holder, holders[holder], by_value);
    }
    return by_holder;
}

static uint64_t stores_needing(const Coverage *coverage, unsigned action) {
    return coverage->needed[g_bit_nth_lsf(action, -1)];
}

static json_t *cases_not_met(const Coverage *coverage, const PjsimConfig *config) {
    const InvariantRule *rule = invariant_rule(config);
    const Collector *collector = config->collector;
    bool has_areas = collector->has_memory_areas, refuses = has_areas && config->barrier->checks_regions;
    const struct {
        bool applies;
        uint64_t count;
        const char *text;
    } cases[] = {
        {!collector->infers_regions, coverage->heap_deaths + coverage->sweeps, "no collection"},
        {collector->infers_regions, coverage->region_exits, "no region was freed"},
        {collector->moves && !config->handles, coverage->moves, "no object was moved"},
        {rule->ends_marking, coverage->marking_stores, "no store during marking"},
        {rule->tests != NULL, coverage->invariant_tests, rule->untested},
        {rule->owed & ACTION_ROOT && config->roots == ROOTS_RED, stores_needing(coverage, ACTION_ROOT),
         "no store made a new root"},
        {has_areas, coverage->region_exits, "no scope was freed"},
        {refuses, stores_needing(coverage, ACTION_NESTING), "no store between two scopes"},
        {refuses, stores_needing(coverage, ACTION_REFUSE), "no illegal store"},
        {refuses, coverage->critical_stores, "no store by a critical task"},
    };
    json_t *texts = json_array();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        if (cases[i].applies && !cases[i].count) {
            json_array_append_new(texts, json_string(cases[i].text));
        }
    }
    return texts;
}

void coverage_put(const Coverage *coverage, const PjsimConfig *config, json_t *out) {
    json_t *needed = json_object();
    set_count(out, "stores", coverage->stores);
    set_count(out, "sweeps", coverage->sweeps);
    set_count(out, "region_exits", coverage->region_exits);
    set_count(out, "heap_objects_freed", coverage->heap_deaths);
    set_count(out, "moves", coverage->moves);
    for (unsigned bit = 0; bit < ACTION_COUNT; bit++) {
        set_count(needed, action_name(bit), coverage->needed[bit]);
    }
    json_object_set_new(out, "needed", needed);
    json_object_set_new(out, "by_area", stores_by_area(coverage));
    json_object_set_new(out, "not_met", cases_not_met(coverage, config));
}
