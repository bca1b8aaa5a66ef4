#include "sim/machine/live_data.h"

#include <math.h>

#include "firmware/map.h"
#include "sim/load/settings.h"
#include "sim/machine/machine.h"
#include "sim/options/numbers.h"
#include "sim/options/options.h"
#include "sim/util/error.h"

uint64_t whole_pages(uint64_t bytes) { return (bytes + PAGE_BYTES - 1) / PAGE_BYTES * PAGE_BYTES; }

uint64_t largest_heap(const PjsimConfig *config) {
    uint32_t merge = config_given(config, "car-size") ? firmware_constants(config).car_merge : CAR_MERGE_MAX;
    return map_heap_capacity(MIN(merge, CAR_MERGE_MAX));
}

void adopt_heap(PjsimConfig *config, const PjsimConfig *settled) {
    size_t row = option_named("heap") - option_table;
    config->heap = settled->heap;
    config->heap_multiple = settled->heap_multiple;
    config->peak_live_bytes = settled->peak_live_bytes;
    config->given[row] = settled->given[row];
}

/* It has only the options that bear on what the program does, so that every variant gets the same heap. A user's
 * firmware may hold native methods, but its barrier is kept out of the way. */
static PjsimConfig *rehearsal_config(const PjsimConfig *config, ProgramKind kind) {
    static const char *const kept[] = {"main",       "class-path",    "assertions", "scopes",     "critical",
                                       "seed",       "schedule-seed", "quantum",    "max-cycles", "files",
                                       "file-space", "missing",       "keep"};
    PjsimConfig *rehearsal = pjsim_config_new();
    for (size_t i = 0; i < G_N_ELEMENTS(kept); i++) {
        copy_option(rehearsal, config, kept[i]);
    }
    if (config->firmware && kind != PROGRAM_IMAGE) {
        const Barrier *baseline = config->collector->baseline;
        copy_option(rehearsal, config, "firmware");
        copy_option(rehearsal, config, "collector");
        pjsim_config_set(rehearsal, "barrier", (baseline ? baseline : config->barrier)->name, NULL);
    }
    pjsim_config_set(rehearsal, "census", "yes", NULL);
    return rehearsal;
}

/* The first heap is the largest that needs no firmware of its own. */
static bool measure_live_data(PjsimConfig *config, ProgramKind kind, const PjsimProgram *program,
                              const Rehearser *rehearser, GError **error) {
    g_autoptr(PjsimConfig) rehearsal = rehearsal_config(config, kind);
    const uint64_t heaps[] = {map_heap_capacity(0), map_heap_capacity(CAR_MERGE_MAX)};
    for (size_t i = 0; i < G_N_ELEMENTS(heaps); i++) {
        pjsim_config_set(rehearsal, "heap", exact_size(heaps[i]).text, NULL);
        g_autoptr(PjsimMachine) machine = machine_load(rehearsal, program, error);
        g_autoptr(json_t) statistics =
            machine && rehearse(machine, rehearser, error) ? machine_statistics(machine) : NULL;
        config->peak_live_bytes = statistic_count(statistics, "census.peak_live_bytes");
        if (!statistics || statistic_count(statistics, "memory.exhaustions") == 0) {
            return statistics != NULL;
        }
    }
    return refuse(error,
                  "--heap: %s runs out of memory even in a heap of %s, so its live data has no known peak; "
                  "give a size",
                  program->paths[0], exact_size(rehearsal->heap).text);
}

bool settle_heap(PjsimConfig *config, ProgramKind kind, const PjsimProgram *program, const Rehearser *rehearser,
                 GError **error) {
    if (kind == PROGRAM_C || kind == PROGRAM_RAW) {
        return refuse(error, "--heap: only a Java program has live data to take a multiple of");
    }
    if (!measure_live_data(config, kind, program, rehearser, error)) {
        return false;
    }
    const Option *option = option_named("heap");
    uint64_t bytes = whole_pages((uint64_t)ceil(config->heap_multiple * (double)config->peak_live_bytes));
    if (bytes > option->most) {
        g_autofree char *multiple = multiple_text(config->heap_multiple);
        return refuse(error, "--heap: %s the %s bytes of live data is more than the most, %s", multiple,
                      grouped(config->peak_live_bytes).text, exact_size(option->most).text);
    }
    config->heap = MAX(bytes, option->least);
    return true;
}
