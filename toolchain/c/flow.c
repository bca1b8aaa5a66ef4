/* The shape of a function's control flow: order, loops and frequencies. */
#include "toolchain/c/passes.h"

/* Guesses, for branches that __builtin_expect says nothing about. */
#define INTO_COLD_CODE 0.001
#define OUT_OF_LOOP 0.125
#define VALUES_EQUAL 0.375

enum { FREQUENCY_ROUNDS = 24 };
#define UNSEEN UINT_MAX

static void list_postorder(Block *block, GPtrArray *order) {
    block->index = 0;
    for (unsigned i = block->successors->len; i-- > 0;) {
        if (block_successor(block, i)->index == UNSEEN) {
            list_postorder(block_successor(block, i), order);
        }
    }
    g_ptr_array_add(order, block);
}

void sort_blocks(Function *function) {
    GPtrArray *blocks = function->blocks;
    for (guint i = 0; i < blocks->len; i++) {
        Block *block = blocks->pdata[i];
        block->index = UNSEEN;
        block->loop_depth = 0;
        block->outer_loop = NULL;
        block->frequency = 0;
        g_ptr_array_set_size(block->predecessors, 0);
    }
    g_autoptr(GPtrArray) postorder = g_ptr_array_new();
    list_postorder(blocks->pdata[0], postorder);
    g_ptr_array_set_size(blocks, 0);
    for (guint i = postorder->len; i-- > 0;) {
        Block *block = postorder->pdata[i];
        block->index = blocks->len;
        g_ptr_array_add(blocks, block);
        for (guint s = 0; s < block->successors->len; s++) {
            g_ptr_array_add(block_successor(block, s)->predecessors, block);
        }
    }
}

/* A header's loop is the blocks from it onwards that lead back to it. Every cycle lies in one. */
static void find_loops(const Function *function) {
    g_autofree const Block **counted_for = g_new0(const Block *, function->blocks->len);
    g_autoptr(GPtrArray) pending = g_ptr_array_new();
    for (guint i = 0; i < function->blocks->len; i++) {
        const Block *header = function->blocks->pdata[i];
        g_ptr_array_extend(pending, header->predecessors, NULL, NULL);
        while (pending->len > 0) {
            Block *block = g_ptr_array_remove_index(pending, pending->len - 1);
            if (block->index >= header->index && counted_for[block->index] != header) {
                counted_for[block->index] = header;
                block->outer_loop = block->loop_depth++ ? block->outer_loop : header;
                g_ptr_array_extend(pending, block->predecessors, NULL, NULL);
            }
        }
    }
}

static void spread_cold(const Function *function) {
    for (guint i = function->blocks->len; i-- > 0;) {
        Block *block = function->blocks->pdata[i];
        bool all_cold = block->successors->len > 0;
        for (guint s = 0; s < block->successors->len; s++) {
            all_cold &= block_successor(block, s)->cold;
        }
        block->cold |= all_cold;
    }
}

static double first_successor_probability(const Block *block) {
    const Block *first = block_successor(block, 0), *second = block_successor(block, 1);
    unsigned opcode = block_terminator(block)->opcode;
    if (first->cold != second->cold &&
        (block->probability < 0 || (block->probability < 0.9 && block->probability > 0.1))) {
        return first->cold ? INTO_COLD_CODE : 1 - INTO_COLD_CODE;
    }
    if (block->probability >= 0) {
        return block->probability;
    }
    bool first_leaves = first->loop_depth < block->loop_depth, second_leaves = second->loop_depth < block->loop_depth;
    if (first_leaves != second_leaves) {
        return first_leaves ? OUT_OF_LOOP : 1 - OUT_OF_LOOP;
    }
    return opcode == OP_if_icmpeq ? VALUES_EQUAL : opcode == OP_if_icmpne ? 1 - VALUES_EQUAL : 0.5;
}

double edge_frequency(const Block *block, unsigned successor) {
    if (block_terminator(block)->kind != NODE_BRANCH) {
        return block->frequency / block->successors->len;
    }
    double probability = first_successor_probability(block);
    return block->frequency * (successor == 0 ? probability : 1 - probability);
}

/* Each round carries the frequencies once more round every loop. */
static void estimate_frequencies(const Function *function) {
    g_autofree double *arriving = g_new0(double, function->blocks->len);
    for (unsigned round = 0; round < FREQUENCY_ROUNDS; round++) {
        arriving[0] = 1;
        for (guint i = 0; i < function->blocks->len; i++) {
            Block *block = function->blocks->pdata[i];
            block->frequency = arriving[i];
            arriving[i] = 0;
            for (guint s = 0; s < block->successors->len; s++) {
                arriving[block_successor(block, s)->index] += edge_frequency(block, s);
            }
        }
    }
}

void analyse_flow(Function *function) {
    sort_blocks(function);
    find_loops(function);
    spread_cold(function);
    estimate_frequencies(function);
}
