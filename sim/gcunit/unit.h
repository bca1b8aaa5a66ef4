/* The barrier unit that --barrier, --cars, --gcunit and --vcd ask for. */
#ifndef SIM_GCUNIT_UNIT_H
#define SIM_GCUNIT_UNIT_H

#include "sim/gcunit/socket.h"
#include "sim/options/config.h"
#include "sim/util/output_file.h"

typedef struct {
    UnitPlug plug;
    UnitSocket *socket; /* NULL while the core's own unit serves */
    const GcUnitVerilated *verilated;
    void *instance;
    OutputFile *waveform;
    bool has_hidden_state; /* which a snapshot of the core leaves out, so rewinding needs unit_socket_keep_tape */
} BarrierUnit;

/* The unit that a barrier's firmware is written for. */
GcUnitDesign barrier_design(const Barrier *barrier);

/* `unit` starts zeroed, and needs clearing even if this fails. */
bool barrier_unit_install(BarrierUnit *unit, Cpu *cpu, const PjsimConfig *config, GString *warnings, GError **error);
/* Instead of installing: starts and resets the Verilog that --gcunit names, if any, with no core around it. */
bool barrier_unit_start_alone(BarrierUnit *unit, const PjsimConfig *config, GString *warnings, GError **error);
/* Before the core runs: has `clock` decide in place of the unit that was installed. */
bool barrier_unit_connect(BarrierUnit *unit, Cpu *cpu, GcUnitClock *clock, void *context, GError **error);
/* Why the unit has ended the run, or NULL; `state` gets how. */
const char *barrier_unit_failure(const BarrierUnit *unit, PjsimState *state);
/* Writes the waveform. The core must not run afterwards. */
bool barrier_unit_finish(BarrierUnit *unit, GError **error);
void barrier_unit_clear(BarrierUnit *unit);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BarrierUnit, barrier_unit_clear)

#endif
