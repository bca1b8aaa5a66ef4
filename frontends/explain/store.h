/* Why the barrier unit lets one reference store pass, or traps: the facts, and a sentence for each barrier. */
#ifndef FRONTENDS_EXPLAIN_STORE_H
#define FRONTENDS_EXPLAIN_STORE_H

#include "firmware/config.h"
#include "sim/options/config.h"
#include "traces/records.h"

enum { TAG_COUNT = 4, VECTOR_BITS = TAG_COUNT * TAG_COUNT, WB_VECTOR_MASK = (1 << VECTOR_BITS) - 1 };

typedef struct {
    GcUnitInput seen; /* bits 31:30 of the references are the tags that the unit sees */
    GcUnitCars cars;
    TagScheme tags; /* only names the tags */
} StoreQuestion;

typedef struct {
    unsigned tag;
    uint32_t car, space; /* its address bits under each mask, counted from the field's lowest bit */
} ExplainedOperand;

typedef struct {
    ExplainedOperand holder, value;
    unsigned vector_bit;
    uint32_t car_bits, space_bits; /* the address bits that are compared */
    unsigned causes;               /* GCUNIT_REFERENCE_BASED and GCUNIT_PAGE_BASED */
    GcUnitSignal single, split;    /* the trap under --barrier trap, and under --barrier split */
    char reference_reason[128];    /* "black to white selects bit 12 of WB_VECTOR, which is set" */
    char page_reason[128];         /* "the holder is in car 1 and the value in car 0" */
} StoreExplanation;

StoreExplanation explain_store(const StoreQuestion *question);

/* The question that a recorded store put to the unit. It means nothing unless uses_barrier_unit(config). */
StoreQuestion question_of_record(const StoreRecord *record, const PjsimConfig *config);

/* A colour, or under TAGS_REFERENCE one of "red", "heap-a", "heap-b" and "shared". */
const char *tag_name(TagScheme tags, unsigned tag);

/* The lowest address bit that CAR_MASK or SPACE_MASK can select. */
unsigned car_field_shift(GcUnitCars cars);
unsigned space_field_shift(GcUnitCars cars);

#endif
