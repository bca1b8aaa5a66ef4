/* Decides which differences between variants the measurements show, and says so in words. */
#ifndef FRONTENDS_COMPARE_RANKING_H
#define FRONTENDS_COMPARE_RANKING_H

#include <glib.h>
#include <stdbool.h>

#include "sim/measure/interval.h"
#include "sim/options/command_flags.h"

typedef struct {
    const char *name;
    Interval cost;
    double by_layout[MOST_LAYOUTS];
    double cache_stalls; /* the part of the cost that is waiting for the instruction cache */
    double least_gap;    /* a smaller difference counts as none */
} Entrant;

/* Layout by layout, so that what the two share, the baseline included, drops out. */
Interval difference_between(const Entrant *cheap, const Entrant *dear);
/* Over several layouts: whether the interval of the difference is above 0. In one: whether the gap is mostly not the
 * cache's doing. */
bool is_shown_cheaper(const Entrant *cheap, const Entrant *dear);
bool cache_could_explain(const Entrant *cheap, const Entrant *dear);

/* Sorts an array of Entrant, cheapest first. */
void sort_entrants(GArray *entrants);
/* For two or more sorted entrants: "a and b cost less than c; no difference shown between a and b". */
char *ranking_text(const GArray *entrants);

#endif
