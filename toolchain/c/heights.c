#include "toolchain/c/heights.h"

unsigned slots_written(const Node *node) {
    unsigned slots = 0;
    for (unsigned i = 0; i < node->result_count; i++) {
        if (node->results[i]->slot < LOCAL_SLOTS) {
            slots = MAX(slots, (unsigned)node->results[i]->slot + 1);
        }
    }
    return slots;
}

/* A block needs its own slots, and those of any loop that it enters or is part of. */
static void find_needs(const Function *function, BlockHeights *heights) {
    for (guint b = 0; b < function->blocks->len; b++) {
        const Block *block = function->blocks->pdata[b];
        for (guint n = 0; n < block->nodes->len; n++) {
            heights[b].on_exit = MAX(heights[b].on_exit, slots_written(block_node(block, n)));
        }
    }
    for (bool changed = true; changed;) {
        changed = false;
        for (guint b = function->blocks->len; b-- > 0;) {
            const Block *block = function->blocks->pdata[b];
            for (guint s = 0; s < block->successors->len; s++) {
                const Block *next = block_successor(block, s);
                if (next->loop_depth > 0 && heights[next->index].on_exit > heights[b].on_exit) {
                    heights[b].on_exit = heights[next->index].on_exit;
                    changed = true;
                }
            }
        }
    }
}

/* Returns whether `known` has changed. No slots means that no path has arrived yet. */
static bool meet(Height *known, Height arriving) {
    Height before = *known;
    if (before.slots == 0) {
        *known = arriving;
        return true;
    }
    known->is_exact &= arriving.is_exact && arriving.slots == before.slots;
    known->slots = MIN(before.slots, arriving.slots);
    return known->slots != before.slots || known->is_exact != before.is_exact;
}

BlockHeights *plan_heights(const Function *function, unsigned entry_slots) {
    BlockHeights *heights = g_new0(BlockHeights, function->blocks->len);
    find_needs(function, heights);
    heights[0].on_entry = (Height){entry_slots, true};
    for (bool changed = true; changed;) {
        changed = false;
        for (guint b = 0; b < function->blocks->len; b++) {
            const Block *block = function->blocks->pdata[b];
            Height leaving = {MAX(heights[b].on_entry.slots, heights[b].on_exit), heights[b].on_entry.is_exact};
            for (guint s = 0; s < block->successors->len; s++) {
                changed |= meet(&heights[block_successor(block, s)->index].on_entry, leaving);
            }
        }
    }
    return heights;
}
