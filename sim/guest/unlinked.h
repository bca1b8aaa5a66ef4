/* Tells what a Java program has asked for that its image lacks. */
#ifndef SIM_GUEST_UNLINKED_H
#define SIM_GUEST_UNLINKED_H

#include "sim/guest/guest.h"

/* A text for each, which may have several lines. The caller frees the list. */
GPtrArray *guest_unlinked_reached(const Guest *guest);

#endif
