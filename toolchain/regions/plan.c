/* Decides where each instruction allocates, and where regions end. */
#include "toolchain/regions/plan.h"

#include "toolchain/regions/flow.h"
#include "toolchain/regions/frozen.h"

HomeKind home_of(const RegionAnalysis *analysis, const MethodFacts *facts, Variable variable) {
    const JavaMethod *method = facts->method;
    const Family *family = family_of(analysis->families, variable);
    if (family->permanence.kind != MORTAL) {
        return HOME_PERMANENT;
    }
    if (family == family_of(analysis->families, result_of(facts))) {
        return HOME_RESULT;
    }
    for (unsigned word = 0; word < method->argument_words; word++) {
        if (family == family_of(analysis->families, facts->ports[word])) {
            bool is_certain = word == 0 && !java_is_static(method) && !receiver_may_be_frozen(analysis, method);
            return is_certain ? HOME_RECEIVER : HOME_ARGUMENT;
        }
    }
    return HOME_OWN;
}

static bool needs_region(const RegionAnalysis *analysis, const MethodFacts *facts, uint32_t index) {
    const Callee *callee = facts->callees[index];
    if (!callee) {
        return is_allocation(&facts->method->code->instructions[index]);
    }
    const Family *result = family_of(analysis->families, callee->ports[callee->argument_words + PORT_RESULT]);
    return result->allocation.method && facts->values.made[index];
}

typedef struct {
    const RegionAnalysis *analysis;
    const MethodFacts *facts;
    RegionPlan *plan;
    int *mortal_home; /* by value: its family's home, if the method may have to free that */
    uint32_t *stamps; /* by home: the last search that found it live */
    uint32_t search;
} Placer;

static void find_homes(Placer *p) {
    const MethodFacts *facts = p->facts;
    GArray *homes = p->plan->homes;
    g_autoptr(GHashTable) numbers = g_hash_table_new(NULL, NULL); /* one more than the index */
    for (uint32_t i = 0; i < p->plan->count; i++) {
        p->plan->needs[i] = NO_HOME;
        if (needs_region(p->analysis, facts, i)) {
            Variable made = variable_of(facts, facts->values.made[i]);
            Family *family = family_of(p->analysis->families, made);
            if (!g_hash_table_contains(numbers, family)) {
                g_array_append_val(homes, ((Home){home_of(p->analysis, facts, made), family}));
                g_hash_table_insert(numbers, family, GINT_TO_POINTER(homes->len));
            }
            p->plan->needs[i] = GPOINTER_TO_INT(g_hash_table_lookup(numbers, family)) - 1;
        }
    }
    for (Value value = 0; value < facts->values.count; value++) {
        const Family *family = family_of(p->analysis->families, variable_of(facts, value));
        int home = GPOINTER_TO_INT(g_hash_table_lookup(numbers, family)) - 1;
        p->mortal_home[value] = home != NO_HOME && home_at(p->plan, home)->kind >= HOME_ARGUMENT ? home : NO_HOME;
    }
}

static void end_if_dead(Placer *p, int home, uint32_t index) {
    if (home != NO_HOME && p->stamps[home] != p->search) {
        p->stamps[home] = p->search;
        p->plan->endings[index] = g_slist_prepend(p->plan->endings[index], GINT_TO_POINTER(home));
    }
}

/* Ends, at `to`, the regions that are in use at `from` and that no variable keeps. Other paths to `to` may not have
 * made them, which does no harm. */
static void find_endings(Placer *p, uint32_t from, uint32_t to) {
    const Values *values = &p->facts->values;
    size_t width = values->code->max_locals + values->code->max_stack;
    p->search++;
    for (size_t slot = 0; slot < width; slot++) {
        int home = p->mortal_home[values_before(values, to)[slot]];
        if (home != NO_HOME) {
            p->stamps[home] = p->search;
        }
    }
    for (const GSList *ending = p->plan->endings[to]; ending; ending = ending->next) {
        p->stamps[GPOINTER_TO_INT(ending->data)] = p->search;
    }
    for (size_t slot = 0; slot < width; slot++) {
        end_if_dead(p, p->mortal_home[values_before(values, from)[slot]], to);
    }
    end_if_dead(p, p->mortal_home[values->made[from]], to);
}

RegionPlan *place_allocations(const RegionAnalysis *analysis, const MethodFacts *facts) {
    const JavaCode *code = facts->method->code;
    RegionPlan *plan = g_new(RegionPlan, 1);
    *plan = (RegionPlan){.homes = g_array_new(FALSE, FALSE, sizeof(Home)),
                         .needs = g_new(int, code->count),
                         .endings = g_new0(GSList *, code->count),
                         .count = code->count};
    g_autofree int *mortal_home = g_new(int, facts->values.count);
    g_autofree uint32_t *stamps = g_new0(uint32_t, code->count);
    Placer placer = {.analysis = analysis, .facts = facts, .plan = plan, .mortal_home = mortal_home, .stamps = stamps};
    find_homes(&placer);
    g_autoptr(GArray) successors = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    for (uint32_t i = 0; i < code->count && plan->homes->len > 0; i++) {
        flow_successors(code, i, successors);
        for (guint s = 0; s < successors->len; s++) {
            find_endings(&placer, i, index_at(successors, s));
        }
    }
    return plan;
}

void plan_free(RegionPlan *plan) {
    for (uint32_t i = 0; i < plan->count; i++) {
        g_slist_free(plan->endings[i]);
    }
    g_array_unref(plan->homes);
    g_free(plan->needs);
    g_free(plan->endings);
    g_free(plan);
}
