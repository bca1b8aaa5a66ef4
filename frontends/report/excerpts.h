/* Chooses the assignments that the player holds, and records them.
 *
 * A run is seen once, so the choice is made as it goes: the first assignments, then an excerpt from each assignment
 * of a case that has no example yet, and a short one from each further instruction that stores. */
#ifndef FRONTENDS_REPORT_EXCERPTS_H
#define FRONTENDS_REPORT_EXCERPTS_H

#include "frontends/report/tables.h"
#include "sim/pjsim.h"

typedef struct Excerpts Excerpts;

/* Excerpts stop when the tables have counted `budget` bytes. */
Excerpts *excerpts_new(PjsimMachine *machine, Tables *tables, size_t budget);
void excerpts_free(Excerpts *excerpts);
/* Call between runs of the core. Returns the cycle at which to call again. */
uint64_t excerpts_prepare(Excerpts *excerpts);
/* Adds "stores", "sites" and "cases" to the run. */
void excerpts_finish(Excerpts *excerpts, json_t *run);

#endif
