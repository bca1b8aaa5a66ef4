#include "sim/measure/figures.h"

#define PART(label, name)                                                                                              \
    { "  " label, "barrier.parts." name, AS_CYCLES, .per = "barrier.assignments" }

const Figure figures[] = {
    {"Total cycles", "cycles", .is_headline = true},
    {"  program", .key = "accounts.program"},
    {"  allocation", .key = "accounts.allocation"},
    {"  collector", .key = "accounts.collector"},
    {"  other emulation", .key = "accounts.emulation"},
    {"  barrier", .key = "accounts.barrier"},
    {"  idle", "accounts.idle", .is_optional = true},
    {"Slow-down against none", "slowdown", AS_CHANGE, .is_headline = true},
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
    PART("root-set update", "roots"),
    PART("greying", "grey"),
    PART("finishing the store", "store"),
    {"  read barrier", "barrier.parts.read", AS_CYCLES, .per = "barrier.assignments", .is_optional = true},
    {"Critical tasks: worst response", "scheduler.critical.longest_response_cycles", .is_optional = true},
    {"Critical tasks: worst latency", "scheduler.critical.longest_latency_cycles", .is_optional = true},
    {"Deadlines missed", "scheduler.deadline_misses", .is_optional = true},
    {"Marked part: cycles", "marked.cycles", .is_optional = true},
    {"  assignments", "marked.barrier.assignments", .needs = "marked.cycles", .is_optional = true},
    {"  cycles per assignment", "marked.barrier.cycles_per_assignment", AS_CYCLES, .is_optional = true},
    {"Stores checked", "check.stores", .is_optional = true},
    {"Misses", "check.missed", .is_optional = true},
    {0},
};

NumberText figure_text(const Figure *row, const json_t *statistics) {
    const char *needs = row->needs ? row->needs : row->per;
    if (!statistic_at(statistics, row->key) || (needs && statistic_real(statistics, needs) == 0)) {
        return (NumberText){"-"};
    }
    double value = statistic_real(statistics, row->key) / (row->per ? statistic_real(statistics, row->per) : 1);
    NumberText result;
    switch (row->style) {
    case AS_COUNT:
        return grouped(statistic_count(statistics, row->key));
    case AS_CYCLES:
        g_snprintf(result.text, sizeof result.text, "%.2f", value);
        break;
    case AS_SHARE:
        g_snprintf(result.text, sizeof result.text, "%.1f%%", 100 * value);
        break;
    case AS_CHANGE:
        g_snprintf(result.text, sizeof result.text, "%+.2f%%", 100 * value);
        break;
    case AS_MEGABYTES:
        g_snprintf(result.text, sizeof result.text, "%.2f", value / (1 << 20));
        break;
    }
    return result;
}

bool figure_is_shown(const Figure *row, const json_t *const *statistics, size_t count) {
    bool shown = !row->is_optional;
    for (size_t i = 0; i < count; i++) {
        shown |= statistic_real(statistics[i], row->key) != 0;
    }
    return shown;
}
