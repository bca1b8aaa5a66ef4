/* Turns the pipeline's log on around the assignments that are recorded, and gives each its steps once they are in. */
#ifndef FRONTENDS_REPORT_CLOSEUPS_H
#define FRONTENDS_REPORT_CLOSEUPS_H

#include "cpu/cpu.h"
#include "frontends/report/tables.h"
#include "traces/records.h"

typedef struct Closeups Closeups;

/* `tests_come_first`: the barrier is in software, so an assignment ends as its store begins. */
Closeups *closeups_new(Cpu *cpu, const Image *image, Tables *tables, bool tests_come_first);
void closeups_free(Closeups *closeups);

/* Whether an assignment that begins now would be seen with the instructions that lead up to it. */
bool closeups_are_ready(const Closeups *closeups);
/* `store` gains its steps later. Call both from the watcher's callbacks, the second for every assignment. */
void closeups_begin(Closeups *closeups, json_t *store);
void closeups_end(Closeups *closeups, const StoreRecord *record);

/* Call between runs of the core. Returns the cycle at which to call again. */
uint64_t closeups_prepare(Closeups *closeups, bool more_are_expected);
void closeups_finish(Closeups *closeups);

#endif
