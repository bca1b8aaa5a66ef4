/* Memory in use, the collector's phases and the barrier's cycles over a run of any length, in a bounded number of
 * samples: when they run out, each two become one. */
#ifndef FRONTENDS_REPORT_HISTORY_H
#define FRONTENDS_REPORT_HISTORY_H

#include <jansson.h>

#include "sim/observe/watcher.h"

typedef struct History History;

History *history_new(const Guest *guest, Watcher *watcher);
void history_free(History *history);
/* Call between runs of the core. Returns the cycle at which to call again. */
uint64_t history_prepare(History *history);
json_t *history_finish(History *history);

#endif
