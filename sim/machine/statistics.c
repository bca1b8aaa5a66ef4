/* Gathers a machine's statistics from its parts. */
#include "sim/machine/machine.h"

#include <string.h>

/* A flat image, or one that an early release linked, does not say. */
static json_t *compilers_of(const Image *image) {
    static const char *const keys[] = {TOOLCHAIN_LLVM, TOOLCHAIN_JAVAC, TOOLCHAIN_LIBRARY_JAVAC};
    json_t *out = json_object();
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        json_t *version = json_string(image_metadata(image, keys[i]));
        json_object_set_new(out, keys[i] + strlen(TOOLCHAIN_PREFIX), version ? version : json_null());
    }
    return out;
}

json_t *machine_description(const PjsimMachine *machine) {
    json_t *out = run_description(machine->paths, machine->arguments, machine->config);
    json_object_set_new(out, "toolchain", compilers_of(machine->image));
    return out;
}

static void put_ending(json_t *out, const PjsimMachine *machine) {
    static const char *const states[] = {
        [PJSIM_PAUSED] = "interrupted",     [PJSIM_EXITED] = "exited",
        [PJSIM_FAULTED] = "faulted",        [PJSIM_CHECK_FAILED] = "check_failed",
        [PJSIM_CYCLE_LIMIT] = "max_cycles", [PJSIM_OUTPUT_FAILED] = "output_failed",
    };
    json_object_set_new(out, "ending", json_string(states[machine->state]));
    json_object_set_new(out, "exit_status", json_integer(pjsim_exit_status(machine)));
}

json_t *machine_statistics(const PjsimMachine *machine) {
    json_t *out = machine_description(machine);
    put_ending(out, machine);
    statistics_put_counts(out, &machine->tally);
    if (machine->checker) {
        json_object_set_new(out, "check", checker_statistics(machine->checker));
    }
    if (machine->census) {
        json_object_set_new(out, "census", live_census_statistics(machine->census));
    }
    return out;
}

char *pjsim_statistics(const PjsimMachine *machine) {
    g_autoptr(json_t) statistics = machine_statistics(machine);
    return statistics_text(statistics);
}

bool pjsim_statistic(const PjsimMachine *machine, const char *key, double *value) {
    g_autoptr(json_t) statistics = machine_statistics(machine);
    *value = statistic_real(statistics, key);
    return json_is_number(statistic_at(statistics, key));
}
