/* Keeps track of the objects whose finalizers have not run, in the heap and in scopes. */
#ifndef FIRMWARE_GC_FINALIZERS_H
#define FIRMWARE_GC_FINALIZERS_H

#include "firmware/probe.h"

#include <stdbool.h>

/* Spares most programs a search when they leave a scope. */
extern bool finalizers_ever_in_scopes;

/* For each new instance of a class with a finalizer. */
void finalizer_register(Ref object);

/* Takes an object off a list, or returns 0. */
Ref finalizers_pop(Finalizable **list);

void finalizers_start(void);
void finalizers_shade_ready(void);

/* Once marking has found all it can: greys the white ones and queues them. Returns whether there were any. */
bool finalizers_revive(void);

#endif
