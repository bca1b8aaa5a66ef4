/* What must happen at an assignment: table III of "Improving the memory management performance of RTSJ". */
#ifndef SIM_OBSERVE_NEEDS_H
#define SIM_OBSERVE_NEEDS_H

#include "firmware/config.h"
#include "sim/guest/guest.h"

typedef struct {
    unsigned needed; /* ACTION_ bits */
    bool may_refuse; /* the scope model allows either answer */
} StoreNeeds;

/* `store` gives the operands, task and phase as they are before the barrier acts. */
StoreNeeds store_needs(const Guest *guest, const StoreRecord *store, bool holder_is_root, ScopeModel model);

#endif
