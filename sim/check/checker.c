#include "sim/check/checker.h"

#include "firmware/map.h"
#include "sim/check/debts.h"
#include "sim/check/inferred.h"
#include "sim/check/misses.h"

/* The areas of table III, with a scope other than the holder's own apart. */
enum { AREA_OTHER_SCOPE = REGION_FIRST_SCOPE + 1, AREA_COUNT };

struct Checker {
    Cpu *cpu;
    const Guest *guest;
    char *miss;

    Reach reach;
    WordMap *writers; /* by slot: the site of the last store */
    WordMap *kept;    /* by the address of a heap object or its body: the last sweep that must spare it */
    bool is_sweeping;
    Debts *debts;

    uint64_t stores, sweeps, region_exits, objects_traced;
    uint64_t needed[ACTION_COUNT];
    uint64_t by_area[AREA_COUNT][AREA_COUNT];
};

static void record_miss(Checker *checker, char *text) {
    if (text) {
        checker->miss = text;
        cpu_stop(checker->cpu);
    }
}

static void keep_through_sweep(Checker *checker, Ref object) {
    word_map_set(checker->kept, object, checker->sweeps);
    if (object & REF_HANDLE_BIT) {
        word_map_set(checker->kept, guest_body(checker->guest, object), checker->sweeps);
    }
}

const char *assignment_fault(const Assignment *assignment) {
    const StoreRecord *store = &assignment->record;
    unsigned missing = store->needed & ~store->done;
    if (store->done & ACTION_REFUSE) {
        if (!(store->needed & ACTION_REFUSE) && !assignment->may_refuse) {
            return "a legal assignment was refused";
        }
        return assignment->changed_slot ? "a refused assignment was stored all the same" : NULL;
    }
    if (missing & ACTION_REFUSE) {
        return "an illegal assignment was not refused";
    }
    if (missing & ACTION_ROOT) {
        return "an object outside the heap points into it, and is not in the root set";
    }
    if (missing & ACTION_GREY) {
        return "a white object was stored where the collector may not look again";
    }
    /* Two scopes that nothing compared, as under --barrier none, do no harm if the store was legal. */
    return assignment->reached_slot ? NULL : "the barrier's handler did not finish the store";
}

static void count_store(Checker *checker, const StoreRecord *store) {
    uint32_t holder = store->holder.region, value = store->value.region;
    bool is_other_scope = value >= REGION_FIRST_SCOPE && value != holder;
    checker->stores++;
    checker->by_area[MIN(holder, REGION_FIRST_SCOPE)]
                    [is_other_scope ? AREA_OTHER_SCOPE : MIN(value, REGION_FIRST_SCOPE)]++;
    for (unsigned bit = 0; bit < ACTION_COUNT; bit++) {
        checker->needed[bit] += store->needed >> bit & 1;
    }
}

static void on_assignment(void *context, const Assignment *assignment) {
    Checker *checker = context;
    const StoreRecord *store = &assignment->record;
    if (checker->miss || assignment->cut_short) {
        return;
    }
    count_store(checker, store);
    if (guest_infers_regions(checker->guest)) {
        record_miss(checker, check_inferred_store(checker->guest, store));
        return;
    }
    const char *fault = assignment_fault(assignment);
    if (fault && store->deferred && !(store->needed & ACTION_REFUSE)) {
        debts_add(checker->debts, assignment);
    } else if (fault) {
        record_miss(checker, describe_missed_store(checker->guest, assignment, fault));
    }
    if (assignment->reached_slot) {
        word_map_set(checker->writers, store->slot, store->site);
    }
    /* This takes in objects made since the sweep began. */
    if (checker->is_sweeping && store->holder.region == REGION_HEAP) {
        keep_through_sweep(checker, store->holder.reference);
    }
    if (checker->is_sweeping && store->value.region == REGION_HEAP) {
        keep_through_sweep(checker, store->value.reference);
    }
}

/* Says what is wrong with a reachable object, or returns NULL. */
typedef const char *Inspection(Checker *checker, Ref object, uint32_t region);

static void inspect_reachable(Checker *checker, Inspection *inspect, uint32_t dying_region) {
    reach_trace(&checker->reach, dying_region);
    const GArray *found = checker->reach.found;
    checker->objects_traced += found->len;
    for (guint i = 0; i < found->len && !checker->miss; i++) {
        const Reached *reached = &g_array_index(found, Reached, i);
        const char *fault = is_object(checker->guest, reached->object) ? inspect(checker, reached->object, dying_region)
                                                                       : "a reachable reference leads to no object";
        if (fault) {
            record_miss(checker,
                        describe_lost_object(checker->guest, &checker->reach, reached, checker->writers, fault));
        }
    }
}

static const char *inspect_before_sweep(Checker *checker, Ref object, uint32_t region) {
    (void)region;
    if (guest_region_number(checker->guest, object) != REGION_HEAP) {
        return NULL;
    }
    keep_through_sweep(checker, object);
    return guest_colour(checker->guest, object) == COLOUR_WHITE ? "the sweep is about to free a reachable object"
                                                                : NULL;
}

static const char *inspect_before_region_exit(Checker *checker, Ref object, uint32_t region) {
    return guest_region(checker->guest, object) == region ? "a scope is about to be freed with a reachable object"
                                                          : NULL;
}

static void check_freed(Checker *checker, uint32_t start, uint32_t end) {
    for (uint32_t address = start; checker->is_sweeping && !checker->miss && address < MIN(end, MEMORY_END);
         address += sizeof(uint32_t)) {
        if (word_map_get(checker->kept, address) == checker->sweeps) {
            record_miss(checker, describe_lost_object(checker->guest, NULL, &(Reached){.object = address}, NULL,
                                                      "the sweep freed an object that was reachable after marking"));
        }
    }
}

static void check_freed_pages(Checker *checker, uint32_t page, uint32_t last) {
    for (unsigned count = 0; page && count < MEMORY_END / PAGE_BYTES; count++) {
        check_freed(checker, page, page + PAGE_BYTES);
        page = page == last ? 0 : GUEST_FIELD(checker->guest, page, PageHeader, next);
    }
}

static void settle_debts(Checker *checker, const Probe *probe) {
    if (probe->kind == PROBE_REGION_RECLAIM) {
        debts_review(checker->debts, checker->guest, guest_scope_number(checker->guest, probe->arguments[0]));
    } else if (probe->kind == PROBE_START_MARKING || probe->kind == PROBE_START_SWEEPING) {
        const Assignment *unpaid = debts_review(checker->debts, checker->guest, REGION_NONE);
        if (unpaid) {
            record_miss(checker, describe_missed_store(checker->guest, unpaid, assignment_fault(unpaid)));
        }
    }
}

static void on_probe(void *context, const Probe *probe) {
    Checker *checker = context;
    const uint32_t *arguments = probe->arguments;
    if (!checker->miss) {
        settle_debts(checker, probe);
    }
    if (checker->miss) {
        return;
    }
    switch (probe->kind) {
    case PROBE_START_SWEEPING:
        checker->sweeps++;
        checker->is_sweeping = true;
        inspect_reachable(checker, inspect_before_sweep, 0);
        break;
    case PROBE_END_CYCLE:
        checker->is_sweeping = false;
        break;
    case PROBE_HEAP_FREE_RUN:
        check_freed(checker, arguments[0], arguments[1]);
        break;
    case PROBE_PAGES_FREE:
        check_freed_pages(checker, arguments[0], arguments[1]);
        break;
    case PROBE_LARGE_FREE:
        check_freed(checker, arguments[0], arguments[0] + sizeof(uint32_t));
        break;
    case PROBE_INFERRED_DESTROY:
        checker->region_exits++;
        record_miss(checker, check_inferred_destruction(&checker->reach, arguments[0]));
        break;
    case PROBE_REGION_RECLAIM:
        checker->region_exits++;
        inspect_reachable(checker, inspect_before_region_exit, arguments[0]);
        break;
    default:
        break;
    }
}

Checker *checker_new(Cpu *cpu, const Guest *guest, Watcher *watcher) {
    Checker *checker = g_new(Checker, 1);
    *checker = (Checker){.cpu = cpu, .guest = guest, .writers = word_map_new(), .kept = word_map_new()};
    checker->debts = debts_new();
    reach_init(&checker->reach, guest);
    watcher_listen(
        watcher, &(Listener){checker, .wants_every_assignment = true, .assignment = on_assignment, .probe = on_probe});
    return checker;
}

void checker_free(Checker *checker) {
    if (checker) {
        reach_clear(&checker->reach);
        word_map_free(checker->writers);
        word_map_free(checker->kept);
        g_hash_table_unref(checker->debts);
        g_free(checker->miss);
        g_free(checker);
    }
}

const char *checker_miss(const Checker *checker) { return checker->miss; }

static void set_count(json_t *object, const char *key, uint64_t count) {
    json_object_set_new(object, key, json_integer((json_int_t)count));
}

static json_t *stores_by_area(const Checker *checker) {
    static const char *const holders[] = {[REGION_HEAP] = "heap", "immortal", "scoped"};
    static const char *const values[AREA_COUNT] = {"null", "heap", "immortal", "same_scope", "other_scope"};
    json_t *by_holder = json_object();
    for (size_t holder = REGION_HEAP; holder < G_N_ELEMENTS(holders); holder++) {
        json_t *by_value = json_object();
        for (size_t value = 0; value < AREA_COUNT; value++) {
            set_count(by_value, values[value], checker->by_area[holder][value]);
        }
        json_object_set_new(by_holder, holders[holder], by_value);
    }
    return by_holder;
}

json_t *checker_statistics(const Checker *checker) {
    json_t *out = json_object(), *needed = json_object();
    set_count(out, "stores", checker->stores);
    set_count(out, "missed", checker->miss != NULL);
    set_count(out, "sweeps", checker->sweeps);
    set_count(out, "region_exits", checker->region_exits);
    set_count(out, "objects_traced", checker->objects_traced);
    for (unsigned bit = 0; bit < ACTION_COUNT; bit++) {
        set_count(needed, action_name(bit), checker->needed[bit]);
    }
    json_object_set_new(out, "needed", needed);
    json_object_set_new(out, "by_area", stores_by_area(checker));
    return out;
}
