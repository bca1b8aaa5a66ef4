/* --check: confirms from the host that each barrier did what it had to, and that nothing reachable is freed. */
#ifndef SIM_CHECK_CHECKER_H
#define SIM_CHECK_CHECKER_H

#include <jansson.h>

#include "sim/shadow/shadow.h"

typedef struct Checker Checker;

/* Refuses an image in which it could not see all that it must. The first miss stops the core. */
Checker *checker_new(Cpu *cpu, const Guest *guest, Watcher *watcher, Shadow *shadow, const PjsimConfig *config,
                     GError **error);
void checker_free(Checker *checker);
/* Call when the run ends, after watcher_finish. */
void checker_finish(Checker *checker);

/* Describes the miss, in several lines; NULL while there is none. */
const char *checker_miss(const Checker *checker);
/* When it was: the start of the assignment that is to blame, or else the moment of its discovery. */
uint64_t checker_miss_cycle(const Checker *checker, bool *is_assignment);
json_t *checker_statistics(const Checker *checker);

#endif
