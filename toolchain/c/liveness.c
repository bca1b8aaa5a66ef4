#include "toolchain/c/liveness.h"

#include <string.h>

#define UNUSED UINT_MAX

void visit_reads(const Node *node, void (*visit)(Operand *, void *), void *context) {
    for (Operand *operand = node->operands; operand < node->operands + node->operand_count; operand++) {
        if (operand->kind == OPERAND_VARIABLE) {
            visit(operand, context);
        } else if (operand->kind == OPERAND_TREE) {
            visit_reads(operand->tree, visit, context);
        }
    }
}

static LiveWord bit_of(const Variable *variable) { return (LiveWord)1 << variable->id % LIVE_WORD_BITS; }

static void make_live(Operand *operand, void *set) {
    ((LiveWord *)set)[operand->variable->id / LIVE_WORD_BITS] |= bit_of(operand->variable);
}

void live_step_back(LiveWord *set, const Node *node) {
    for (unsigned i = 0; i < node->result_count; i++) {
        if (!node->results[i]->pinned) {
            set[node->results[i]->id / LIVE_WORD_BITS] &= ~bit_of(node->results[i]);
        }
    }
    visit_reads(node, make_live, set);
}

void live_start_at_end(Liveness *liveness, const Block *block) {
    memcpy(liveness->now, liveness->pinned, liveness->words * sizeof(LiveWord));
    for (guint s = 0; s < block->successors->len; s++) {
        const LiveWord *needed = live_at_start(liveness, block_successor(block, s));
        for (size_t i = 0; i < liveness->words; i++) {
            liveness->now[i] |= needed[i];
        }
    }
}

static void list_variable(Variable *variable, GPtrArray *used) {
    if (variable->id == UNUSED) {
        variable->id = used->len;
        g_ptr_array_add(used, variable);
    }
}

static void list_operand(Operand *operand, void *used) { list_variable(operand->variable, used); }

static void renumber_variables(Function *function) {
    GPtrArray *used = g_ptr_array_new();
    for (guint i = 0; i < function->variables->len; i++) {
        Variable *variable = function->variables->pdata[i];
        variable->id = UNUSED;
        if (variable->pinned) {
            list_variable(variable, used);
        }
    }
    for (guint b = 0; b < function->blocks->len; b++) {
        const Block *block = function->blocks->pdata[b];
        for (guint n = 0; n < block->nodes->len; n++) {
            const Node *node = block_node(block, n);
            visit_reads(node, list_operand, used);
            for (unsigned i = 0; i < node->result_count; i++) {
                list_variable(node->results[i], used);
            }
        }
    }
    g_ptr_array_unref(function->variables);
    function->variables = used;
}

/* Returns whether the block's set has grown. */
static bool update_block(Liveness *liveness, const Block *block) {
    live_start_at_end(liveness, block);
    for (guint n = block->nodes->len; n-- > 0;) {
        live_step_back(liveness->now, block_node(block, n));
    }
    size_t size = liveness->words * sizeof(LiveWord);
    bool changed = memcmp(live_at_start(liveness, block), liveness->now, size) != 0;
    memcpy(live_at_start(liveness, block), liveness->now, size);
    return changed;
}

Liveness *liveness_new(Function *function) {
    renumber_variables(function);
    size_t words = function->variables->len / LIVE_WORD_BITS + 1;
    Liveness *liveness = g_new(Liveness, 1);
    *liveness = (Liveness){function, words, g_new0(LiveWord, words * function->blocks->len), g_new0(LiveWord, words),
                           g_new0(LiveWord, words)};
    for (guint i = 0; i < function->variables->len; i++) {
        Operand operand = in_variable(function->variables->pdata[i]);
        if (operand.variable->pinned) {
            make_live(&operand, liveness->pinned);
        }
    }
    for (bool changed = true; changed;) {
        changed = false;
        for (guint b = function->blocks->len; b-- > 0;) {
            changed |= update_block(liveness, function->blocks->pdata[b]);
        }
    }
    return liveness;
}

void liveness_free(Liveness *liveness) {
    g_free(liveness->sets);
    g_free(liveness->pinned);
    g_free(liveness->now);
    g_free(liveness);
}
