/* Removes nodes, and moves them later: into a successor, or into the operand that uses them. */
#include "toolchain/c/liveness.h"
#include "toolchain/c/passes.h"

/* These bound the time that a very long block takes, and the depth of recursion over trees. */
enum { MAX_DISTANCE = 64, MAX_TREE_NODES = 200 };

static bool must_run(const Node *node) {
    return node->kind >= NODE_JUMP || node->effects & (EFFECT_WRITES | EFFECT_ORDERED);
}

static bool has_live_result(const LiveWord *set, const Node *node) {
    for (unsigned i = 0; i < node->result_count; i++) {
        if (is_live(set, node->results[i])) {
            return true;
        }
    }
    return false;
}

/* Takes out the nodes that have been set to NULL. */
static void close_gaps(Block *block) {
    guint kept = 0;
    for (guint i = 0; i < block->nodes->len; i++) {
        if (block_node(block, i)) {
            block->nodes->pdata[kept++] = block_node(block, i);
        }
    }
    g_ptr_array_set_size(block->nodes, (gint)kept);
}

static bool remove_from_block(Liveness *liveness, Block *block) {
    guint before = block->nodes->len;
    live_start_at_end(liveness, block);
    for (guint n = before; n-- > 0;) {
        Node *node = block_node(block, n);
        bool is_used = has_live_result(liveness->now, node);
        bool copies_itself = node->kind == NODE_COPY && is_variable(node->operands[0], node->results[0]);
        if (copies_itself || (!is_used && !must_run(node))) {
            block->nodes->pdata[n] = NULL;
            continue;
        }
        if (!is_used && node->kind == NODE_CALL) {
            node->result_count = 0;
        }
        live_step_back(liveness->now, node);
    }
    close_gaps(block);
    return block->nodes->len < before;
}

void remove_dead_nodes(Function *function) {
    for (bool changed = true; changed;) {
        g_autoptr(Liveness) liveness = liveness_new(function);
        changed = false;
        for (guint b = 0; b < function->blocks->len; b++) {
            changed |= remove_from_block(liveness, function->blocks->pdata[b]);
        }
    }
}

/* What a node does, with its trees. */
typedef struct {
    unsigned effects, nodes;
    bool calls, uses_trap_frame;
} Summary;

static void summarise(const Node *node, Summary *summary) {
    summary->effects |= node->effects;
    summary->nodes++;
    summary->calls |= node->kind == NODE_CALL;
    for (const Operand *operand = node->operands; operand < node->operands + node->operand_count; operand++) {
        if (operand->kind == OPERAND_TREE) {
            summarise(operand->tree, summary);
        }
        summary->uses_trap_frame |= operand->kind == OPERAND_VARIABLE && operand->variable->pinned;
    }
    for (unsigned i = 0; i < node->result_count; i++) {
        summary->uses_trap_frame |= node->results[i]->pinned;
    }
}

static Summary summary_of(const Node *node) {
    Summary summary = {0};
    summarise(node, &summary);
    return summary;
}

static unsigned count_reads(const Node *node, const Variable *variable) {
    unsigned count = 0;
    for (const Operand *operand = node->operands; operand < node->operands + node->operand_count; operand++) {
        count += operand->kind == OPERAND_TREE ? count_reads(operand->tree, variable) : is_variable(*operand, variable);
    }
    return count;
}

/* Whether `writer` changes something that `other` uses. A callee can reach the trap frame through FRAME. */
static bool disturbs(const Node *writer, Summary writing, const Node *other, Summary using) {
    for (unsigned i = 0; i < writer->result_count; i++) {
        if (count_reads(other, writer->results[i]) || node_writes(other, writer->results[i])) {
            return true;
        }
    }
    return (writing.effects & EFFECT_WRITES && using.effects & (EFFECT_READS | EFFECT_WRITES)) ||
           writing.effects & using.effects & EFFECT_ORDERED || (writing.calls && using.uses_trap_frame);
}

/* Whether the node at `from` can move past all of those before `to`. */
static bool can_move(const Block *block, guint from, guint to) {
    const Node *node = block_node(block, from);
    Summary summary = summary_of(node);
    for (guint i = from + 1; i < to; i++) {
        const Node *other = block_node(block, i);
        if (other) {
            Summary others = summary_of(other);
            if (disturbs(node, summary, other, others) || disturbs(other, others, node, summary)) {
                return false;
            }
        }
    }
    return true;
}

static Block *only_successor_needing(const Liveness *liveness, const Block *block, const Node *node) {
    Block *first = block_successor(block, 0), *second = block_successor(block, 1);
    bool in_first = has_live_result(live_at_start(liveness, first), node);
    if (in_first == has_live_result(live_at_start(liveness, second), node)) {
        return NULL;
    }
    return in_first ? first : second;
}

void sink_nodes(Function *function) {
    g_autoptr(Liveness) liveness = liveness_new(function);
    for (guint b = 0; b < function->blocks->len; b++) {
        Block *block = function->blocks->pdata[b];
        guint end = block->nodes->len;
        if (block_terminator(block)->kind != NODE_BRANCH) {
            continue;
        }
        for (guint n = end - 1; n-- > 0 && end - n < MAX_DISTANCE;) {
            Node *node = block_node(block, n);
            Block *target = must_run(node) ? NULL : only_successor_needing(liveness, block, node);
            if (target && target->predecessors->len == 1 && can_move(block, n, end)) {
                g_ptr_array_insert(target->nodes, 0, node);
                live_step_back(live_at_start(liveness, target), node);
                block->nodes->pdata[n] = NULL;
            }
        }
        close_gaps(block);
    }
}

static void count_read(Operand *operand, void *reads) { ((unsigned *)reads)[operand->variable->id]++; }

static void clear_read(Operand *operand, void *reads) { ((unsigned *)reads)[operand->variable->id] = 0; }

/* For each node, whether every one of its results is read exactly once, in this block. `reads`, by variable, is all 0
 * on entry and on return. */
static bool *find_single_uses(Liveness *liveness, const Block *block, unsigned *reads) {
    bool *is_single = g_new(bool, block->nodes->len);
    LiveWord *escaping = liveness->now;
    live_start_at_end(liveness, block);
    for (guint n = block->nodes->len; n-- > 0;) {
        const Node *node = block_node(block, n);
        is_single[n] = node->result_count > 0 && !has_live_result(escaping, node);
        for (unsigned i = 0; i < node->result_count; i++) {
            is_single[n] &= reads[node->results[i]->id] == 1;
            reads[node->results[i]->id] = 0;
        }
        Node results_only = *node;
        results_only.operand_count = 0;
        live_step_back(escaping, &results_only);
        visit_reads(node, count_read, reads);
    }
    for (guint n = 0; n < block->nodes->len; n++) {
        visit_reads(block_node(block, n), clear_read, reads);
    }
    return is_single;
}

/* The index of the node that last wrote the variable before `user`, or `user` if it is not near. */
static guint find_definition(const Block *block, guint user, Operand operand) {
    for (guint n = user, seen = 0; operand.kind == OPERAND_VARIABLE && n-- > 0 && seen < MAX_DISTANCE;) {
        if (block_node(block, n) && node_writes(block_node(block, n), operand.variable)) {
            return n;
        }
        seen += block_node(block, n) != NULL;
    }
    return user;
}

/* Whether the operands that end at `last` are the node's results, in order. */
static bool takes_results(const Node *user, unsigned last, const Node *node) {
    for (unsigned i = 0; i < node->result_count; i++) {
        if (i > last || !is_variable(user->operands[last - i], node->results[node->result_count - 1 - i])) {
            return false;
        }
    }
    return true;
}

static bool suits_tree(const Function *function, const Node *user, unsigned index, const Node *node) {
    Summary summary = summary_of(node);
    /* Storing a base folds with the operation that makes it, and then an _index instruction adds the offset. */
    bool is_base = (user->kind == NODE_LOAD || user->kind == NODE_STORE) && index == user->operand_count - 1;
    if (is_base && user->offset != 0 && node->kind != NODE_COPY) {
        return false;
    }
    /* A handler's exit, or another operand, may read a saved word that the callee changes. */
    bool sees_frame = user->kind == NODE_TRAP_RETURN || summary_of(user).uses_trap_frame;
    return summary.nodes < MAX_TREE_NODES && !(function->kind == FUNCTION_HANDLER && summary.calls && sees_frame);
}

static void attach(Node *user, unsigned last, Node *node) {
    unsigned first = last + 1 - node->result_count;
    user->operands[first] = node->kind == NODE_COPY ? node->operands[0] : (Operand){OPERAND_TREE, .tree = node};
    for (unsigned i = last + 1; i < user->operand_count; i++) {
        user->operands[i - (last - first)] = user->operands[i];
    }
    user->operand_count -= last - first;
}

/* Operands are taken from the last, so each tree runs before those already attached, as it did before it moved. */
static void gather_operands(const Function *function, Block *block, guint at, const bool *is_single) {
    Node *user = block_node(block, at);
    if (user->kind == NODE_MACHINE && opcode_commutes(user->opcode) &&
        find_definition(block, at, user->operands[0]) > find_definition(block, at, user->operands[1])) {
        Operand first = user->operands[0];
        user->operands[0] = user->operands[1];
        user->operands[1] = first;
    }
    for (unsigned i = user->operand_count; i-- > 0;) {
        guint from = find_definition(block, at, user->operands[i]);
        Node *node = block_node(block, from);
        if (from < at && is_single[from] && takes_results(user, i, node) && suits_tree(function, user, i, node) &&
            can_move(block, from, at)) {
            attach(user, i, node);
            block->nodes->pdata[from] = NULL;
            i -= node->result_count - 1;
        }
    }
}

void build_trees(Function *function) {
    g_autoptr(Liveness) liveness = liveness_new(function);
    g_autofree unsigned *reads = g_new0(unsigned, function->variables->len);
    for (guint b = 0; b < function->blocks->len; b++) {
        Block *block = function->blocks->pdata[b];
        g_autofree bool *is_single = find_single_uses(liveness, block, reads);
        for (guint n = 0; n < block->nodes->len; n++) {
            gather_operands(function, block, n, is_single);
        }
        close_gaps(block);
    }
}
