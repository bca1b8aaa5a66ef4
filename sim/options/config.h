/* The value of every option. Each field has a row in table.c, which says what it means. */
#ifndef SIM_OPTIONS_CONFIG_H
#define SIM_OPTIONS_CONFIG_H

#include <glib.h>

#include "sim/pjsim.h"

enum { MOST_OPTIONS = 128 };

typedef struct {
    uint64_t first, second;
} NumberPair;

struct PjsimConfig {
    char *main_class;
    char *class_path;
    bool raw;

    unsigned barrier;
    unsigned tags;
    unsigned cars;
    uint64_t heap;
    char *firmware;

    NumberPair memory_latency;

    uint64_t max_cycles;
    bool check;

    char *stats;
    bool quiet;
    char *trace_retire;
    char *output;

    /* By row of the table: whether a value was chosen, even if it is the default. */
    bool given[MOST_OPTIONS];
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PjsimConfig, pjsim_config_free)

#endif
