#include "sim/measure/statistics.h"

#include <stdlib.h>
#include <string.h>

#include "cpu/disassemble.h"
#include "sim/options/options.h"

void statistic_put(json_t *object, const char *key, json_t *value) {
    for (const char *dot; (dot = strchr(key, '.')); key = dot + 1) {
        g_autofree char *name = g_strndup(key, dot - key);
        if (!json_object_get(object, name)) {
            json_object_set_new(object, name, json_object());
        }
        object = json_object_get(object, name);
    }
    json_object_set_new(object, key, value);
}

static void put_count(json_t *object, const char *key, uint64_t count) {
    statistic_put(object, key, json_integer((json_int_t)count));
}

static void put_ratio(json_t *object, const char *key, uint64_t part, uint64_t whole) {
    statistic_put(object, key, json_real(whole ? (double)part / (double)whole : 0));
}

static json_t *strings(GStrv texts) {
    json_t *array = json_array();
    for (; *texts; texts++) {
        g_autofree char *valid = g_utf8_make_valid(*texts, -1);
        json_array_append_new(array, json_string(valid));
    }
    return array;
}

json_t *run_description(GStrv paths, GStrv arguments, const PjsimConfig *config) {
    json_t *out = json_object();
    put_count(out, "format", STATISTICS_FORMAT);
    statistic_put(out, "version", json_string(pjsim_version()));
    statistic_put(out, "program", strings(paths));
    statistic_put(out, "arguments", strings(arguments));
    statistic_put(out, "config", config_to_json(config, OPTIONS_EXPERIMENT));
    g_autofree char *roots = descriptors_entry(config->collector, config->barrier, "terms", "roots");
    if (roots) {
        statistic_put(out, "terms.roots", json_string(roots));
    }
    return out;
}

static uint64_t sum(const Progress *progress, Account first, Account last) {
    uint64_t cycles = 0;
    for (Account account = first; account <= last; account++) {
        cycles += progress->accounts[account];
    }
    return cycles;
}

/* The keys that the whole run and its marked part both have. */
static void put_progress(json_t *out, const Progress *progress) {
    const uint64_t *accounts = progress->accounts;
    uint64_t cycles = sum(progress, 0, ACCOUNT_COUNT - 1);
    uint64_t barrier = sum(progress, ACCOUNT_BARRIER_ENTRY, ACCOUNT_BARRIER_READ);
    put_count(out, "cycles", cycles);
    put_count(out, "instructions", progress->instructions);
    put_ratio(out, "cpi", cycles, progress->instructions);
    put_count(out, "accounts.program", accounts[ACCOUNT_PROGRAM]);
    put_count(out, "accounts.allocation", accounts[ACCOUNT_ALLOCATION]);
    put_count(out, "accounts.collector", sum(progress, ACCOUNT_COLLECTOR, ACCOUNT_FOR_BARRIER));
    put_count(out, "accounts.emulation", accounts[ACCOUNT_EMULATION] + accounts[ACCOUNT_THREADS]);
    put_count(out, "accounts.barrier", barrier);
    put_count(out, "accounts.idle", accounts[ACCOUNT_IDLE]);
    put_count(out, "barrier.assignments", progress->assignments);
    put_count(out, "barrier.cycles", barrier);
    put_ratio(out, "barrier.cycles_per_assignment", barrier, progress->assignments);
    put_count(out, "barrier.parts.entry", accounts[ACCOUNT_BARRIER_ENTRY]);
    put_count(out, "barrier.parts.cause", accounts[ACCOUNT_BARRIER_CAUSE] + accounts[ACCOUNT_BARRIER_UNIT]);
    put_count(out, "barrier.parts.region", accounts[ACCOUNT_BARRIER_REGION]);
    put_count(out, "barrier.parts.roots", accounts[ACCOUNT_BARRIER_ROOTS]);
    put_count(out, "barrier.parts.grey", accounts[ACCOUNT_BARRIER_GREY]);
    put_count(out, "barrier.parts.store", accounts[ACCOUNT_BARRIER_STORE]);
    put_count(out, "barrier.parts.read", accounts[ACCOUNT_BARRIER_READ]);
    put_count(out, "barrier.unit_cycles", accounts[ACCOUNT_BARRIER_UNIT]);
    put_count(out, "barrier.left_to_collector", accounts[ACCOUNT_FOR_BARRIER]);
    put_count(out, "barrier.diverted", progress->diverted);
}

static void put_barrier(json_t *barrier, const Tally *tally) {
    static const unsigned types[] = {TRAP_GC_NOTIFY, TRAP_GC_NOTIFY_0, TRAP_GC_NOTIFY_1, TRAP_GC_NOTIFY_1_0};
    json_t *traps = json_object();
    for (size_t i = 0; i < G_N_ELEMENTS(types); i++) {
        put_count(traps, trap_name(types[i]).text, cpu_counters(tally->guest->cpu)->traps[types[i]]);
    }
    statistic_put(barrier, "traps", traps);
    put_count(barrier, "log.entries", watcher_unit_writes(tally->watcher));
    put_count(barrier, "log.full_traps", cpu_counters(tally->guest->cpu)->traps[TRAP_GC_LOG_FULL]);
    put_count(barrier, "slow_paths", tally->slow_paths);
    put_ratio(barrier, "cycles_per_trap", tally->diverted.total, tally->diverted.count);
    put_count(barrier, "longest_trap_cycles", tally->diverted.longest);
    if (!guest_runs_java(tally->guest)) {
        return;
    }
    json_t *actions = json_object();
    for (unsigned bit = 0; bit < ACTION_COUNT; bit++) {
        put_count(actions, action_name(bit), tally->actions[bit]);
    }
    statistic_put(barrier, "actions", actions);
    uint64_t idle = 0;
#define X(id, name)                                                                                                    \
    put_count(barrier, "idle.by_value." name, tally->idle[IDLE_##id]);                                                 \
    idle += tally->idle[IDLE_##id];
    IDLE_REASONS(X)
#undef X
    put_count(barrier, "idle.count", idle);
    put_ratio(barrier, "idle.share", idle, tally->diverted.count);
    put_count(barrier, "idle.cycles", tally->idle_cycles);
}

static void put_memory(json_t *out, const Tally *tally) {
    const Guest *guest = tally->guest;
    put_count(out, "gc.collections", tally->collections);
    put_count(out, "gc.pauses", tally->pauses.count);
    put_ratio(out, "gc.mean_pause_cycles", tally->pauses.total, tally->pauses.count);
    put_count(out, "gc.longest_pause_cycles", tally->pauses.longest);
    put_count(out, "memory.peak_bytes", GUEST_FIELD(guest, guest->memory_usage, MemoryUsage, peak_bytes));
    put_count(out, "memory.heap_bytes", GUEST_FIELD(guest, guest->memory_usage, MemoryUsage, heap_bytes));
    put_count(out, "memory.region_bytes", GUEST_FIELD(guest, guest->memory_usage, MemoryUsage, region_bytes));
    put_count(out, "memory.heap_allocated_bytes", tally->collected_bytes + tally_heap_used(tally));
    put_count(out, "memory.pages_end", GUEST_FIELD(guest, guest->memory_usage, MemoryUsage, pages_end));
    put_count(out, "memory.exhaustions", tally->exhaustions);
    put_count(out, "memory.scopes_opened", tally->scopes_opened);
    put_count(out, "memory.freed_scopes.held_bytes", tally->scope_held_bytes);
    put_count(out, "memory.freed_scopes.consumed_bytes", tally->scope_consumed_bytes);
    put_count(out, "memory.regions_freed", tally->regions_freed);
}

/* The worst over all threads, or over the critical ones. */
static json_t *worst_of_threads(const GArray *threads, bool critical_only) {
    uint64_t latency = 0, response = 0, misses = 0;
    for (guint i = 0; i < threads->len; i++) {
        const ThreadTally *thread = &g_array_index(threads, ThreadTally, i);
        if (thread->critical || !critical_only) {
            latency = MAX(latency, thread->latency.longest);
            response = MAX(response, thread->response.longest);
            misses += thread->deadline_misses;
        }
    }
    json_t *out = json_object();
    put_count(out, "longest_latency_cycles", latency);
    put_count(out, "longest_response_cycles", response);
    put_count(out, "deadline_misses", misses);
    return out;
}

static void put_threads(json_t *out, const Tally *tally) {
    g_autoptr(GArray) threads = tally_threads(tally);
    json_t *list = json_array();
    for (guint i = 0; i < threads->len; i++) {
        const ThreadTally *thread = &g_array_index(threads, ThreadTally, i);
        json_t *row = json_object();
        put_count(row, "id", thread->id);
        statistic_put(row, "critical", json_boolean(thread->critical));
        put_count(row, "cycles", thread->cycles);
        put_count(row, "longest_latency_cycles", thread->latency.longest);
        put_count(row, "jobs", thread->response.count);
        put_ratio(row, "mean_response_cycles", thread->response.total, thread->response.count);
        put_count(row, "longest_response_cycles", thread->response.longest);
        put_count(row, "deadline_misses", thread->deadline_misses);
        json_array_append_new(list, row);
    }
    statistic_put(out, "scheduler", worst_of_threads(threads, false));
    statistic_put(out, "scheduler.critical", worst_of_threads(threads, true));
    put_count(out, "scheduler.cycles", cpu_account_cycles(tally->guest->cpu, ACCOUNT_THREADS));
    put_count(out, "scheduler.switches", tally->thread_switches);
    statistic_put(out, "threads", list);
}

/* Room that is left between functions does not count. */
static void put_code(json_t *out, const Guest *guest) {
    uint64_t all = 0, java = 0;
    for (guint i = 0; i < guest->image->symbols->len; i++) {
        const ImageSymbol *symbol = &g_array_index(guest->image->symbols, ImageSymbol, i);
        uint32_t bytes = symbol->kind == SYMBOL_CODE ? symbol->size : 0;
        all += bytes;
        java += guest_is_java_pc(guest, symbol->address) ? bytes : 0;
    }
    put_count(out, "code.bytes", all);
    put_count(out, "code.java_bytes", java);
}

static void put_core(json_t *out, const Cpu *cpu) {
    const CpuCounters *counters = cpu_counters(cpu);
    const CpuTimingCounters *timing = &counters->timing;
    put_count(out, "bytecodes", cpu_account_instructions(cpu, ACCOUNT_PROGRAM));
    put_count(out, "core.groups", timing->groups);
    put_ratio(out, "core.folding_rate", counters->instructions - timing->groups, counters->instructions);
    put_count(out, "core.folded_instructions", timing->folded_instructions);
    put_count(out, "core.reissues", timing->reissues);
    put_count(out, "core.icache_misses", timing->icache_misses);
    put_count(out, "core.dcache_accesses", timing->dcache_accesses);
    put_count(out, "core.dcache_misses", timing->dcache_misses);
    put_count(out, "core.write_backs", timing->write_backs);
    put_count(out, "core.spills", timing->spills);
    put_count(out, "core.fills", timing->fills);
    put_count(out, "core.stack_misses", timing->stack_misses);
    put_count(out, "core.bus_cycles", timing->bus_cycles);
    put_count(out, "core.sleep_cycles", timing->sleep_cycles);
    json_t *stalls = json_object();
    for (CpuStall stall = 0; stall < CPU_STALL_COUNT; stall++) {
        put_count(stalls, cpu_stall_name(stall), timing->stalls[stall]);
    }
    statistic_put(out, "core.stalls", stalls);
    json_t *traps = json_object();
    for (unsigned type = 0; type < TRAP_TYPE_COUNT; type++) {
        if (counters->traps[type]) {
            put_count(traps, trap_name(type).text, counters->traps[type]);
        }
    }
    statistic_put(out, "core.traps", traps);
}

void statistics_put_counts(json_t *out, const Tally *tally) {
    Progress whole = tally_progress(tally);
    put_progress(out, &whole);
    /* From the core's clock, so that a reader can confirm that the accounts add up to it. */
    put_count(out, "cycles", cpu_cycle(tally->guest->cpu));
    put_barrier(json_object_get(out, "barrier"), tally);
    put_memory(out, tally);
    put_threads(out, tally);
    put_code(out, tally->guest);
    put_core(out, tally->guest->cpu);
    if (tally->has_marked_part) {
        Progress part = tally_marked_part(tally);
        statistic_put(out, "marked", json_object());
        put_progress(json_object_get(out, "marked"), &part);
    }
}

json_t *statistic_at(const json_t *statistics, const char *key) {
    g_auto(GStrv) names = g_strsplit(key, ".", -1);
    json_t *value = (json_t *)statistics;
    for (char **name = names; *name; name++) {
        bool is_index = json_is_array(value) && g_ascii_isdigit(**name);
        value = is_index ? json_array_get(value, strtoul(*name, NULL, 10)) : json_object_get(value, *name);
    }
    return value;
}

uint64_t statistic_count(const json_t *statistics, const char *key) {
    return json_integer_value(statistic_at(statistics, key));
}

double statistic_real(const json_t *statistics, const char *key) {
    return json_number_value(statistic_at(statistics, key));
}

char *statistics_text(const json_t *statistics) {
    char *text = json_dumps(statistics, JSON_INDENT(2) | JSON_REAL_PRECISION(STATISTICS_DIGITS));
    char *line = g_strconcat(text, "\n", NULL);
    free(text);
    return line;
}
