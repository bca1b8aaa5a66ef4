#include "sim/observe/needs.h"

/* Bounds a walk of a chain that faulty firmware has tied in a loop. */
enum { LONGEST_CHAIN = 100000 };

static bool is_ancestor(const Guest *guest, uint32_t outer, uint32_t inner) {
    for (int steps = 0; inner && steps < LONGEST_CHAIN; steps++) {
        inner = GUEST_FIELD(guest, inner, Region, parent);
        if (inner == outer) {
            return true;
        }
    }
    return false;
}

/* The first entry for `region` from `entry` outwards, or 0. */
static uint32_t find_entry(const Guest *guest, uint32_t entry, uint32_t region) {
    for (int steps = 0; entry && steps < LONGEST_CHAIN; steps++) {
        if (GUEST_FIELD(guest, entry, ScopeEntry, region) == region) {
            return entry;
        }
        entry = GUEST_FIELD(guest, entry, ScopeEntry, outer);
    }
    return 0;
}

static StoreNeeds between_scopes(const Guest *guest, const StoreRecord *store, ScopeModel model) {
    uint32_t inner = guest_region(guest, store->holder.reference), outer = guest_region(guest, store->value.reference);
    if (model == SCOPES_CYCLES) {
        uint32_t holder_entry = find_entry(guest, GUEST_FIELD(guest, guest_thread(guest), Thread, scopes), inner);
        /* Other threads' stacks may tie the two together; freeing them is checked in any case. */
        return (StoreNeeds){ACTION_NESTING, .may_refuse = !find_entry(guest, holder_entry, outer)};
    }
    return (StoreNeeds){.needed = ACTION_NESTING | (is_ancestor(guest, outer, inner) ? 0 : ACTION_REFUSE)};
}

static unsigned for_heap_value(const Guest *guest, const StoreRecord *store, bool holder_is_root) {
    if (store->critical) {
        return ACTION_REFUSE;
    }
    if (guest->orders_pages) {
        bool leads_to_sooner =
            guest_collection_order(guest, store->value.reference) < guest_collection_order(guest, holder_object(store));
        return leads_to_sooner ? ACTION_ROOT : 0;
    }
    bool outside_heap = store->holder.region != REGION_HEAP;
    bool is_hidden =
        store->marking && store->value.colour == COLOUR_WHITE && (outside_heap || store->holder.colour == COLOUR_BLACK);
    return (is_hidden ? ACTION_GREY : 0) | (outside_heap && !holder_is_root ? ACTION_ROOT : 0);
}

StoreNeeds store_needs(const Guest *guest, const StoreRecord *store, bool holder_is_root, ScopeModel model) {
    uint32_t holder = store->holder.region, value = store->value.region;
    if (holder == REGION_NONE || value == REGION_NONE || value == REGION_IMMORTAL) {
        return (StoreNeeds){0};
    }
    if (value == REGION_HEAP) {
        return (StoreNeeds){.needed = for_heap_value(guest, store, holder_is_root)};
    }
    if (holder < REGION_FIRST_SCOPE) {
        return (StoreNeeds){.needed = ACTION_REFUSE};
    }
    return holder == value ? (StoreNeeds){0} : between_scopes(guest, store, model);
}
