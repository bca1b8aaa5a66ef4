#include "frontends/common/jobs.h"

enum { LOOK_MILLISECONDS = 100 };

typedef struct {
    const Jobs *jobs;
    GAsyncQueue *finished;
} Team;

static void work(void *item, void *context) {
    const Team *team = context;
    team->jobs->work(item, team->jobs->context);
    g_async_queue_push(team->finished, item);
}

void run_jobs(const GPtrArray *items, const Jobs *jobs) {
    g_autoptr(GAsyncQueue) finished = g_async_queue_new();
    Team team = {jobs, finished};
    guint threads = jobs->threads ? jobs->threads : g_get_num_processors();
    GThreadPool *pool = g_thread_pool_new(work, &team, (int)threads, FALSE, NULL);
    for (guint i = 0; i < items->len; i++) {
        g_thread_pool_push(pool, items->pdata[i], NULL);
    }
    for (guint done = 0; done < items->len;) {
        done += g_async_queue_timeout_pop(finished, LOOK_MILLISECONDS * G_TIME_SPAN_MILLISECOND) != NULL;
        if (jobs->progress) {
            jobs->progress(done, items->len, jobs->context);
        }
    }
    g_thread_pool_free(pool, FALSE, TRUE);
}
