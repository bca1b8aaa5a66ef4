/* Adds up what the barrier cost at each source line. */
#ifndef TRACES_SITES_H
#define TRACES_SITES_H

#include <glib.h>

#include "traces/sink.h"

typedef struct {
    const StoreSite *site; /* one of those on the line */
    uint64_t stores, diverted, idle, cycles;
} SiteCost;

/* `costs` is an array of SiteCost by site number, made by site_costs_new. */
GArray *site_costs_new(void);
void site_costs_add(GArray *costs, const StoreRecord *store, const StoreSite *site);
/* A new array with one row for each line of each method, costliest first. */
GArray *site_costs_by_line(const GArray *costs);

/* "Shuffle.put(Shuffle.java:31)". The caller frees it. */
char *site_text(const StoreSite *site);

#endif
