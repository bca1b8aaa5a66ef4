#include "frontends/verify/plan.h"

#include <string.h>

#define CHURN_STEPS "3000"
#define MUTATOR_STEPS "1000"
#define STORM_STEPS "25000"

CaseSet case_set_of(Case each) {
    CaseSet set;
    for (Axis axis = 0; axis < AXIS_COUNT; axis++) {
        set.words[axis] = 1U << each.on[axis];
    }
    return set;
}

Case case_set_first(CaseSet set) {
    Case first;
    for (Axis axis = 0; axis < AXIS_COUNT; axis++) {
        first.on[axis] = g_bit_nth_lsf(set.words[axis], -1);
    }
    return first;
}

/* Whether a kind is required does not depend on the value, so a round is a whole product. */
CaseSet case_set_of_round(Case each, const Claims *claims) {
    CaseSet round = case_set_of(each);
    round.words[AXIS_KIND] = round.words[AXIS_VALUE] = 0;
    for (each.on[AXIS_KIND] = 0; each.on[AXIS_KIND] < KIND_WORDS; each.on[AXIS_KIND]++) {
        for (each.on[AXIS_VALUE] = 0; each.on[AXIS_VALUE] < OPERAND_WORDS; each.on[AXIS_VALUE]++) {
            if (case_is_required(each, claims)) {
                round.words[AXIS_KIND] |= 1U << each.on[AXIS_KIND];
                round.words[AXIS_VALUE] |= 1U << each.on[AXIS_VALUE];
            }
        }
    }
    return round;
}

static GStrvBuilder *start_script(const Claims *claims, const char *part) {
    GStrvBuilder *script = g_strv_builder_new();
    g_strv_builder_add_many(script, claims->has_areas ? "battery" : "heap-battery", part, NULL);
    return script;
}

static void add_list(GStrvBuilder *script, Axis axis, uint32_t words) {
    g_autoptr(GString) list = g_string_new(NULL);
    for (int word = -1; (word = g_bit_nth_lsf(words, word)) >= 0;) {
        g_string_append_printf(list, "%s%s", list->len ? "," : "", axis_word(axis, word));
    }
    g_strv_builder_add(script, list->str);
}

GStrv script_for_cases(const CaseSet *sets, size_t count, const Claims *claims) {
    g_autoptr(GStrvBuilder) script = start_script(claims, claims->takes_snapshot ? "snapshot-cases" : "cases");
    for (const CaseSet *set = sets; set < sets + count; set++) {
        for (Axis axis = 0; axis < AXIS_COUNT; axis++) {
            add_list(script, axis, set->words[axis]);
        }
    }
    return g_strv_builder_end(script);
}

GStrv script_for_story(const Story *story, const Claims *claims) {
    g_autoptr(GStrvBuilder) script = start_script(claims, "stories");
    g_strv_builder_add(script, story->name);
    return g_strv_builder_end(script);
}

static bool differ_only_on(Axis axis, CaseSet a, CaseSet b) {
    a.words[axis] = b.words[axis];
    return memcmp(&a, &b, sizeof a) == 0;
}

/* The arguments lie in the heap through every collection, so fewer make a faster run. */
static void merge_sets(GArray *sets, Axis axis) {
    for (guint kept = 0; kept < sets->len; kept++) {
        for (guint other = sets->len - 1; other > kept; other--) {
            CaseSet *all = (CaseSet *)sets->data;
            if (differ_only_on(axis, all[kept], all[other])) {
                all[kept].words[axis] |= all[other].words[axis];
                g_array_remove_index(sets, other);
            }
        }
    }
}

static void plan_phase(GPtrArray *scripts, unsigned phase, const Claims *claims) {
    g_autoptr(GArray) sets = g_array_new(false, false, sizeof(CaseSet));
    for (unsigned number = 0; number < CASE_COUNT; number += KIND_WORDS * OPERAND_WORDS) {
        Case first = case_numbered(number);
        CaseSet round = case_set_of_round(first, claims);
        if (first.on[AXIS_PHASE] == phase && round.words[AXIS_KIND]) {
            g_array_append_val(sets, round);
        }
    }
    merge_sets(sets, AXIS_CARS);
    merge_sets(sets, AXIS_HOLDER);
    merge_sets(sets, AXIS_TASK);
    if (sets->len) {
        g_ptr_array_add(scripts, script_for_cases((CaseSet *)sets->data, sets->len, claims));
    }
}

GStrv script_for_stories(const Claims *claims) {
    g_autoptr(GStrvBuilder) script = start_script(claims, "stories");
    for (const Story *story = stories; story->name; story++) {
        if (story_is_required(story, claims)) {
            g_strv_builder_add(script, story->name);
        }
    }
    return g_strv_builder_end(script);
}

GPtrArray *plan_scripts(const Claims *claims, uint64_t seed) {
    GPtrArray *scripts = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    for (unsigned phase = 0; phase < PHASE_WORDS; phase++) {
        plan_phase(scripts, phase, claims);
    }
    g_ptr_array_add(scripts, script_for_stories(claims));
    g_autofree char *seed_text = g_strdup_printf("%d", (int32_t)seed);
    if (claims->has_areas) {
        char *illegal = claims->refuses_illegal_stores ? "illegal" : NULL;
        g_ptr_array_add(scripts, g_strdupv((char *[]){"mutator", seed_text, MUTATOR_STEPS, illegal, NULL}));
    }
    g_ptr_array_add(scripts, g_strdupv((char *[]){"heap-battery", "random", seed_text, CHURN_STEPS, NULL}));
    g_autoptr(GStrvBuilder) storm = start_script(claims, "storm");
    g_strv_builder_add_many(storm, seed_text, STORM_STEPS, NULL);
    g_ptr_array_add(scripts, g_strv_builder_end(storm));
    return scripts;
}
