/* One assignment as the player shows it. */
#ifndef FRONTENDS_REPORT_STORES_H
#define FRONTENDS_REPORT_STORES_H

#include "frontends/report/scene.h"

typedef struct {
    const Guest *guest;
    const PjsimConfig *config;
    Names *names;
    Tables *tables;
    RecentHolders recent;
} StoreScribe;

/* What the barrier got wrong, or NULL. */
const char *store_fault(const StoreScribe *scribe, const WatchedStore *assignment);
/* Call it as the watcher tells of the assignment. */
json_t *store_describe(StoreScribe *scribe, const WatchedStore *assignment);

/* The names of the four tags. */
json_t *store_tag_names(const PjsimConfig *config);

#endif
