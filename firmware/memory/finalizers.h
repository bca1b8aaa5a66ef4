/* Keeps track of the objects whose finalizers have not run, in the heap and in scopes. */
#ifndef FIRMWARE_MEMORY_FINALIZERS_H
#define FIRMWARE_MEMORY_FINALIZERS_H

#include <stdbool.h>

#include "firmware/probe.h"

/* Spares most programs a search when they leave a scope. */
extern bool finalizers_ever_in_scopes;

/* For each new instance of a class with a finalizer. */
void finalizer_register(Ref object);

/* Takes an object off a list, or returns 0. */
Ref finalizers_pop(Finalizable **list);

/* In the heap: those not yet found dead, and those that wait for the finalizer thread. */
extern Finalizable *all_finalizable, *ready_to_finalize;

static inline void finalizers_push(Finalizable **list, Finalizable *record) {
    record->next = *list;
    *list = record;
}

/* Stops the running thread while the finalizers of dead heap objects run, at no less than its priority. Returns whether
 * any did. */
bool finalizers_catch_up(void);

#endif
