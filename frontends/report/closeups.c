#include "frontends/report/closeups.h"

#include "frontends/report/steps.h"

/* The cycles that are looked at before an assignment begins, after it, and after its end. */
enum { LEAD = 1000, LONGEST = 4000, TAIL = 200 };
/* Logging on the chance that an assignment comes has an allowance of cycles, since it is slow. */
enum { WAITING_ALLOWANCE = 1000000 };

typedef struct {
    json_t *store;
    uint64_t begin;
    Span span; /* `until` is CPU_NEVER until it ends */
} Awaited;

struct Closeups {
    PipelineLog log;
    const Image *image;
    Tables *tables;
    bool tests_come_first;
    GQueue awaited;
    uint64_t last_begin, last_end, log_start, last_look, waited;
};

Closeups *closeups_new(Cpu *cpu, const Image *image, Tables *tables, bool tests_come_first) {
    Closeups *closeups = g_new(Closeups, 1);
    *closeups = (Closeups){.image = image, .tables = tables, .tests_come_first = tests_come_first};
    pipeline_log_init(&closeups->log, cpu);
    return closeups;
}

static void awaited_free(void *item) {
    json_decref(((Awaited *)item)->store);
    g_free(item);
}

void closeups_free(Closeups *closeups) {
    g_queue_clear_full(&closeups->awaited, awaited_free);
    pipeline_log_clear(&closeups->log);
    g_free(closeups);
}

static uint64_t now_of(const Closeups *closeups) { return cpu_cycle(closeups->log.cpu); }

bool closeups_are_ready(const Closeups *closeups) {
    return closeups->log.is_on && closeups->log_start < now_of(closeups);
}

static void start_log(Closeups *closeups) {
    if (!closeups->log.is_on) {
        closeups->log_start = closeups->last_look = now_of(closeups);
        pipeline_log_start(&closeups->log);
    }
}

static uint64_t due_cycle(const Awaited *awaited) { return MIN(awaited->span.until, awaited->begin + LONGEST) + TAIL; }

static void deliver(Closeups *closeups, uint64_t now) {
    for (Awaited *first; (first = g_queue_peek_head(&closeups->awaited)) && due_cycle(first) <= now;) {
        pipeline_log_forget_before(&closeups->log, first->begin - MIN(first->begin, LEAD));
        first->span.until = MIN(first->span.until, first->begin + LONGEST);
        steps_describe(first->store, first->span, &closeups->log, closeups->image, closeups->tables);
        awaited_free(g_queue_pop_head(&closeups->awaited));
    }
}

void closeups_begin(Closeups *closeups, json_t *store) {
    uint64_t now = closeups->last_begin = now_of(closeups);
    Awaited *awaited = g_new(Awaited, 1);
    *awaited = (Awaited){json_incref(store), now, {closeups->last_end, CPU_NEVER, now}};
    g_queue_push_tail(&closeups->awaited, awaited);
    start_log(closeups);
    cpu_stop(closeups->log.cpu); /* so that closeups_prepare is called again */
}

void closeups_end(Closeups *closeups, const StoreRecord *record) {
    uint64_t now = closeups->last_end = now_of(closeups);
    Awaited *last = g_queue_peek_tail(&closeups->awaited);
    if (!last || last->begin != record->cycle || last->span.until != CPU_NEVER) {
        return;
    }
    last->span.until = now;
    if (record->kind == STORE_COPY || (record->slow_path && record->done & ACTION_REFUSE)) {
        last->span.store = CPU_NEVER;
    } else if (closeups->tests_come_first) {
        last->span.store = now;
    }
}

uint64_t closeups_prepare(Closeups *closeups, bool more_are_expected) {
    uint64_t now = now_of(closeups);
    closeups->waited += closeups->log.is_on ? now - closeups->last_look : 0;
    closeups->last_look = now;
    deliver(closeups, now);
    if (closeups->awaited.length) {
        return due_cycle(g_queue_peek_head(&closeups->awaited));
    }
    /* A software test runs before the assignment begins, so it is seen only if the log is on already. */
    uint64_t wait_until = now + WAITING_ALLOWANCE - MIN(closeups->waited, WAITING_ALLOWANCE);
    wait_until = MAX(wait_until, closeups->tests_come_first ? closeups->last_begin + LONGEST : 0);
    if (!more_are_expected || now >= wait_until) {
        pipeline_log_stop(&closeups->log);
        return CPU_NEVER;
    }
    start_log(closeups);
    pipeline_log_forget_before(&closeups->log, now - MIN(now, LEAD));
    return MIN(now + LONGEST, wait_until);
}

void closeups_finish(Closeups *closeups) {
    deliver(closeups, CPU_NEVER);
    pipeline_log_stop(&closeups->log);
}
