/* The allocation policy (section 3.2 of Salagnac, Rippert and Yovine): in which region each instruction allocates, how
 * a method finds that region, and when it frees one. */
#ifndef TOOLCHAIN_REGIONS_PLAN_H
#define TOOLCHAIN_REGIONS_PLAN_H

#include "toolchain/regions/analysis.h"

typedef enum {
    HOME_PERMANENT,
    HOME_RESULT,   /* the caller names the region, as the family holds the method's result */
    HOME_RECEIVER, /* that of `this` */
    HOME_ARGUMENT, /* that of an argument; as HOME_OWN if all the family's arguments are null or shared constants */
    HOME_OWN,      /* made at the first allocation, and freed when no live variable is of the family */
} HomeKind;

HomeKind home_of(const RegionAnalysis *analysis, const MethodFacts *facts, Variable variable);

typedef struct {
    HomeKind kind;
    const Family *family;
} Home;

enum { NO_HOME = -1 };

typedef struct {
    GArray *homes;    /* Home: one for each family in which the method's instructions need a region */
    int *needs;       /* by instruction: the home in which its result is to be allocated, or NO_HOME */
    GSList **endings; /* by instruction: the homes that end just before it */
    uint32_t count;
} RegionPlan;

RegionPlan *place_allocations(const RegionAnalysis *analysis, const MethodFacts *facts);
void plan_free(RegionPlan *plan);

static inline const Home *home_at(const RegionPlan *plan, int index) {
    return &g_array_index(plan->homes, Home, index);
}

#endif
