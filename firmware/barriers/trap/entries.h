/* The way from a barrier trap to its handler and back. */
#ifndef FIRMWARE_BARRIERS_TRAP_ENTRIES_H
#define FIRMWARE_BARRIERS_TRAP_ENTRIES_H

#include <stdbool.h>

/* When scopes share a car, the split traps no longer tell the cause, so all go to the handler that works it out. */
void barrier_install_traps(bool cars_are_shared);

#endif
