/* Whether one scope encloses another, as each scope model decides it. */
#ifndef FIRMWARE_MEMORY_NESTING_H
#define FIRMWARE_MEMORY_NESTING_H

#include "firmware/cars.h"

/* The entry sought is most often the first, so that way takes no branch. */
PJ_INLINE const ScopeEntry *find_entry(const ScopeEntry *entry, const Region *region) {
    if (PJ_UNLIKELY(entry && entry->region != region)) {
        do {
            entry = entry->outer;
        } while (entry && entry->region != region);
    }
    return entry;
}

/* RTSJ: down the scope stack to the inner scope, then on down to the outer one. */
PJ_INLINE bool encloses_by_stack(const ScopeEntry *top, const Region *outer, const Region *inner) {
    const ScopeEntry *entry = find_entry(top, inner);
    if (PJ_LIKELY(entry)) {
        return PJ_UNLIKELY(outer == inner) || PJ_LIKELY(find_entry(entry->outer, outer));
    }
    /* executeInArea has hidden the inner scope. Under the single parent rule its parents tell the same. */
    while (inner && inner != outer) {
        inner = inner->parent;
    }
    return inner != 0;
}

PJ_INLINE bool encloses_by_display(const Region *outer, const Region *inner) {
    return (int32_t)outer->depth <= (int32_t)inner->depth && inner->lineage[outer->depth - 1] == (word)outer;
}

PJ_INLINE bool encloses_by_name(const Region *outer, const Region *inner) {
    if (outer->depth > inner->depth) {
        return false;
    }
    for (word letter = 0; letter != outer->depth; letter++) {
        if (outer->lineage[letter] != inner->lineage[letter]) {
            return false;
        }
    }
    return true;
}

/* A scope encloses itself. */
PJ_INLINE bool scope_encloses(const Thread *thread, const Region *outer, const Region *inner) {
    switch (config_scopes) {
    case SCOPES_DISPLAY:
        return encloses_by_display(outer, inner);
    case SCOPES_NAMES:
        return encloses_by_name(outer, inner);
    default:
        return encloses_by_stack(thread->scopes, outer, inner);
    }
}

#endif
