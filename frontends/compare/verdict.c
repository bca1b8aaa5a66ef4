#include "frontends/compare/verdict.h"

#include "frontends/compare/contrast.h"
#include "frontends/compare/standing.h"

static const Comparison *first_of(const GPtrArray *programs) { return programs->pdata[0]; }

static const Variant *variant_at(const GPtrArray *programs, guint column) {
    return first_of(programs)->columns[column].variant;
}

static guint end_of_family(const GPtrArray *programs, guint family) {
    guint end = family;
    while (end < first_of(programs)->count && variant_at(programs, end)->family == family) {
        end++;
    }
    return end;
}

static bool takes_part(const GPtrArray *programs, guint column) {
    bool complete = true;
    for (guint i = 0; i < programs->len; i++) {
        const Comparison *program = programs->pdata[i];
        complete &= is_complete(program, &program->columns[column]);
    }
    return complete;
}

static guint first_to_take_part(const GPtrArray *programs, guint column, guint end) {
    while (column < end && !takes_part(programs, column)) {
        column++;
    }
    return column;
}

/* The order does not depend on the baseline, so any column may stand in for one that failed. */
GArray *rank_barriers(const GPtrArray *programs, guint family) {
    GArray *entrants = g_array_new(false, false, sizeof(Entrant));
    guint end = end_of_family(programs, family), reference = first_to_take_part(programs, family, end);
    for (guint column = reference; column < end; column++) {
        if (is_rival(variant_at(programs, column)) && takes_part(programs, column)) {
            Entrant entrant = entrant_by_added(&(Contrast){programs, column, reference});
            g_array_append_val(entrants, entrant);
        }
    }
    if (entrants->len == 1 && variant_at(programs, reference)->is_baseline) {
        Entrant baseline = entrant_by_added(&(Contrast){programs, reference, reference});
        g_array_prepend_val(entrants, baseline);
    }
    sort_entrants(entrants);
    return entrants;
}

/* Each collector with its best barrier. Its baseline stands in only if it has no barrier to choose. */
static GArray *rank_collectors(const GPtrArray *programs) {
    GArray *entrants = g_array_new(false, false, sizeof(Entrant));
    guint count = first_of(programs)->count, reference = first_to_take_part(programs, 0, count);
    for (guint family = 0, end; family < count; family = end) {
        end = end_of_family(programs, family);
        Entrant best = {0};
        for (guint column = family; column < end; column++) {
            if (takes_part(programs, column) && (end - family == 1 || !variant_at(programs, column)->is_baseline)) {
                Entrant entrant = entrant_by_total(&(Contrast){programs, column, reference});
                best = !best.name || entrant.cost.mean < best.cost.mean ? entrant : best;
            }
        }
        g_array_append_vals(entrants, &best, best.name != NULL);
    }
    sort_entrants(entrants);
    return entrants;
}

static void add_line(GString *text, const GArray *entrants, const char *measure) {
    if (entrants->len < 2) {
        return;
    }
    size_t layouts = g_array_index(entrants, Entrant, 0).cost.count;
    g_autofree char *basis = layouts > 1 ? g_strdup_printf("over %zu layouts", layouts) : g_strdup("in one layout");
    g_autofree char *ranking = ranking_text(entrants);
    g_string_append_printf(text, "%sVerdict on %s, %s: %s.", text->len ? "\n" : "", measure, basis, ranking);
}

char *verdict_text(const GPtrArray *programs) {
    if (first_to_do_other_work(first_of(programs))) {
        return g_strdup("No verdict: the runs did not do the same work.");
    }
    GString *text = g_string_new(NULL);
    for (guint family = 0; family < first_of(programs)->count; family = end_of_family(programs, family)) {
        g_autoptr(GArray) barriers = rank_barriers(programs, family);
        add_line(text, barriers, programs->len > 1 ? "the mean added cycles" : "added cycles");
    }
    g_autoptr(GArray) collectors = rank_collectors(programs);
    add_line(text, collectors, "all cycles, each collector with its best barrier");
    if (text->len == 0) {
        g_string_assign(text, "No verdict: fewer than two variants ran to the end.");
    }
    return g_string_free(text, false);
}
