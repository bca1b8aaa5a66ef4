#include "sim/machine/rehearsal.h"

#include "sim/load/program.h"
#include "sim/load/workloads.h"
#include "sim/machine/busy_code.h"
#include "sim/machine/live_data.h"
#include "sim/machine/machine.h"
#include "sim/options/options.h"
#include "sim/util/error.h"

void copy_option(PjsimConfig *to, const PjsimConfig *from, const char *name) {
    g_autofree char *value = config_given(from, name) ? pjsim_config_get(from, name) : NULL;
    if (value) {
        pjsim_config_set(to, name, value, NULL);
    }
}

static int note_reading(void *has_read) {
    *(bool *)has_read = true;
    return -1;
}

bool rehearse(PjsimMachine *machine, const Rehearser *rehearser, GError **error) {
    bool has_read = false;
    if (rehearser) {
        rehearser->run(machine, rehearser->context);
    } else {
        pjsim_set_console(machine, &(PjsimConsole){&has_read, .read = note_reading});
        pjsim_run(machine, UINT64_MAX);
    }
    return !has_read || refuse(error,
                               "%s reads input, of which there is none for the first run that --align-with or a "
                               "multiple for --heap needs",
                               machine->paths[0]);
}

bool settle_by_rehearsal(PjsimConfig *config, const PjsimProgram *program, const Rehearser *rehearser, GError **error) {
    ProgramKind kind;
    if (!program_kind(program, config, &kind, error) ||
        (kind == PROGRAM_WORKLOAD && !workload_configure(program->paths[0], program->arguments, config, error))) {
        return false;
    }
    bool needs_profile = config->align_with && !config->profile && !config->floor_plan &&
                         (kind == PROGRAM_JAVA || kind == PROGRAM_WORKLOAD);
    return (config->heap || settle_heap(config, kind, program, rehearser, error)) &&
           (!needs_profile || take_profile(config, program, rehearser, error));
}
