#include "frontends/report/excerpts.h"

#include "firmware/config.h"
#include "frontends/report/census.h"
#include "frontends/report/closeups.h"
#include "frontends/report/stores.h"
#include "sim/machine/machine.h"
#include "sim/record/exports.h"

enum { OPENING_STORES = 400, CASE_STORES = 24, SITE_STORES = 3 };
/* The per cent of the budget after which each kind of excerpt stops, so that a late, rare case still finds room. */
enum { OPENING_SHARE = 45, SITE_SHARE = 65, WINDOW_SHARE = 80, CASE_SHARE = 90 };
/* How long before a chosen window its first store's instructions may start. */
enum { LEAD_CYCLES = 1000 };

/* A store that starts an excerpt lacks the instructions that led up to it, so its like is taken once more. */
typedef enum { UNSEEN, SEEN_IN_PART, SEEN_WHOLE } Sighting;

struct Excerpts {
    Cpu *cpu;
    Tables *tables;
    Census *census;
    Closeups *closeups;
    StoreScribe scribe;
    TraceLimits limits;
    size_t budget;

    json_t *stores;
    uint64_t count;        /* of all assignments */
    uint64_t opening_left; /* assignments */
    unsigned opening_share, excerpt_left;
    GHashTable *kinds, *sites; /* -> Sighting */
    json_t *chosen;            /* the assignment under way, if it is to be kept */
    bool has_fault;            /* the first faulty assignment is kept whatever the window */
};

static bool has_room(const Excerpts *excerpts, unsigned share) {
    return tables_bytes(excerpts->tables) < excerpts->budget / 100 * share;
}

static bool is_in_library(const StoreSite *site) {
    return g_str_has_prefix(site->method, "java.") || g_str_has_prefix(site->method, "javax.") ||
           g_str_has_prefix(site->method, "pjsim.");
}

static Sighting sighting_of(GHashTable *sightings, unsigned key) {
    return GPOINTER_TO_UINT(g_hash_table_lookup(sightings, GUINT_TO_POINTER(key)));
}

static void note_sighting(GHashTable *sightings, unsigned key, Sighting sighting) {
    g_hash_table_insert(sightings, GUINT_TO_POINTER(key), GUINT_TO_POINTER(MAX(sighting, sighting_of(sightings, key))));
}

static bool choose(Excerpts *excerpts, const StoreRecord *record, const StoreSite *site) {
    /* A case also gets an example while marking, one with a white value then, and one from the program's own code. */
    bool may_grey = record->marking && record->value.region == REGION_HEAP && record->value.colour == COLOUR_WHITE;
    unsigned kind = case_key(record) << 3 | record->marking << 2 | may_grey << 1 | is_in_library(site);
    unsigned line = site->number << 1 | store_was_diverted(record);
    Sighting now = closeups_are_ready(excerpts->closeups) ? SEEN_WHOLE : SEEN_IN_PART;
    bool opens = excerpts->opening_left && has_room(excerpts, excerpts->opening_share);
    excerpts->opening_left = opens ? excerpts->opening_left - 1 : 0;
    if (sighting_of(excerpts->kinds, kind) < now && has_room(excerpts, 100)) {
        excerpts->excerpt_left = has_room(excerpts, CASE_SHARE) ? CASE_STORES : 1;
    } else if (sighting_of(excerpts->sites, line) == UNSEEN && has_room(excerpts, SITE_SHARE)) {
        excerpts->excerpt_left = MAX(excerpts->excerpt_left, SITE_STORES);
    } else if (!opens && !(excerpts->excerpt_left && has_room(excerpts, CASE_SHARE))) {
        excerpts->excerpt_left = 0;
        return false;
    }
    excerpts->excerpt_left -= excerpts->excerpt_left > 0;
    note_sighting(excerpts->kinds, kind, now);
    note_sighting(excerpts->sites, line, now);
    return true;
}

static void on_assignment_begins(void *context, const StoreRecord *record) {
    Excerpts *excerpts = context;
    const StoreSite *site = census_site(excerpts->census, record->site);
    g_clear_pointer(&excerpts->chosen, json_decref);
    if (limits_admit_store(&excerpts->limits, record, site) && choose(excerpts, record, site)) {
        excerpts->chosen = json_object();
        closeups_begin(excerpts->closeups, excerpts->chosen);
    }
}

static void on_assignment(void *context, const WatchedStore *assignment) {
    Excerpts *excerpts = context;
    const StoreRecord *record = &assignment->record;
    const StoreSite *site = census_site(excerpts->census, record->site);
    unsigned case_number = census_add(excerpts->census, record, site);
    excerpts->count++;
    closeups_end(excerpts->closeups, record);
    if (!excerpts->has_fault && store_fault(&excerpts->scribe, assignment)) {
        excerpts->has_fault = true;
        excerpts->chosen = excerpts->chosen ? excerpts->chosen : json_object();
    }
    if (!excerpts->chosen) {
        return;
    }
    g_autoptr(json_t) facts = store_describe(&excerpts->scribe, assignment);
    json_object_set_new(facts, "number", json_count(excerpts->count));
    json_object_set_new(facts, "case", json_count(case_number));
    json_object_set_new(facts, "place", site_place(site, excerpts->tables));
    json_object_set_new(facts, "inLibrary", json_boolean(is_in_library(site)));
    tables_charge(excerpts->tables, facts);
    json_object_update(excerpts->chosen, facts);
    json_array_append_new(excerpts->stores, g_steal_pointer(&excerpts->chosen));
}

static void on_probe(void *context, const Probe *probe) {
    Excerpts *excerpts = context;
    RecentHolders *recent = &excerpts->scribe.recent;
    bool frees = probe->kind == PROBE_HEAP_FREE_RUN || probe->kind == PROBE_PAGES_FREE ||
                 probe->kind == PROBE_LARGE_FREE || probe->kind == PROBE_INFERRED_DESTROY;
    if (frees && !(recent->identities && recent->identities->sees_births)) {
        *recent = (RecentHolders){.identities = recent->identities};
    }
}

static void on_event(void *context, const EventRecord *event) {
    limits_admit_event(&((Excerpts *)context)->limits, event);
}

Excerpts *excerpts_new(PjsimMachine *machine, Tables *tables, size_t budget) {
    const PjsimConfig *config = machine->config;
    TraceLimits limits = limits_of_config(config);
    bool has_window = limits.from || limits.until < CPU_NEVER || limits.method || limits.marked_only;
    Excerpts *excerpts = g_new(Excerpts, 1);
    *excerpts = (Excerpts){
        .cpu = machine->cpu,
        .tables = tables,
        .census = census_new(machine->image),
        .closeups = closeups_new(machine->cpu, machine->image, tables, config->barrier->tests_inline),
        .scribe = {&machine->guest, config, names_new(&machine->guest), .tables = tables},
        .limits = limits,
        .budget = budget,
        .stores = json_array(),
        .opening_left = has_window ? UINT64_MAX : OPENING_STORES,
        .opening_share = has_window ? WINDOW_SHARE : OPENING_SHARE,
        .kinds = g_hash_table_new(NULL, NULL),
        .sites = g_hash_table_new(NULL, NULL),
    };
    if (guest_runs_java(&machine->guest)) {
        excerpts->scribe.recent.identities = watcher_follow_objects(machine->watcher);
        watcher_listen(machine->watcher,
                       &(Listener){excerpts, .wants_every_assignment = true, .assignment_begins = on_assignment_begins,
                                   .assignment = on_assignment, .probe = on_probe, .event = on_event});
    }
    return excerpts;
}

void excerpts_free(Excerpts *excerpts) {
    census_free(excerpts->census);
    closeups_free(excerpts->closeups);
    names_free(excerpts->scribe.names);
    json_decref(excerpts->stores);
    json_decref(excerpts->chosen);
    g_hash_table_unref(excerpts->kinds);
    g_hash_table_unref(excerpts->sites);
    g_free(excerpts);
}

uint64_t excerpts_prepare(Excerpts *excerpts) {
    const TraceLimits *limits = &excerpts->limits;
    uint64_t now = cpu_cycle(excerpts->cpu), start = limits->from - MIN(limits->from, LEAD_CYCLES);
    bool may_come = guest_runs_java(excerpts->scribe.guest) && now >= start && now <= limits->until;
    uint64_t next =
        closeups_prepare(excerpts->closeups, may_come && (excerpts->opening_left || excerpts->excerpt_left));
    return now < start ? MIN(start, next) : next;
}

void excerpts_finish(Excerpts *excerpts, json_t *run) {
    closeups_finish(excerpts->closeups);
    json_object_set(run, "stores", excerpts->stores);
    census_write(excerpts->census, excerpts->tables, run);
}
