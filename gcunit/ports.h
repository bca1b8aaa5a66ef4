/* The ports of a barrier unit, and a unit as something that can be clocked. See docs/gcunit.md. Also valid C++. */
#ifndef GCUNIT_PORTS_H
#define GCUNIT_PORTS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* Each port's name and width. A unit also has the input `clk`, and may leave out any port but `trap`. */
#define GCUNIT_INPUTS(X)                                                                                               \
    X(reset, 1)                                                                                                        \
    X(store, 1)                                                                                                        \
    X(is_static, 1)                                                                                                    \
    X(holder, 32)                                                                                                      \
    X(value, 32)                                                                                                       \
    X(slot, 32)                                                                                                        \
    X(gc_config, 32)                                                                                                   \
    X(gce, 1)                                                                                                          \
    X(reg_write, 1)                                                                                                    \
    X(reg_index, 2)                                                                                                    \
    X(reg_in, 32)

#define GCUNIT_OUTPUTS(X)                                                                                              \
    X(trap, 3)                                                                                                         \
    X(stall, 1)                                                                                                        \
    X(mem_write, 1)                                                                                                    \
    X(mem_address, 32)                                                                                                 \
    X(mem_data, 32)                                                                                                    \
    X(reg_out, 32)

#define GCUNIT_PORT_FIELD(name, width) uint32_t name;

typedef struct {
    GCUNIT_INPUTS(GCUNIT_PORT_FIELD)
} GcUnitPinsIn;

typedef struct {
    GCUNIT_OUTPUTS(GCUNIT_PORT_FIELD)
} GcUnitPinsOut;

/* `trap` carries a GcUnitSignal, or this: the firmware is to make room in the log and run the store again. */
enum { GCUNIT_LOG_FULL = 5 };

/* A unit that stalls one store for this many clocks is taken to hang. */
enum { GCUNIT_LONGEST_STALL = 100000 };

/* One clock: `out` gets the outputs as they are just before its rising edge. `cycle` must grow from call to call.
 * Returns NULL, or why the simulation cannot go on. */
typedef const char *GcUnitClock(void *unit, uint64_t cycle, const GcUnitPinsIn *in, GcUnitPinsOut *out);

/* What a shared object made by Verilator exports. Its name has a version, since such objects are cached. */
typedef struct {
    /* `vcd` gets the waveform, or is NULL. */
    void *(*create)(FILE *vcd);
    GcUnitClock *clock;
    /* For a caller that drives the clock itself: sets the inputs and lets the outputs settle. Returns the same. */
    const char *(*settle)(void *unit, uint64_t nanoseconds, bool clk, const GcUnitPinsIn *in, GcUnitPinsOut *out);
    /* Also completes the waveform. */
    void (*destroy)(void *unit);
} GcUnitVerilated;

#define GCUNIT_SYMBOL_PREFIX "gcunit_v1_"

#endif
