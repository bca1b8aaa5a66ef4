/* Finds every object that the program can reach, by the host's own trace. It looks at no colour and no root set. */
#ifndef SIM_CHECK_REACH_H
#define SIM_CHECK_REACH_H

#include "sim/check/word_map.h"
#include "sim/guest/stack.h"

typedef enum { FROM_OBJECT, FROM_STACK, FROM_IMAGE, FROM_FIRMWARE } Origin;

typedef struct {
    Ref object;
    Origin origin;
    uint32_t source; /* FROM_OBJECT: the holder's index in Reach.found; FROM_STACK: the frame's pc */
    uint32_t slot;   /* where the reference was read */
} Reached;

typedef struct {
    const Guest *guest;
    GArray *found;  /* Reached, nearest to a root first */
    WordMap *marks; /* by header address: the number of the last trace to find it */
    uint32_t number;
} Reach;

void reach_init(Reach *reach, const Guest *guest);
void reach_clear(Reach *reach);

/* The portal and area of `dying_region` (which may be 0), and of any scope marked as dying, are not roots. */
void reach_trace(Reach *reach, uint32_t dying_region);

/* Finds only what the threads hold directly. `running` is where the current one is. */
void reach_trace_stacks(Reach *reach, GuestFrame running, uint32_t most_frames);

/* Whether a reference leads to a header that names a class. The trace does not look inside one that does not. */
bool is_object(const Guest *guest, Ref reference);

#endif
