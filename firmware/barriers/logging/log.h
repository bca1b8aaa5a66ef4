/* What a collector does with the entries of the logging unit's log. */
#ifndef FIRMWARE_BARRIERS_LOGGING_LOG_H
#define FIRMWARE_BARRIERS_LOGGING_LOG_H

#include <pj/hooks.h>

/* WB_VECTOR matched a store into this slot, which may have been overwritten since. The collector must define it. */
PJ_BARRIER_PART("grey") void barrier_logged_slot(Ref *slot);

#endif
