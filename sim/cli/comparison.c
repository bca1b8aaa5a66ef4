#include "sim/cli/comparison.h"

#include <string.h>

#include "sim/cli/terminal.h"
#include "sim/options/numbers.h"

enum { LABEL_WIDTH = 32, LEAST_COLUMN_WIDTH = 13 };

typedef enum { COUNT, CYCLES, SHARE, CHANGE, MEGABYTES } Style;

typedef struct {
    const char *label; /* "" for a blank line */
    const char *key;
    Style style;
    const char *per;   /* a key to divide by */
    const char *needs; /* a key; where it is 0 the cell means nothing */
    bool is_optional;  /* left out if it is 0 in every variant */
    bool is_headline;
} Row;

#define PART(label, name)                                                                                              \
    { "  " label, "barrier.parts." name, CYCLES, .per = "barrier.assignments" }

static const Row rows[] = {
    {"Total cycles", "cycles", .is_headline = true},
    {"  program", .key = "accounts.program"},
    {"  allocation", .key = "accounts.allocation"},
    {"  collector", .key = "accounts.collector"},
    {"  other emulation", .key = "accounts.emulation"},
    {"  barrier", .key = "accounts.barrier"},
    {"  idle", "accounts.idle", .is_optional = true},
    {"Slow-down against none", "slowdown", CHANGE, .is_headline = true},
    {"Waiting for instruction cache", .key = "core.stalls.icache"},
    {"Collections", .key = "gc.collections"},
    {"Inferred regions freed", "memory.regions_freed", .is_optional = true},
    {"Longest pause, cycles", .key = "gc.longest_pause_cycles"},
    {"Peak memory, MB", "memory.peak_bytes", .style = MEGABYTES},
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
    {"Share with nothing to do", "barrier.idle.share", SHARE, .needs = "barrier.diverted"},
    {"Cycles per trap or slow path", "barrier.cycles_per_trap", CYCLES, .needs = "barrier.diverted",
     .is_headline = true},
    {"  the longest", "barrier.longest_trap_cycles", .needs = "barrier.diverted"},
    {.label = ""},
    {"Cycles per assignment", "barrier.cycles_per_assignment", CYCLES, .is_headline = true},
    PART("trap entry and return", "entry"),
    PART("working out the cause", "cause"),
    PART("region check", "region"),
    PART("root-set update", "roots"),
    PART("greying", "grey"),
    PART("finishing the store", "store"),
    {"  unit's reads, writes, stalls", "barrier.parts.unit", CYCLES, .per = "barrier.assignments", .is_optional = true},
    {"  read barrier", "barrier.parts.read", CYCLES, .per = "barrier.assignments", .is_optional = true},
    {"Critical tasks: worst response", "scheduler.critical.longest_response_cycles", .is_optional = true},
    {"Critical tasks: worst latency", "scheduler.critical.longest_latency_cycles", .is_optional = true},
    {"Deadlines missed", "scheduler.deadline_misses", .is_optional = true},
    {"Marked part: cycles", "marked.cycles", .is_optional = true},
    {"  assignments", "marked.barrier.assignments", .needs = "marked.cycles", .is_optional = true},
    {"  cycles per assignment", "marked.barrier.cycles_per_assignment", CYCLES, .is_optional = true},
    {"Stores checked", "check.stores", .is_optional = true},
    {"Misses", "check.missed", .is_optional = true},
};

static NumberText cell(const Row *row, const json_t *statistics) {
    const char *needs = row->needs ? row->needs : row->per;
    if (!statistic_at(statistics, row->key) || (needs && statistic_real(statistics, needs) == 0)) {
        return (NumberText){"-"};
    }
    double value = statistic_real(statistics, row->key) / (row->per ? statistic_real(statistics, row->per) : 1);
    NumberText result;
    switch (row->style) {
    case COUNT:
        return grouped(statistic_count(statistics, row->key));
    case CYCLES:
        g_snprintf(result.text, sizeof result.text, "%.2f", value);
        break;
    case SHARE:
        g_snprintf(result.text, sizeof result.text, "%.1f%%", 100 * value);
        break;
    case CHANGE:
        g_snprintf(result.text, sizeof result.text, "%+.2f%%", 100 * value);
        break;
    case MEGABYTES:
        g_snprintf(result.text, sizeof result.text, "%.2f", value / (1 << 20));
        break;
    }
    return result;
}

static bool is_shown(const Row *row, const Variant *variants, size_t count) {
    bool shown = !row->is_optional;
    for (size_t i = 0; i < count; i++) {
        shown |= statistic_real(variants[i].statistics, row->key) != 0;
    }
    return shown;
}

void print_comparison(FILE *out, const Variant *variants, size_t count) {
    Emphasis emphasis = emphasis_for(out);
    int width = LEAST_COLUMN_WIDTH;
    for (size_t i = 0; i < count; i++) {
        width = MAX(width, 2 + (int)strlen(cell(&rows[0], variants[i].statistics).text));
    }
    fprintf(out, "%s%*s", emphasis.bold, LABEL_WIDTH, "");
    for (size_t i = 0; i < count; i++) {
        fprintf(out, "%*s", width, variants[i].name);
    }
    fprintf(out, "%s\n", emphasis.plain);
    for (const Row *row = rows; row < rows + G_N_ELEMENTS(rows); row++) {
        if (!row->key) {
            fputc('\n', out);
        } else if (is_shown(row, variants, count)) {
            fprintf(out, "%s%-*s", row->is_headline ? emphasis.bold : "", LABEL_WIDTH, row->label);
            for (size_t i = 0; i < count; i++) {
                fprintf(out, "%*s", width, cell(row, variants[i].statistics).text);
            }
            fprintf(out, "%s\n", row->is_headline ? emphasis.plain : "");
        }
    }
}
