/* The battery names each case before it makes the store, but its word is not taken. These look at the machine. */
#ifndef FRONTENDS_VERIFY_STAGING_H
#define FRONTENDS_VERIFY_STAGING_H

#include "frontends/verify/cases.h"
#include "sim/guest/guest.h"

/* Whether phase, task, cars, colours and tag are the case's. Call as the battery enters Measure.begin, since a barrier
 * for copies may change colours before any store is seen. */
bool case_is_staged(const Guest *guest, Case each, const Claims *claims);

/* Whether a store is between the case's regions. */
bool store_is_of_case(const StoreRecord *store, Case each);

#endif
