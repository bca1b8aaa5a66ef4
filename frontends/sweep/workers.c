#include "frontends/sweep/workers.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "frontends/common/terminal.h"
#include "sim/util/error.h"

enum { LOOK_MILLISECONDS = 200, SIGNALLED_STATUS = 128 };

typedef struct {
    const Run *run; /* NULL while the place is free */
    pid_t process;
    gint64 start;
    GString *reply;
} Worker;

typedef struct {
    const GPtrArray *runs;
    const WorkerEvents *events;
    guint next, busy, size;
    Worker *workers;
    struct pollfd *pipes; /* one for each worker; -1 while it is free */
    double seconds;       /* of all finished runs */
    guint finished;
    bool stopping;
    GError *error;
} Pool;

G_NORETURN static void work(const Run *run, int reply, pid_t parent) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    json_t *row = getppid() == parent ? row_of_run(run) : NULL;
    if (!row) {
        _exit(PJSIM_EXIT_INTERRUPTED);
    }
    _exit(dprintf(reply, "%s", row_json(row)) < 0);
}

static bool start_worker(Pool *pool, guint place) {
    int ends[2];
    pid_t parent = getpid();
    if (pipe2(ends, O_CLOEXEC) != 0) {
        return false;
    }
    const Run *run = pool->runs->pdata[pool->next];
    pid_t process = fork();
    if (process == 0) {
        work(run, ends[1], parent);
    }
    close(ends[1]);
    if (process < 0) {
        close(ends[0]);
        return false;
    }
    pool->workers[place] = (Worker){run, process, g_get_monotonic_time(), g_string_new(NULL)};
    pool->pipes[place].fd = ends[0];
    pool->next++;
    pool->busy++;
    return true;
}

/* When the host has no room for another process, those that are running go on. */
static void start_workers(Pool *pool) {
    for (guint place = 0; place < pool->size && pool->next < pool->runs->len; place++) {
        if (!pool->workers[place].run && !start_worker(pool, place)) {
            if (pool->busy == 0) {
                refuse(&pool->error, "cannot start a run: %s", g_strerror(errno));
            }
            return;
        }
    }
}

static double seconds_since(gint64 start) { return (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC; }

static json_t *row_of_crash(const Run *run, int status) {
    if (WIFSIGNALED(status)) {
        g_autofree char *message = g_strdup_printf("the run's process died: %s", g_strsignal(WTERMSIG(status)));
        return row_of_failure(run, ENDING_CRASHED, SIGNALLED_STATUS + WTERMSIG(status), message);
    }
    return row_of_failure(run, ENDING_CRASHED, MAX(WEXITSTATUS(status), 1), "the run's process ended with no result");
}

static void end_worker(Pool *pool, guint place) {
    Worker *worker = &pool->workers[place];
    int status = 0;
    while (waitpid(worker->process, &status, 0) < 0 && errno == EINTR) {
    }
    g_autoptr(json_t) row = json_loads(worker->reply->str, 0, NULL);
    if (!row && !pool->stopping && !was_interrupted()) {
        row = row_of_crash(worker->run, status);
    }
    if (row && !pool->error) {
        worker->run->program->seconds += seconds_since(worker->start);
        worker->run->program->timed_runs++;
        pool->seconds += seconds_since(worker->start);
        pool->finished++;
        pool->events->finished(pool->events->context, worker->run, row, &pool->error);
    }
    close(pool->pipes[place].fd);
    pool->pipes[place].fd = -1;
    g_string_free(worker->reply, true);
    *worker = (Worker){0};
    pool->busy--;
}

static void read_replies(Pool *pool) {
    bool any = poll(pool->pipes, pool->size, LOOK_MILLISECONDS) > 0;
    for (guint place = 0; any && place < pool->size; place++) {
        char chunk[1 << 14];
        ssize_t count = pool->pipes[place].revents ? read(pool->pipes[place].fd, chunk, sizeof chunk) : -1;
        if (count > 0) {
            g_string_append_len(pool->workers[place].reply, chunk, count);
        } else if (count == 0) {
            end_worker(pool, place);
        }
    }
}

static void stop_workers(Pool *pool) {
    for (guint place = 0; place < pool->size && !pool->stopping; place++) {
        if (pool->workers[place].run) {
            kill(pool->workers[place].process, SIGTERM);
        }
    }
    pool->stopping = true;
}

/* A run is taken to last as long as its program's others did, or else as all others did. */
static double expected_seconds(const Pool *pool, const Run *run) {
    const SweepProgram *program = run->program;
    return program->timed_runs ? program->seconds / program->timed_runs : pool->seconds / pool->finished;
}

static double seconds_left(const Pool *pool) {
    double all = 0, longest = 0;
    for (guint i = pool->next; i < pool->runs->len; i++) {
        all += expected_seconds(pool, pool->runs->pdata[i]);
    }
    for (const Worker *worker = pool->workers; worker < pool->workers + pool->size; worker++) {
        double rest = worker->run ? MAX(expected_seconds(pool, worker->run) - seconds_since(worker->start), 0) : 0;
        all += rest;
        longest = MAX(longest, rest);
    }
    return MAX(all / pool->size, longest);
}

bool workers_run(const GPtrArray *runs, unsigned jobs, const WorkerEvents *events, GError **error) {
    g_autofree Worker *workers = g_new0(Worker, jobs);
    g_autofree struct pollfd *pipes = g_new(struct pollfd, jobs);
    Pool pool = {runs, events, .size = MIN(jobs, runs->len), .workers = workers, .pipes = pipes};
    for (guint place = 0; place < pool.size; place++) {
        pipes[place] = (struct pollfd){.fd = -1, .events = POLLIN};
    }
    while (pool.busy || (pool.next < runs->len && !pool.stopping)) {
        if (pool.error || was_interrupted()) {
            stop_workers(&pool);
        } else {
            start_workers(&pool);
        }
        if (events->progress) {
            events->progress(events->context, pool.finished ? seconds_left(&pool) : -1);
        }
        read_replies(&pool);
    }
    if (pool.error) {
        g_propagate_error(error, pool.error);
    }
    return !pool.error;
}
