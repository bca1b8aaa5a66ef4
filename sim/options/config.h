/* The settings of a machine and of its outputs. Each field has a row in table.c, which says what it means. */
#ifndef SIM_OPTIONS_CONFIG_H
#define SIM_OPTIONS_CONFIG_H

#include <glib.h>

#include "sim/pjsim.h"
#include "toolchain/descriptors/descriptor.h"

enum { MOST_OPTIONS = 192 };

typedef struct {
    uint64_t first, second;
} NumberPair;

typedef struct CommandFlags CommandFlags;

enum { INVARIANT_OF_COLLECTOR };
enum { MISSING_REFUSE, MISSING_THROW };

struct PjsimConfig {
    char *main_class;
    char *class_path;
    unsigned missing;
    char *keep;
    bool raw;
    char *files, *save_files;
    uint64_t file_space;

    /* Never NULL. Set them by their options. */
    const Collector *collector;
    const Barrier *barrier;
    char *wanted_barrier; /* until settle_collector has seen it, it need not be one of the collector's */

    unsigned regions; /* this and the other choices are firmware/config.h's enumerations */
    unsigned tags;
    unsigned cars;
    unsigned map;
    uint64_t car_size;
    unsigned scopes;
    unsigned roots;
    unsigned critical;
    unsigned handlers;
    bool handles;
    bool assertions;
    uint64_t layout_seed;
    char *align_with;
    char *firmware;

    uint64_t heap;            /* 0 while it is a multiple that has not been measured */
    double heap_multiple;     /* of the peak live data; 0 if a size was given */
    uint64_t peak_live_bytes; /* once that has been measured */
    uint64_t nursery;
    uint64_t collect_every;
    uint64_t seed;
    uint64_t schedule_seed;
    uint64_t quantum;
    uint64_t wb_vector;
    uint64_t critical_wb_vector;
    uint64_t wb_drop;
    uint64_t car_mask;
    uint64_t space_mask;

    char *gcunit;
    NumberPair memory_latency;
    uint64_t icache, dcache;
    bool folding;
    bool reuse_timing;
    NumberPair watermarks;

    uint64_t max_cycles;
    bool check, check_deep, census;
    unsigned invariant; /* INVARIANT_OF_COLLECTOR, or 1 + an Invariant */

    char *stats;
    char *report;
    char *trace_retire, *kanata, *callgrind, *vcd;
    char *trace_stores, *csv, *perfetto, *store_sites;
    uint64_t trace_from, trace_until;
    char *trace_method;
    bool trace_marked;

    GHashTable *profile; /* for --align-with, once a run has taken it */
    /* Both are borrowed, and matter only while linking. The first saves making the plan of --align-with again. */
    const struct FloorPlan *floor_plan;
    struct FloorPlan *survey; /* gains the variant that is linked */

    CommandFlags *command; /* carried along for the front ends; nothing in sim/ reads them */

    /* By row of the table: whether a value was chosen, even if it is the default. */
    bool given[MOST_OPTIONS];
};

static inline Invariant config_invariant_in_force(const PjsimConfig *config) {
    return config->invariant == INVARIANT_OF_COLLECTOR ? config->barrier->invariant : config->invariant - 1;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PjsimConfig, pjsim_config_free)

#endif
