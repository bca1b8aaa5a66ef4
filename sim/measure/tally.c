#include "sim/measure/tally.h"

#include "firmware/config.h"

static void add_duration(Durations *durations, uint64_t cycles) {
    durations->count++;
    durations->total += cycles;
    durations->longest = MAX(durations->longest, cycles);
}

static IdleReason idle_reason(uint32_t value_region) {
    switch (value_region) {
    case REGION_NONE:
        return IDLE_NULL_VALUE;
    case REGION_HEAP:
        return IDLE_HEAP;
    case REGION_IMMORTAL:
        return IDLE_IMMORTAL;
    default:
        return IDLE_SAME_SCOPE;
    }
}

static void on_assignment(void *context, const WatchedStore *assignment) {
    Tally *tally = context;
    const StoreRecord *record = &assignment->record;
    add_duration(&tally->diverted, assignment->handler_cost);
    tally->slow_paths += record->slow_path;
    for (unsigned bit = 0; bit < ACTION_COUNT; bit++) {
        tally->actions[bit] += record->done >> bit & 1;
    }
    if (!record->done) {
        tally->idle[idle_reason(record->value.region)]++;
        tally->idle_cycles += assignment->handler_cost;
    }
}

Progress tally_progress(const Tally *tally) {
    Progress now = {.instructions = cpu_counters(tally->guest->cpu)->instructions,
                    .assignments = watcher_assignments(tally->watcher),
                    .diverted = tally->diverted.count};
    for (Account account = 0; account < ACCOUNT_COUNT; account++) {
        now.accounts[account] = cpu_account_cycles(tally->guest->cpu, account);
    }
    return now;
}

Progress tally_marked_part(const Tally *tally) {
    Progress sum = tally->marked;
    if (tally->in_marked_part) {
        Progress now = tally_progress(tally), start = tally->mark_start;
        for (Account account = 0; account < ACCOUNT_COUNT; account++) {
            sum.accounts[account] += now.accounts[account] - start.accounts[account];
        }
        sum.instructions += now.instructions - start.instructions;
        sum.assignments += now.assignments - start.assignments;
        sum.diverted += now.diverted - start.diverted;
    }
    return sum;
}

static void mark(Tally *tally, bool begins) {
    tally->marked = tally_marked_part(tally);
    tally->mark_start = tally_progress(tally);
    tally->in_marked_part = begins;
    tally->has_marked_part |= begins;
}

/* The row of the Thread at this address, brought up to date. Rows are few, and the newest is the likeliest. */
static ThreadTally *thread_row(GArray *threads, const Guest *guest, uint32_t thread) {
    uint32_t id = GUEST_FIELD(guest, thread, Thread, id);
    guint index = threads->len;
    while (index > 0 && g_array_index(threads, ThreadTally, index - 1).id > id) {
        index--;
    }
    if (index == 0 || g_array_index(threads, ThreadTally, index - 1).id != id) {
        g_array_insert_vals(threads, index++, &(ThreadTally){.id = id}, 1);
    }
    ThreadTally *row = &g_array_index(threads, ThreadTally, index - 1);
    row->critical = GUEST_FIELD(guest, thread, Thread, kind) == TASK_CRITICAL;
    row->deadline_misses = GUEST_FIELD(guest, thread, Thread, deadline_misses);
    return row;
}

static uint64_t release_of(const Guest *guest, uint32_t thread) {
    return (uint64_t)GUEST_FIELD(guest, thread, Thread, release.high) << 32 |
           GUEST_FIELD(guest, thread, Thread, release.low);
}

static void switch_threads(Tally *tally, uint32_t from, uint32_t to, uint64_t now) {
    if (from) {
        thread_row(tally->threads, tally->guest, from)->cycles += now - tally->switch_cycle;
    }
    tally->switch_cycle = now;
    tally->thread_switches++;
    ThreadTally *row = thread_row(tally->threads, tally->guest, to);
    uint64_t release = release_of(tally->guest, to);
    if (release != row->last_release && release <= now) {
        row->last_release = release;
        add_duration(&row->latency, now - release);
    }
}

static void finish_job(Tally *tally, uint32_t thread, uint64_t now) {
    ThreadTally *row = thread_row(tally->threads, tally->guest, thread);
    row->last_release = release_of(tally->guest, thread);
    add_duration(&row->response, now - MIN(row->last_release, now));
}

uint32_t tally_heap_used(const Tally *tally) {
    return GUEST_FIELD(tally->guest, tally->guest->memory_usage, MemoryUsage, heap_used);
}

static void on_probe(void *context, const Probe *probe) {
    Tally *tally = context;
    const Cpu *cpu = tally->guest->cpu;
    switch (probe->kind) {
    /* A pause leaves out the critical tasks that run in the middle of it. */
    case PROBE_COLLECTOR_WORK:
        tally->pause_start = collector_cycles(cpu);
        tally->used_before_pause = tally_heap_used(tally);
        break;
    case PROBE_COLLECTOR_REST:
        add_duration(&tally->pauses, collector_cycles(cpu) - tally->pause_start);
        break;
    case PROBE_END_CYCLE:
        tally->collections++;
        tally->collected_bytes += tally->used_before_pause - tally_heap_used(tally);
        break;
    case PROBE_REGION_RECLAIM:
        tally->scope_held_bytes += GUEST_FIELD(tally->guest, probe->arguments[0], Region, held_bytes);
        tally->scope_consumed_bytes += GUEST_FIELD(tally->guest, probe->arguments[0], Region, consumed);
        break;
    case PROBE_OUT_OF_MEMORY:
        tally->exhaustions++;
        break;
    case PROBE_REGION_OPENED:
        tally->scopes_opened++;
        break;
    case PROBE_INFERRED_DESTROY:
        tally->regions_freed++;
        break;
    case PROBE_THREAD_SWITCH:
        switch_threads(tally, probe->arguments[0], probe->arguments[1], cpu_cycle(cpu));
        break;
    case PROBE_JOB_DONE:
        finish_job(tally, probe->arguments[0], cpu_cycle(cpu));
        break;
    case PROBE_MEASURE_BEGIN:
    case PROBE_MEASURE_END:
        mark(tally, probe->kind == PROBE_MEASURE_BEGIN);
        break;
    default:
        break;
    }
}

GArray *tally_threads(const Tally *tally) {
    GArray *threads = g_array_copy(tally->threads);
    uint32_t running = guest_thread(tally->guest);
    if (running) {
        thread_row(threads, tally->guest, running)->cycles += cpu_cycle(tally->guest->cpu) - tally->switch_cycle;
    }
    return threads;
}

void tally_init(Tally *tally, const Guest *guest, Watcher *watcher) {
    *tally = (Tally){.guest = guest, .watcher = watcher, .threads = g_array_new(false, false, sizeof(ThreadTally))};
    watcher_listen(watcher, &(Listener){tally, .assignment = on_assignment, .probe = on_probe});
}

void tally_clear(Tally *tally) { g_clear_pointer(&tally->threads, g_array_unref); }
