/* Which variables hold a value that may still be read. */
#ifndef TOOLCHAIN_C_LIVENESS_H
#define TOOLCHAIN_C_LIVENESS_H

#include "toolchain/c/ir.h"

/* A set of variables: a bit for each id. */
typedef uint64_t LiveWord;
enum { LIVE_WORD_BITS = 64 };

typedef struct {
    const Function *function;
    size_t words;   /* in a set */
    LiveWord *sets; /* at the start of each block, by index */
    LiveWord *pinned;
    LiveWord *now; /* at the point that a walk has reached */
} Liveness;

/* The flow must be analysed. Variables that are no longer used are dropped, and the rest get new ids. */
Liveness *liveness_new(Function *function);
void liveness_free(Liveness *liveness);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Liveness, liveness_free)

static inline LiveWord *live_at_start(const Liveness *liveness, const Block *block) {
    return liveness->sets + block->index * liveness->words;
}

static inline bool is_live(const LiveWord *set, const Variable *variable) {
    return set[variable->id / LIVE_WORD_BITS] >> variable->id % LIVE_WORD_BITS & 1;
}

/* Walks `now` backwards through a block: start at its end, then step over each node. */
void live_start_at_end(Liveness *liveness, const Block *block);
void live_step_back(LiveWord *set, const Node *node);

/* Calls `visit` for each operand of a node or its trees that reads a variable. */
void visit_reads(const Node *node, void (*visit)(Operand *, void *), void *context);

#endif
