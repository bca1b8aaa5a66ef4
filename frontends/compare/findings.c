#include "frontends/compare/findings.h"

#include "frontends/compare/caveats.h"
#include "frontends/compare/contrast.h"
#include "frontends/compare/standing.h"
#include "frontends/compare/verdict.h"

/* A collector with neither barrier nor baseline is set against the first column. */
static const Column *reference_of(const Comparison *comparison, const Column *column) {
    const Column *baseline = baseline_of(comparison, column);
    return baseline || is_rival(column->variant) ? baseline : baseline_of(comparison, comparison->columns);
}

static void put_rank(json_t *statistics, const GPtrArray *programs, const Variant *variant) {
    g_autoptr(GArray) entrants = rank_barriers(programs, variant->family);
    const Entrant *first = (const Entrant *)entrants->data, *end = first + entrants->len, *own = first;
    while (own->name != variant->name) {
        own++;
    }
    json_t *names = json_array();
    for (const Entrant *other = own + 1; other < end; other++) {
        if (is_shown_cheaper(own, other)) {
            json_array_append_new(names, json_string(other->name));
        }
    }
    json_object_set_new(statistics, "cheaper_than", names);
    if (entrants->len > 1) {
        json_object_set_new(statistics, "above_cheapest", interval_json(difference_between(first, own)));
    }
}

/* Adds to a complete column's statistics what sets it against the others. */
static void put_contrasts(json_t *statistics, const GPtrArray *programs, guint index) {
    const Comparison *first = programs->pdata[0];
    const Column *column = &first->columns[index], *reference = reference_of(first, column);
    if (is_rival(column->variant) && !first_to_do_other_work(first)) {
        put_rank(statistics, programs, column->variant);
    }
    if (is_complete(first, first->columns)) {
        put_relative_cycles(statistics, &(Contrast){programs, index, 0});
    }
    if (!reference || !is_complete(first, reference)) {
        return;
    }
    Contrast contrast = {programs, index, reference - first->columns};
    json_object_set_new(statistics, "baseline", json_string(reference->variant->name));
    if (reference == baseline_of(first, column)) {
        put_added(statistics, &contrast);
    }
    if (reference != column) {
        put_slowdown(statistics, &contrast);
    }
}

static json_t *findings_new(guint layouts, const json_t *notes) {
    return json_pack("{s:i, s:s, s:i, s:o, s:[], s:n, s:{}}", "format", STATISTICS_FORMAT, "version", pjsim_version(),
                     "layouts", layouts, "notes", notes ? json_deep_copy(notes) : json_array(), "warnings", "verdict",
                     "variants");
}

static void put_verdict(json_t *findings, const GPtrArray *programs) {
    g_autofree char *verdict = verdict_text(programs);
    warn_of_ranking(json_object_get(findings, "warnings"), programs);
    json_object_set_new(findings, "verdict", json_string(verdict));
}

static json_t *statistics_of_column(const GPtrArray *alone, const Column *column) {
    const Comparison *comparison = alone->pdata[0];
    bool has_failed = standing_of(comparison, column) == STANDING_FAILED;
    const VariantRun *run = has_failed ? deciding_run(comparison, column) : column->runs;
    json_t *statistics = run->statistics ? json_deep_copy(run->statistics) : json_object();
    json_object_set_new(statistics, "failed", json_boolean(has_failed));
    if (run->costliest.name) {
        g_autofree char *valid = g_utf8_make_valid(run->costliest.name, -1);
        statistic_put(statistics, "costliest_line",
                      json_pack("{s:s, s:f}", "name", valid, "share", run->costliest.share));
    }
    if (is_complete(comparison, column)) {
        put_contrasts(statistics, alone, column - comparison->columns);
    }
    return statistics;
}

static bool all_are_complete(const Comparison *comparison) {
    bool complete = true;
    FOR_EACH_COLUMN(column, comparison) { complete &= is_complete(comparison, column); }
    return complete;
}

json_t *findings_of_program(const Comparison *comparison, const json_t *notes) {
    g_autoptr(GPtrArray) alone = g_ptr_array_new();
    g_ptr_array_add(alone, (Comparison *)comparison);
    json_t *findings = findings_new(comparison->layouts, notes);
    FOR_EACH_COLUMN(column, comparison) {
        json_object_set_new(json_object_get(findings, "variants"), column->variant->name,
                            statistics_of_column(alone, column));
    }
    json_object_set_new(findings, "outputs_agree",
                        all_are_complete(comparison) ? json_boolean(!first_to_disagree(comparison)) : json_null());
    note_spare_heaps(json_object_get(findings, "notes"), comparison);
    warn_of_runs(json_object_get(findings, "warnings"), comparison);
    put_verdict(findings, alone);
    return findings;
}

static void pass_on(json_t *findings, const json_t *of_program, const char *key, const char *program) {
    size_t index;
    json_t *sentence;
    json_array_foreach(json_object_get(of_program, key), index, sentence) {
        add_sentence(json_object_get(findings, key), "%s: %s", program, json_string_value(sentence));
    }
}

/* Returns whether the program counts towards the mean. */
static bool add_program(json_t *findings, const Comparison *comparison) {
    const char *name = comparison->paths[0];
    json_t *warnings = json_object_get(findings, "warnings");
    if (comparison->error) {
        add_sentence(warnings, "%s is left out: %s", name, comparison->error->message);
        return false;
    }
    json_t *own = findings_of_program(comparison, NULL);
    json_object_set_new(json_object_get(findings, "programs"), name, own);
    pass_on(findings, own, "notes", name);
    pass_on(findings, own, "warnings", name);
    if (first_to_disagree(comparison)) {
        add_sentence(warnings, "%s: The output differs between %s and %s.", name,
                     first_complete(comparison)->variant->name, first_to_disagree(comparison)->variant->name);
    }
    bool counts = all_are_complete(comparison) && !first_to_do_other_work(comparison);
    json_object_set_new(own, "in_mean", json_boolean(counts));
    if (!counts) {
        add_sentence(warnings, "%s is left out of the mean.", name);
    }
    return counts;
}

json_t *findings_of_suite(const char *name, const GPtrArray *comparisons, const json_t *notes) {
    const Comparison *first = comparisons->pdata[0];
    json_t *findings = findings_new(first->layouts, notes);
    json_object_update_new(findings, json_pack("{s:s, s:{}}", "suite", name, "programs"));
    g_autoptr(GPtrArray) counted = g_ptr_array_new();
    for (guint i = 0; i < comparisons->len; i++) {
        if (add_program(findings, comparisons->pdata[i])) {
            g_ptr_array_add(counted, comparisons->pdata[i]);
        }
    }
    FOR_EACH_COLUMN(column, first) {
        json_t *means = json_object();
        json_object_set_new(json_object_get(findings, "variants"), column->variant->name, means);
        if (counted->len) {
            put_contrasts(means, counted, column - first->columns);
        }
    }
    if (counted->len) {
        put_verdict(findings, counted);
    } else {
        json_object_set_new(findings, "verdict",
                            json_string("No verdict: no program ran to the end under every variant."));
    }
    return findings;
}
