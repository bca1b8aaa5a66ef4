/* Shares local slots among variables that are never live together. */
#include "toolchain/c/liveness.h"
#include "toolchain/c/passes.h"

/* The first bounds the time that a very long block takes. Up to the second, a frame may grow to save a store. */
enum { MAX_SPLIT_NODES = 64, CHEAP_LOCALS = 12 };

/* For each variable, by id, the set of those that cannot share its slot. */
typedef struct {
    const Function *function;
    GHashTable **rivals;
} Interference;

static void add_rivals(const Interference *graph, Variable *a, Variable *b) {
    if (a != b) {
        g_hash_table_add(graph->rivals[a->id], b);
        g_hash_table_add(graph->rivals[b->id], a);
    }
}

static void rival_all_live(const Interference *graph, const Liveness *liveness, Variable *written,
                           const Variable *exempt) {
    for (size_t i = 0; i < liveness->words; i++) {
        for (LiveWord bits = liveness->now[i]; bits; bits &= bits - 1) {
            Variable *live = graph->function->variables->pdata[i * LIVE_WORD_BITS + __builtin_ctzll(bits)];
            if (live != exempt) {
                add_rivals(graph, written, live);
            }
        }
    }
}

static Variable *copied_variable(const Node *node) {
    return node->kind == NODE_COPY && node->operands[0].kind == OPERAND_VARIABLE ? node->operands[0].variable : NULL;
}

static void add_node(const Interference *graph, const Liveness *liveness, const Node *node) {
    const Function *function = graph->function;
    for (unsigned i = 0; i < node->result_count; i++) {
        rival_all_live(graph, liveness, node->results[i], copied_variable(node));
        for (unsigned j = 0; j < i; j++) {
            add_rivals(graph, node->results[i], node->results[j]);
        }
    }
    /* A callee may change the saved words, which are a handler's first variables after its operands. */
    for (unsigned i = 0; node->kind == NODE_CALL && function->kind == FUNCTION_HANDLER && i < TRAP_SAVED_WORDS; i++) {
        rival_all_live(graph, liveness, function->variables->pdata[function->parameter_words + i], NULL);
    }
}

static Interference find_interference(Function *function) {
    g_autoptr(Liveness) liveness = liveness_new(function);
    Interference graph = {function, g_new(GHashTable *, function->variables->len)};
    for (guint i = 0; i < function->variables->len; i++) {
        graph.rivals[i] = g_hash_table_new(NULL, NULL);
    }
    for (guint b = 0; b < function->blocks->len; b++) {
        const Block *block = function->blocks->pdata[b];
        live_start_at_end(liveness, block);
        for (guint n = block->nodes->len; n-- > 0;) {
            add_node(&graph, liveness, block_node(block, n));
            live_step_back(liveness->now, block_node(block, n));
        }
    }
    return graph;
}

static void free_interference(const Interference *graph) {
    for (guint i = 0; i < graph->function->variables->len; i++) {
        g_hash_table_unref(graph->rivals[i]);
    }
    g_free(graph->rivals);
}

static Variable *survivor(Variable *const *merged_into, Variable *variable) {
    while (merged_into[variable->id]) {
        variable = merged_into[variable->id];
    }
    return variable;
}

static void try_merge(const Interference *graph, Variable **merged_into, Variable *a, Variable *b) {
    if (a == b || (a->slot != NO_SLOT && b->slot != NO_SLOT) || g_hash_table_contains(graph->rivals[a->id], b)) {
        return;
    }
    bool a_has_more = g_hash_table_size(graph->rivals[a->id]) > g_hash_table_size(graph->rivals[b->id]);
    bool keeps_a = a->slot != NO_SLOT || (b->slot == NO_SLOT && a_has_more);
    Variable *kept = keeps_a ? a : b, *gone = keeps_a ? b : a;
    merged_into[gone->id] = kept;
    GHashTableIter rivals;
    g_hash_table_iter_init(&rivals, graph->rivals[gone->id]);
    for (gpointer rival; g_hash_table_iter_next(&rivals, &rival, NULL);) {
        add_rivals(graph, kept, rival);
    }
}

static gint most_frequent_first(gconstpointer left, gconstpointer right) {
    double a = (*(Block *const *)left)->frequency, b = (*(Block *const *)right)->frequency;
    return (a < b) - (a > b);
}

static void rename_read(Operand *operand, void *merged_into) {
    operand->variable = survivor(merged_into, operand->variable);
}

void coalesce_variables(Function *function) {
    Interference graph = find_interference(function);
    g_autofree Variable **merged_into = g_new0(Variable *, function->variables->len);
    g_autoptr(GPtrArray) blocks = g_ptr_array_copy(function->blocks, NULL, NULL);
    g_ptr_array_sort(blocks, most_frequent_first);
    for (guint b = 0; b < blocks->len; b++) {
        const Block *block = blocks->pdata[b];
        for (guint n = 0; n < block->nodes->len; n++) {
            const Node *node = block_node(block, n);
            if (copied_variable(node)) {
                try_merge(&graph, merged_into, survivor(merged_into, copied_variable(node)),
                          survivor(merged_into, node->results[0]));
            }
        }
    }
    for (guint b = 0; b < blocks->len; b++) {
        const Block *block = blocks->pdata[b];
        for (guint n = 0; n < block->nodes->len; n++) {
            Node *node = block_node(block, n);
            visit_reads(node, rename_read, merged_into);
            for (unsigned i = 0; i < node->result_count; i++) {
                node->results[i] = survivor(merged_into, node->results[i]);
            }
        }
    }
    free_interference(&graph);
}

typedef struct {
    const Variable *old;
    Variable *fresh;
} Renaming;

static void rename_split(Operand *operand, void *renaming) {
    if (operand->variable == ((Renaming *)renaming)->old) {
        operand->variable = ((Renaming *)renaming)->fresh;
    }
}

static void split_result(Function *function, const Block *block, guint at, Variable **result) {
    Renaming renaming = {*result, function_add_variable(function)};
    *result = renaming.fresh;
    for (guint n = at + 1; n < block->nodes->len; n++) {
        visit_reads(block_node(block, n), rename_split, &renaming);
        if (node_writes(block_node(block, n), renaming.old)) {
            break;
        }
    }
}

/* Only exits are split, since they are what is copied. No value leaves one, except in the trap frame. */
void split_variables(Function *function) {
    for (guint b = 0; b < function->blocks->len; b++) {
        const Block *block = function->blocks->pdata[b];
        for (guint n = 0; n < block->nodes->len && block->successors->len == 0; n++) {
            const Node *node = block_node(block, n);
            for (unsigned i = 0; i < node->result_count && block->nodes->len - n <= MAX_SPLIT_NODES; i++) {
                if (!node->results[i]->pinned) {
                    split_result(function, block, n, &node->results[i]);
                }
            }
        }
    }
}

/* `taken_for` notes, by slot, the last variable that found it taken. The result is `wanted` if that is free, and
 * otherwise the lowest. */
static int free_slot(const Interference *graph, const Variable *variable, int wanted, const Variable **taken_for) {
    GHashTableIter rivals;
    g_hash_table_iter_init(&rivals, graph->rivals[variable->id]);
    for (gpointer rival; g_hash_table_iter_next(&rivals, &rival, NULL);) {
        int slot = ((const Variable *)rival)->slot;
        if (slot != NO_SLOT) {
            taken_for[slot] = variable;
        }
    }
    const Function *function = graph->function;
    if (wanted != NO_SLOT && taken_for[wanted] != variable) {
        return wanted;
    }
    unsigned slot = 0;
    while (taken_for[slot] == variable ||
           (slot >= function->parameter_words && slot < function_entry_slots(function))) {
        slot++;
    }
    return (int)slot;
}

/* Frees the first slot after the saved words, for the address of the slots that are kept in memory. */
static void reserve_overflow_base(Function *function) {
    for (guint i = 0; i < function->variables->len; i++) {
        Variable *variable = function->variables->pdata[i];
        variable->slot += variable->slot >= (int)function_entry_slots(function);
    }
    function->slot_count++;
}

/* Whether storing the result shares the cycle of the instruction that makes it. */
static bool store_folds(const Node *node) {
    if (node->kind == NODE_COPY) {
        return node->operands[0].kind == OPERAND_VARIABLE || is_short_constant(node->operands[0]);
    }
    return node->kind == NODE_CALL || (node->kind == NODE_MACHINE && opcode_info(node->opcode)->fold == FOLD_OP);
}

/* `height` is the number of slots on entry to the block, or NO_SLOT if paths differ. Returns that on leaving it. */
static int assign_in_block(const Interference *graph, Function *function, const Block *block, int height,
                           const Variable **taken_for) {
    for (guint n = 0; n < block->nodes->len; n++) {
        const Node *node = block_node(block, n);
        for (Variable **result = node->results; result < node->results + node->result_count; result++) {
            if ((*result)->slot == NO_SLOT) {
                /* A new slot on top of the stack needs no store at all. */
                bool stays = !store_folds(node) && height < (int)function_entry_slots(function) + CHEAP_LOCALS;
                (*result)->slot = free_slot(graph, *result, stays ? height : NO_SLOT, taken_for);
                function->slot_count = MAX(function->slot_count, (unsigned)(*result)->slot + 1);
            }
            height = height == NO_SLOT ? NO_SLOT : MAX(height, (*result)->slot + 1);
        }
    }
    return height;
}

/* Variables are served as the likely path meets them, so that its slots appear one by one on top of the stack. */
void assign_slots(Function *function) {
    Interference graph = find_interference(function);
    g_autoptr(GPtrArray) order = order_blocks(function);
    function->slot_count = function_entry_slots(function);
    g_autofree const Variable **taken_for =
        g_new0(const Variable *, function->variables->len + function->slot_count + CHEAP_LOCALS);
    g_autofree int *heights = g_new0(int, order->len); /* on leaving; 0 until the block is done */
    for (guint b = 0; b < order->len; b++) {
        const Block *block = order->pdata[b];
        int height = b == 0 && function->kind != FUNCTION_SPLICE ? (int)function_entry_slots(function) : NO_SLOT;
        if (block->predecessors->len == 1 && heights[((Block *)block->predecessors->pdata[0])->index] > 0) {
            height = heights[((Block *)block->predecessors->pdata[0])->index];
        }
        heights[block->index] = assign_in_block(&graph, function, block, height, taken_for);
    }
    if (function->slot_count > LOCAL_SLOTS) {
        reserve_overflow_base(function);
    }
    free_interference(&graph);
}
