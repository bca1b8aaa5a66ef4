/* A run's statistics as JSON. docs/measurement.md lists the keys. */
#ifndef SIM_MEASURE_STATISTICS_H
#define SIM_MEASURE_STATISTICS_H

#include <glib.h>
#include <jansson.h>

#include "sim/measure/tally.h"
#include "sim/pjsim.h"

/* Raised when a key changes its meaning or goes; new keys do not raise it. */
enum { STATISTICS_FORMAT = 1 };
/* Of a number that is not whole. */
enum { STATISTICS_DIGITS = 15 };

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_t, json_decref)

/* The keys that are known before the run: format, version, program, arguments and config. */
json_t *run_description(GStrv paths, GStrv arguments, const PjsimConfig *config);
/* Adds all that was counted in a run. */
void statistics_put_counts(json_t *out, const Tally *tally);

/* Sets a key such as "barrier.parts.grey", making the objects on the way, and takes the value. */
void statistic_put(json_t *object, const char *key, json_t *value);
/* The value at a key such as "barrier.traps.gc_notify", or NULL. */
json_t *statistic_at(const json_t *statistics, const char *key);
/* Both give 0 if there is no number there. */
uint64_t statistic_count(const json_t *statistics, const char *key);
double statistic_real(const json_t *statistics, const char *key);

/* Indented, and ending with a newline. The caller frees it. */
char *statistics_text(const json_t *statistics);

#endif
