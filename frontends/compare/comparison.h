/* One program under every variant, each in the same series of layouts. */
#ifndef FRONTENDS_COMPARE_COMPARISON_H
#define FRONTENDS_COMPARE_COMPARISON_H

#include "frontends/compare/variant_run.h"
#include "frontends/compare/variants.h"

typedef struct {
    const Variant *variant;
    VariantRun *runs;    /* by layout */
    uint64_t spare_heap; /* unless 0, the larger heap that a baseline was given */
} Column;

typedef struct {
    GStrv paths;
    PjsimProgram program;
    PjsimConfig *config; /* what the columns have in common */
    guint layouts, count;
    Column *columns;
    GPtrArray *plans; /* FloorPlan */
    GError *error;    /* why the program could not be run */
} Comparison;

typedef struct {
    const Invocation *invocation;
    const GArray *variants;
    guint layouts;
    bool has_report;
    bool is_suite; /* a program that cannot be linked then does not stop the others */
} ComparisonPlan;

Comparison *comparison_new(const ComparisonPlan *plan, const char *const *paths);
void comparison_free(Comparison *comparison);

/* Runs them all, or as far as Ctrl-C allows. */
void run_comparisons(const ComparisonPlan *plan, const GPtrArray *comparisons);

/* The options that its columns share, as `config` has them. The caller frees it. */
char *describe_comparison(const Comparison *comparison, const PjsimConfig *config);

/* The column that stands first among those of the same collector, if it is a baseline; otherwise NULL. */
const Column *baseline_of(const Comparison *comparison, const Column *column);

#define FOR_EACH_COLUMN(column, comparison)                                                                            \
    for (Column *column = (comparison)->columns; column < (comparison)->columns + (comparison)->count; column++)
#define FOR_EACH_RUN(run, column, comparison)                                                                          \
    for (VariantRun *run = (column)->runs; run < (column)->runs + (comparison)->layouts; run++)

#endif
