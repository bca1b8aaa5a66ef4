#include "frontends/compare/caveats.h"

#include "frontends/compare/contrast.h"
#include "frontends/compare/standing.h"
#include "frontends/compare/verdict.h"
#include "sim/options/numbers.h"

/* Below this share of the run, it does not matter where a barrier's cycles come from. */
#define NOTICEABLE_SHARE 0.002
enum { FEW_ASSIGNMENTS = 1000 };

void note_baselines(json_t *notes, const GArray *variants) {
    for (guint i = 0; i < variants->len; i++) {
        const Variant *variant = &g_array_index(variants, Variant, i);
        const Collector *collector = variant->config->collector;
        if (variant->is_baseline) {
            g_autofree char *how = descriptors_entry(collector, collector->baseline, "terms", "baseline");
            add_sentence(notes, "The baseline is %s: %s.", variant->name, how ? how : collector->baseline->summary);
        } else if (variant->family == i && is_rival(variant)) {
            add_sentence(notes, "The collector %s names no baseline, so its barriers are only set against each other.",
                         collector->name);
        }
    }
}

void note_spare_heaps(json_t *notes, const Comparison *comparison) {
    FOR_EACH_COLUMN(column, comparison) {
        if (column->spare_heap) {
            add_sentence(notes,
                         "The baseline %s ran out of memory, so it was given a heap of %s in place of %s. That spares "
                         "it collections, and so raises the collector's part of the slow-down.",
                         column->variant->name, exact_size(column->spare_heap).text,
                         exact_size(comparison->config->heap).text);
        }
    }
}

static void warn_of_endings(json_t *warnings, const Comparison *comparison) {
    bool is_cut_short = false;
    FOR_EACH_COLUMN(column, comparison) {
        const VariantRun *run = deciding_run(comparison, column);
        is_cut_short |= standing_of(comparison, column) == STANDING_CUT_SHORT;
        if (standing_of(comparison, column) == STANDING_FAILED) {
            add_sentence(warnings, "%s %s, so it shows no figures%s.", column->variant->name,
                         ran_out_of_memory(run) ? "ran out of memory" : "failed",
                         column->variant->is_baseline ? ", and what the barriers add is not known" : "");
        }
    }
    if (is_cut_short) {
        add_sentence(warnings, "Not every run reached the program's end: these figures are for the parts that ran.");
    }
}

static uint64_t assignments_of(const Column *column) {
    return statistic_count(column->runs->statistics, "barrier.assignments");
}

static void warn_of_work(json_t *warnings, const Comparison *comparison) {
    const Column *first = first_complete(comparison), *other = first_to_do_other_work(comparison);
    if (other) {
        add_sentence(warnings,
                     "The runs did not do the same work: %s made %s assignments, and %s %s. Their difference in cycles "
                     "is not a barrier's cost.",
                     first->variant->name, grouped(assignments_of(first)).text, other->variant->name,
                     grouped(assignments_of(other)).text);
    } else if (first && assignments_of(first) < FEW_ASSIGNMENTS) {
        add_sentence(warnings, "The program made only %s assignments, so the figures are mostly those of starting up.",
                     grouped(assignments_of(first)).text);
    }
}

static void warn_of_idle_collector(json_t *warnings, const Comparison *comparison) {
    g_autoptr(GPtrArray) idle = g_ptr_array_new();
    FOR_EACH_COLUMN(column, comparison) {
        if (is_rival(column->variant) && is_complete(comparison, column) &&
            statistic_count(column->runs->statistics, "gc.collections") == 0) {
            g_ptr_array_add(idle, column->variant->name);
        }
    }
    if (idle->len) {
        g_autofree char *names = listed(idle);
        add_sentence(warnings,
                     "Nothing was collected under %s, so the figures leave out what a barrier does for the "
                     "collector.%s",
                     names, comparison->config->heap_multiple > 0 ? "" : " Try --heap 3x.");
    }
}

/* The line that has most of a column's barrier cycles, if those matter; otherwise NULL. */
static const char *dominant_line(const Comparison *comparison, const Column *column) {
    const VariantRun *run = column->runs;
    bool matters = is_complete(comparison, column) && statistic_real(run->statistics, "barrier.cycles") >
                                                          NOTICEABLE_SHARE * statistic_real(run->statistics, "cycles");
    return matters && run->costliest.share > 0.5 ? run->costliest.name : NULL;
}

static void warn_of_dominant_lines(json_t *warnings, const Comparison *comparison) {
    g_autoptr(GHashTable) told = g_hash_table_new(g_str_hash, g_str_equal);
    FOR_EACH_COLUMN(column, comparison) {
        const char *line = dominant_line(comparison, column);
        if (!line || !g_hash_table_add(told, (char *)line)) {
            continue;
        }
        g_autoptr(GPtrArray) shares = g_ptr_array_new_with_free_func(g_free);
        FOR_EACH_COLUMN(other, comparison) {
            if (g_strcmp0(dominant_line(comparison, other), line) == 0) {
                g_ptr_array_add(shares, g_strdup_printf("%.0f%% under %s", 100 * other->runs->costliest.share,
                                                        other->variant->name));
            }
        }
        g_autofree char *list = listed(shares);
        add_sentence(warnings, "One line, %s, has most of the barrier's cycles: %s.", line, list);
    }
}

void warn_of_runs(json_t *warnings, const Comparison *comparison) {
    warn_of_endings(warnings, comparison);
    warn_of_work(warnings, comparison);
    warn_of_idle_collector(warnings, comparison);
    warn_of_dominant_lines(warnings, comparison);
}

static void find_doubtful_pairs(GPtrArray *pairs, const GArray *entrants) {
    const Entrant *first = (const Entrant *)entrants->data, *end = first + entrants->len;
    for (const Entrant *cheap = first; cheap < end; cheap++) {
        for (const Entrant *dear = cheap + 1; dear < end; dear++) {
            if (cache_could_explain(cheap, dear)) {
                g_ptr_array_add(pairs, g_strdup_printf("%s before %s", cheap->name, dear->name));
            }
        }
    }
}

static bool beats_its_baseline(const GPtrArray *programs, guint column) {
    const Comparison *first = programs->pdata[0];
    const Column *own = &first->columns[column], *baseline = baseline_of(first, own);
    if (!baseline || !is_complete(first, own) || !is_complete(first, baseline)) {
        return false;
    }
    Entrant entrant = entrant_by_added(&(Contrast){programs, column, own->variant->family});
    return entrant.cost.high < -entrant.least_gap;
}

void warn_of_ranking(json_t *warnings, const GPtrArray *programs) {
    const Comparison *first = programs->pdata[0];
    g_autoptr(GPtrArray) pairs = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) too_fast = g_ptr_array_new();
    for (guint column = 0; column < first->count && !first_to_do_other_work(first); column++) {
        if (first->columns[column].variant->family == column) {
            g_autoptr(GArray) entrants = rank_barriers(programs, column);
            find_doubtful_pairs(pairs, entrants);
        }
        if (beats_its_baseline(programs, column)) {
            g_ptr_array_add(too_fast, first->columns[column].variant->name);
        }
    }
    if (too_fast->len) {
        g_autofree char *names = listed(too_fast);
        add_sentence(warnings,
                     "Outside the collector, the program is faster with %s than with no barrier. No barrier saves "
                     "cycles: that comes from where code and objects lie, and from when the collector runs.",
                     names);
    }
    if (pairs->len) {
        g_autofree char *list = listed(pairs);
        add_sentence(warnings, "The instruction cache could explain the order of %s. Try --layouts 8.", list);
    }
}
