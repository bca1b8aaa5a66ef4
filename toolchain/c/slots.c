/* Shares local slots among variables that are never live together. */
#include "toolchain/c/liveness.h"
#include "toolchain/c/passes.h"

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

/* `taken_for` notes, by slot, the last variable that found it taken. */
static int lowest_free_slot(const Interference *graph, const Variable *variable, const Variable **taken_for) {
    GHashTableIter rivals;
    g_hash_table_iter_init(&rivals, graph->rivals[variable->id]);
    for (gpointer rival; g_hash_table_iter_next(&rivals, &rival, NULL);) {
        int slot = ((const Variable *)rival)->slot;
        if (slot != NO_SLOT) {
            taken_for[slot] = variable;
        }
    }
    const Function *function = graph->function;
    unsigned slot = 0;
    while (taken_for[slot] == variable || (slot >= function->parameter_words && slot < function_entry_slots(function))) {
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

/* Variables are served as the likely path meets them, so that its slots appear one by one on top of the stack. */
void assign_slots(Function *function) {
    Interference graph = find_interference(function);
    g_autoptr(GPtrArray) order = order_blocks(function);
    function->slot_count = function_entry_slots(function);
    g_autofree const Variable **taken_for = g_new0(const Variable *, function->variables->len + function->slot_count);
    for (guint b = 0; b < order->len; b++) {
        const Block *block = order->pdata[b];
        for (guint n = 0; n < block->nodes->len; n++) {
            const Node *node = block_node(block, n);
            for (Variable **result = node->results; result < node->results + node->result_count; result++) {
                if ((*result)->slot == NO_SLOT) {
                    (*result)->slot = lowest_free_slot(&graph, *result, taken_for);
                    function->slot_count = MAX(function->slot_count, (unsigned)(*result)->slot + 1);
                }
            }
        }
    }
    if (function->slot_count > LOCAL_SLOTS) {
        reserve_overflow_base(function);
    }
    free_interference(&graph);
}
