/* The part of a run that its traces cover. */
#ifndef TRACES_LIMITS_H
#define TRACES_LIMITS_H

#include "traces/sink.h"

typedef struct {
    uint64_t from, until; /* cycles, both included */
    const char *method;   /* NULL for all code */
    bool marked_only;
    bool in_marked_part; /* kept by limits_admit_event */
} TraceLimits;

/* Whether `wanted` is a whole run of the dotted parts of a name: "a.B.c" has "c", "B.c", "B" and "a.B", not "B.". */
bool name_matches(const char *name, const char *wanted);

static inline bool limits_admit_cycle(const TraceLimits *limits, uint64_t cycle) {
    return cycle >= limits->from && cycle <= limits->until && (!limits->marked_only || limits->in_marked_part);
}

static inline bool limits_admit_store(const TraceLimits *limits, const StoreRecord *store, const StoreSite *site) {
    return limits_admit_cycle(limits, store->cycle) && (!limits->method || name_matches(site->method, limits->method));
}

/* Must see every event. Events belong to no method. */
bool limits_admit_event(TraceLimits *limits, const EventRecord *event);

#endif
