#include "sim/check/checker.h"

#include "sim/check/coverage.h"
#include "sim/check/debts.h"
#include "sim/check/inferred.h"
#include "sim/check/misses.h"
#include "sim/check/requirements.h"
#include "sim/check/stack_maps.h"
#include "sim/util/error.h"

struct Checker {
    Cpu *cpu;
    const Guest *guest;
    const PjsimConfig *config;
    Shadow *shadow;
    const InvariantRule *rule;
    GHashTable *rule_slots;
    Debts *debts;
    Doubts *doubts;
    Coverage coverage;
    uint64_t next_increment_trace; /* a cycle */

    char *miss;
    uint64_t miss_cycle;
    bool miss_is_assignment;
};

/* `store` is the one to blame, or NULL. */
static void record_miss(Checker *checker, char *text, const StoreRecord *store) {
    if (!text || checker->miss) {
        g_free(text);
        return;
    }
    checker->miss = text;
    checker->miss_cycle = store ? store->cycle : cpu_cycle(checker->cpu);
    checker->miss_is_assignment = store != NULL;
    cpu_stop(checker->cpu);
}

static void record_missed_store(Checker *checker, const WatchedStore *assignment, const char *fault) {
    record_miss(checker, describe_missed_store(checker->guest, assignment, fault), &assignment->record);
}

static void on_assignment(void *context, const WatchedStore *assignment) {
    Checker *checker = context;
    const StoreRecord *store = &assignment->record;
    const InvariantRule *rule = checker->rule;
    if (checker->miss || assignment->cut_short) {
        return;
    }
    coverage_count_store(&checker->coverage, store);
    if (guest_infers_regions(checker->guest)) {
        record_miss(checker, check_inferred_store(checker->guest, store), store);
        return;
    }
    checker->coverage.invariant_tests += rule->tests && rule->tests(checker->guest, assignment);
    const char *fault = assignment_fault(rule, assignment);
    if (fault && store->deferred && !(store->needed & ACTION_REFUSE)) {
        debts_add(checker->debts, assignment);
        return;
    }
    fault = fault || !rule->fault ? fault : rule->fault(checker->guest, assignment, checker->rule_slots);
    if (fault) {
        record_missed_store(checker, assignment, fault);
    }
}

static void settle_debts(Checker *checker) {
    const WatchedStore *unpaid = debts_review(checker->debts, checker->guest, checker->rule->owed, REGION_NONE);
    if (unpaid) {
        record_missed_store(checker, unpaid, assignment_fault(checker->rule, unpaid));
    }
}

/* The program may drop such an object before the sweep comes to it, and the fault would then go unseen. */
static void find_reachable_white(Checker *checker, const GArray *reached) {
    for (guint i = 0; i < reached->len && !checker->miss; i++) {
        const Reached *at = &g_array_index(reached, Reached, i);
        if (guest_colour(checker->guest, at->reference) == COLOUR_WHITE &&
            guest_region_number(checker->guest, at->reference) == REGION_HEAP) {
            Loss loss = {LOSS_REACHABLE, DEATH_FREED, *at, .reached = reached};
            record_miss(checker, describe_loss(checker->guest, checker->shadow, checker->config, &loss), NULL);
        }
    }
}

static void check_end_of_marking(Checker *checker) {
    checker->coverage.sweeps++;
    settle_debts(checker);
    if (checker->rule->ends_marking) {
        find_reachable_white(checker, shadow_trace(checker->shadow));
    } else if (!shadow_identities(checker->shadow)->sees_births) {
        shadow_trace(checker->shadow);
    }
}

/* --check-deep also looks between the collector's increments, as often as keeps the cost in proportion. */
static void trace_at_increment(Checker *checker) {
    enum { CYCLES_FOR_EACH_OBJECT = 10 };
    if (checker->config->check_deep && cpu_cycle(checker->cpu) >= checker->next_increment_trace) {
        uint64_t objects = shadow_trace(checker->shadow)->len;
        checker->next_increment_trace = cpu_cycle(checker->cpu) + CYCLES_FOR_EACH_OBJECT * objects;
    }
}

static void check_scope_exit(Checker *checker, uint32_t region) {
    checker->coverage.region_exits++;
    debts_review(checker->debts, checker->guest, checker->rule->owed, guest_scope_number(checker->guest, region));
    /* Without notes, an object that only a stack has held is unknown until a trace finds it. */
    if (!shadow_identities(checker->shadow)->sees_births) {
        shadow_trace(checker->shadow);
    }
}

static void on_probe(void *context, const Probe *probe) {
    Checker *checker = context;
    if (checker->miss) {
        return;
    }
    switch (probe->kind) {
    case PROBE_COLLECTOR_WORK:
        trace_at_increment(checker);
        break;
    case PROBE_START_MARKING:
        g_hash_table_remove_all(checker->rule_slots);
        settle_debts(checker);
        break;
    case PROBE_START_SWEEPING:
        check_end_of_marking(checker);
        break;
    case PROBE_INFERRED_DESTROY:
        checker->coverage.region_exits++;
        record_miss(checker,
                    check_inferred_destruction(checker->guest, checker->shadow, probe->arguments[0],
                                               checker->config->check_deep),
                    NULL);
        break;
    case PROBE_REGION_RECLAIM:
        check_scope_exit(checker, probe->arguments[0]);
        break;
    default:
        break;
    }
}

static void on_object(void *context, const ObjectEvent *event) {
    Checker *checker = context;
    checker->coverage.moves += event->change == OBJECT_MOVED;
    checker->coverage.heap_deaths += event->change == OBJECT_DYING && event->cause <= DEATH_OVERWRITTEN &&
                                     !known_object(shadow_identities(checker->shadow), event->index)->original;
}

static void on_instruction(void *context, uint32_t pc) {
    Checker *checker = context;
    record_miss(checker, doubts_follow(checker->doubts, pc), NULL);
}

static void on_stack_alias(void *context, uint32_t pc, uint32_t address, bool is_store) {
    Checker *checker = context;
    record_miss(checker, describe_stack_alias(checker->guest, pc, address, is_store), NULL);
}

static void on_loss(void *context, const Loss *loss) {
    Checker *checker = context;
    record_miss(checker, describe_loss(checker->guest, checker->shadow, checker->config, loss), loss->store);
}

static void on_traced(void *context, const GArray *unmapped_slots) {
    doubts_raise(((Checker *)context)->doubts, unmapped_slots);
}

Checker *checker_new(Cpu *cpu, const Guest *guest, Watcher *watcher, Shadow *shadow, const PjsimConfig *config,
                     GError **error) {
    if (!image_can_be_checked(guest, watcher, config, error)) {
        return NULL;
    }
    if (config->check_deep && !watcher_follow_stack_aliases(watcher)) {
        refuse(error, "the core has no room for another observer");
        return NULL;
    }
    Checker *checker = g_new(Checker, 1);
    *checker = (Checker){cpu,
                         guest,
                         config,
                         shadow,
                         invariant_rule(config),
                         g_hash_table_new(NULL, NULL),
                         debts_new(),
                         .doubts = doubts_new(cpu, guest, shadow, config->check_deep)};
    shadow_set_judge(shadow, &(ShadowJudge){checker, on_loss, on_traced, .traces_in_full = config->check_deep});
    watcher_listen(watcher,
                   &(Listener){checker, .wants_every_assignment = true, .assignment = on_assignment, .probe = on_probe,
                               .object = on_object, .instruction = on_instruction, .stack_alias = on_stack_alias});
    return checker;
}

void checker_free(Checker *checker) {
    if (checker) {
        g_hash_table_unref(checker->rule_slots);
        g_hash_table_unref(checker->debts);
        doubts_free(checker->doubts);
        g_free(checker->miss);
        g_free(checker);
    }
}

void checker_finish(Checker *checker) {
    if (!checker->miss) {
        shadow_trace_last(checker->shadow);
    }
}

const char *checker_miss(const Checker *checker) { return checker->miss; }

uint64_t checker_miss_cycle(const Checker *checker, bool *is_assignment) {
    *is_assignment = checker->miss_is_assignment;
    return checker->miss_cycle;
}

static json_t *things_not_checked(const Checker *checker) {
    json_t *texts = json_array();
    if (!shadow_identities(checker->shadow)->sees_births) {
        json_array_append_new(texts, json_string("memory that is used again without being freed, since this old image "
                                                 "does not mark its allocations; link it again"));
    }
    if (!checker->config->check_deep) {
        json_array_append_new(texts, json_string("accesses that go round the stack cache, which --check-deep watches"));
    }
    return texts;
}

json_t *checker_statistics(const Checker *checker) {
    json_t *out = json_pack("{si sI}", "missed", checker->miss != NULL, "objects_traced",
                            (json_int_t)shadow_objects_traced(checker->shadow));
    coverage_put(&checker->coverage, checker->config, out);
    json_object_set_new(out, "not_checked", things_not_checked(checker));
    return out;
}
