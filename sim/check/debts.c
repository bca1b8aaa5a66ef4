#include "sim/check/debts.h"

Debts *debts_new(void) { return g_hash_table_new_full(NULL, NULL, NULL, g_free); }

void debts_add(Debts *debts, const WatchedStore *assignment) {
    g_hash_table_insert(debts, GUINT_TO_POINTER(assignment->record.slot), g_memdup2(assignment, sizeof *assignment));
}

static bool is_paid(const Guest *guest, StoreRecord *store, unsigned owed) {
    if (address_of(guest_word(guest, store->slot)) != address_of(store->value.reference)) {
        return true;
    }
    if (store->needed & ACTION_GREY && (guest_colour(guest, store->value.reference) != COLOUR_WHITE ||
                                        guest_colour(guest, holder_object(store)) == COLOUR_GREY)) {
        store->done |= ACTION_GREY;
    }
    if (store->needed & ACTION_ROOT && guest_is_in_root_set(guest, holder_object(store))) {
        store->done |= ACTION_ROOT;
    }
    return !(store->needed & ~store->done & owed);
}

static bool is_older(const StoreRecord *a, const StoreRecord *b) {
    return a->cycle != b->cycle ? a->cycle < b->cycle : a->slot < b->slot;
}

const WatchedStore *debts_review(Debts *debts, const Guest *guest, unsigned owed, uint32_t freed_region) {
    const WatchedStore *oldest = NULL;
    GHashTableIter each;
    g_hash_table_iter_init(&each, debts);
    for (WatchedStore *debt; g_hash_table_iter_next(&each, NULL, (void **)&debt);) {
        if (debt->record.holder.region == freed_region || is_paid(guest, &debt->record, owed)) {
            g_hash_table_iter_remove(&each);
        } else if (!oldest || is_older(&debt->record, &oldest->record)) {
            oldest = debt;
        }
    }
    return oldest;
}
