/* The write barrier's decision. */
#include "gcunit/gcunit.h"

enum { CAR_FIELD = 0x1f, CHIP_CAR_BIT = 13, CHIP_SPACE_BIT = 18, TAG_SHIFT = 30 };

/* The papers place both fields one bit higher than the chip does. */
static unsigned field_shift(GcUnitCars cars) { return cars == GCUNIT_CARS_PAPER ? 1 : 0; }

uint32_t gcunit_car_bits(GcUnitCars cars, uint32_t config) {
    return (config >> GC_CONFIG_CAR_SHIFT & CAR_FIELD) << (CHIP_CAR_BIT + field_shift(cars));
}

uint32_t gcunit_space_bits(GcUnitCars cars, uint32_t config) {
    return config >> GC_CONFIG_SPACE_SHIFT << (CHIP_SPACE_BIT + field_shift(cars));
}

unsigned gcunit_vector_index(uint32_t holder, uint32_t value) { return holder >> TAG_SHIFT << 2 | value >> TAG_SHIFT; }

unsigned gcunit_causes(GcUnitCars cars, const GcUnitInput *input) {
    uint32_t differing = input->holder ^ input->value;
    bool same_space = !(differing & gcunit_space_bits(cars, input->config));
    bool other_car = differing & gcunit_car_bits(cars, input->config);
    bool listed = input->config >> gcunit_vector_index(input->holder, input->value) & 1;
    return (listed ? GCUNIT_REFERENCE_BASED : 0) |
           (input->page_check && same_space && other_car ? GCUNIT_PAGE_BASED : 0);
}

GcUnitSignal gcunit_signal(GcUnitKind kind, unsigned causes) {
    if (causes == 0) {
        return GCUNIT_PASS;
    }
    if (kind == GCUNIT_CHIP) {
        return GCUNIT_NOTIFY;
    }
    if (causes == GCUNIT_REFERENCE_BASED) {
        return GCUNIT_NOTIFY_0;
    }
    return causes == GCUNIT_PAGE_BASED ? GCUNIT_NOTIFY_1 : GCUNIT_NOTIFY_1_0;
}
