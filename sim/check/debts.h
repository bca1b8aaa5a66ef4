/* Barrier work that a barrier has put off. It must be done before the collector next changes phase. */
#ifndef SIM_CHECK_DEBTS_H
#define SIM_CHECK_DEBTS_H

#include "sim/observe/watcher.h"

/* The last assignment to each slot that is owed something. Release it with g_hash_table_unref. */
typedef GHashTable Debts;

Debts *debts_new(void);
void debts_add(Debts *debts, const WatchedStore *assignment);

/* Forgets the debts whose `owed` actions have been done, and those of holders in `freed_region`, which may be
 * REGION_NONE. Returns the oldest that is left, with `done` up to date, or NULL. */
const WatchedStore *debts_review(Debts *debts, const Guest *guest, unsigned owed, uint32_t freed_region);

#endif
