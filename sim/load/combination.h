/* Holds a configuration to what its collector and barrier say they go with. */
#ifndef SIM_LOAD_COMBINATION_H
#define SIM_LOAD_COMBINATION_H

#include "sim/options/config.h"

/* Makes --regions and --collector agree, and refuses an impossible combination with the descriptor's reason. */
bool settle_collector(PjsimConfig *config, GError **error);

/* Why the barrier of this name does not go with the collector, or NULL if neither says. The caller frees it. */
char *why_barrier_is_refused(const Collector *collector, const char *barrier);

#endif
