/* A digest of the files that a run reads, so that an edited program is run again. */
#ifndef FRONTENDS_SWEEP_INPUTS_H
#define FRONTENDS_SWEEP_INPUTS_H

#include "sim/options/config.h"

/* Covers the firmware, the class library, and all that sim/load/inputs.h finds. `known` keeps each path's digest, as
 * strings that it owns. The caller frees the result. */
char *inputs_digest(GHashTable *known, const char *const *paths, const PjsimConfig *config, GError **error);

#endif
