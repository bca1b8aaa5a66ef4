/* Runs one instruction: the checks that its row of the table calls for, then its body. */
#ifndef CPU_SEMANTICS_EXECUTE_H
#define CPU_SEMANTICS_EXECUTE_H

#include "cpu/semantics/addresses.h"
#include "cpu/semantics/branches.h"
#include "cpu/semantics/calls.h"
#include "cpu/semantics/floating.h"
#include "cpu/semantics/integer.h"
#include "cpu/semantics/objects.h"
#include "cpu/semantics/stack.h"
#include "cpu/semantics/system.h"

/* The trap that an instruction takes before its body is looked at, or OUTCOME_NEXT.
 * With constant arguments nearly all of this folds away. */
ALWAYS_INLINE Outcome check_issue(const Exec *x, Opcode opcode, int pops, int pushes, unsigned flags) {
    uint32_t psr = registers(x)->psr;
    if (flags & IS_PRIVILEGED && !(psr & PSR_SU)) {
        return TRAP_PRIVILEGED_INSTRUCTION;
    }
    bool no_fpu = flags & IS_FLOAT && (!(psr & PSR_FPE) || (opcode == OP_drem && psr & PSR_DRT));
    bool moves_optop = !(flags & IS_EMULATED) && !no_fpu && pops != VARIES && pushes != VARIES;
    if (opcode != OP_priv_update_optop) {
        TRY(check_optop(x, x->optop + (moves_optop ? 4 * (pops - pushes) : 0)));
    }
    return no_fpu ? opcode : OUTCOME_NEXT;
}

/* The chip sees OPTOP only between groups, so a word that is pushed and used within one does not break OPLIM. */
ALWAYS_INLINE Outcome excuse_within_group(const Exec *x, FoldClass fold, Outcome outcome) {
    if ((fold != FOLD_LV && fold != FOLD_OP) || !UNLIKELY(outcome == TRAP_OPLIM)) {
        return outcome;
    }
    TRY(await_timing(x));
    return cpu_group_keeps_oplim(x->cpu) ? OUTCOME_NEXT : outcome;
}

/* The operands decide how long the multiplier or the FPU takes. */
ALWAYS_INLINE void note_arithmetic(Exec *x, Opcode opcode, int pops, unsigned flags) {
    if (opcode == OP_imul) {
        note_detail(x, multiply_cycles(peek(x, 1), peek(x, 0)));
    } else if (opcode == OP_idiv || opcode == OP_irem) {
        note_detail(x, divide_cycles(peek(x, 1), peek(x, 0)));
    } else if (flags & IS_FLOAT && opcode >= OP_i2f && opcode <= OP_d2f) {
        note_detail(x, fpu_cycles(opcode, pops == 2 ? peek2(x, 0) : peek(x, 0), 0));
    } else if (flags & IS_FLOAT) {
        note_detail(x, pops == 4 ? fpu_cycles(opcode, peek2(x, 2), peek2(x, 0))
                                 : fpu_cycles(opcode, peek(x, 1), peek(x, 0)));
    }
}

#define INSTRUCTION(mnemonic, opcode, operands, pops, pushes, fold, flags, description)                                \
    ALWAYS_INLINE Outcome issue_##mnemonic(Exec *x, const Insn *i) {                                                   \
        TRY(excuse_within_group(x, FOLD_##fold, check_issue(x, opcode, pops, pushes, flags)));                         \
        note_arithmetic(x, opcode, pops, flags);                                                                       \
        return exec_##mnemonic(x, i);                                                                                  \
    }
#include "cpu/opcodes.def"

/* Whether an instruction will trap, whatever its operands. */
static inline bool known_to_trap(const Exec *x, const Insn *i) {
    const OpcodeInfo *info = opcode_info(i->opcode);
    return !info || info->flags & IS_EMULATED || check_issue(x, info->opcode, info->pops, info->pushes, info->flags);
}

#endif
