/* Constants, locals, and shuffling the top of the stack. */
#ifndef CPU_SEMANTICS_STACK_H
#define CPU_SEMANTICS_STACK_H

#include "cpu/semantics/exec.h"

DOES(aconst_null, push(x, 0))
DOES(iconst_m1, push(x, -1))
DOES(iconst_0, push(x, 0))
DOES(iconst_1, push(x, 1))
DOES(iconst_2, push(x, 2))
DOES(iconst_3, push(x, 3))
DOES(iconst_4, push(x, 4))
DOES(iconst_5, push(x, 5))
DOES(lconst_0, push2(x, 0))
DOES(lconst_1, push2(x, 1))
DOES(bipush, push(x, i->a))
DOES(sipush, push(x, i->a))
DOES(sethi, replace(x, 1, (uint32_t)i->a << 16 | (peek(x, 0) & 0xffff)))

ALWAYS_INLINE Outcome push_local(Exec *x, uint32_t index, unsigned words) {
    uint32_t first = local_get(x, index);
    return words == 1 ? push(x, first) : push2(x, (uint64_t)local_get(x, index + 1) << 32 | first);
}

ALWAYS_INLINE Outcome pop_local(Exec *x, uint32_t index, unsigned words) {
    uint32_t first = peek(x, words - 1);
    if (words == 2) {
        local_set(x, index + 1, peek(x, 0));
    }
    local_set(x, index, first);
    return drop(x, words);
}

/* The form that names its local, and the four that do not. */
#define LOCAL_FORMS(mnemonic, move, words)                                                                             \
    DOES(mnemonic, move(x, i->a, words))                                                                               \
    DOES(mnemonic##_0, move(x, 0, words))                                                                              \
    DOES(mnemonic##_1, move(x, 1, words))                                                                              \
    DOES(mnemonic##_2, move(x, 2, words))                                                                              \
    DOES(mnemonic##_3, move(x, 3, words))

LOCAL_FORMS(iload, push_local, 1)
LOCAL_FORMS(lload, push_local, 2)
LOCAL_FORMS(fload, push_local, 1)
LOCAL_FORMS(dload, push_local, 2)
LOCAL_FORMS(aload, push_local, 1)
LOCAL_FORMS(istore, pop_local, 1)
LOCAL_FORMS(lstore, pop_local, 2)
LOCAL_FORMS(fstore, pop_local, 1)
LOCAL_FORMS(dstore, pop_local, 2)
LOCAL_FORMS(astore, pop_local, 1)

BODY(iinc) {
    local_set(x, i->a, local_get(x, i->a) + i->b);
    return OUTCOME_NEXT;
}

/* Copies the top `words` under the `skipped` words that lie below them. */
ALWAYS_INLINE Outcome duplicate(Exec *x, unsigned words, unsigned skipped) {
    x->optop -= 4 * words;
    for (unsigned depth = 0; depth < words + skipped; depth++) {
        stack_set(x, x->optop + 4 + 4 * depth, peek(x, depth + words));
    }
    for (unsigned depth = 0; skipped && depth < words; depth++) {
        stack_set(x, x->optop + 4 + 4 * (words + skipped + depth), peek(x, depth));
    }
    return OUTCOME_NEXT;
}

DOES(pop, drop(x, 1))
DOES(pop2, drop(x, 2))
DOES(dup, duplicate(x, 1, 0))
DOES(dup_x1, duplicate(x, 1, 1))
DOES(dup_x2, duplicate(x, 1, 2))
DOES(dup2, duplicate(x, 2, 0))
DOES(dup2_x1, duplicate(x, 2, 1))
DOES(dup2_x2, duplicate(x, 2, 2))
DOES(swap, replace2(x, 2, (uint64_t)peek(x, 1) << 32 | peek(x, 0)))

#endif
