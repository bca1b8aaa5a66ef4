/* Lists each method's families. */
#include "toolchain/regions/report.h"

#include "cpu/opcodes.h"
#include "toolchain/regions/plan.h"
#include "toolchain/regions/wording.h"

enum { REPORT_VERSION = 1 };

typedef struct {
    const RegionAnalysis *analysis;
    const MethodFacts *facts;
    json_t *families;
    GHashTable *entries; /* by Family */
} Listing;

static json_t *entry_of(Listing *listing, Variable variable) {
    static const char *const homes[] = {[HOME_PERMANENT] = "permanent",
                                        [HOME_RESULT] = "result",
                                        [HOME_RECEIVER] = "argument",
                                        [HOME_ARGUMENT] = "argument",
                                        [HOME_OWN] = "own"};
    Family *family = family_of(listing->analysis->families, variable);
    json_t *entry = g_hash_table_lookup(listing->entries, family);
    if (!entry) {
        HomeKind home = home_of(listing->analysis, listing->facts, variable);
        entry = json_pack("{s[] s[] ss}", "variables", "allocations", "region",
                          home == HOME_OWN && !family->allocation.method ? "none" : homes[home]);
        if (home == HOME_PERMANENT) {
            json_object_set_new(entry, "kept_by", json_take(word_permanence(family->permanence)));
        }
        json_array_append_new(listing->families, entry);
        g_hash_table_insert(listing->entries, family, entry);
    }
    return entry;
}

static void add_once(json_t *list, json_t *item) {
    for (size_t i = 0; i < json_array_size(list); i++) {
        if (json_equal(json_array_get(list, i), item)) {
            json_decref(item);
            return;
        }
    }
    json_array_append_new(list, item);
}

static void add_variable(Listing *listing, Value value, uint32_t index, unsigned local) {
    if (value) {
        add_once(json_object_get(entry_of(listing, variable_of(listing->facts, value)), "variables"),
                 json_take(word_local(listing->facts->method, index, local)));
    }
}

static void add_allocation(Variable variable, Site site, void *listing) {
    if (variable) {
        add_once(json_object_get(entry_of(listing, variable), "allocations"), json_take(word_site(site)));
    }
}

/* A variable's scope starts after its first store, and may end with a later one. */
static void add_stored_variable(Listing *listing, uint32_t store) {
    const Values *values = &listing->facts->values;
    unsigned local = values->code->instructions[store].local;
    uint32_t index = find_variable(values->code, store + 1, local) ? store + 1 : store;
    if (values->code->variable_count == 0 || find_variable(values->code, index, local)) { /* not one of javac's own */
        add_variable(listing, operands_of(values, store)[0], index, local);
    }
}

static json_t *list_families(const RegionAnalysis *analysis, const MethodFacts *facts) {
    g_autoptr(GHashTable) entries = g_hash_table_new(NULL, NULL);
    Listing listing = {analysis, facts, json_array(), entries};
    const JavaCode *code = facts->method->code;
    for (unsigned word = 0; word < facts->method->argument_words; word++) {
        add_variable(&listing, facts->values.arguments[word], 0, word);
    }
    for (uint32_t i = 0; i < code->count; i++) {
        visit_growth(analysis, facts, i, add_allocation, &listing);
        if (code->instructions[i].opcode == OP_astore) {
            add_stored_variable(&listing, i);
        }
    }
    return listing.families;
}

static int compare_places(const void *left, const void *right) {
    const JavaMethod *a = (*(const MethodFacts *const *)left)->method,
                     *b = (*(const MethodFacts *const *)right)->method;
    int order = g_strcmp0(a->owner->source_file, b->owner->source_file);
    return order ? order : a->code->instructions->line - b->code->instructions->line;
}

json_t *regions_report(const RegionAnalysis *analysis) {
    g_autoptr(GPtrArray) listed = g_ptr_array_new();
    for (guint i = 0; i < analysis->methods->len; i++) {
        MethodFacts *facts = analysis->methods->pdata[i];
        if (facts->method->code && is_users(facts->method)) {
            g_ptr_array_add(listed, facts);
        }
    }
    g_ptr_array_sort(listed, compare_places);
    json_t *methods = json_array(), *warnings = json_array();
    for (guint i = 0; i < listed->len; i++) {
        const MethodFacts *facts = listed->pdata[i];
        json_array_append_new(methods, json_pack("{so so si so}", "name", json_take(java_method_title(facts->method)),
                                                 "file", json_take(word_file(facts->method)), "line",
                                                 facts->method->code->instructions->line, "families",
                                                 list_families(analysis, facts)));
        add_warnings(analysis, facts, warnings);
    }
    return json_pack("{si so so}", "version", REPORT_VERSION, "methods", methods, "warnings", warnings);
}
