/* Orders blocks by joining chains along the edges that save most by falling through (Pettis and Hansen, "Profile
 * Guided Code Positioning"). */
#include "toolchain/c/passes.h"

enum { TAKEN_CYCLES = 4 };
/* A chain that is entered less often than this goes after the others. */
#define RARE 0.02

typedef struct {
    unsigned from, to;
    double saving;
} Edge;

typedef struct {
    Block *next;
    bool has_previous;
    unsigned other_end; /* kept for the two ends of a chain */
} Link;

static gint greatest_saving_first(gconstpointer left, gconstpointer right) {
    double a = ((const Edge *)left)->saving, b = ((const Edge *)right)->saving;
    return (a < b) - (a > b);
}

/* If neither successor follows a branch, the likelier is branched to, and the other pays for a goto as well. */
static double saving(const Block *block, unsigned successor) {
    double own = edge_frequency(block, successor);
    double other = block->successors->len == 2 ? edge_frequency(block, !successor) : own;
    return own > other ? (TAKEN_CYCLES - 1) * own + other : TAKEN_CYCLES * own;
}

static GArray *sorted_edges(const Function *function) {
    GArray *edges = g_array_new(FALSE, FALSE, sizeof(Edge));
    for (guint i = 0; i < function->blocks->len; i++) {
        const Block *block = function->blocks->pdata[i];
        NodeKind kind = block_terminator(block)->kind;
        for (guint s = 0; kind != NODE_TABLE && s < block->successors->len; s++) {
            Edge edge = {i, block_successor(block, s)->index, saving(block, s)};
            g_array_append_val(edges, edge);
        }
    }
    g_array_sort(edges, greatest_saving_first);
    return edges;
}

static Link *join_chains(const Function *function) {
    Link *links = g_new0(Link, function->blocks->len);
    for (guint i = 0; i < function->blocks->len; i++) {
        links[i].other_end = i;
    }
    g_autoptr(GArray) edges = sorted_edges(function);
    for (guint i = 0; i < edges->len; i++) {
        Edge edge = g_array_index(edges, Edge, i);
        Link *tail = &links[edge.from], *head = &links[edge.to];
        if (!tail->next && !head->has_previous && tail->other_end != edge.to) {
            unsigned first = tail->other_end, last = head->other_end;
            tail->next = function->blocks->pdata[edge.to];
            head->has_previous = true;
            links[first].other_end = last;
            links[last].other_end = first;
        }
    }
    return links;
}

GPtrArray *order_blocks(const Function *function) {
    g_autofree Link *links = join_chains(function);
    GPtrArray *order = g_ptr_array_new();
    for (int rare = 0; rare <= 1; rare++) {
        for (guint i = 0; i < function->blocks->len; i++) {
            Block *block = function->blocks->pdata[i];
            if (links[i].has_previous || (block->frequency < RARE) != rare) {
                continue;
            }
            for (; block; block = links[block->index].next) {
                g_ptr_array_add(order, block);
            }
        }
    }
    return order;
}
