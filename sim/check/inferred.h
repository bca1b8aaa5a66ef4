/* --check under --regions inferred. Each function returns a miss in words, which the caller frees, or NULL. */
#ifndef SIM_CHECK_INFERRED_H
#define SIM_CHECK_INFERRED_H

#include "sim/shadow/shadow.h"

/* No reference may cross regions, save into the permanent one. */
char *check_inferred_store(const Guest *guest, const StoreRecord *store);
/* Since none does, only a stack can lead to a region that is about to be freed. Call it as inferred_destroy starts. */
char *check_inferred_destruction(const Guest *guest, Shadow *shadow, uint32_t region, bool in_every_frame);

#endif
