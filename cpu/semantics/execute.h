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

#define INSTRUCTION(mnemonic, opcode, operands, pops, pushes, fold, flags, description)                                \
    ALWAYS_INLINE Outcome issue_##mnemonic(Exec *x, const Insn *i) {                                                   \
        TRY(check_issue(x, opcode, pops, pushes, flags));                                                              \
        return exec_##mnemonic(x, i);                                                                                  \
    }
#include "cpu/opcodes.def"

/* An undefined one-byte opcode has a trap of its own, so that software can give it a meaning. */
ALWAYS_INLINE Outcome undefined_trap(const Insn *i) {
    if (i->opcode == OPCODE_FETCH_ERROR) {
        return TRAP_INSTRUCTION_ACCESS_ERROR;
    }
    return i->opcode < OPCODE_EXTENDED ? i->opcode : TRAP_ILLEGAL_INSTRUCTION;
}

/* Whether an instruction will trap, whatever its operands. */
static inline bool known_to_trap(const Exec *x, const Insn *i) {
    const OpcodeInfo *info = opcode_info(i->opcode);
    return !info || info->flags & IS_EMULATED || check_issue(x, info->opcode, info->pops, info->pushes, info->flags);
}

/* On OUTCOME_NEXT the caller moves the pc on. */
ALWAYS_INLINE Outcome execute(Exec *x, const Insn *i) {
    Outcome outcome;
    switch (i->opcode) {
#define INSTRUCTION(mnemonic, ...)                                                                                     \
    case OP_##mnemonic:                                                                                                \
        outcome = issue_##mnemonic(x, i);                                                                              \
        break;
#include "cpu/opcodes.def"
    default:
        outcome = undefined_trap(i);
    }
    /* Hides the value from GCC, which otherwise spends half a minute and 2 GB threading jumps out of each case. */
    __asm__("" : "+r"(outcome));
    return outcome;
}

#endif
