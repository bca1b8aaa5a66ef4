/* Which account a cycle is charged to. */
#ifndef CPU_ACCOUNTS_H
#define CPU_ACCOUNTS_H

#include "cpu/core.h"

/* The account that the map gives a pc; may be CPU_INHERIT. */
uint8_t account_of_pc(const Cpu *cpu, uint32_t pc);

ALWAYS_INLINE uint8_t account_or(uint8_t account, uint8_t fallback) {
    return account == CPU_INHERIT ? fallback : account;
}

ALWAYS_INLINE uint8_t account_of(const Cpu *cpu, const Insn *insn) {
    return account_or(insn->account, cpu->state.accounts.inherited);
}

/* A suspended frame's inherited account is filed under its VARS and not on a stack, so that it survives thread
 * switches, exceptions and handlers that rebuild their frames. Distant stacks are spread over the table. */
ALWAYS_INLINE uint32_t account_frame(uint32_t vars) { return (vars / 4 + (vars >> 17) * 20251) % ACCOUNT_FRAMES; }

/* `filed` is Accounts.before_call or before_trap; `vars` is that of the frame being left, or come back to. */
ALWAYS_INLINE void account_descend(Accounts *accounts, uint8_t *filed, uint32_t vars, uint8_t account) {
    filed[account_frame(vars)] = accounts->inherited;
    accounts->inherited = account;
}

ALWAYS_INLINE void account_return(Accounts *accounts, const uint8_t *filed, uint32_t vars) {
    accounts->inherited = filed[account_frame(vars)];
}

#endif
