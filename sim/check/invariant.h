/* What a collector's invariant asks of each assignment. Each invariant has a file of its own. */
#ifndef SIM_CHECK_INVARIANT_H
#define SIM_CHECK_INVARIANT_H

#include "sim/observe/watcher.h"

typedef struct {
    unsigned owed;        /* the actions that a store must get, if it needs them */
    bool ends_marking;    /* with no reachable object white */
    const char *untested; /* what to say of a run in which `tests` was never true */
    /* Whether the collector relies on the barrier at this store. May be NULL, as may the next. */
    bool (*tests)(const Guest *guest, const WatchedStore *store);
    /* A further fault of the store, or NULL. `slots` is the rule's own set, which is emptied when marking starts. */
    const char *(*fault)(const Guest *guest, const WatchedStore *store, GHashTable *slots);
} InvariantRule;

extern const InvariantRule strong_invariant, weak_invariant;

/* That of --invariant, or else the one that the collector has under its barrier. */
const InvariantRule *invariant_rule(const PjsimConfig *config);

/* What is wrong with an assignment by the actions that it got, or NULL. A barrier that deferred its work may yet put
 * it right. */
const char *assignment_fault(const InvariantRule *rule, const WatchedStore *assignment);

#endif
