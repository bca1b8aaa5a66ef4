/* What a design claims to do, which decides the cases that it must meet. All of it comes from descriptors and options.
 */
#ifndef FRONTENDS_VERIFY_DESIGN_H
#define FRONTENDS_VERIFY_DESIGN_H

#include "sim/options/config.h"

typedef struct {
    bool has_areas;      /* immortal memory, scopes and critical tasks */
    bool marks;          /* the program runs while the collector is marking */
    bool sweeps;         /* and while it is sweeping */
    bool takes_snapshot; /* what matters in a store is the value that it overwrites */
    bool has_colours;
    bool orders_pages; /* it may collect one old object before another */
    bool has_stale_tags;
    bool refuses_illegal_stores;
    bool critical_tasks_read_heap;
    bool has_spare_cars; /* enough for each scope of a round to have its own */
} Claims;

/* Turns the checker on, and works out the claims. Refuses what has nothing to be judged. */
bool design_settle(PjsimConfig *config, Claims *claims, GError **error);

/* Adds the options that were given for the design to a command line. */
void design_append_options(GString *line, const PjsimConfig *config);

#endif
