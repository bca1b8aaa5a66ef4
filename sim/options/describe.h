/* A configuration in one line. */
#ifndef SIM_OPTIONS_DESCRIBE_H
#define SIM_OPTIONS_DESCRIBE_H

#include "sim/options/config.h"

/* "heap 8M, tags reference, cars chip, memory-latency 12,4", and each other option that is not at its default,
 * --barrier aside. The caller frees it. */
char *describe_config(const PjsimConfig *config);

#endif
