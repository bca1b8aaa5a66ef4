/* The changes that remove jumps, each of which costs four cycles. */
#include "toolchain/c/passes.h"

/* How many nodes are worth copying to save one jump. */
enum { MAX_EXIT_NODES = 8, MAX_HOT_EXIT_NODES = 24, MAX_TEST_NODES = 4 };
/* How far back to look for a test that decides a later one. */
enum { MAX_EARLIER_TESTS = 4 };

static bool ends_in_jump(const Block *block) { return block_terminator(block)->kind == NODE_JUMP; }

/* The limit ends the search in an empty endless loop. */
static Block *past_empty_blocks(Block *block, unsigned limit) {
    while (limit-- > 0 && block->nodes->len == 1 && ends_in_jump(block)) {
        block = block_successor(block, 0);
    }
    return block;
}

static void settle_branch(Block *block, unsigned successor) {
    block_terminator(block)->kind = NODE_JUMP;
    block_terminator(block)->operand_count = 0;
    g_ptr_array_remove_index(block->successors, !successor);
}

static void bypass_empty_blocks(const Function *function, Block *block) {
    for (guint s = 0; s < block->successors->len; s++) {
        block->successors->pdata[s] = past_empty_blocks(block_successor(block, s), function->blocks->len);
    }
    if (block_terminator(block)->kind == NODE_BRANCH && block_successor(block, 0) == block_successor(block, 1)) {
        settle_branch(block, 0);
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

/* What an operand is after the block's first `count` nodes, looking through copies. */
static Operand value_after(const Block *block, guint count, Operand operand) {
    while (operand.kind == OPERAND_VARIABLE && !operand.variable->pinned && count-- > 0) {
        const Node *node = block_node(block, count);
        if (node_writes(node, operand.variable)) {
            if (node->kind != NODE_COPY) {
                break;
            }
            operand = node->operands[0];
        }
    }
    return operand;
}

/* The successor that `test` is sure to take when it is entered from `block`, or -1. */
static int known_outcome(const Block *block, const Block *test) {
    const Node *branch = block_terminator(test);
    if (branch->kind != NODE_BRANCH || test->nodes->len > MAX_TEST_NODES) {
        return -1;
    }
    for (guint n = 0; n + 1 < test->nodes->len; n++) {
        if (block_node(test, n)->kind != NODE_COPY) {
            return -1;
        }
    }
    Operand sides[2];
    for (unsigned i = 0; i < 2; i++) {
        sides[i] = value_after(block, block->nodes->len, value_after(test, test->nodes->len, branch->operands[i]));
        if (sides[i].kind != OPERAND_CONSTANT) {
            return -1;
        }
    }
    return !relation_holds(branch->opcode - OP_if_icmpeq, (int32_t)sides[0].value, (int32_t)sides[1].value);
}

static bool same_operand(Operand a, Operand b) {
    return a.kind == OPERAND_VARIABLE ? is_variable(b, a.variable)
                                      : a.kind == OPERAND_CONSTANT && is_constant(b, a.value);
}

/* Where `later` goes, given that `earlier` did or did not hold of the same operands; or -1. */
static int implied_outcome(const Node *earlier, bool held, const Node *later) {
    if (!same_operand(earlier->operands[0], later->operands[0]) ||
        !same_operand(earlier->operands[1], later->operands[1])) {
        return -1;
    }
    bool may_take[2] = {false, false};
    for (int32_t order = -1; order <= 1; order++) {
        if (relation_holds(earlier->opcode - OP_if_icmpeq, order, 0) == held) {
            may_take[!relation_holds(later->opcode - OP_if_icmpeq, order, 0)] = true;
        }
    }
    return may_take[0] == may_take[1] ? -1 : may_take[1];
}

static bool changes_operands(const Block *block, const Node *branch) {
    for (guint n = 0; n < block->nodes->len; n++) {
        for (const Operand *side = branch->operands; side < branch->operands + branch->operand_count; side++) {
            if (side->kind == OPERAND_VARIABLE &&
                (side->variable->pinned || node_writes(block_node(block, n), side->variable))) {
                return true;
            }
        }
    }
    return false;
}

/* The same for a block that is only a branch, from the branches that are the one way to this edge. */
static int outcome_on_edge(const Block *block, const Block *test) {
    const Node *branch = block_terminator(test);
    const Block *next = test;
    for (unsigned step = 0; step < MAX_EARLIER_TESTS && test->nodes->len == 1 && branch->kind == NODE_BRANCH; step++) {
        bool tells =
            block_terminator(block)->kind == NODE_BRANCH && block_successor(block, 0) != block_successor(block, 1);
        int outcome = tells ? implied_outcome(block_terminator(block), block_successor(block, 0) == next, branch) : -1;
        if (outcome >= 0 || block->predecessors->len != 1 || changes_operands(block, branch)) {
            return outcome;
        }
        next = block;
        block = block->predecessors->pdata[0];
    }
    return -1;
}

/* Each change gives a block another predecessor, so the lists are kept true as it goes. */
static void skip_repeated_tests(Block *block) {
    for (guint s = 0; s < block->successors->len && block_terminator(block)->kind != NODE_TABLE; s++) {
        for (unsigned step = 0; step < MAX_EARLIER_TESTS; step++) {
            Block *test = block_successor(block, s);
            int outcome = outcome_on_edge(block, test);
            if (outcome < 0) {
                break;
            }
            block->successors->pdata[s] = block_successor(test, outcome);
            g_ptr_array_remove(test->predecessors, block);
            g_ptr_array_add(block_successor(block, s)->predecessors, block);
        }
    }
}

void thread_jumps(Function *function) {
    for (guint i = 0; i < function->blocks->len; i++) {
        skip_repeated_tests(function->blocks->pdata[i]);
    }
    for (guint i = 0; i < function->blocks->len; i++) {
        Block *block = function->blocks->pdata[i];
        int outcome = ends_in_jump(block) ? known_outcome(block, block_successor(block, 0)) : -1;
        if (outcome >= 0) {
            absorb_successor(function, block);
            settle_branch(block, outcome);
        }
    }
    analyse_flow(function);
}

static bool is_short_exit(const Block *block, unsigned limit) {
    for (guint i = 0; i < block->nodes->len; i++) {
        if (block_node(block, i)->kind == NODE_CALL) {
            return false;
        }
    }
    return block->successors->len == 0 && block->nodes->len <= limit;
}

void duplicate_exits(Function *function) {
    for (guint i = function->blocks->len; i-- > 0;) {
        Block *block = function->blocks->pdata[i];
        unsigned limit = function->is_hot && !block->cold ? MAX_HOT_EXIT_NODES : MAX_EXIT_NODES;
        if (ends_in_jump(block) && is_short_exit(block_successor(block, 0), limit)) {
            absorb_successor(function, block);
        }
    }
    analyse_flow(function);
}
