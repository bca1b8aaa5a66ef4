/* The pipeline as a Kanata log, which the viewer Konata draws: a row for each group, wrong-path ones included. */
#ifndef SIM_RECORD_KANATA_H
#define SIM_RECORD_KANATA_H

#include <stdio.h>

#include "sim/guest/guest.h"

typedef struct Kanata Kanata;

Kanata *kanata_new(FILE *out, const Guest *guest);
void kanata_free(Kanata *kanata);

/* Groups get a row only in a cycle that is `admitted`, but one that has a row is followed to its end. */
void kanata_add(Kanata *kanata, const CpuStages *stages, bool admitted);
/* Ends the rows in flight, before a gap in the cycles or the end of the log. */
void kanata_break(Kanata *kanata);

#endif
