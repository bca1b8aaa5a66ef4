/* One column against another, layout by layout, for one program or as the mean of several. */
#ifndef FRONTENDS_COMPARE_CONTRAST_H
#define FRONTENDS_COMPARE_CONTRAST_H

#include "frontends/compare/ranking.h"
#include "sim/measure/statistics.h"

typedef struct {
    const GPtrArray *programs; /* Comparison: at least one, in all of which both columns are complete */
    guint column, reference;
} Contrast;

/* `mean`, and for several layouts `low` and `high`. */
json_t *interval_json(Interval interval);

/* Gives the column's statistics the keys `added`, `slowdown` and their like. docs/measurement.md lists them. */
void put_added(json_t *statistics, const Contrast *contrast);
void put_slowdown(json_t *statistics, const Contrast *contrast);
void put_relative_cycles(json_t *statistics, const Contrast *contrast);

/* The column, to be ranked by the cycles that it adds to each assignment, or by all of its cycles but the idle ones. */
Entrant entrant_by_added(const Contrast *contrast);
Entrant entrant_by_total(const Contrast *contrast);

#endif
