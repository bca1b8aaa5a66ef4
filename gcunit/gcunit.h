/* The write barrier's decision, as pure functions of one reference store. */
#ifndef GCUNIT_GCUNIT_H
#define GCUNIT_GCUNIT_H

#include <stdbool.h>
#include <stdint.h>

#include "gcunit/gc_config.h"

typedef enum {
    GCUNIT_CHIP,  /* one trap, whatever the cause */
    GCUNIT_SPLIT, /* a trap for each cause, and one for both */
} GcUnitKind;

/* Which address bits CAR_MASK and SPACE_MASK select. */
typedef enum {
    GCUNIT_CARS_CHIP,  /* 17:13 and 28:18 */
    GCUNIT_CARS_PAPER, /* 18:14 and 29:19 */
} GcUnitCars;

/* Why a store needs software; a set of bits. */
enum { GCUNIT_REFERENCE_BASED = 1, GCUNIT_PAGE_BASED = 2 };

typedef enum { GCUNIT_PASS, GCUNIT_NOTIFY, GCUNIT_NOTIFY_0, GCUNIT_NOTIFY_1, GCUNIT_NOTIFY_1_0 } GcUnitSignal;

typedef struct {
    uint32_t holder; /* bits 31:30 are the tag */
    uint32_t value;
    uint32_t config; /* GC_CONFIG */
    bool page_check; /* PSR.GCE */
} GcUnitInput;

/* The address bits that the page-based barrier compares. */
uint32_t gcunit_car_bits(GcUnitCars cars, uint32_t config);
uint32_t gcunit_space_bits(GcUnitCars cars, uint32_t config);

/* The bit of WB_VECTOR that a pair of references selects. */
unsigned gcunit_vector_index(uint32_t holder, uint32_t value);

unsigned gcunit_causes(GcUnitCars cars, const GcUnitInput *input);
GcUnitSignal gcunit_signal(GcUnitKind kind, unsigned causes);

#endif
