/* Makes runs side by side, each in a process of its own, so that one that dies takes no other with it. */
#ifndef FRONTENDS_SWEEP_WORKERS_H
#define FRONTENDS_SWEEP_WORKERS_H

#include "frontends/sweep/row.h"

typedef struct {
    void *context;
    /* An error here ends the other runs. */
    bool (*finished)(void *context, const Run *run, const json_t *row, GError **error);
    /* Several times a second; may be NULL. `seconds_left` is negative until some run has finished. */
    void (*progress)(void *context, double seconds_left);
} WorkerEvents;

/* `runs` holds Run. Returns when all have finished, or soon after Ctrl-C. */
bool workers_run(const GPtrArray *runs, unsigned jobs, const WorkerEvents *events, GError **error);

#endif
