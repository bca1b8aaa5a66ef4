#include "sim/check/invariant.h"

#include "sim/options/options.h"

const InvariantRule *invariant_rule(const PjsimConfig *config) {
    static const InvariantRule reachability_alone = {0};
    static const InvariantRule *const rules[] = {[INVARIANT_NONE] = &reachability_alone,
                                                 [INVARIANT_STRONG] = &strong_invariant,
                                                 [INVARIANT_WEAK] = &weak_invariant};
    return rules[config_invariant_in_force(config)];
}

const char *assignment_fault(const InvariantRule *rule, const WatchedStore *assignment) {
    const StoreRecord *store = &assignment->record;
    unsigned missing = store->needed & ~store->done & (rule->owed | ACTION_REFUSE);
    if (store->done & ACTION_REFUSE) {
        if (!(store->needed & ACTION_REFUSE) && !assignment->may_refuse) {
            return "a legal assignment was refused";
        }
        return assignment->changed_slot ? "a refused assignment was stored all the same" : NULL;
    }
    if (missing & ACTION_REFUSE) {
        return "an illegal assignment was not refused";
    }
    if (missing & ACTION_ROOT) {
        return "an object outside the heap points into it, and is not in the root set";
    }
    if (missing & ACTION_GREY) {
        return "a white object was stored where the collector may not look again";
    }
    /* Two scopes that nothing compared, as under --barrier none, do no harm if the store was legal. */
    return assignment->reached_slot ? NULL : "the barrier's handler did not finish the store";
}
