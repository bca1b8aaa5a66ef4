/* The files that the trace options name, and the sinks that fill them with records. Runs and replays share this. */
#ifndef SIM_RECORD_EXPORTS_H
#define SIM_RECORD_EXPORTS_H

#include "sim/options/config.h"
#include "traces/limits.h"

typedef struct Exports Exports;

TraceLimits limits_of_config(const PjsimConfig *config);

/* `description` heads the store trace. `config` must outlive the result. */
Exports *exports_open(const PjsimConfig *config, const char *description, GError **error);
/* Discards the files unless they were finished. */
void exports_free(Exports *exports);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Exports, exports_free)

/* Opens one more file, to be put in place with the rest. A name that ends in .gz is compressed. */
FILE *exports_add_file(Exports *exports, const char *path, GError **error);

const TraceLimits *exports_limits(const Exports *exports);
bool exports_take_records(const Exports *exports);

/* Both apply the limits. The first returns whether the store is within them. */
bool exports_store(Exports *exports, const StoreRecord *store, const StoreSite *site);
void exports_event(Exports *exports, const EventRecord *event);
/* Following objects costs the host time, so ask first. */
bool exports_take_objects(const Exports *exports);
void exports_object(Exports *exports, const ObjectRecord *object, const ObjectClass *type);

bool exports_failed(const Exports *exports);
/* Puts every file that can be in place, and reports the first that cannot. */
bool exports_finish(Exports *exports, uint64_t last_cycle, GError **error);

#endif
