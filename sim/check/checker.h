/* --check: confirms from the host that each barrier did what it had to, and that nothing reachable is freed. */
#ifndef SIM_CHECK_CHECKER_H
#define SIM_CHECK_CHECKER_H

#include <jansson.h>

#include "sim/observe/watcher.h"

typedef struct Checker Checker;

/* The first miss stops the core. */
Checker *checker_new(Cpu *cpu, const Guest *guest, Watcher *watcher);
void checker_free(Checker *checker);

/* Describes the miss, in several lines; NULL while there is none. */
const char *checker_miss(const Checker *checker);
json_t *checker_statistics(const Checker *checker);

/* What is wrong with an assignment, or NULL. A unit that deferred its work may yet put it right. */
const char *assignment_fault(const Assignment *assignment);

#endif
