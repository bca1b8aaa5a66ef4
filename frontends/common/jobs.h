/* Does one job for each of several items, on all of the host's cores. */
#ifndef FRONTENDS_COMMON_JOBS_H
#define FRONTENDS_COMMON_JOBS_H

#include <glib.h>

typedef struct {
    void (*work)(void *item, void *context);
    /* Unless NULL, is called now and then in the caller's thread. */
    void (*progress)(guint done, guint count, void *context);
    void *context;
    guint threads; /* 0 is one for each core */
} Jobs;

/* Starts them in order, and returns when all are done. */
void run_jobs(const GPtrArray *items, const Jobs *jobs);

#endif
