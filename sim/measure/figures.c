#include "sim/measure/figures.h"

#include <math.h>
#include <string.h>

#define PART(label, name)                                                                                              \
    { "  " label, "barrier.parts." name, AS_CYCLES, .per = "barrier.assignments" }

const Figure figures[] = {
    {"Added cycles per assignment", "added.mean", AS_CYCLES, .is_headline = true},
    {"  95% interval, from", "added.low", .style = AS_CYCLES},
    {"  95% interval, to", "added.high", .style = AS_CYCLES},
    {"  in the barrier's own code", "added.parts.barrier", .style = AS_CYCLES},
    {"  in the program", "added.parts.program", .style = AS_CYCLES},
    {"  in allocation", "added.parts.allocation", .style = AS_CYCLES},
    {"  in other emulation", "added.parts.emulation", .style = AS_CYCLES},
    {"Above the cheapest", "above_cheapest.mean", AS_CYCLES, .is_headline = true},
    {"  95% interval, from", "above_cheapest.low", .style = AS_CYCLES},
    {"  95% interval, to", "above_cheapest.high", .style = AS_CYCLES},
    {"Left to the collector", "added.left_to_collector", AS_CYCLES, .is_optional = true},
    {"Code added, bytes", "added.code_bytes", .style = AS_GROWTH},
    {"  to Java methods", "added.java_code_bytes", .style = AS_GROWTH},
    {"Slow-down against", "slowdown", AS_CHANGE, .is_headline = true, .names_baseline = true},
    {"  from the barrier", "slowdown_parts.barrier", .style = AS_CHANGE},
    {"  from the collector", "slowdown_parts.collector", .style = AS_CHANGE},
    {"  from the rest", "slowdown_parts.rest", .style = AS_CHANGE},
    {.label = ""},
    {"Total cycles", "cycles", .is_headline = true, .tells_of_failure = true},
    {"  program", .key = "accounts.program"},
    {"  allocation", .key = "accounts.allocation"},
    {"  collector", .key = "accounts.collector"},
    {"  other emulation", .key = "accounts.emulation"},
    {"  barrier", .key = "accounts.barrier"},
    {"  idle", "accounts.idle", .is_optional = true},
    {"Waiting for instruction cache", .key = "core.stalls.icache"},
    {"Collections", .key = "gc.collections"},
    {"Inferred regions freed", "memory.regions_freed", .is_optional = true},
    {"Longest pause, cycles", .key = "gc.longest_pause_cycles"},
    {"Peak memory, MB", "memory.peak_bytes", .style = AS_MEGABYTES},
    {.label = ""},
    {"Assignments", "barrier.assignments", .is_headline = true},
    {"Traps and slow paths", .key = "barrier.diverted"},
    {"  gc_notify", .key = "barrier.traps.gc_notify"},
    {"  gc_notify_0 (reference-based)", .key = "barrier.traps.gc_notify_0"},
    {"  gc_notify_1 (page-based)", .key = "barrier.traps.gc_notify_1"},
    {"  gc_notify_1_0 (both)", .key = "barrier.traps.gc_notify_1_0"},
    {"  software slow path", .key = "barrier.slow_paths"},
    {"Entries logged", "barrier.log.entries", .is_optional = true},
    {"  traps for a full log", "barrier.log.full_traps", .is_optional = true},
    {"Share with nothing to do", "barrier.idle.share", AS_SHARE, .needs = "barrier.diverted"},
    {"Cycles per trap or slow path", "barrier.cycles_per_trap", AS_CYCLES, .needs = "barrier.diverted",
     .is_headline = true},
    {"  the longest", "barrier.longest_trap_cycles", .needs = "barrier.diverted"},
    {.label = ""},
    {"Cycles per assignment", "barrier.cycles_per_assignment", AS_CYCLES, .is_headline = true},
    PART("trap entry and return", "entry"),
    PART("working out the cause", "cause"),
    PART("region check", "region"),
    {"  root-set update", "barrier.parts.roots", AS_CYCLES, .per = "barrier.assignments", .term = "terms.roots"},
    PART("greying", "grey"),
    PART("finishing the store", "store"),
    {"  read barrier", "barrier.parts.read", AS_CYCLES, .per = "barrier.assignments", .is_optional = true},
    {"Critical tasks: worst response", "scheduler.critical.longest_response_cycles", .is_optional = true},
    {"Critical tasks: worst latency", "scheduler.critical.longest_latency_cycles", .is_optional = true},
    {"Deadlines missed", "scheduler.deadline_misses", .is_optional = true},
    {"Marked part: cycles", "marked.cycles", .is_optional = true},
    {"  assignments", "marked.barrier.assignments", .needs = "marked.cycles", .is_optional = true},
    {"  cycles per assignment", "marked.barrier.cycles_per_assignment", AS_CYCLES, .is_optional = true},
    {"  added per assignment", "marked.added.mean", .style = AS_CYCLES},
    {"Stores checked", "check.stores", .is_optional = true},
    {"Misses", "check.missed", .is_optional = true},
    {0},
};

/* Where the designs differ in their word for a row, it has each. */
static char *label_in_own_terms(const Figure *row, const json_t *const *statistics, size_t count) {
    g_autoptr(GPtrArray) words = g_ptr_array_new();
    for (size_t i = 0; i < count; i++) {
        const char *word =
            json_string_value(statistic_at(statistics[i], row->term)) ?: row->label + strspn(row->label, " ");
        if (!g_ptr_array_find_with_equal_func(words, word, g_str_equal, NULL)) {
            g_ptr_array_add(words, (char *)word);
        }
    }
    g_ptr_array_add(words, NULL);
    g_autofree char *joined = g_strjoinv(" or ", (GStrv)words->pdata);
    return g_strconcat("  ", joined, NULL);
}

char *figure_label(const Figure *row, const json_t *const *statistics, size_t count) {
    if (row->term) {
        return label_in_own_terms(row, statistics, count);
    }
    const char *baseline = NULL;
    for (size_t i = 0; row->names_baseline && i < count; i++) {
        const char *own = json_string_value(json_object_get(statistics[i], "baseline"));
        baseline = !own ? baseline : !baseline || g_str_equal(own, baseline) ? own : "its baseline";
    }
    return g_strjoin(" ", row->label, baseline, NULL);
}

static bool has_failed(const json_t *statistics) { return json_is_true(json_object_get(statistics, "failed")); }

/* What rounds to nothing has no minus sign. */
static double unless_tiny(double value) { return fabs(value) < 0.005 ? 0 : value; }

NumberText figure_text(const Figure *row, const json_t *statistics) {
    if (has_failed(statistics)) {
        return row->tells_of_failure ? (NumberText){"failed"} : (NumberText){"-"};
    }
    const char *needs = row->needs ? row->needs : row->per;
    if (!statistic_at(statistics, row->key) || (needs && statistic_real(statistics, needs) == 0)) {
        return (NumberText){"-"};
    }
    double value = statistic_real(statistics, row->key) / (row->per ? statistic_real(statistics, row->per) : 1);
    NumberText result;
    switch (row->style) {
    case AS_COUNT:
        return grouped(statistic_count(statistics, row->key));
    case AS_GROWTH:
        g_snprintf(result.text, sizeof result.text, "%s%s", value < 0 ? "-" : "", grouped(llround(fabs(value))).text);
        break;
    case AS_CYCLES:
        g_snprintf(result.text, sizeof result.text, "%.2f", unless_tiny(value));
        break;
    case AS_SHARE:
        g_snprintf(result.text, sizeof result.text, "%.1f%%", 100 * value);
        break;
    case AS_CHANGE:
        g_snprintf(result.text, sizeof result.text, "%+.2f%%", unless_tiny(100 * value));
        break;
    case AS_MEGABYTES:
        g_snprintf(result.text, sizeof result.text, "%.2f", value / (1 << 20));
        break;
    }
    return result;
}

bool figure_is_shown(const Figure *row, const json_t *const *statistics, size_t count) {
    bool shown = row->tells_of_failure;
    for (size_t i = 0; i < count; i++) {
        shown |= !has_failed(statistics[i]) && statistic_at(statistics[i], row->key) &&
                 (!row->is_optional || statistic_real(statistics[i], row->key) != 0);
    }
    return shown;
}
