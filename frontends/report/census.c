#include "frontends/report/census.h"

#include "traces/sites.h"

enum { SHOWN_SITES = 12, SITE_CONTEXT = 3 };

typedef struct {
    StoreRecord first;
    unsigned number;
    uint64_t stores, cycles;
} Case;

struct Census {
    const Image *image;
    GHashTable *sites; /* pc -> StoreSite */
    GArray *costs;
    GPtrArray *cases;
    GHashTable *cases_by_key;
};

Census *census_new(const Image *image) {
    Census *census = g_new(Census, 1);
    *census = (Census){image, g_hash_table_new_full(NULL, NULL, NULL, g_free), site_costs_new(),
                       g_ptr_array_new_with_free_func(g_free), g_hash_table_new(NULL, NULL)};
    return census;
}

void census_free(Census *census) {
    g_hash_table_unref(census->sites);
    g_array_unref(census->costs);
    g_ptr_array_unref(census->cases);
    g_hash_table_unref(census->cases_by_key);
    g_free(census);
}

const StoreSite *census_site(Census *census, uint32_t pc) { return store_site_at(census->sites, census->image, pc); }

typedef enum { END_OTHER_SCOPE = REGION_FIRST_SCOPE + 1 } ValueEnd;

static unsigned holder_end(const StoreRecord *record) { return MIN(record->holder.region, REGION_FIRST_SCOPE); }

static unsigned value_end(const StoreRecord *record) {
    uint32_t holder = record->holder.region, value = record->value.region;
    bool crosses = holder >= REGION_FIRST_SCOPE && value >= REGION_FIRST_SCOPE && holder != value;
    return crosses ? END_OTHER_SCOPE : MIN(value, REGION_FIRST_SCOPE);
}

unsigned case_key(const StoreRecord *record) {
    const unsigned digits[] = {
        holder_end(record), value_end(record), record->signal,  record->slow_path << 1 | record->deferred,
        record->needed,     record->done,      record->critical};
    unsigned key = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(digits); i++) {
        key = key << ACTION_COUNT | digits[i];
    }
    return key;
}

unsigned census_add(Census *census, const StoreRecord *record, const StoreSite *site) {
    site_costs_add(census->costs, record, site);
    void *key = GUINT_TO_POINTER(case_key(record));
    Case *found = g_hash_table_lookup(census->cases_by_key, key);
    if (!found) {
        found = g_new(Case, 1);
        *found = (Case){*record, .number = census->cases->len};
        g_ptr_array_add(census->cases, found);
        g_hash_table_insert(census->cases_by_key, key, found);
    }
    found->stores++;
    found->cycles += record->cost;
    return found->number;
}

json_t *site_place(const StoreSite *site, Tables *tables) {
    return tables_place(tables, (CodePlace){site->method, site->file, site->line}, SITE_CONTEXT);
}

static json_t *action_names(unsigned actions) {
    json_t *names = json_array();
    for (unsigned bit = 0; bit < ACTION_COUNT; bit++) {
        if (actions >> bit & 1) {
            json_array_append_new(names, json_string(action_name(bit)));
        }
    }
    return names;
}

static json_t *describe_case(const Case *one) {
    static const char *const ends[] = {"null", "heap", "immortal", "scope", "another scope"};
    const StoreRecord *record = &one->first;
    bool stays = holder_end(record) == REGION_FIRST_SCOPE && value_end(record) == REGION_FIRST_SCOPE;
    return json_pack("{s:s, s:s, s:s?, s:b, s:b, s:b, s:o, s:o, s:o, s:o}", "holder", ends[holder_end(record)], "value",
                     stays ? "same scope" : ends[value_end(record)], "trap",
                     record->signal ? signal_name(record->signal) : NULL, "slowPath", record->slow_path, "deferred",
                     record->deferred, "critical", record->critical, "needed", action_names(record->needed), "done",
                     action_names(record->done), "stores", json_count(one->stores), "cycles", json_count(one->cycles));
}

void census_write(const Census *census, Tables *tables, json_t *run) {
    g_autoptr(GArray) lines = site_costs_by_line(census->costs);
    json_t *sites = json_array(), *cases = json_array();
    for (guint i = 0; i < MIN(lines->len, SHOWN_SITES); i++) {
        const SiteCost *line = &g_array_index(lines, SiteCost, i);
        json_array_append_new(sites,
                              json_pack("{s:o, s:o, s:o, s:o, s:o}", "place", site_place(line->site, tables), "stores",
                                        json_count(line->stores), "diverted", json_count(line->diverted), "idle",
                                        json_count(line->idle), "cycles", json_count(line->cycles)));
    }
    for (guint i = 0; i < census->cases->len; i++) {
        json_array_append_new(cases, describe_case(census->cases->pdata[i]));
    }
    json_object_set_new(run, "sites", sites);
    json_object_set_new(run, "cases", cases);
}
