#include "frontends/report/pipeline_log.h"

static Account take_charge(PipelineLog *log) {
    Account charged = ACCOUNT_COUNT;
    for (Account account = ACCOUNT_BARRIER_ENTRY; account <= ACCOUNT_BARRIER_UNIT; account++) {
        uint64_t total = cpu_account_cycles(log->cpu, account);
        charged = total == log->charged[account] ? charged : account;
        log->charged[account] = total;
    }
    return charged;
}

static void on_cycle(void *context, const CpuStages *view) {
    PipelineLog *log = context;
    g_array_append_vals(log->cycles, &(LoggedCycle){*view, take_charge(log)}, 1);
}

static void on_group(void *context, const CpuRetire *group) {
    g_array_append_vals(((PipelineLog *)context)->groups, group, 1);
}

void pipeline_log_init(PipelineLog *log, Cpu *cpu) {
    *log = (PipelineLog){.cpu = cpu,
                         .cycles = g_array_new(false, false, sizeof(LoggedCycle)),
                         .groups = g_array_new(false, false, sizeof(CpuRetire))};
}

void pipeline_log_clear(PipelineLog *log) {
    g_array_unref(log->cycles);
    g_array_unref(log->groups);
}

void pipeline_log_start(PipelineLog *log) {
    if (!log->is_on) {
        take_charge(log);
        log->is_on = cpu_observe(log->cpu, &(CpuObserver){log, .retire = on_group, .cycle = on_cycle});
    }
}

void pipeline_log_stop(PipelineLog *log) {
    if (log->is_on) {
        cpu_unobserve(log->cpu, log);
        pipeline_log_forget_before(log, CPU_NEVER);
        log->is_on = false;
    }
}

guint pipeline_log_find(const PipelineLog *log, uint64_t cycle) {
    guint low = 0, high = log->cycles->len;
    while (low < high) {
        guint middle = low + (high - low) / 2;
        if (g_array_index(log->cycles, LoggedCycle, middle).view.cycle < cycle) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

void pipeline_log_forget_before(PipelineLog *log, uint64_t cycle) {
    guint old = 0;
    while (old < log->groups->len && g_array_index(log->groups, CpuRetire, old).stage_cycles[CPU_STAGE_E] < cycle) {
        old++;
    }
    g_array_remove_range(log->groups, 0, old);
    g_array_remove_range(log->cycles, 0, pipeline_log_find(log, cycle));
}
