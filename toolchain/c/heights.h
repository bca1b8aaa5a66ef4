/* How many local slots exist at each point of a function.
 *
 * No prologue makes room for locals. A slot comes into being when it is first assigned, usually by leaving the value on
 * the stack, so a path pays only for the slots that it uses. Paths may meet with different heights, since no exit needs
 * to pop; a loop's slots are made before it, so that the stack does not grow as it turns. */
#ifndef TOOLCHAIN_C_HEIGHTS_H
#define TOOLCHAIN_C_HEIGHTS_H

#include "toolchain/c/ir.h"

typedef struct {
    unsigned slots; /* at least so many */
    bool is_exact;
} Height;

typedef struct {
    Height on_entry;
    unsigned on_exit; /* slots that must exist before the terminator */
} BlockHeights;

/* By block index. The caller frees it. */
BlockHeights *plan_heights(const Function *function, unsigned entry_slots);
/* The slots that must exist once a node's results are stored. */
unsigned slots_written(const Node *node);

#endif
