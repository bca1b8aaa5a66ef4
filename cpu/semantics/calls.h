/* Calls and returns: of Java methods, of C functions, and from traps. */
#ifndef CPU_SEMANTICS_CALLS_H
#define CPU_SEMANTICS_CALLS_H

#include "cpu/accounts.h"
#include "cpu/semantics/objects.h"

/* Byte offsets in the structures that the microcode reads. */
enum { METHOD_PC = 0, METHOD_LOCAL_BYTES = 4, METHOD_INDEX = 8, METHOD_POOL = 28, METHOD_CLASS = 32 };
enum { CLASS_INFO = 28, CLASS_SUPER = 36, INFO_METHOD_VECTOR = 32 };
enum { FRAME_PC = 0, FRAME_VARS = -4, FRAME_FRAME = -8, FRAME_POOL = -12, FRAME_METHOD = -16, FRAME_BYTES = 20 };

ALWAYS_INLINE uint32_t frame_get(Exec *x, int32_t offset) {
    note_stack_address(x, registers(x)->frame);
    return stack_get(x, registers(x)->frame + offset);
}

ALWAYS_INLINE Outcome enter(Exec *x, const Insn *i, uint32_t target, uint32_t vars) {
    Accounts *accounts = &x->cpu->state.accounts;
    account_descend(accounts, accounts->before_call, x->vars, account_of(x->cpu, i));
    x->vars = vars & ~3u;
    return jump(x, target);
}

/* Drops the callee's frame and arguments, and leaves the top `words` in their place. */
ALWAYS_INLINE Outcome leave(Exec *x, unsigned words, uint32_t target, uint32_t vars) {
    uint64_t result = words == 2 ? peek2(x, 0) : words == 1 ? peek(x, 0) : 0;
    x->optop = x->vars;
    if (words == 2) {
        push2(x, result);
    } else if (words == 1) {
        push(x, result);
    }
    x->vars = vars & ~3u;
    Accounts *accounts = &x->cpu->state.accounts;
    account_return(accounts, accounts->before_call, x->vars);
    return jump(x, target);
}

/* The loads of every invocation come in the order of the microcode, which differs from one to the next. */
typedef struct {
    uint32_t method, local_bytes, target;
    uint32_t vars; /* the address of the first argument */
} Callee;

ALWAYS_INLINE Outcome load_local_bytes(Exec *x, Callee *callee) {
    return load_word(x, callee->method + METHOD_LOCAL_BYTES, &callee->local_bytes);
}

ALWAYS_INLINE Outcome load_target(Exec *x, Callee *callee) {
    return load_word(x, callee->method + METHOD_PC, &callee->target);
}

/* One word holds the method's index above the size of its arguments. */
ALWAYS_INLINE Outcome load_arguments(Exec *x, Callee *callee, uint32_t *index) {
    TRY(load_word(x, callee->method + METHOD_INDEX, index));
    callee->vars = x->optop + (*index & 0xffff);
    *index >>= 16;
    return OUTCOME_NEXT;
}

ALWAYS_INLINE Outcome invoke(Exec *x, const Insn *i, const Callee *callee) {
    uint32_t method = callee->method, frame = (x->optop - callee->local_bytes) & ~3u, pool;
    TRY(check_optop(x, frame - FRAME_BYTES));
    TRY(load_word(x, method + METHOD_POOL, &pool));
    stack_set(x, frame + FRAME_PC, x->pc + i->length);
    stack_set(x, frame + FRAME_VARS, x->vars);
    stack_set(x, frame + FRAME_FRAME, registers(x)->frame);
    stack_set(x, frame + FRAME_POOL, registers(x)->const_pool);
    stack_set(x, frame + FRAME_METHOD, method);
    registers(x)->frame = frame;
    registers(x)->const_pool = pool & ~3u;
    x->optop = frame - FRAME_BYTES;
    return enter(x, i, callee->target, callee->vars);
}

ALWAYS_INLINE Outcome invoke_on_receiver(Exec *x, const Insn *i, uint32_t method) {
    Callee callee = {.method = method};
    uint32_t index;
    TRY(load_arguments(x, &callee, &index));
    TRY(load_local_bytes(x, &callee));
    TRY(load_target(x, &callee));
    return stack_get(x, callee.vars) ? invoke(x, i, &callee) : TRAP_NULL_POINTER;
}

ALWAYS_INLINE Outcome invoke_virtual(Exec *x, const Insn *i, uint32_t index, uint32_t vars) {
    Callee callee = {.vars = vars};
    uint32_t vector;
    TRY(load_method_vector(x, stack_get(x, vars), &vector));
    TRY(load_word(x, vector + 4 * index, &callee.method));
    TRY(load_local_bytes(x, &callee));
    TRY(load_target(x, &callee));
    return invoke(x, i, &callee);
}

DOES(invokevirtual_quick, invoke_virtual(x, i, i->a, x->optop + 4 * i->b))

BODY(invokevirtual_quick_w) {
    Callee named;
    uint32_t index;
    TRY(load_pool(x, i->a, &named.method));
    TRY(load_arguments(x, &named, &index));
    return invoke_virtual(x, i, index, named.vars);
}

BODY(invokestatic_quick) {
    Callee callee;
    uint32_t index;
    TRY(load_pool(x, i->a, &callee.method));
    TRY(load_local_bytes(x, &callee));
    TRY(load_arguments(x, &callee, &index));
    TRY(load_target(x, &callee));
    return invoke(x, i, &callee);
}

BODY(invokenonvirtual_quick) {
    uint32_t method;
    TRY(load_pool(x, i->a, &method));
    return invoke_on_receiver(x, i, method);
}

ALWAYS_INLINE Outcome load_current_class(Exec *x, uint32_t *class) {
    return load_word(x, frame_get(x, FRAME_METHOD) + METHOD_CLASS, class);
}

BODY(invokesuper_quick) {
    uint32_t class, super, info, method;
    TRY(load_current_class(x, &class));
    TRY(load_word(x, class + CLASS_SUPER, &super));
    TRY(load_word(x, super + CLASS_INFO, &info));
    TRY(load_word(x, (info & REFERENCE_ADDRESS) + INFO_METHOD_VECTOR + 4 * i->a, &method));
    return invoke_on_receiver(x, i, method);
}

BODY(get_current_class) {
    uint32_t class;
    TRY(load_current_class(x, &class));
    return push(x, class);
}

DOES(exit_sync_method, jump(x, frame_get(x, -FRAME_BYTES)))

ALWAYS_INLINE Outcome leave_method(Exec *x, unsigned words) {
    uint32_t target = frame_get(x, FRAME_PC), vars = frame_get(x, FRAME_VARS);
    registers(x)->const_pool = frame_get(x, FRAME_POOL) & ~3u;
    registers(x)->frame = frame_get(x, FRAME_FRAME) & ~3u;
    return leave(x, words, target, vars);
}

DOES(return, leave_method(x, 0))
DOES(ireturn, leave_method(x, 1))
DOES(freturn, leave_method(x, 1))
DOES(areturn, leave_method(x, 1))
DOES(lreturn, leave_method(x, 2))
DOES(dreturn, leave_method(x, 2))

BODY(call) {
    uint32_t target = peek(x, 1), vars = x->optop + 4 * peek(x, 0);
    replace(x, 2, x->vars);
    push(x, x->pc + i->length);
    return enter(x, i, target, vars);
}

DOES(return0, leave(x, 0, peek(x, 0), peek(x, 1)))
DOES(return1, leave(x, 1, peek(x, 1), peek(x, 2)))
DOES(return2, leave(x, 2, peek(x, 2), peek(x, 3)))

BODY(priv_ret_from_trap) {
    CpuState *state = &x->cpu->state;
    uint32_t target = frame_get(x, TRAP_FRAME_PC);
    x->optop = x->vars;
    x->vars = frame_get(x, TRAP_FRAME_VARS) & ~3u;
    cpu_write_psr(x->cpu, frame_get(x, TRAP_FRAME_PSR));
    registers(x)->frame = frame_get(x, TRAP_FRAME_FRAME) & ~3u;
    state->nested_traps = 0;
    account_return(&state->accounts, state->accounts.before_trap, x->vars);
    return jump(x, target);
}

#endif
