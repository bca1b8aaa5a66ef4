#include "frontends/compare/variant_run.h"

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

static void forget_outcome(VariantRun *run) {
    g_clear_error(&run->load_error);
    g_clear_error(&run->trace_error);
    g_clear_pointer(&run->statistics, json_decref);
    g_clear_pointer(&run->end_reason, g_free);
    g_clear_pointer(&run->warnings, g_free);
    g_clear_pointer(&run->costliest.name, g_free);
    g_clear_pointer(&run->machine, pjsim_free);
    capture_clear(&run->printed);
}

void variant_run_clear(VariantRun *run) {
    forget_outcome(run);
    g_clear_pointer(&run->config, pjsim_config_free);
}

static void run_machine(VariantRun *run, PjsimMachine *machine, Session *session) {
    g_autoptr(GHashTable) sites = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    g_autoptr(GArray) costs = site_costs_new();
    LineCosts lines = {machine->image, sites, costs};
    if (run->wants_costliest_line) {
        watcher_listen(machine->watcher,
                       &(Listener){&lines, .wants_every_assignment = true, .assignment = charge_line});
    }
    if (run->report_columns) {
        chronicle_attach(machine, run->report_columns);
    }
    run->printed = run_captured(machine, session);
    if (!session->is_cancelled) {
        pjsim_finish(machine, &run->trace_error);
    }
    watcher_forget(machine->watcher, &lines);
    run->costliest = costliest_line(costs);
}

void variant_run_make(void *item, void *context) {
    VariantRun *run = item;
    Session *session = context;
    forget_outcome(run);
    if (session->is_cancelled || (was_interrupted() && run->is_optional)) {
        return;
    }
    g_autoptr(PjsimMachine) machine = machine_load(run->config, run->program, &run->load_error);
    if (!machine) {
        session->is_cancelled |= !run->is_optional;
        return;
    }
    run_machine(run, machine, session);
    run->statistics = machine_statistics(machine);
    run->state = pjsim_state(machine);
    run->status = pjsim_exit_status(machine);
    run->end_reason = g_strdup(pjsim_end_reason(machine));
    run->warnings = g_strdup(pjsim_warnings(machine));
    run->machine = run->report_columns ? g_steal_pointer(&machine) : NULL;
}

bool ran_out_of_memory(const VariantRun *run) { return statistic_count(run->statistics, "memory.exhaustions") > 0; }
