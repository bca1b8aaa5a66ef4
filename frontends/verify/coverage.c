#include "frontends/verify/coverage.h"

#include "firmware/probe.h"
#include "sim/measure/statistics.h"

enum { UNMET_SHOWN = 5 };

/* Cases that ask the same of a barrier. */
#define GROUPS(X)                                                                                                      \
    X(NULL_INTO_HEAP, "null into the heap")                                                                            \
    X(NULL_OUTSIDE, "null outside the heap")                                                                           \
    X(IMMORTAL_INTO_IMMORTAL, "immortal into immortal")                                                                \
    X(IMMORTAL_ELSEWHERE, "immortal into heap or scope")                                                               \
    X(HEAP_INTO_HEAP, "heap into heap")                                                                                \
    X(NEW_INTO_OLD, "new into old")                                                                                    \
    X(MARKED, "marking: grey or black into heap")                                                                      \
    X(STALE, "marking: stale tag into heap")                                                                           \
    X(WHITE_INTO_UNSCANNED, "marking: white into white or grey")                                                       \
    X(WHITE_INTO_BLACK, "marking: white into black")                                                                   \
    X(NEW_ROOT, "heap into a new root")                                                                                \
    X(OLD_ROOT, "heap into a known root")                                                                              \
    X(SAME_SCOPE, "within a scope")                                                                                    \
    X(OUTER_SCOPE, "outer scope into inner")                                                                           \
    X(WRONG_SCOPE, "refused: scope into scope")                                                                        \
    X(OUT_OF_SCOPES, "refused: scope into heap or immortal")                                                           \
    X(CRITICAL, "refused: heap by a critical task")

#define X(id, name) GROUP_##id,
typedef enum { GROUPS(X) GROUP_COUNT } Group;
#undef X

typedef struct {
    unsigned required, met;
    BarrierCost cost;
} Share;

static Group group_within_heap(Case each) {
    unsigned holder = each.on[AXIS_HOLDER], value = each.on[AXIS_VALUE];
    if (each.on[AXIS_PHASE] != PHASE_MARKING) {
        return holder == OPERAND_OLD && value == OPERAND_NEW ? GROUP_NEW_INTO_OLD : GROUP_HEAP_INTO_HEAP;
    }
    if (value == OPERAND_WHITE) {
        return holder == OPERAND_WHITE || holder == OPERAND_GREY ? GROUP_WHITE_INTO_UNSCANNED : GROUP_WHITE_INTO_BLACK;
    }
    return value == OPERAND_STALE_GREY || value == OPERAND_STALE_BLACK ? GROUP_STALE : GROUP_MARKED;
}

static Group group_of(Case each) {
    unsigned holder = each.on[AXIS_HOLDER], value = each.on[AXIS_VALUE];
    if (!case_is_legal(each)) {
        return operand_is_in_heap(value)     ? GROUP_CRITICAL
               : operand_is_in_scope(holder) ? GROUP_WRONG_SCOPE
                                             : GROUP_OUT_OF_SCOPES;
    }
    if (operand_is_in_scope(value)) {
        return value == OPERAND_SCOPE ? GROUP_SAME_SCOPE : GROUP_OUTER_SCOPE;
    }
    if (value == OPERAND_NULL) {
        return operand_is_in_heap(holder) ? GROUP_NULL_INTO_HEAP : GROUP_NULL_OUTSIDE;
    }
    if (!operand_is_in_heap(value)) {
        bool is_elsewhere = operand_is_in_heap(holder) || operand_is_in_scope(holder);
        return is_elsewhere ? GROUP_IMMORTAL_ELSEWHERE : GROUP_IMMORTAL_INTO_IMMORTAL;
    }
    if (operand_is_in_heap(holder)) {
        return group_within_heap(each);
    }
    return holder == OPERAND_IMMORTAL || holder == OPERAND_SCOPE ? GROUP_NEW_ROOT : GROUP_OLD_ROOT;
}

static void add_case(Share *share, const MetCase *met) {
    share->required++;
    share->met += met != NULL;
    share->cost.cycles += met ? met->cost.cycles : 0;
    share->cost.instructions += met ? met->cost.instructions : 0;
}

static json_t *mean(uint64_t sum, unsigned count) { return count ? json_real((double)sum / count) : json_null(); }

static json_t *describe_group(const char *name, const Share *kinds) {
    json_t *cycles = json_object();
    Share all = {0};
    for (unsigned kind = 0; kind < KIND_WORDS; kind++) {
        all.required += kinds[kind].required;
        all.met += kinds[kind].met;
        json_object_set_new(cycles, axis_word(AXIS_KIND, kind), mean(kinds[kind].cost.cycles, kinds[kind].met));
    }
    return json_pack("{ss si si so}", "name", name, "required", all.required, "met", all.met, "cycles", cycles);
}

static json_t *describe_groups(Share shares[GROUP_COUNT][KIND_WORDS]) {
#define X(id, name) name,
    static const char *const names[] = {GROUPS(X)};
#undef X
    json_t *groups = json_array();
    for (Group group = 0; group < GROUP_COUNT; group++) {
        g_autoptr(json_t) described = describe_group(names[group], shares[group]);
        if (json_integer_value(json_object_get(described, "required"))) {
            json_array_append(groups, described);
        }
    }
    return groups;
}

static json_t *describe_case(Case each, const MetCase *met) {
    json_t *described = json_object();
    for (Axis axis = 0; axis < AXIS_COUNT; axis++) {
        json_object_set_new(described, axis_name(axis), json_string(axis_word(axis, each.on[axis])));
    }
    json_object_set_new(described, "cycles", met ? json_integer((json_int_t)met->cost.cycles) : json_null());
    json_object_set_new(described, "instructions",
                        met ? json_integer((json_int_t)met->cost.instructions) : json_null());
    return described;
}

json_t *coverage_of(const GArray *met, const Claims *claims, bool lists_each) {
    g_autofree const MetCase **by_number = g_new0(const MetCase *, CASE_COUNT);
    for (guint i = 0; i < met->len; i++) {
        by_number[g_array_index(met, MetCase, i).number] = &g_array_index(met, MetCase, i);
    }
    Share all = {0}, shares[GROUP_COUNT][KIND_WORDS] = {0};
    json_t *unmet = json_array(), *list = json_array();
    for (unsigned number = 0; number < CASE_COUNT; number++) {
        Case each = case_numbered(number);
        if (!case_is_required(each, claims)) {
            continue;
        }
        add_case(&all, by_number[number]);
        add_case(&shares[group_of(each)][each.on[AXIS_KIND]], by_number[number]);
        if (!by_number[number] && json_array_size(unmet) < UNMET_SHOWN) {
            g_autofree char *words = case_in_words(each, claims);
            json_array_append_new(unmet, json_string(words));
        }
        if (lists_each) {
            json_array_append_new(list, describe_case(each, by_number[number]));
        }
    }
    return json_pack("{si si so so so so so}", "required", all.required, "met", all.met, "cycles",
                     mean(all.cost.cycles, all.met), "instructions", mean(all.cost.instructions, all.met), "unmet",
                     unmet, "groups", describe_groups(shares), "each", list);
}
