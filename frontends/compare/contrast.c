#include "frontends/compare/contrast.h"

#include <math.h>

#include "frontends/compare/comparison.h"
#include "sim/measure/added.h"

/* In cycles for each assignment, and as a share of the run. */
#define LEAST_ADDED_GAP 0.05
#define LEAST_TOTAL_GAP 0.001

/* The statistics of two runs in the same layout. */
typedef struct {
    const json_t *own, *reference;
} RunPair;

typedef double Quantity(RunPair runs, const char *key);

static double excess(RunPair runs, const char *key) {
    return statistic_real(runs.own, key) - statistic_real(runs.reference, key);
}

static double excess_per_assignment(RunPair runs, const char *key) {
    return per_assignment(excess(runs, key), runs.own);
}

/* What a baseline's collector does for want of a barrier is not work that a barrier has left. */
static double left_to_collector(RunPair runs, const char *key) {
    return runs.own == runs.reference ? 0 : per_assignment(statistic_real(runs.own, key), runs.own);
}

static double excess_share(RunPair runs, const char *key) {
    return excess(runs, key) / statistic_real(runs.reference, "cycles");
}

/* `part` is NULL for the whole run. */
static double added(RunPair runs, const char *part) {
    return part ? added_cycles(statistic_at(runs.own, part), statistic_at(runs.reference, part))
                : added_cycles(runs.own, runs.reference);
}

static double added_share(RunPair runs, const char *unused) {
    (void)unused;
    return working_cycles(runs.own) / working_cycles(runs.reference) - 1;
}

/* Its mean over programs leads to their geometric mean. */
static double log_ratio(RunPair runs, const char *left_out) {
    double own = statistic_real(runs.own, "cycles"), reference = statistic_real(runs.reference, "cycles");
    if (left_out) {
        own -= statistic_real(runs.own, left_out);
        reference -= statistic_real(runs.reference, left_out);
    }
    return log(own / reference);
}

static const Comparison *first_program(const Contrast *contrast) { return contrast->programs->pdata[0]; }

static double in_layout(const Contrast *contrast, guint layout, Quantity *quantity, const char *key) {
    double sum = 0;
    for (guint i = 0; i < contrast->programs->len; i++) {
        const Column *columns = ((const Comparison *)contrast->programs->pdata[i])->columns;
        RunPair runs = {columns[contrast->column].runs[layout].statistics,
                        columns[contrast->reference].runs[layout].statistics};
        sum += quantity(runs, key);
    }
    return sum / contrast->programs->len;
}

static Interval over_layouts(const Contrast *contrast, Quantity *quantity, const char *key) {
    guint layouts = first_program(contrast)->layouts;
    g_autofree double *samples = g_new(double, layouts);
    for (guint layout = 0; layout < layouts; layout++) {
        samples[layout] = in_layout(contrast, layout, quantity, key);
    }
    return interval_of(samples, layouts);
}

static void put_mean(json_t *statistics, const char *name, const Contrast *contrast, Quantity *quantity,
                     const char *key) {
    statistic_put(statistics, name, json_real(over_layouts(contrast, quantity, key).mean));
}

json_t *interval_json(Interval interval) {
    return interval.count > 1
               ? json_pack("{s:f, s:f, s:f}", "mean", interval.mean, "low", interval.low, "high", interval.high)
               : json_pack("{s:f}", "mean", interval.mean);
}

void put_added(json_t *statistics, const Contrast *contrast) {
    static const struct {
        const char *name, *key;
    } parts[] = {{"added.parts.barrier", "accounts.barrier"},
                 {"added.parts.program", "accounts.program"},
                 {"added.parts.allocation", "accounts.allocation"},
                 {"added.parts.emulation", "accounts.emulation"},
                 {"added.icache", "core.stalls.icache"}};
    statistic_put(statistics, "added", interval_json(over_layouts(contrast, added, NULL)));
    json_t *by_layout = json_array();
    for (guint layout = 0; layout < first_program(contrast)->layouts; layout++) {
        json_array_append_new(by_layout, json_real(in_layout(contrast, layout, added, NULL)));
    }
    statistic_put(statistics, "added.by_layout", by_layout);
    put_mean(statistics, "added.share", contrast, added_share, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        put_mean(statistics, parts[i].name, contrast, excess_per_assignment, parts[i].key);
    }
    put_mean(statistics, "added.left_to_collector", contrast, left_to_collector, "barrier.left_to_collector");
    statistic_put(statistics, "added.code_bytes", json_integer(llround(in_layout(contrast, 0, excess, "code.bytes"))));
    statistic_put(statistics, "added.java_code_bytes",
                  json_integer(llround(in_layout(contrast, 0, excess, "code.java_bytes"))));
    if (statistic_at(statistics, "marked")) {
        statistic_put(statistics, "marked.added", interval_json(over_layouts(contrast, added, "marked")));
    }
}

void put_slowdown(json_t *statistics, const Contrast *contrast) {
    Interval whole = over_layouts(contrast, excess_share, "cycles");
    double barrier = over_layouts(contrast, excess_share, "accounts.barrier").mean;
    double collector = over_layouts(contrast, excess_share, "accounts.collector").mean;
    statistic_put(statistics, "slowdown", json_real(whole.mean));
    if (whole.count > 1) {
        statistic_put(statistics, "slowdown_low", json_real(whole.low));
        statistic_put(statistics, "slowdown_high", json_real(whole.high));
    }
    statistic_put(statistics, "slowdown_parts",
                  json_pack("{s:f, s:f, s:f}", "barrier", barrier, "collector", collector, "rest",
                            whole.mean - barrier - collector));
    if (contrast->programs->len > 1) {
        statistic_put(statistics, "slowdown_geometric", json_real(expm1(over_layouts(contrast, log_ratio, NULL).mean)));
    }
}

void put_relative_cycles(json_t *statistics, const Contrast *contrast) {
    statistic_put(statistics, "relative_cycles",
                  json_real(exp(over_layouts(contrast, log_ratio, "accounts.idle").mean)));
}

static Entrant entrant_by(const Contrast *contrast, Quantity *cost, const char *key, Quantity *stalls,
                          double least_gap) {
    Entrant entrant = {.name = first_program(contrast)->columns[contrast->column].variant->name,
                       .cost = over_layouts(contrast, cost, key),
                       .cache_stalls = over_layouts(contrast, stalls, "core.stalls.icache").mean,
                       .least_gap = least_gap};
    for (guint layout = 0; layout < entrant.cost.count; layout++) {
        entrant.by_layout[layout] = in_layout(contrast, layout, cost, key);
    }
    return entrant;
}

Entrant entrant_by_added(const Contrast *contrast) {
    return entrant_by(contrast, added, NULL, excess_per_assignment, LEAST_ADDED_GAP);
}

Entrant entrant_by_total(const Contrast *contrast) {
    return entrant_by(contrast, log_ratio, "accounts.idle", excess_share, LEAST_TOTAL_GAP);
}
