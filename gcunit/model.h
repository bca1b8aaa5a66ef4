/* The shipped units in C, clock by clock, with the same ports as their Verilog in rtl/. */
#ifndef GCUNIT_MODEL_H
#define GCUNIT_MODEL_H

#include "gcunit/gcunit.h"
#include "gcunit/ports.h"

/* The second column names the Verilog module, after "gcunit_". */
#define GCUNIT_DESIGNS(X)                                                                                              \
    X(CHIP, "chip")                                                                                                    \
    X(SPLIT, "split")                                                                                                  \
    X(NULL_FILTER, "null_filter")                                                                                      \
    X(LOGGING, "logging")

typedef enum {
#define X(id, name) GCUNIT_DESIGN_##id,
    GCUNIT_DESIGNS(X)
#undef X
        GCUNIT_DESIGN_COUNT
} GcUnitDesign;

/* Holds no pointers, so a copy is a snapshot. The fields after `cars` are the logging unit's, and start at 0. */
typedef struct {
    GcUnitDesign design;
    GcUnitCars cars;
    uint32_t control, next, end, nest;
    uint32_t last_root; /* the holder of the newest root entry in the log, or 0 */
} GcUnitModel;

const char *gcunit_design_name(GcUnitDesign design);

/* The value of the Verilog parameter CAR_LSB. */
unsigned gcunit_lowest_car_bit(GcUnitCars cars);

/* Returns the outputs as they are just before the clock's rising edge. */
GcUnitPinsOut gcunit_clock(GcUnitModel *unit, const GcUnitPinsIn *in);

#endif
