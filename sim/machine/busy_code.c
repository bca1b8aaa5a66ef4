#include "sim/machine/busy_code.h"

#include <string.h>

#include "sim/machine/machine.h"
#include "sim/options/options.h"
#include "toolchain/profile.h"

/* Samples come more seldom as the run goes on, since each costs host time. */
enum { LEAST_CYCLES_BETWEEN_SAMPLES = 251, SAMPLES_PER_DOUBLING = 20000 };
#define LONGEST_REHEARSAL UINT64_C(1000000000)

typedef struct {
    const PjsimMachine *machine;
    GHashTable *profile;
    uint64_t last_cycle, next_cycle, collector_cycles;
} Sampler;

static uint64_t take_sample(void *context) {
    Sampler *sampler = context;
    const Cpu *cpu = sampler->machine->cpu;
    uint64_t now = cpu_cycle(cpu);
    if (now < sampler->next_cycle) {
        return sampler->next_cycle;
    }
    const ImageSymbol *symbol = image_symbol_at(sampler->machine->image, cpu_registers(cpu).pc);
    if (symbol) {
        bool in_collector = collector_cycles(cpu) != sampler->collector_cycles;
        code_profile_add(sampler->profile, symbol->name, symbol->size, in_collector, now - sampler->last_cycle);
    }
    sampler->collector_cycles = collector_cycles(cpu);
    sampler->last_cycle = now;
    return sampler->next_cycle = now + MAX(LEAST_CYCLES_BETWEEN_SAMPLES, now / SAMPLES_PER_DOUBLING);
}

/* The machine is the default one, so that a sweep of its options keeps one layout. */
static PjsimConfig *rehearsal_config(const PjsimConfig *config, GError **error) {
    static const char *const left_out[] = {"align-with", "layout-seed", "barrier", NULL};
    g_autoptr(PjsimConfig) rehearsal = pjsim_config_new();
    for (const Option *option = option_table; option->name; option++) {
        if (option->group & (OPTIONS_PROGRAM | OPTIONS_LINK | OPTIONS_SETTINGS) &&
            !g_strv_contains(left_out, option->name)) {
            copy_option(rehearsal, config, option->name);
        }
    }
    rehearsal->max_cycles = config->max_cycles ? MIN(config->max_cycles, LONGEST_REHEARSAL) : LONGEST_REHEARSAL;
    g_autofree char *first = g_strndup(config->align_with, strcspn(config->align_with, ","));
    if (!pjsim_config_set(rehearsal, "barrier", g_strstrip(first), error)) {
        g_prefix_error(error, "--align-with takes a list of values for ");
        return NULL;
    }
    return g_steal_pointer(&rehearsal);
}

bool take_profile(PjsimConfig *config, const PjsimProgram *program, const Rehearser *rehearser, GError **error) {
    static const AttachmentKind sampling = {.prepare = take_sample};
    g_autoptr(PjsimConfig) rehearsal = rehearsal_config(config, error);
    g_autoptr(PjsimMachine) machine = rehearsal ? machine_load(rehearsal, program, error) : NULL;
    if (!machine) {
        return false;
    }
    config->profile = code_profile_new();
    Sampler sampler = {.machine = machine, .profile = config->profile};
    machine_attach(machine, &sampling, &sampler);
    return rehearse(machine, rehearser, error);
}
