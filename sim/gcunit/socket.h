/* The socket that a barrier unit plugs into: turns the core's stores and register accesses into clocks of the unit. */
#ifndef SIM_GCUNIT_SOCKET_H
#define SIM_GCUNIT_SOCKET_H

#include <glib.h>

#include "cpu/cpu.h"
#include "gcunit/model.h"

typedef struct {
    GcUnitDesign design; /* of the C model, and what the firmware expects */
    GcUnitCars cars;
    GcUnitClock *clock; /* NULL: the C model decides */
    void *unit;
    bool lockstep; /* the C model runs beside `clock`, and must agree with it */
} UnitPlug;

typedef struct UnitSocket UnitSocket;

/* Resets the unit, and puts it in the place of the core's own. The socket must outlive the core's runs. */
UnitSocket *unit_socket_new(Cpu *cpu, const UnitPlug *plug, GError **error);
void unit_socket_free(UnitSocket *socket);
/* Keeps every answer of the unit, and repeats it after a snapshot is restored: the unit itself never goes back. */
void unit_socket_keep_tape(UnitSocket *socket);

/* Why the socket has stopped the core, or NULL. */
const char *unit_socket_failure(const UnitSocket *socket);
/* Whether that was a disagreement in lockstep. */
bool unit_socket_disagreed(const UnitSocket *socket);

/* The first output that matters in this clock and differs, with both values as text, or NULL. The caller frees it. */
char *unit_pins_difference(const GcUnitPinsIn *in, const GcUnitPinsOut *verilog, const GcUnitPinsOut *model);

#endif
