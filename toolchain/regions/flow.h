/* Control flow within a method: where an instruction can lead, and which locals will be read again. */
#ifndef TOOLCHAIN_REGIONS_FLOW_H
#define TOOLCHAIN_REGIONS_FLOW_H

#include "toolchain/classfile/code.h"

/* Fills `successors` with instruction indices, the exception handlers last. Returns how many are not handlers. */
guint flow_successors(const JavaCode *code, uint32_t index, GArray *successors);
static inline uint32_t index_at(const GArray *indices, guint i) { return g_array_index(indices, uint32_t, i); }

typedef struct {
    size_t words; /* of each instruction's set */
    uint64_t *bits;
} Liveness;

/* Finds the locals that hold a reference which may yet be loaded. The caller frees `bits`. */
Liveness flow_liveness(const JavaCode *code);

static inline bool is_live_before(const Liveness *liveness, uint32_t index, unsigned local) {
    return liveness->bits[index * liveness->words + local / 64] >> local % 64 & 1;
}

#endif
