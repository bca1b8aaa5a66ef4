/* What several variants of a program need to know of each other, so that what they share lies at the same addresses.
 * Each variant is linked twice: first to add itself to the plan, and then to follow it. */
#ifndef TOOLCHAIN_FLOOR_PLAN_H
#define TOOLCHAIN_FLOOR_PLAN_H

#include "toolchain/placement.h"

/* A part of an atom, such as a Java method, that gets as much room in each variant as it needs in any. */
typedef struct {
    uint32_t bytes;
    guint variants; /* how many have it */
    guint number;   /* in the order of their first mention */
} Berth;

typedef struct FloorPlan {
    GPtrArray *variants; /* for each, an array of Piece */
    GHashTable *berths;  /* by name */
    uint32_t berth_bytes;
    GHashTable *profile; /* or NULL */
    GStringChunk *strings;
} FloorPlan;

/* Takes a reference to the profile. */
FloorPlan *floor_plan_new(GHashTable *profile);
void floor_plan_free(FloorPlan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FloorPlan, floor_plan_free)

void floor_plan_add_variant(FloorPlan *plan, const GPtrArray *atoms);
void floor_plan_add_berth(FloorPlan *plan, const char *name, uint32_t bytes);
/* Gives the atom of this name the same size in every variant. */
void floor_plan_resize(FloorPlan *plan, const char *name, uint32_t bytes);

/* NULL unless every variant has it. */
const Berth *floor_plan_shared_berth(const FloorPlan *plan, const char *name);

#endif
