#include "sim/gcunit/unit.h"

#include <string.h>

#include "firmware/config.h"
#include "sim/gcunit/verilog.h"
#include "sim/load/inputs.h"
#include "sim/load/settings.h"
#include "sim/options/options.h"
#include "sim/util/error.h"

typedef struct {
    bool verilog, lockstep;
    const char *path; /* NULL for a shipped unit */
} Request;

GcUnitDesign barrier_design(const Barrier *barrier) {
    switch (barrier->unit) {
    case UNIT_SPLIT:
        return GCUNIT_DESIGN_SPLIT;
    case UNIT_NULL_FILTER:
        return GCUNIT_DESIGN_NULL_FILTER;
    case UNIT_LOGGING:
        return GCUNIT_DESIGN_LOGGING;
    default:
        return GCUNIT_DESIGN_CHIP;
    }
}

static bool read_request(const PjsimConfig *config, Request *request, GError **error) {
    const char *text = config->gcunit;
    if (g_ascii_strcasecmp(text, "c") == 0) {
        request->verilog = config->vcd != NULL;
        return !config->vcd || !option_given(option_named("gcunit"), config) ||
               refuse(error, "--vcd needs a unit in Verilog: use --gcunit rtl, lockstep or FILE.v");
    }
    request->verilog = true;
    request->lockstep = g_ascii_strcasecmp(text, "lockstep") == 0;
    if (request->lockstep || g_ascii_strcasecmp(text, "rtl") == 0) {
        return true;
    }
    request->path = verilog_file_in(text);
    request->lockstep = request->path != text;
    return request->path ||
           refuse(error, "--gcunit: '%s' is not c, rtl, lockstep, or a file whose name ends in .v or .sv", text);
}

static bool start_verilog(BarrierUnit *unit, const Request *request, const PjsimConfig *config, GString *warnings,
                          GError **error) {
    UnitPlug *plug = &unit->plug;
    unit->verilated = request->path ? verilog_build(request->path, plug->cars, warnings, error)
                                    : verilog_shipped(plug->design, plug->cars, error);
    if (!unit->verilated || (config->vcd && !(unit->waveform = output_file_open(config->vcd, error)))) {
        return false;
    }
    unit->instance = unit->verilated->create(unit->waveform ? output_file_stream(unit->waveform) : NULL);
    unit->has_hidden_state = request->path || plug->design == GCUNIT_DESIGN_LOGGING;
    plug->clock = unit->verilated->clock;
    plug->unit = unit->instance;
    plug->lockstep = request->lockstep;
    return true;
}

bool barrier_unit_install(BarrierUnit *unit, Cpu *cpu, const PjsimConfig *config, GString *warnings, GError **error) {
    Request request = {0};
    if (!read_request(config, &request, error)) {
        return false;
    }
    /* These barriers leave the unit off, which a user's unit need not respect, and are what it is compared with. */
    if (!uses_barrier_unit(config)) {
        request = request.path ? (Request){.verilog = config->vcd != NULL} : request;
    }
    unit->plug = (UnitPlug){.design = barrier_design(config->barrier), .cars = core_config(config).cars};
    if (!request.verilog && (unit->plug.design == GCUNIT_DESIGN_CHIP || unit->plug.design == GCUNIT_DESIGN_SPLIT)) {
        return true;
    }
    if (request.verilog && !start_verilog(unit, &request, config, warnings, error)) {
        return false;
    }
    unit->socket = unit_socket_new(cpu, &unit->plug, error);
    return unit->socket != NULL;
}

bool barrier_unit_start_alone(BarrierUnit *unit, const PjsimConfig *config, GString *warnings, GError **error) {
    Request request = {0};
    bool is_valid = read_request(config, &request, error);
    if (!is_valid || !request.verilog) {
        return is_valid;
    }
    if (request.lockstep || config->barrier->unit == UNIT_LOGGING) {
        return refuse(error, "--gcunit %s needs a live run: use 'pjsim run'",
                      request.lockstep ? "lockstep" : "with --barrier logging");
    }
    unit->plug = (UnitPlug){.design = barrier_design(config->barrier), .cars = core_config(config).cars};
    if (!start_verilog(unit, &request, config, warnings, error)) {
        return false;
    }
    const char *problem = unit->plug.clock(unit->instance, 0, &(GcUnitPinsIn){.reset = true}, &(GcUnitPinsOut){0});
    return !problem || refuse(error, "the barrier unit stopped: %s", problem);
}

bool barrier_unit_connect(BarrierUnit *unit, Cpu *cpu, GcUnitClock *clock, void *context, GError **error) {
    unit_socket_free(unit->socket);
    unit->plug.clock = clock;
    unit->plug.unit = context;
    unit->socket = unit_socket_new(cpu, &unit->plug, error);
    return unit->socket != NULL;
}

const char *barrier_unit_failure(const BarrierUnit *unit, PjsimState *state) {
    if (unit->socket && unit_socket_failure(unit->socket)) {
        *state = unit_socket_disagreed(unit->socket) ? PJSIM_CHECK_FAILED : PJSIM_FAULTED;
        return unit_socket_failure(unit->socket);
    }
    *state = PJSIM_OUTPUT_FAILED;
    return unit->waveform && output_file_failed(unit->waveform) ? "the waveform cannot be written" : NULL;
}

static void stop_verilog(BarrierUnit *unit) {
    if (unit->instance) {
        unit->verilated->destroy(g_steal_pointer(&unit->instance));
    }
}

bool barrier_unit_finish(BarrierUnit *unit, GError **error) {
    stop_verilog(unit);
    return !unit->waveform || output_file_commit(unit->waveform, error);
}

void barrier_unit_clear(BarrierUnit *unit) {
    stop_verilog(unit);
    g_clear_pointer(&unit->waveform, output_file_free);
    g_clear_pointer(&unit->socket, unit_socket_free);
}
