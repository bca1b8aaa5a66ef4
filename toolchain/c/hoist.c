/* Keeps long constants in locals while a loop runs. One takes a cycle of its own to push, whereas a local folds. */
#include "toolchain/c/build.h"
#include "toolchain/c/passes.h"

/* More would crowd the stack cache. */
enum { MAX_HOISTED = 8 };
/* Setting a local up takes two or three cycles each time that the loop is entered. */
#define USES_PER_ENTRY 4.0

typedef struct {
    uint32_t value;
    double uses;
} Candidate;

static bool is_long(Operand operand) { return operand.kind == OPERAND_CONSTANT && !is_short_constant(operand); }

static void count_use(GArray *candidates, uint32_t value, double frequency) {
    for (guint i = 0; i < candidates->len; i++) {
        if (g_array_index(candidates, Candidate, i).value == value) {
            g_array_index(candidates, Candidate, i).uses += frequency;
            return;
        }
    }
    g_array_append_vals(candidates, &(Candidate){value, frequency}, 1);
}

static gint most_used_first(gconstpointer left, gconstpointer right) {
    double a = ((const Candidate *)left)->uses, b = ((const Candidate *)right)->uses;
    return (a < b) - (a > b);
}

typedef struct {
    Operand *operand;
    double frequency;
} Use;

static void list_uses(const Block *block, GArray *uses) {
    for (guint n = 0; n < block->nodes->len; n++) {
        Node *node = block_node(block, n);
        for (unsigned i = 0; i < node->operand_count; i++) {
            if (is_long(node->operands[i])) {
                g_array_append_vals(uses, &(Use){&node->operands[i], block->frequency}, 1);
            }
        }
    }
}

static bool enters(const Block *block, const Block *header) {
    for (guint s = 0; s < block->successors->len && block->outer_loop != header; s++) {
        if (block_successor(block, s)->outer_loop == header) {
            return true;
        }
    }
    return false;
}

static void hoist(Function *function, uint32_t value, const GPtrArray *entries, const GArray *uses) {
    Variable *variable = function_add_variable(function);
    for (guint i = 0; i < entries->len; i++) {
        Block *entry = entries->pdata[i];
        Node *terminator = g_ptr_array_remove_index(entry->nodes, entry->nodes->len - 1);
        build_assign(&(Builder){function, entry, terminator->origin}, variable, constant(value));
        g_ptr_array_add(entry->nodes, terminator);
    }
    for (guint i = 0; i < uses->len; i++) {
        Operand *operand = g_array_index(uses, Use, i).operand;
        *operand = is_constant(*operand, value) ? in_variable(variable) : *operand;
    }
}

static void hoist_from_loop(Function *function, const Block *header) {
    g_autoptr(GArray) uses = g_array_new(FALSE, FALSE, sizeof(Use));
    g_autoptr(GPtrArray) entries = g_ptr_array_new();
    double entered = 0;
    for (guint i = 0; i < function->blocks->len; i++) {
        Block *block = function->blocks->pdata[i];
        if (block->outer_loop == header) {
            list_uses(block, uses);
        } else if (enters(block, header)) {
            g_ptr_array_add(entries, block);
            entered += block->frequency;
        }
    }
    g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    for (guint i = 0; i < uses->len; i++) {
        count_use(candidates, g_array_index(uses, Use, i).operand->value, g_array_index(uses, Use, i).frequency);
    }
    g_array_sort(candidates, most_used_first);
    for (guint i = 0; i < MIN(candidates->len, MAX_HOISTED); i++) {
        if (g_array_index(candidates, Candidate, i).uses > USES_PER_ENTRY * entered) {
            hoist(function, g_array_index(candidates, Candidate, i).value, entries, uses);
        }
    }
}

void hoist_constants(Function *function) {
    for (guint i = 0; i < function->blocks->len; i++) {
        const Block *block = function->blocks->pdata[i];
        if (block->outer_loop == block) {
            hoist_from_loop(function, block);
        }
    }
}
