/* What must happen at an assignment: table III of "Improving the memory management performance of RTSJ". */
#ifndef SIM_CHECK_RULES_H
#define SIM_CHECK_RULES_H

#include "firmware/config.h"
#include "sim/guest/guest.h"

typedef struct {
    unsigned needed; /* ACTION_ bits */
    bool may_refuse; /* the scope model allows either answer */
} Verdict;

/* `store` gives the operands, task and phase as they are before the barrier acts. */
Verdict assignment_rules(const Guest *guest, const StoreRecord *store, bool holder_is_root, ScopeModel model);

#endif
