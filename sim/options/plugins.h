/* --collector and --barrier, whose values are the descriptors that ship with pjsim or lie in a user's folder. */
#ifndef SIM_OPTIONS_PLUGINS_H
#define SIM_OPTIONS_PLUGINS_H

#include "sim/options/options.h"

/* The default comes first, and NULL last. If they cannot be read, there is only a blank one, and this fails. */
const Collector *const *shipped_collectors(void);
bool shipped_collectors_are_whole(GError **error);

const Choice *collector_choices(void);
const Choice *barrier_choices(void);

bool read_collector(PjsimConfig *config, const char *text, GError **error);
bool read_barrier(PjsimConfig *config, const char *text, GError **error);

/* Takes a reference. The barrier becomes the one that was asked for if the collector has it, and else its default. */
void config_use_collector(PjsimConfig *config, const Collector *collector);

#endif
