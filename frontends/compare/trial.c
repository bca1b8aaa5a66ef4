#include "frontends/compare/trial.h"

#include "frontends/common/terminal.h"
#include "frontends/report/chronicle.h"
#include "sim/guest/places.h"
#include "sim/machine/machine.h"
#include "traces/sites.h"

typedef struct {
    const Image *image;
    GHashTable *sites;
    GArray *costs;
} LineCosts;

static void charge_line(void *context, const WatchedStore *store) {
    LineCosts *lines = context;
    if (store->record.cost) {
        site_costs_add(lines->costs, &store->record, store_site_at(lines->sites, lines->image, store->record.site));
    }
}

static CostliestLine costliest_line(const GArray *costs) {
    g_autoptr(GArray) lines = site_costs_by_line(costs);
    uint64_t total = 0;
    for (guint i = 0; i < lines->len; i++) {
        total += g_array_index(lines, SiteCost, i).cycles;
    }
    if (total == 0) {
        return (CostliestLine){0};
    }
    const SiteCost *first = &g_array_index(lines, SiteCost, 0);
    return (CostliestLine){site_text(first->site), (double)first->cycles / (double)total};
}

static void forget_run(Trial *trial) {
    g_clear_error(&trial->load_error);
    g_clear_error(&trial->trace_error);
    g_clear_pointer(&trial->statistics, json_decref);
    g_clear_pointer(&trial->end_reason, g_free);
    g_clear_pointer(&trial->warnings, g_free);
    g_clear_pointer(&trial->costliest.name, g_free);
    g_clear_pointer(&trial->machine, pjsim_free);
    capture_clear(&trial->printed);
}

void trial_clear(Trial *trial) {
    forget_run(trial);
    g_clear_pointer(&trial->config, pjsim_config_free);
}

static void run_machine(Trial *trial, PjsimMachine *machine, Session *session) {
    g_autoptr(GHashTable) sites = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    g_autoptr(GArray) costs = site_costs_new();
    LineCosts lines = {machine->image, sites, costs};
    if (trial->wants_costliest_line) {
        watcher_listen(machine->watcher,
                       &(Listener){&lines, .wants_every_assignment = true, .assignment = charge_line});
    }
    if (trial->report_columns) {
        chronicle_attach(machine, trial->report_columns);
    }
    trial->printed = run_captured(machine, session);
    if (!session->is_cancelled) {
        pjsim_finish(machine, &trial->trace_error);
    }
    watcher_forget(machine->watcher, &lines);
    trial->costliest = costliest_line(costs);
}

void trial_run(void *item, void *context) {
    Trial *trial = item;
    Session *session = context;
    forget_run(trial);
    if (session->is_cancelled || (was_interrupted() && trial->is_optional)) {
        return;
    }
    g_autoptr(PjsimMachine) machine = machine_load(trial->config, trial->program, &trial->load_error);
    if (!machine) {
        session->is_cancelled |= !trial->is_optional;
        return;
    }
    run_machine(trial, machine, session);
    trial->statistics = machine_statistics(machine);
    trial->state = pjsim_state(machine);
    trial->status = pjsim_exit_status(machine);
    trial->end_reason = g_strdup(pjsim_end_reason(machine));
    trial->warnings = g_strdup(pjsim_warnings(machine));
    trial->machine = trial->report_columns ? g_steal_pointer(&machine) : NULL;
}

bool trial_ran_out_of_memory(const Trial *trial) {
    return statistic_count(trial->statistics, "memory.exhaustions") > 0;
}
