#include "frontends/report/history.h"

#include "frontends/report/tables.h"
#include "sim/observe/accounts.h"

enum { MOST_SAMPLES = 1024, FIRST_INTERVAL = 64 };

/* One interval. */
typedef struct {
    uint64_t end;
    uint64_t least, most; /* bytes in use */
    uint64_t regions;     /* the most bytes outside the heap */
    /* Cycles from the start of the run. */
    uint64_t marking, sweeping, collector, barrier;
} Sample;

struct History {
    const Guest *guest;
    Sample samples[MOST_SAMPLES];
    size_t count;
    uint64_t interval;
    Sample open;
    CollectorPhase phase;
    uint64_t phase_since;
};

static void look(History *history) {
    const Guest *guest = history->guest;
    uint64_t regions = GUEST_FIELD(guest, guest->memory_usage, MemoryUsage, region_bytes);
    uint64_t bytes = regions + GUEST_FIELD(guest, guest->memory_usage, MemoryUsage, heap_bytes);
    history->open.least = MIN(history->open.least, bytes);
    history->open.most = MAX(history->open.most, bytes);
    history->open.regions = MAX(history->open.regions, regions);
}

static void enter_phase(History *history, CollectorPhase phase, uint64_t cycle) {
    uint64_t passed = cycle - history->phase_since;
    history->open.marking += history->phase == PHASE_MARKING ? passed : 0;
    history->open.sweeping += history->phase == PHASE_SWEEPING ? passed : 0;
    history->phase = phase;
    history->phase_since = cycle;
}

/* Memory is freed only behind a probe, so no peak goes unseen. */
static void on_probe(void *context, const Probe *probe) {
    History *history = context;
    uint64_t cycle = cpu_cycle(history->guest->cpu);
    look(history);
    if (probe->kind == PROBE_START_MARKING) {
        enter_phase(history, PHASE_MARKING, cycle);
    } else if (probe->kind == PROBE_START_SWEEPING) {
        enter_phase(history, PHASE_SWEEPING, cycle);
    } else if (probe->kind == PROBE_END_CYCLE) {
        enter_phase(history, PHASE_IDLE, cycle);
    }
}

static void open_sample(History *history) {
    history->open.least = UINT64_MAX;
    history->open.most = history->open.regions = 0;
    look(history);
}

History *history_new(const Guest *guest, Watcher *watcher) {
    History *history = g_new0(History, 1);
    history->guest = guest;
    history->interval = FIRST_INTERVAL;
    open_sample(history);
    watcher_listen(watcher, &(Listener){history, .probe = on_probe});
    return history;
}

void history_free(History *history) { g_free(history); }

static void halve(History *history) {
    history->count /= 2;
    history->interval *= 2;
    for (size_t i = 0; i < history->count; i++) {
        Sample first = history->samples[2 * i], second = history->samples[2 * i + 1];
        second.least = MIN(first.least, second.least);
        second.most = MAX(first.most, second.most);
        second.regions = MAX(first.regions, second.regions);
        history->samples[i] = second;
    }
}

static void close_sample(History *history) {
    const Cpu *cpu = history->guest->cpu;
    look(history);
    enter_phase(history, history->phase, cpu_cycle(cpu));
    history->open.end = cpu_cycle(cpu);
    history->open.collector = collector_cycles(cpu);
    history->open.barrier = accounts_sum(cpu, ACCOUNT_BARRIER_ENTRY, ACCOUNT_BARRIER_READ);
    history->samples[history->count++] = history->open;
    open_sample(history);
    if (history->count == MOST_SAMPLES) {
        halve(history);
    }
}

static uint64_t last_end(const History *history) {
    return history->count ? history->samples[history->count - 1].end : 0;
}

uint64_t history_prepare(History *history) {
    if (cpu_cycle(history->guest->cpu) >= last_end(history) + history->interval) {
        close_sample(history);
    }
    return last_end(history) + history->interval;
}

json_t *history_finish(History *history) {
    if (cpu_cycle(history->guest->cpu) > last_end(history)) {
        close_sample(history);
    }
    json_t *samples = json_array();
    Sample before = {0};
    for (const Sample *sample = history->samples; sample < history->samples + history->count; before = *sample++) {
        json_array_append_new(samples, json_pack("[oooooooo]", json_count(sample->end), json_count(sample->least),
                                                 json_count(sample->most), json_count(sample->regions),
                                                 json_count(sample->marking - before.marking),
                                                 json_count(sample->sweeping - before.sweeping),
                                                 json_count(sample->collector - before.collector),
                                                 json_count(sample->barrier - before.barrier)));
    }
    return samples;
}
