/* Software barriers: a short test in line, and a stub that calls the firmware when it fails.
 *
 * The write test reads its operands from locals where it can, and comes before the loads that feed the store, so
 * that both the test and the store fold. */
#include "cpu/opcodes.h"
#include "firmware/map.h"
#include "toolchain/java/emitter.h"

void forget_origins(Emitter *emitter) {
    for (unsigned i = 0; i < emitter->source->max_stack; i++) {
        emitter->origins[i] = NO_LOCAL;
    }
}

static bool is_narrow_aload(const JavaInstruction *instruction) {
    return instruction->opcode == OP_aload && instruction->local <= UINT8_MAX;
}

void track_origins(Emitter *emitter, const JavaInstruction *done) {
    int *origins = emitter->origins;
    unsigned base = done->depth - done->pops;
    int pushed = NO_LOCAL;
    if (is_narrow_aload(done)) {
        pushed = done->local;
    } else if (done->opcode == OP_dup || done->opcode == OP_checkcast) {
        pushed = origins[base];
    } else if (done->opcode >= OP_istore && done->opcode <= OP_astore) {
        for (unsigned i = 0; i < base; i++) {
            if (origins[i] >= done->local && origins[i] < done->local + done->pops) {
                origins[i] = NO_LOCAL;
            }
        }
    }
    for (unsigned i = 0; i < done->pushes; i++) {
        origins[base + i] = pushed;
    }
}

/* The local that holds the same as word `position` of the operand stack, with a tag that the collector keeps equal. */
static int origin(const Emitter *emitter, const JavaInstruction *instruction, unsigned position) {
    int local = emitter->origins[position];
    return local != NO_LOCAL && instruction->slots[local] == SLOT_REFERENCE ? local : NO_LOCAL;
}

bool stores_null(const Emitter *emitter, const JavaInstruction *store) {
    return store->slots[emitter->source->max_locals + store->depth - 1] == SLOT_NULL;
}

static bool needs_software_test(const Emitter *emitter, const JavaInstruction *store) {
    return link_barrier(emitter->linker)->tests_inline && java_type_is_reference(store->field->descriptor) &&
           !stores_null(emitter, store);
}

/* Leaves what the firmware returned in place of the value and goes back to the store, or throws. */
static void emit_verdict(Emitter *emitter, const Stub *stub) {
    Code *code = emitter->code;
    code_op(code, OP_read_global1);
    code_op(code, OP_read_global1);
    code_push_int(code, BARRIER_ILLEGAL);
    code_branch(code, OP_if_icmpne, stub->back);
    emit_static_call(emitter, emitter->linker->refuse_assignment);
}

static void emit_field_stub(Emitter *emitter, const Stub *stub) {
    Code *code = emitter->code;
    code_mark_account(code, "barrier.entry");
    map_unsafe(emitter, stub->instruction);
    if (stub->loads_ahead == 0) {
        code_op(code, OP_write_global1);
    }
    if (stub->loads_ahead == 2) {
        code_load_local(code, stub->holder);
    }
    if (stub->holder == NO_LOCAL) {
        code_op(code, OP_dup);
    } else {
        code_load_local(code, stub->holder);
    }
    if (stub->loads_ahead == 0) {
        code_op(code, OP_read_global1);
    } else {
        code_load_local(code, stub->value);
    }
    emit_c_call(emitter, "barrier_software", 2);
    emit_verdict(emitter, stub);
}

static void emit_car_mask(Emitter *emitter, int holder) {
    const FirmwareConstants *constants = link_constants(emitter->linker);
    if (emitter->linker->has_memory_areas) {
        code_push_int(emitter->code, map_car_bits(constants->map, constants->car_merge));
    }
    if (holder != NO_LOCAL) {
        code_load_local(emitter->code, holder);
    }
    if (emitter->linker->has_memory_areas) {
        code_op(emitter->code, OP_iand);
    }
}

/* (holder | value) & GLOBAL3, or with memory areas ((holder & car bits) ^ value) & GLOBAL3. */
static void emit_field_test(Emitter *emitter, const Stub *stub) {
    Code *code = emitter->code;
    bool has_areas = emitter->linker->has_memory_areas;
    if (stub->holder != NO_LOCAL && stub->value == NO_LOCAL) {
        code_op(code, OP_dup);
        emit_car_mask(emitter, stub->holder);
    } else if (stub->holder != NO_LOCAL || stub->loads_ahead == 1) {
        if (stub->holder == NO_LOCAL) {
            code_op(code, OP_dup);
        }
        emit_car_mask(emitter, stub->holder);
        code_load_local(code, stub->value);
    } else {
        code_op(code, OP_dup2);
        if (has_areas) {
            code_op(code, OP_swap);
        }
        emit_car_mask(emitter, NO_LOCAL);
    }
    code_op(code, has_areas ? OP_ixor : OP_ior);
    code_op(code, OP_read_global3);
    code_op(code, OP_iand);
}

/* The reference putfield that is `first`, or follows one or two aloads that start there; else NULL. */
static const JavaInstruction *tested_store_at(const Emitter *emitter, const JavaInstruction *first) {
    const JavaInstruction *store = first;
    while (store < first + 2 && is_narrow_aload(store) && !store[1].is_target) {
        store++;
    }
    return store->opcode == OP_putfield && needs_software_test(emitter, store) ? store : NULL;
}

unsigned emit_tested_field_store(Emitter *emitter, const JavaInstruction *first) {
    const JavaInstruction *store = tested_store_at(emitter, first);
    if (!store) {
        return 0;
    }
    Code *code = emitter->code;
    Stub stub = {emit_field_stub, store, .back = code_label(code), .loads_ahead = store - first};
    stub.holder = stub.loads_ahead == 2 ? first->local : origin(emitter, first, store->depth - 2);
    stub.value = stub.loads_ahead > 0 ? store[-1].local : origin(emitter, first, store->depth - 1);

    emit_line(emitter, store->line);
    map_unsafe(emitter, store);
    code_mark_account(code, "barrier.cause");
    emit_field_test(emitter, &stub);
    code_branch(code, OP_ifne, emit_stub_later(emitter, stub));
    code_mark_account(code, "program");
    for (const JavaInstruction *load = first; load < store; load++) {
        code_load_local(code, load->local);
        code_bind(code, emitter->labels[load + 1 - emitter->source->instructions]);
    }
    code_bind(code, stub.back);
    code_op_u16(code, OP_aputfield_quick, field_link(store->field)->index);
    return stub.loads_ahead + 1;
}

static void emit_static_stub(Emitter *emitter, const Stub *stub) {
    Code *code = emitter->code;
    Address address = static_entry(emitter, stub->instruction->field);
    code_mark_account(code, "barrier.entry");
    map_unsafe(emitter, stub->instruction);
    code_op(code, OP_write_global1);
    code_push_address(code, address.symbol, address.addend, false);
    code_op(code, OP_read_global1);
    emit_c_call(emitter, "barrier_software_static", 2);
    emit_verdict(emitter, stub);
}

static void emit_static_value(Emitter *emitter, int local) {
    if (local == NO_LOCAL) {
        code_op(emitter->code, OP_dup);
    } else {
        code_load_local(emitter->code, local);
    }
}

/* The chip fetches a folded group again before it traps, and nearly every store to a static traps. */
static void keep_static_store_unfolded(Emitter *emitter, const JavaInstruction *store) {
    const Barrier *barrier = link_barrier(emitter->linker);
    bool passes_null = barrier->unit == UNIT_NULL_FILTER, traps = barrier_uses_unit(barrier) && !barrier->defers_work;
    if (traps && store != emitter->source->instructions &&
        (store[-1].opcode == OP_aload || (store[-1].opcode == OP_aconst_null && !passes_null))) {
        code_mark_account(emitter->code, "barrier.entry");
        code_op(emitter->code, OP_iconst_0); /* these fold with the load instead */
        code_op(emitter->code, OP_ior);
        code_mark_account(emitter->code, "program");
    }
}

/* Null passes, and so does a value that would pass into a heap object if the static is in the root set already. */
void emit_static_store_test(Emitter *emitter, const JavaInstruction *store) {
    keep_static_store_unfolded(emitter, store);
    if (!needs_software_test(emitter, store)) {
        return;
    }
    Code *code = emitter->code;
    Stub stub = {emit_static_stub, store, .back = code_label(code)};
    Label slow = emit_stub_later(emitter, stub);
    int value = origin(emitter, store, store->depth - 1);
    code_mark_account(code, "barrier.cause");
    emit_static_value(emitter, value);
    /* Not before the first instruction: a lazy site may trap there, and needs its operand kept. */
    map_unsafe(emitter, store);
    code_branch(code, OP_ifnull, stub.back);
    emit_static_value(emitter, value);
    code_op(code, OP_read_global3);
    code_op(code, OP_iand);
    code_branch(code, OP_ifne, slow);
    if (link_constants(emitter->linker)->roots == ROOTS_RED) {
        Address link = address_plus(field_link(store->field)->address, -2 * WORD_BYTES);
        code_push_address(code, link.symbol, link.addend, false);
        code_op(code, OP_load_word);
        code_branch(code, OP_ifeq, slow);
    }
    code_mark_account(code, "program");
    code_bind(code, stub.back);
}

static void emit_read_stub(Emitter *emitter, const Stub *stub) {
    Code *code = emitter->code;
    code_mark_account(code, "barrier.read");
    map_unsafe(emitter, stub->instruction);
    code_op(code, OP_dup);
    emit_c_call(emitter, "barrier_read", 1);
    code_op(code, OP_read_global1);
    code_branch(code, OP_ifeq, stub->back);
    emit_static_call(emitter, emitter->linker->refuse_read);
}

void emit_read_test(Emitter *emitter, const JavaInstruction *load) {
    if (link_constants(emitter->linker)->critical != CRITICAL_READ) {
        return;
    }
    Code *code = emitter->code;
    Stub stub = {emit_read_stub, load, .back = code_label(code)};
    map_unsafe(emitter, load);
    code_mark_account(code, "barrier.read");
    emit_pooled(emitter, OP_getstatic_quick, (Address){"critical_task_running", 0});
    code_branch(code, OP_ifne, emit_stub_later(emitter, stub));
    code_mark_account(code, "program");
    code_bind(code, stub.back);
}
