/* The registers, power and reset, and the instructions that are left to software. */
#ifndef CPU_SEMANTICS_SYSTEM_H
#define CPU_SEMANTICS_SYSTEM_H

#include "cpu/semantics/exec.h"

/* The bits of a register that can be written. */
#define ANY_BITS UINT32_MAX
#define WORD_ADDRESS (~3u)
#define LOCKCOUNT_BITS (LOCKCOUNT_CACHED_ONLY | LOCKCOUNT_WANT | LOCKCOUNT_COUNT)
#define BRK12C_BITS 0xff7f0f0fu
#define TRAPBASE_BITS (~(uint32_t)(TRAP_TABLE_BYTES - 1))

#define VERSIONID 0xffffffffu

ALWAYS_INLINE Outcome pop_register(Exec *x, uint32_t *place, uint32_t bits) {
    *place = (pop(x) & bits) | (*place & ~bits);
    return OUTCOME_NEXT;
}

ALWAYS_INLINE Outcome pop_control_register(Exec *x, uint32_t *place, uint32_t bits) {
    pop_register(x, place, bits);
    cpu_refresh(x->cpu);
    return OUTCOME_NEXT;
}

#define REGISTER(name, field, bits)                                                                                    \
    DOES(read_##name, push(x, registers(x)->field))                                                                    \
    DOES(write_##name, pop_register(x, &registers(x)->field, bits))

#define PRIVILEGED_REGISTER(name, field, bits)                                                                         \
    DOES(priv_read_##name, push(x, registers(x)->field))                                                               \
    DOES(priv_write_##name, pop_control_register(x, &registers(x)->field, bits))

REGISTER(frame, frame, WORD_ADDRESS)
REGISTER(const_pool, const_pool, WORD_ADDRESS)
REGISTER(global0, global[0], ANY_BITS)
REGISTER(global1, global[1], ANY_BITS)
REGISTER(global2, global[2], ANY_BITS)
REGISTER(global3, global[3], ANY_BITS)
PRIVILEGED_REGISTER(oplim, oplim, WORD_ADDRESS)
PRIVILEGED_REGISTER(trapbase, trapbase, TRAPBASE_BITS)
PRIVILEGED_REGISTER(lockcount0, lockcount[0], LOCKCOUNT_BITS)
PRIVILEGED_REGISTER(lockcount1, lockcount[1], LOCKCOUNT_BITS)
PRIVILEGED_REGISTER(lockaddr0, lockaddr[0], WORD_ADDRESS)
PRIVILEGED_REGISTER(lockaddr1, lockaddr[1], WORD_ADDRESS)
PRIVILEGED_REGISTER(userrange1, userrange[0], ANY_BITS)
PRIVILEGED_REGISTER(userrange2, userrange[1], ANY_BITS)
PRIVILEGED_REGISTER(gc_config, gc_config, ANY_BITS)
PRIVILEGED_REGISTER(brk1a, brk_address[0], ANY_BITS)
PRIVILEGED_REGISTER(brk2a, brk_address[1], ANY_BITS)
PRIVILEGED_REGISTER(brk12c, brk12c, BRK12C_BITS)

DOES(read_pc, push(x, x->pc))
DOES(read_vars, push(x, x->vars))
DOES(write_vars, pop_register(x, &x->vars, WORD_ADDRESS))
DOES(read_optop, push(x, x->optop))
DOES(priv_read_psr, push(x, registers(x)->psr))
DOES(priv_read_hcr, push(x, cpu_hcr(x->cpu)))
DOES(priv_read_versionid, push(x, VERSIONID))

BODY(priv_read_sc_bottom) {
    TRY(await_timing(x));
    return push(x, timing_sc_bottom(&x->cpu->timing));
}

BODY(priv_write_sc_bottom) {
    note_stack_address(x, pop(x) & WORD_ADDRESS);
    return OUTCOME_NEXT;
}

BODY(priv_write_psr) {
    cpu_write_psr(x->cpu, pop(x));
    return OUTCOME_NEXT;
}

BODY(write_optop) {
    uint32_t optop = peek(x, 0) & WORD_ADDRESS;
    TRY(check_optop(x, optop));
    x->optop = optop;
    return OUTCOME_NEXT;
}

BODY(priv_update_optop) {
    uint32_t optop = pop(x) & WORD_ADDRESS;
    pop_control_register(x, &registers(x)->oplim, WORD_ADDRESS);
    x->optop = optop;
    return OUTCOME_NEXT;
}

BODY(priv_powerdown) {
    x->cpu->state.asleep = true;
    cpu_refresh(x->cpu);
    return OUTCOME_NEXT;
}

BODY(priv_reset) {
    cpu_reset_registers(x->cpu);
    x->optop = x->vars = RESET_STACK;
    x->cpu->must_restart = true;
    x->cpu->went |= WENT_LAST;
    return jump(x, 0);
}

DOES(soft_trap, TRAP_SOFT_TRAP)

#define EMULATED(mnemonic) DOES(mnemonic, OP_##mnemonic)

EMULATED(ldc)
EMULATED(ldc_w)
EMULATED(ldc2_w)
EMULATED(aastore)
EMULATED(lmul)
EMULATED(ldiv)
EMULATED(lrem)
EMULATED(lookupswitch)
EMULATED(getstatic)
EMULATED(putstatic)
EMULATED(getfield)
EMULATED(putfield)
EMULATED(invokevirtual)
EMULATED(invokespecial)
EMULATED(invokestatic)
EMULATED(invokeinterface)
EMULATED(new)
EMULATED(newarray)
EMULATED(anewarray)
EMULATED(athrow)
EMULATED(checkcast)
EMULATED(instanceof)
EMULATED(wide)
EMULATED(multianewarray)
EMULATED(breakpoint)
EMULATED(invokeinterface_quick)
EMULATED(new_quick)
EMULATED(anewarray_quick)
EMULATED(multianewarray_quick)
EMULATED(getfield_quick_w)
EMULATED(putfield_quick_w)

#endif
