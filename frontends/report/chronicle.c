#include "frontends/report/chronicle.h"

#include "frontends/report/car_map.h"
#include "frontends/report/excerpts.h"
#include "frontends/report/history.h"
#include "frontends/report/stores.h"
#include "sim/machine/machine.h"

/* A page stays under ten million bytes. What is not budgeted is bounded: the page's own code, and for each run its
 * history, maps and tables of costs, and the one assignment that overruns. */
enum { PAGE_BUDGET = 8000000, UNBUDGETED_RUN_BYTES = 400000, MOST_RUN_BYTES = 4000000 };

typedef struct {
    Tables *tables;
    History *history;
    CarMaps *maps;
    Excerpts *excerpts;
} Chronicle;

static void chronicle_free(void *context) {
    Chronicle *chronicle = context;
    excerpts_free(chronicle->excerpts);
    car_maps_free(chronicle->maps);
    history_free(chronicle->history);
    tables_free(chronicle->tables);
    g_free(chronicle);
}

static uint64_t chronicle_prepare(void *context) {
    Chronicle *chronicle = context;
    uint64_t next_sample = history_prepare(chronicle->history), next_change = excerpts_prepare(chronicle->excerpts);
    return MIN(next_sample, next_change);
}

static const AttachmentKind chronicle_kind = {.prepare = chronicle_prepare, .free = chronicle_free};

void chronicle_attach(PjsimMachine *machine, size_t runs) {
    size_t share = MIN(PAGE_BUDGET / runs, MOST_RUN_BYTES);
    Chronicle *chronicle = g_new(Chronicle, 1);
    chronicle->tables = tables_new((const char *const *)machine->paths, machine->config);
    chronicle->history = history_new(&machine->guest, machine->watcher);
    chronicle->maps = car_maps_new(&machine->guest, machine->watcher, machine->config);
    chronicle->excerpts = excerpts_new(machine, chronicle->tables, share - MIN(share, UNBUDGETED_RUN_BYTES));
    machine_attach(machine, &chronicle_kind, chronicle);
}

static json_t *stall_names(void) {
    json_t *names = json_array();
    for (CpuStall stall = 0; stall < CPU_STALL_COUNT; stall++) {
        json_array_append_new(names, json_string(cpu_stall_name(stall)));
    }
    return names;
}

/* What the descriptors say, so that the page need not know any collector or barrier by name. */
static json_t *describe_design(const PjsimConfig *config) {
    const Barrier *barrier = config->barrier;
    g_autofree char *root_action = descriptors_entry(config->collector, barrier, "terms", "root-action");
    g_autofree char *grey_action = descriptors_entry(config->collector, barrier, "terms", "grey-action");
    return json_pack("{s:s?, s:s?, s:b, s:b, s:b, s:b, s:b}", "rootAction", root_action, "greyAction", grey_action,
                     "seesStores", barrier_sees_stores(barrier), "testsInline", barrier->tests_inline, "defersWork",
                     barrier->defers_work, "infersRegions", config->collector->infers_regions, "hasColours",
                     config->collector->has_colours);
}

json_t *chronicle_finish(const PjsimMachine *machine) {
    Chronicle *chronicle = machine_attachment(machine, &chronicle_kind);
    g_autofree char *ending = machine->end_reason ? g_utf8_make_valid(machine->end_reason, -1) : NULL;
    json_t *run =
        json_pack("{s:s?, s:b, s:o, s:o, s:o, s:o}", "ending", ending, "runsJava", guest_runs_java(&machine->guest),
                  "stallNames", stall_names(), "tagNames", store_tag_names(machine->config), "history",
                  history_finish(chronicle->history), "map", car_maps_finish(chronicle->maps));
    json_object_set_new(run, "design", describe_design(machine->config));
    excerpts_finish(chronicle->excerpts, run);
    tables_write(chronicle->tables, run);
    return run;
}
