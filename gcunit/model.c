#include "gcunit/model.h"

#include "gcunit/log.h"

enum { WORD_BYTES = 4, IN_BLOCK = GCUNIT_LOG_BLOCK_BYTES - WORD_BYTES };

const char *gcunit_design_name(GcUnitDesign design) {
#define X(id, name) name,
    static const char *const names[] = {GCUNIT_DESIGNS(X)};
#undef X
    return names[design];
}

static uint32_t lowest_bit(uint32_t bits) { return bits & -bits; }

unsigned gcunit_lowest_car_bit(GcUnitCars cars) { return __builtin_ctz(gcunit_car_bits(cars, UINT32_MAX)); }

static void write_register(GcUnitModel *unit, uint32_t index, uint32_t word) {
    if (index == GCUNIT_LOG_CONTROL) {
        unit->control = word;
    } else if (index == GCUNIT_LOG_NEXT) {
        unit->next = word & -WORD_BYTES;
        unit->last_root = 0;
    } else if (index == GCUNIT_LOG_END) {
        unit->end = word;
    } else {
        unit->nest = word;
    }
}

/* A store that needs both entries takes two clocks. The first sets last_root, so the second asks only for greying. */
static void append(GcUnitModel *unit, const GcUnitPinsIn *in, unsigned causes, GcUnitPinsOut *out) {
    uint32_t holder = in->holder & GCUNIT_ENTRY_ADDRESS;
    bool grey = causes & GCUNIT_REFERENCE_BASED;
    bool root = causes & GCUNIT_PAGE_BASED && unit->control & GCUNIT_LOG_ROOTS && holder != unit->last_root;
    if (!grey && !root) {
        return;
    }
    if (((unit->next ^ unit->end) & IN_BLOCK) == 0) {
        out->trap = GCUNIT_LOG_FULL;
        return;
    }
    out->stall = root && grey;
    out->mem_write = true;
    out->mem_address = unit->next;
    out->mem_data = root ? GCUNIT_ENTRY_ROOT | (in->is_static ? GCUNIT_ENTRY_STATIC : 0) | holder : in->slot;
    unit->next = (unit->next & ~IN_BLOCK) | ((unit->next + WORD_BYTES) & IN_BLOCK);
    unit->last_root = root ? holder : unit->last_root;
}

/* For a value outside the heap: whether it is immortal (car 1), or in the holder's scope or one around that. */
static bool is_known_legal(const GcUnitModel *unit, const GcUnitPinsIn *in, uint32_t car_bits) {
    unsigned shift = gcunit_lowest_car_bit(unit->cars);
    uint32_t holder_car = (in->holder & car_bits) >> shift, value_car = (in->value & car_bits) >> shift;
    bool same_page = ((in->holder ^ in->value) & GCUNIT_ENTRY_ADDRESS) < GCUNIT_LOG_PAGE_BYTES;
    bool nested = value_car <= holder_car && unit->nest >> holder_car & unit->nest >> value_car & 1;
    return value_car == lowest_bit(car_bits >> shift) || same_page || nested;
}

static void log_or_trap(GcUnitModel *unit, const GcUnitPinsIn *in, unsigned causes, GcUnitPinsOut *out) {
    uint32_t car_bits = gcunit_car_bits(unit->cars, in->gc_config);
    bool in_heap = (in->value & car_bits) == 0;
    if (in_heap && unit->control & GCUNIT_LOG_ENABLE) {
        append(unit, in, causes, out);
    } else if (in_heap || !is_known_legal(unit, in, car_bits)) {
        out->trap = gcunit_signal(GCUNIT_SPLIT, causes);
    }
}

static void decide(GcUnitModel *unit, const GcUnitPinsIn *in, GcUnitPinsOut *out) {
    bool filters_null = unit->design == GCUNIT_DESIGN_NULL_FILTER || unit->design == GCUNIT_DESIGN_LOGGING;
    if (filters_null && in->value == 0) {
        return;
    }
    unsigned causes = gcunit_causes(unit->cars, &(GcUnitInput){in->holder, in->value, in->gc_config, in->gce});
    if (unit->design == GCUNIT_DESIGN_LOGGING) {
        log_or_trap(unit, in, causes, out);
    } else {
        out->trap = gcunit_signal(unit->design == GCUNIT_DESIGN_CHIP ? GCUNIT_CHIP : GCUNIT_SPLIT, causes);
    }
}

GcUnitPinsOut gcunit_clock(GcUnitModel *unit, const GcUnitPinsIn *in) {
    GcUnitPinsOut out = {.reg_out = unit->next};
    if (in->reset) {
        *unit = (GcUnitModel){.design = unit->design, .cars = unit->cars};
    } else if (in->store) {
        decide(unit, in, &out);
    } else if (in->reg_write && unit->design == GCUNIT_DESIGN_LOGGING) {
        write_register(unit, in->reg_index, in->reg_in);
    }
    return out;
}
