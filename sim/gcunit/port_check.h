/* Compares a module's ports with those of gcunit/ports.h. */
#ifndef SIM_GCUNIT_PORT_CHECK_H
#define SIM_GCUNIT_PORT_CHECK_H

#include <glib.h>
#include <stdbool.h>

/* `header` is the C++ class that Verilator made of the module. The error names the first wrong port. */
bool check_ports(const char *header, GError **error);

#endif
