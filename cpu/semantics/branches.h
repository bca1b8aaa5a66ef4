/* Branches and jumps within a method. */
#ifndef CPU_SEMANTICS_BRANCHES_H
#define CPU_SEMANTICS_BRANCHES_H

#include "cpu/semantics/integer.h"

/* Zeros are nops, so a wild jump would slide through memory for ever. A whole block of them ends the run. */
BODY(nop) {
    enum { BLOCK = 1 << 20 };
    if (UNLIKELY(x->pc % BLOCK == BLOCK - 1) && memory_is_zero(x->memory, x->pc - (BLOCK - 1), BLOCK)) {
        cpu_end(x->cpu, CPU_RUNAWAY);
        x->went |= WENT_LAST;
    }
    return OUTCOME_NEXT;
}

ALWAYS_INLINE Outcome branch_if(Exec *x, const Insn *i, unsigned words, bool taken) {
    drop(x, words);
    return taken ? jump(x, x->pc + i->a) : OUTCOME_NEXT;
}

DOES(ifeq, branch_if(x, i, 1, peek_int(x, 0) == 0))
DOES(ifne, branch_if(x, i, 1, peek_int(x, 0) != 0))
DOES(iflt, branch_if(x, i, 1, peek_int(x, 0) < 0))
DOES(ifge, branch_if(x, i, 1, peek_int(x, 0) >= 0))
DOES(ifgt, branch_if(x, i, 1, peek_int(x, 0) > 0))
DOES(ifle, branch_if(x, i, 1, peek_int(x, 0) <= 0))
DOES(if_icmpeq, branch_if(x, i, 2, peek_int(x, 1) == peek_int(x, 0)))
DOES(if_icmpne, branch_if(x, i, 2, peek_int(x, 1) != peek_int(x, 0)))
DOES(if_icmplt, branch_if(x, i, 2, peek_int(x, 1) < peek_int(x, 0)))
DOES(if_icmpge, branch_if(x, i, 2, peek_int(x, 1) >= peek_int(x, 0)))
DOES(if_icmpgt, branch_if(x, i, 2, peek_int(x, 1) > peek_int(x, 0)))
DOES(if_icmple, branch_if(x, i, 2, peek_int(x, 1) <= peek_int(x, 0)))
DOES(if_acmpeq, branch_if(x, i, 2, !((peek(x, 1) ^ peek(x, 0)) & REFERENCE_ADDRESS)))
DOES(if_acmpne, branch_if(x, i, 2, (peek(x, 1) ^ peek(x, 0)) & REFERENCE_ADDRESS))
SAME(ifnull, ifeq)
SAME(ifnonnull, ifne)

DOES(goto, jump(x, x->pc + i->a))
SAME(goto_w, goto)

BODY(jsr) {
    push(x, x->pc + i->length);
    return jump(x, x->pc + i->a);
}

SAME(jsr_w, jsr)
DOES(ret, jump(x, local_get(x, i->a)))
DOES(write_pc, jump(x, pop(x)))

/* The table is read as data. */
BODY(tableswitch) {
    uint32_t table = (x->pc + 4) & ~3u, low, high, offset;
    int32_t index = peek_int(x, 0);
    TRY(load_word(x, table, &offset));
    TRY(load_word(x, table + 4, &low));
    TRY(load_word(x, table + 8, &high));
    note_detail(x, x->pc + offset);
    if (index < (int32_t)low || index > (int32_t)high) {
        x->went |= index < (int32_t)low ? WENT_BELOW : WENT_ABOVE;
    } else {
        TRY(load_word(x, table + 12 + 4 * (index - low), &offset));
    }
    drop(x, 1);
    return jump(x, x->pc + offset);
}

#endif
