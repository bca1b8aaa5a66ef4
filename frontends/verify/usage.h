/* A handler that is misspelt, or that the chosen barrier never calls, must not pass on the shipped one's merit. */
#ifndef FRONTENDS_VERIFY_USAGE_H
#define FRONTENDS_VERIFY_USAGE_H

#include "sim/options/config.h"

/* Whether the workload links, and has nothing of the --firmware file in it. `warnings` gets the compiler's. */
bool firmware_is_unused(const PjsimConfig *config, const char *workload, GString *warnings);

#endif
