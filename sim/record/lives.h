/* Turns what the watcher tells of objects into records of their allocations, moves and deaths. */
#ifndef SIM_RECORD_LIVES_H
#define SIM_RECORD_LIVES_H

#include "sim/observe/watcher.h"
#include "sim/record/exports.h"

typedef struct Lives Lives;

/* NULL if the core has no room for the watches. An image that does not mark its allocations yields no record. */
Lives *lives_new(const Guest *guest, Watcher *watcher, Exports *exports);
void lives_free(Lives *lives);

#endif
