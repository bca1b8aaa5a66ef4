#include "sim/observe/recorders.h"

#include "sim/machine.h"
#include "sim/retire_trace.h"

enum { CYCLES_BETWEEN_LOOKS = 1 << 20 };

struct Recorders {
    Cpu *cpu;
    OutputFile *retire;
};

Recorders *recorders_new(PjsimMachine *machine, GError **error) {
    Recorders *recorders = g_new0(Recorders, 1);
    recorders->cpu = machine->cpu;
    if (machine->config->trace_retire) {
        recorders->retire = output_file_open(machine->config->trace_retire, error);
        if (!recorders->retire) {
            g_free(recorders);
            return NULL;
        }
        CpuObserver observer = retire_trace_observer(output_file_stream(recorders->retire));
        cpu_observe(machine->cpu, &observer);
    }
    return recorders;
}

void recorders_free(Recorders *recorders) {
    if (recorders) {
        output_file_free(recorders->retire);
        g_free(recorders);
    }
}

uint64_t recorders_prepare(Recorders *recorders) {
    return recorders->retire ? cpu_cycle(recorders->cpu) + CYCLES_BETWEEN_LOOKS : CPU_NEVER;
}

bool recorders_failed(const Recorders *recorders) { return recorders->retire && output_file_failed(recorders->retire); }

bool recorders_finish(Recorders *recorders, GError **error) {
    return !recorders->retire || output_file_commit(recorders->retire, error);
}
