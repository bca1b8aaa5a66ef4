/* Puts recorded stores through another barrier unit or GC_CONFIG, and counts traps and misses. */
#ifndef TRACES_REPLAY_H
#define TRACES_REPLAY_H

#include "gcunit/model.h"
#include "traces/sink.h"

typedef enum { REPLAY_TAGS_AS_SEEN, REPLAY_TAGS_OF_REFERENCES, REPLAY_TAGS_OF_HEADERS } ReplayTags;

typedef struct {
    GcUnitDesign design;
    GcUnitCars cars;
    GcUnitClock *clock; /* a unit in Verilog, already reset, that decides in place of the design's C model; or NULL */
    void *instance;
    uint64_t clocks; /* that it has had */
    ReplayTags tags;
    /* The bits of GC_CONFIG to replace, and their values; index 1 is for critical tasks. */
    uint32_t config_mask[2], config_bits[2];
    bool page_check;       /* as if PSR.GCE were always set */
    bool keeps_slow_paths; /* the recorded software barrier still guards its stores */
    bool knows_nests;      /* the logging unit is told which scopes nest */
    bool was_logging;      /* and so the trace shows when it had not been told */
} ReplayUnit;

typedef struct {
    uint64_t stores;
    uint64_t signals[SIGNAL_COUNT];
    uint64_t slow_paths;
    uint64_t deferred; /* stores whose work a logging unit took on itself */
    uint64_t needless; /* traps and slow paths of stores that needed no action */
    uint64_t missed;   /* stores that needed an action and met no barrier */
    uint64_t missed_actions[ACTION_COUNT];
    StoreRecord first_miss;
    const StoreSite *first_miss_site;
} ReplayCounts;

/* Counts a store as it went in the recorded run. */
void count_recorded(ReplayCounts *counts, const StoreRecord *store, const StoreSite *site);
/* Counts it as it would go under `unit`. Returns NULL, or why a unit in Verilog has failed. */
const char *count_replayed(ReplayCounts *counts, ReplayUnit *unit, const StoreRecord *store, const StoreSite *site);

#endif
