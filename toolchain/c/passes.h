/* The passes between lowering and emission, in the order that generate.c runs them. */
#ifndef TOOLCHAIN_C_PASSES_H
#define TOOLCHAIN_C_PASSES_H

#include "toolchain/c/ir.h"

/* flow.c. Drops unreachable blocks, sorts the rest in reverse postorder, and lists their predecessors. */
void sort_blocks(Function *function);
/* Also finds the loops, and estimates how often each block runs. */
void analyse_flow(Function *function);
double edge_frequency(const Block *block, unsigned successor);

/* jumps.c. These leave the flow analysed. The first bypasses empty blocks and joins those that always run together. */
void simplify_flow(Function *function);
/* Sends an edge past a branch whose outcome is known on it. */
void thread_jumps(Function *function);
/* Replaces a jump to a short exit by a copy of it. */
void duplicate_exits(Function *function);

/* hoist.c */
void hoist_constants(Function *function);

/* motion.c */
void remove_dead_nodes(Function *function);
/* Moves a node into the only successor that needs it. */
void sink_nodes(Function *function);
/* Moves a node whose results have one use into that operand. */
void build_trees(Function *function);

/* slots.c. Merges variables that are copies of each other. */
void coalesce_variables(Function *function);
/* Gives a new variable to each value made in an exit, so that it can merge and take a slot by itself. */
void split_variables(Function *function);
void assign_slots(Function *function);

/* block_order.c. The blocks in the order that makes the likeliest edges fall through. */
GPtrArray *order_blocks(const Function *function);

/* emit.c. `near` maps the name of each near atom to its size. */
void emit_function(const Function *function, Atom *atom, GHashTable *near);

#endif
