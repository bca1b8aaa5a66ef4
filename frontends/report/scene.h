/* The few objects around an assignment, with the references between them, as its barrier left them. */
#ifndef FRONTENDS_REPORT_SCENE_H
#define FRONTENDS_REPORT_SCENE_H

#include "frontends/report/tables.h"
#include "sim/guest/names.h"
#include "sim/observe/watcher.h"

enum { SCENE_MEMORY = 6 };

/* The holders of the last few assignments: the only objects known that may refer to the next holder. */
typedef struct {
    const Identities *identities;
    TrackedObject holders[SCENE_MEMORY];
} RecentHolders;

/* Adds "objects" and "references" to `store`, and remembers its holder. Call it as the watcher tells of the
 * assignment. If objects have no identities, clear the holders whenever some may have been freed. */
void scene_describe(json_t *store, const WatchedStore *assignment, const Guest *guest, Names *names, Tables *tables,
                    RecentHolders *recent);

#endif
