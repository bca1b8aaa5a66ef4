/* Warns of region explosion: a family that spans a loop and is added to inside it keeps every turn's objects. */
#include "toolchain/regions/flow.h"
#include "toolchain/regions/plan.h"
#include "toolchain/regions/report.h"
#include "toolchain/regions/wording.h"

typedef struct {
    const RegionAnalysis *analysis;
    const MethodFacts *facts;
    json_t *warnings;
    GHashTable *warned; /* families, and the instructions that catch */
    uint32_t head, index;
} Search;

/* What keeps the family's region from one turn to the next, or NULL. */
static char *find_holder(const Search *s, Variable variable, const Family *family) {
    if (family->permanence.kind != MORTAL) {
        return word_permanence(family->permanence);
    }
    const JavaMethod *method = s->facts->method;
    const Value *values = values_before(&s->facts->values, s->head);
    for (unsigned slot = 0; slot < method->code->max_locals + method->code->instructions[s->head].depth; slot++) {
        if (family_of(s->analysis->families, variable_of(s->facts, values[slot])) == family) {
            g_autofree char *name = word_local(method, s->head, slot);
            return g_strdup_printf("'%s'", name);
        }
    }
    HomeKind home = home_of(s->analysis, s->facts, variable);
    return g_strdup(home == HOME_RESULT ? "the method's result" : home == HOME_RECEIVER ? "'this'" : NULL);
}

static void warn(const Search *s, const char *allocation, const char *holder, const char *message) {
    const JavaMethod *method = s->facts->method;
    const JavaInstruction *instructions = method->code->instructions;
    json_t *warning =
        json_pack("{so si so si ss ss ss}", "file", json_take(word_file(method)), "line", instructions[s->index].line,
                  "method", json_take(java_method_title(method)), "loop_line", instructions[s->head].line, "allocation",
                  allocation, "holder", holder, "message", message);
    /* Two families of one line can read the same. */
    if (!json_equal(warning, json_array_get(s->warnings, json_array_size(s->warnings) - 1))) {
        json_array_append(s->warnings, warning);
    }
    json_decref(warning);
}

static void check_growth(Variable variable, Site site, void *context) {
    const Search *s = context;
    const Callee *callee = s->facts->callees[s->index];
    Family *family =
        family_of(s->analysis->families, variable ? variable : callee->ports[callee->argument_words + PORT_LEAK]);
    g_autofree char *holder = g_hash_table_contains(s->warned, family) ? NULL : find_holder(s, variable, family);
    if (!holder) {
        return;
    }
    g_hash_table_add(s->warned, family);
    g_autofree char *allocation = word_site(site);
    g_autofree char *message = g_strdup_printf(
        family->permanence.kind == MORTAL
            ? "%s joins the region of %s, which outlives the loop: the region may explode"
            : "%s is connected to %s, so no turn of the loop frees it: the permanent region may explode",
        allocation, holder);
    warn(s, allocation, holder, message);
}

static void check_handler(Search *s, const JavaHandler *handler) {
    s->index = handler->target;
    if (g_hash_table_add(s->warned, &s->facts->method->code->instructions[s->index])) {
        g_autofree char *holder = word_permanence((Permanence){.kind = KEPT_AS_EXCEPTION});
        warn(s, "an exception", holder,
             "each exception that the loop catches is kept for ever: the permanent region may explode");
    }
}

/* Code in the loop's range that always leaves it, by break, return or throw, runs once. */
static void check_loop(Search *s, uint32_t last, GArray *successors) {
    g_autofree bool *repeats = g_new0(bool, last - s->head + 1);
    for (uint32_t i = last + 1; i-- > s->head;) {
        flow_successors(s->facts->method->code, i, successors);
        for (guint k = 0; k < successors->len; k++) {
            uint32_t next = index_at(successors, k);
            repeats[i - s->head] |= next >= s->head && next <= last && (next <= i || repeats[next - s->head]);
        }
    }
    for (s->index = s->head; s->index <= last; s->index++) {
        if (repeats[s->index - s->head]) {
            visit_growth(s->analysis, s->facts, s->index, check_growth, s);
        }
    }
    const JavaCode *code = s->facts->method->code;
    for (uint32_t h = 0; h < code->handler_count; h++) {
        const JavaHandler *handler = &code->handlers[h];
        if (handler->target >= s->head && handler->target <= last && repeats[handler->target - s->head]) {
            check_handler(s, handler);
        }
    }
}

void add_warnings(const RegionAnalysis *analysis, const MethodFacts *facts, json_t *warnings) {
    const JavaCode *code = facts->method->code;
    /* A loop runs from the target of a backward branch to the last such branch. */
    g_autofree uint32_t *ends = g_new0(uint32_t, code->count);
    for (uint32_t i = 0; i < code->count; i++) {
        for (uint32_t n = 0; n < java_target_count(&code->instructions[i]); n++) {
            uint32_t target = *java_target(&code->instructions[i], n);
            ends[target] = target <= i ? i + 1 : ends[target];
        }
    }
    g_autoptr(GHashTable) warned = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) successors = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    Search search = {.analysis = analysis, .facts = facts, .warnings = warnings, .warned = warned};
    for (; search.head < code->count; search.head++) {
        if (ends[search.head]) {
            check_loop(&search, ends[search.head] - 1, successors);
        }
    }
}
