/* Barrier units in Verilog: finds the shipped ones, and builds a user's. Each is a shared object made by Verilator. */
#ifndef SIM_GCUNIT_VERILOG_H
#define SIM_GCUNIT_VERILOG_H

#include <glib.h>

#include "gcunit/model.h"

/* What these return stays loaded until the process ends. */
const GcUnitVerilated *verilog_shipped(GcUnitDesign design, GcUnitCars cars, GError **error);
/* Compiles the file unless the cache has the result. `warnings` gets Verilator's. */
const GcUnitVerilated *verilog_build(const char *path, GcUnitCars cars, GString *warnings, GError **error);

#endif
