/* Puts a miss into words. The caller frees each result. */
#ifndef SIM_CHECK_MISSES_H
#define SIM_CHECK_MISSES_H

#include "sim/check/reach.h"
#include "sim/observe/watcher.h"

char *describe_missed_store(const Guest *guest, const Assignment *assignment, const char *problem);

/* `lost` is one of reach->found, or has no origin known if `reach` is NULL. `writers` gives each slot's last site. */
char *describe_lost_object(const Guest *guest, const Reach *reach, const Reached *lost, const WordMap *writers,
                           const char *problem);

/* "grey the value, and add the holder to the root set", or "nothing". */
void append_actions(GString *text, unsigned actions);

#endif
