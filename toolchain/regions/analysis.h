/* The pointer interference analysis of Salagnac, Rippert and Yovine (section 3.1). See docs/regions.md. */
#ifndef TOOLCHAIN_REGIONS_ANALYSIS_H
#define TOOLCHAIN_REGIONS_ANALYSIS_H

#include "toolchain/classfile/world.h"
#include "toolchain/regions/families.h"
#include "toolchain/regions/values.h"

/* What a caller sees of a method: a variable for each word of its arguments, then these two. The second stands for no
 * object: it only carries a permanent allocation up to a loop that repeats it, for a warning. */
enum { PORT_RESULT, PORT_LEAK, EXTRA_PORTS };

typedef struct {
    const JavaMethod *method;
    Values values;  /* unless it is native */
    Variable first; /* value v is variable first + v */
    Variable *ports;
    struct Callee **callees; /* by instruction */
    GPtrArray *roles;        /* the Callees that it is one of */
    bool pending;
} MethodFacts;

/* All the methods that some call can run, taken together. */
typedef struct Callee {
    unsigned argument_words;
    Variable *ports;
    GArray *calls;
} Callee;

typedef struct {
    JavaWorld *world;
    JavaArena arena;
    Families *families;
    GPtrArray *methods; /* MethodFacts */
    GHashTable *facts;  /* by JavaMethod */
    GHashTable *callees;
    GHashTable *changeable;     /* classes that are not frozen: see frozen.h */
    GHashTable *may_change;     /* those and their superclasses */
    GHashTable *may_be_frozen;  /* the other instantiated classes, and their superclasses */
    GHashTable *frozen_statics; /* by each JavaField that Java stores in: whether all that it gets is frozen */
} RegionAnalysis;

/* `methods` are all the JavaMethods that can run: the closed world's, and any that the linker has added. */
RegionAnalysis *regions_analyze(JavaWorld *world, const GPtrArray *methods);
void regions_free(RegionAnalysis *analysis);

static inline const MethodFacts *facts_of(const RegionAnalysis *analysis, const JavaMethod *method) {
    return g_hash_table_lookup(analysis->facts, method);
}

static inline Variable variable_of(const MethodFacts *facts, Value value) { return value ? facts->first + value : 0; }

static inline Variable result_of(const MethodFacts *facts) {
    return facts->ports[facts->method->argument_words + PORT_RESULT];
}

bool is_allocation(const JavaInstruction *instruction);

/* What instruction `index` allocates, itself or through a call. `visit` gets each family that grows, as a variable of
 * this method, and a site that adds to it. The variable is 0 for a permanent family of which the method has no part. */
typedef void GrowthVisitor(Variable variable, Site site, void *context);
void visit_growth(const RegionAnalysis *analysis, const MethodFacts *facts, uint32_t index, GrowthVisitor *visit,
                  void *context);

#endif
