/* The weak invariant, as a snapshot keeps it: all that was reachable when marking started gets marked. So a barrier
 * greys a white object before it overwrites a reference to it that the collector has yet to read. */
#include "sim/check/invariant.h"

/* A black holder has been read. Whether one outside the heap has cannot be seen, so that is left to the trace. */
static bool overwrites_unread_slot(const Guest *guest, const WatchedStore *store) {
    const StoreRecord *record = &store->record;
    return record->marking && store->changed_slot && record->holder.region == REGION_HEAP &&
           record->holder.colour != COLOUR_BLACK && guest_region_number(guest, store->record.old_value) == REGION_HEAP;
}

static bool cuts_off_white_object(const Guest *guest, const WatchedStore *store) {
    return overwrites_unread_slot(guest, store) && store->old_colour == COLOUR_WHITE;
}

/* What was stored since marking started is no part of the snapshot. */
static const char *fault(const Guest *guest, const WatchedStore *store, GHashTable *written) {
    const StoreRecord *record = &store->record;
    bool is_first = record->marking && store->changed_slot && record->holder.colour != COLOUR_BLACK &&
                    g_hash_table_add(written, GUINT_TO_POINTER(record->slot));
    bool is_lost = is_first && !record->deferred && overwrites_unread_slot(guest, store) &&
                   guest_colour(guest, store->record.old_value) == COLOUR_WHITE;
    return is_lost ? "a reference to a white object was overwritten before the collector had read it" : NULL;
}

const InvariantRule weak_invariant = {
    .owed = ACTION_ROOT,
    .ends_marking = true,
    .untested = "greying was never tested: no reference to a white object was overwritten before it was scanned",
    .tests = cuts_off_white_object,
    .fault = fault,
};
