#include "frontends/report/recording.h"

#include "frontends/report/car_map.h"
#include "frontends/report/excerpts.h"
#include "frontends/report/history.h"
#include "frontends/report/stores.h"
#include "sim/machine.h"

/* A page stays under ten million bytes. What is not budgeted is bounded: the page's own code, and for each run its
 * history, maps and tables of costs, and the one assignment that overruns. */
enum { PAGE_BUDGET = 8000000, UNBUDGETED_RUN_BYTES = 400000, MOST_RUN_BYTES = 4000000 };

struct Recording {
    const PjsimMachine *machine;
    Tables *tables;
    History *history;
    CarMaps *maps;
    Excerpts *excerpts;
};

Recording *recording_new(PjsimMachine *machine, size_t runs) {
    size_t share = MIN(PAGE_BUDGET / runs, MOST_RUN_BYTES);
    Recording *recording = g_new(Recording, 1);
    recording->machine = machine;
    recording->tables = tables_new((const char *const *)machine->paths, machine->config);
    recording->history = history_new(&machine->guest, machine->watcher);
    recording->maps = car_maps_new(&machine->guest, machine->watcher, machine->config);
    recording->excerpts = excerpts_new(machine, recording->tables, share - MIN(share, UNBUDGETED_RUN_BYTES));
    return recording;
}

void recording_free(Recording *recording) {
    if (recording) {
        excerpts_free(recording->excerpts);
        car_maps_free(recording->maps);
        history_free(recording->history);
        tables_free(recording->tables);
        g_free(recording);
    }
}

uint64_t recording_prepare(Recording *recording) {
    uint64_t next_sample = history_prepare(recording->history), next_change = excerpts_prepare(recording->excerpts);
    return MIN(next_sample, next_change);
}

static json_t *stall_names(void) {
    json_t *names = json_array();
    for (CpuStall stall = 0; stall < CPU_STALL_COUNT; stall++) {
        json_array_append_new(names, json_string(cpu_stall_name(stall)));
    }
    return names;
}

json_t *recording_finish(Recording *recording) {
    const PjsimMachine *machine = recording->machine;
    g_autofree char *ending = machine->end_reason ? g_utf8_make_valid(machine->end_reason, -1) : NULL;
    json_t *run =
        json_pack("{s:s?, s:b, s:o, s:o, s:o, s:o}", "ending", ending, "runsJava", guest_runs_java(&machine->guest),
                  "stallNames", stall_names(), "tagNames", store_tag_names(machine->config), "history",
                  history_finish(recording->history), "map", car_maps_finish(recording->maps));
    excerpts_finish(recording->excerpts, run);
    tables_write(recording->tables, run);
    return run;
}
