#include "toolchain/profile.h"

#include <string.h>

enum { MOST_JITTER = 8 };
/* The entry that sums up the others. */
#define WHOLE_RUN ""

typedef struct {
    uint32_t bytes;
    uint64_t steady, in_collector;
} CodeSamples;

uint32_t shuffled_place(const char *name, uint32_t seed) {
    uint64_t hash = seed;
    for (const char *c = name; *c; c++) {
        hash = (hash ^ (uint8_t)*c ^ hash >> 29) * UINT64_C(0x9e3779b97f4a7c15) + seed;
    }
    return (hash ^ hash >> 32) * UINT64_C(0x9e3779b97f4a7c15) >> 32;
}

size_t stem_length(const char *name) {
    const char *dot = strrchr(name, '.');
    return dot && dot[1] && strspn(dot + 1, "0123456789") == strlen(dot + 1) ? (size_t)(dot - name) : strlen(name);
}

GHashTable *code_profile_new(void) { return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free); }

static void add_cycles(GHashTable *profile, const char *name, uint32_t bytes, bool in_collector, uint64_t cycles) {
    g_autofree char *stem = g_strndup(name, stem_length(name));
    CodeSamples *samples = g_hash_table_lookup(profile, stem);
    if (!samples) {
        samples = g_memdup2(&(CodeSamples){.bytes = MAX(bytes, 1)}, sizeof *samples);
        g_hash_table_insert(profile, g_steal_pointer(&stem), samples);
    }
    *(in_collector ? &samples->in_collector : &samples->steady) += cycles;
}

void code_profile_add(GHashTable *profile, const char *name, uint32_t bytes, bool in_collector, uint64_t cycles) {
    add_cycles(profile, name, bytes, in_collector, cycles);
    add_cycles(profile, WHOLE_RUN, 0, false, cycles);
}

CodeHeat code_heat(GHashTable *profile, const char *name, uint32_t seed) {
    g_autofree char *stem = profile ? g_strndup(name, stem_length(name)) : NULL;
    const CodeSamples *samples = profile ? g_hash_table_lookup(profile, stem) : NULL;
    if (!samples) {
        return (CodeHeat){.use = USE_NOT_SEEN};
    }
    uint64_t count = samples->steady ? samples->steady : samples->in_collector;
    double jitter = seed ? 1 + (MOST_JITTER - 1) * (shuffled_place(stem, seed) / (double)UINT32_MAX) : 1;
    const CodeSamples *all = g_hash_table_lookup(profile, WHOLE_RUN);
    return (CodeHeat){samples->steady ? USE_STEADY : USE_IN_BURSTS, (double)count / (double)MAX(all->steady, 1),
                      jitter * (double)count / samples->bytes};
}
