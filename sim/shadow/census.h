/* --census: how much a program allocates, how much of that is alive at once, and how long it lives. */
#ifndef SIM_SHADOW_CENSUS_H
#define SIM_SHADOW_CENSUS_H

#include <jansson.h>

#include "sim/shadow/shadow.h"

typedef struct LiveCensus LiveCensus;

LiveCensus *live_census_new(const Guest *guest, Watcher *watcher, Shadow *shadow);
void live_census_free(LiveCensus *census);
json_t *live_census_statistics(const LiveCensus *census);

#endif
