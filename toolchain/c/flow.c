/* The shape of a function's control flow: order, loops and frequencies, and the changes that remove jumps. */
#include "toolchain/c/passes.h"

/* Guesses, for branches that __builtin_expect says nothing about. */
#define INTO_COLD_CODE 0.001
#define OUT_OF_LOOP 0.125
#define VALUES_EQUAL 0.375

enum { FREQUENCY_ROUNDS = 24, MAX_DUPLICATED_NODES = 10 };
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

static void sort_blocks(Function *function) {
    GPtrArray *blocks = function->blocks;
    for (guint i = 0; i < blocks->len; i++) {
        Block *block = blocks->pdata[i];
        block->index = UNSEEN;
        block->loop_depth = 0;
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
                block->loop_depth++;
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
    if (first->cold != second->cold && (block->probability < 0 || (block->probability < 0.9 && block->probability > 0.1))) {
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

static bool ends_in_jump(const Block *block) { return block_terminator(block)->kind == NODE_JUMP; }

/* The limit ends the search in an empty endless loop. */
static Block *past_empty_blocks(Block *block, unsigned limit) {
    while (limit-- > 0 && block->nodes->len == 1 && ends_in_jump(block)) {
        block = block_successor(block, 0);
    }
    return block;
}

static void bypass_empty_blocks(const Function *function, Block *block) {
    for (guint s = 0; s < block->successors->len; s++) {
        block->successors->pdata[s] = past_empty_blocks(block_successor(block, s), function->blocks->len);
    }
    Node *terminator = block_terminator(block);
    if (terminator->kind == NODE_BRANCH && block_successor(block, 0) == block_successor(block, 1)) {
        terminator->kind = NODE_JUMP;
        terminator->operand_count = 0;
        g_ptr_array_set_size(block->successors, 1);
    }
}

/* Puts a copy of the block that `block` jumps to in place of the jump. */
static void absorb_successor(Function *function, Block *block) {
    const Block *next = block_successor(block, 0);
    g_ptr_array_set_size(block->nodes, (gint)block->nodes->len - 1);
    for (guint i = 0; i < next->nodes->len; i++) {
        g_ptr_array_add(block->nodes, function_copy_node(function, block_node(next, i)));
    }
    g_ptr_array_set_size(block->successors, 0);
    g_ptr_array_extend(block->successors, next->successors, NULL, NULL);
    block->probability = next->probability;
    block->cold |= next->cold;
}

void simplify_flow(Function *function) {
    for (guint i = function->blocks->len; i-- > 0;) {
        bypass_empty_blocks(function, function->blocks->pdata[i]);
    }
    sort_blocks(function);
    g_autofree bool *absorbed = g_new0(bool, function->blocks->len);
    for (guint i = 0; i < function->blocks->len; i++) {
        Block *block = function->blocks->pdata[i];
        while (!absorbed[i] && ends_in_jump(block) && block_successor(block, 0)->predecessors->len == 1) {
            absorbed[block_successor(block, 0)->index] = true;
            absorb_successor(function, block);
        }
    }
    analyse_flow(function);
}

static bool is_short_exit(const Block *block) {
    for (guint i = 0; i < block->nodes->len; i++) {
        if (block_node(block, i)->kind == NODE_CALL) {
            return false;
        }
    }
    return block->successors->len == 0 && block->nodes->len <= MAX_DUPLICATED_NODES;
}

void duplicate_exits(Function *function) {
    for (guint i = function->blocks->len; i-- > 0;) {
        Block *block = function->blocks->pdata[i];
        if (ends_in_jump(block) && is_short_exit(block_successor(block, 0))) {
            absorb_successor(function, block);
        }
    }
    analyse_flow(function);
}
