/* Writes the loads and stores of references, with the barrier's hooks spliced in beside them. */
#include "cpu/opcodes.h"
#include "toolchain/java/array_stores.h"

/* A store's test comes before the loads of its last operands, so that both the test and the store fold. */
enum { MOST_LOADS_AHEAD = 2, MOST_OPERANDS = 3 };

typedef struct {
    Access access;
    const Splice *before, *after;
    SpliceArgument operands[MOST_OPERANDS];
    unsigned stacked;      /* how many of the operands are on the stack when the test runs */
    unsigned first_pushed; /* the operands from this one on are pushed just before the store */
    Label store;
} Write;

AccessKind access_kind(const JavaInstruction *access) {
    if (access->opcode == OP_aastore || access->opcode == OP_aaload) {
        return ACCESS_ELEMENT;
    }
    return access->opcode == OP_putfield || access->opcode == OP_getfield ? ACCESS_FIELD : ACCESS_STATIC;
}

bool is_reference_load(const JavaInstruction *instruction) {
    bool is_from_member = instruction->opcode == OP_getfield || instruction->opcode == OP_getstatic;
    return is_from_member ? java_type_is_reference(instruction->field->descriptor) : instruction->opcode == OP_aaload;
}

bool is_reference_store(const JavaInstruction *instruction) {
    bool is_to_member = instruction->opcode == OP_putfield || instruction->opcode == OP_putstatic;
    return is_to_member ? java_type_is_reference(instruction->field->descriptor) : instruction->opcode == OP_aastore;
}

bool stores_null(const Emitter *emitter, const JavaInstruction *store) {
    return store->slots[emitter->source->max_locals + store->depth - 1] == SLOT_NULL;
}

static bool is_out_of_reach(const Emitter *emitter) { return splices_cannot_reach(emitter->linker, emitter->source); }

static void emit_bare_access(Emitter *emitter, const JavaInstruction *access, bool is_store) {
    if (access_kind(access) == ACCESS_ELEMENT) {
        code_op(emitter->code, is_store ? OP_aastore_quick : OP_aaload);
    } else if (access_kind(access) == ACCESS_FIELD) {
        code_op_u16(emitter->code, is_store ? OP_aputfield_quick : OP_agetfield_quick,
                    field_link(access->field)->index);
    } else if (is_store) {
        emit_pooled(emitter, OP_aputstatic_quick, static_entry(emitter, access->field));
    } else {
        emit_pooled(emitter, OP_agetstatic_quick, field_link(access->field)->address);
    }
}

/* `operands` are the instruction's, or the locals that they come from. */
static Access describe_access(const JavaInstruction *instruction, const SpliceArgument *operands) {
    Access access = {.instruction = instruction, .kind = access_kind(instruction)};
    if (access.kind == ACCESS_STATIC) {
        access.arguments[SPLICE_PLACE] = (SpliceArgument){NO_LOCAL, field_link(instruction->field)->address};
        return access;
    }
    access.arguments[SPLICE_HOLDER] = operands[0];
    access.arguments[SPLICE_PLACE] =
        access.kind == ACCESS_ELEMENT
            ? operands[1]
            : (SpliceArgument){NO_LOCAL, number((field_link(instruction->field)->index + 1) * WORD_BYTES)};
    return access;
}

/* Word `position` of the operand stack before `instruction`, or better a local, which outlasts it. */
static SpliceArgument find_operand(const Emitter *emitter, const JavaInstruction *instruction, unsigned position) {
    int local = origin(emitter, instruction, position);
    return local == NO_LOCAL ? on_stack(emitter, position) : in_local(local);
}

static bool reads_operand_stack(const Emitter *emitter, const Splice *splice, const Access *access, unsigned count) {
    for (SpliceParameter parameter = 0; splice && parameter < count; parameter++) {
        if (splice->reads[parameter] && access->arguments[parameter].local >= (int)emitter->locals) {
            return true;
        }
    }
    return false;
}

static void emit_pops(Emitter *emitter, unsigned count) {
    for (; count > 0; count -= MIN(count, 2)) {
        code_op(emitter->code, count > 1 ? OP_pop2 : OP_pop);
    }
}

/* For a frame that is out of a splice's reach. A native takes the operands, and a field's index. */
static void emit_access_by_call(Emitter *emitter, const JavaInstruction *access, bool is_store) {
    const Linker *linker = emitter->linker;
    AccessKind kind = access_kind(access);
    if (kind == ACCESS_STATIC) {
        emit_pooled(emitter, OP_aldc_w_quick, address_plus(field_link(access->field)->address, -WORD_BYTES));
    }
    map_unsafe(emitter, access);
    if (kind == ACCESS_STATIC && is_store) {
        code_op(emitter->code, OP_swap);
    }
    if (kind != ACCESS_ELEMENT) {
        code_push_int(emitter->code, kind == ACCESS_FIELD ? (int32_t)field_link(access->field)->index : 0);
    }
    emit_static_call(emitter, is_store                 ? linker->store_field
                              : kind == ACCESS_ELEMENT ? linker->load_element
                                                       : linker->load_field);
}

static void push_operands(Emitter *emitter, const Write *write, unsigned first, unsigned end) {
    for (unsigned i = first; i < end; i++) {
        emit_argument(emitter, write->operands[i]);
    }
}

static void call_slow_path(Emitter *emitter, const Write *write) {
    const Access *access = &write->access;
    Code *code = emitter->code;
    if (access->kind == ACCESS_STATIC) {
        emit_argument(emitter, (SpliceArgument){NO_LOCAL, static_entry(emitter, access->instruction->field)});
        emit_argument(emitter, access->arguments[SPLICE_VALUE]);
        emit_c_call(emitter, "barrier_software_static", 2);
        return;
    }
    if (access->kind == ACCESS_ELEMENT) {
        push_operands(emitter, write, 0, 2);
        code_op(code, OP_aaload); /* a bad index must be reported before an illegal assignment */
        code_op(code, OP_pop);
    }
    emit_argument(emitter, access->arguments[SPLICE_HOLDER]);
    emit_argument(emitter, access->arguments[SPLICE_VALUE]);
    if (access->kind == ACCESS_ELEMENT) {
        emit_argument(emitter, access->arguments[SPLICE_PLACE]);
        code_op(code, OP_iconst_1);
        code_op(code, OP_iadd);
    } else {
        code_push_int(code, (int32_t)field_link(access->instruction->field)->index);
    }
    emit_c_call(emitter, "barrier_software", 3);
}

/* Goes back to the store with what the firmware returned in place of the value, or throws. */
static void emit_slow_path(Emitter *emitter, const Stub *stub) {
    const Write *write = stub->details;
    const JavaInstruction *store = stub->instruction;
    Code *code = emitter->code;
    code_mark_account(code, "barrier.entry");
    map_unsafe(emitter, store);
    call_slow_path(emitter, write);
    push_operands(emitter, write, write->first_pushed, store->pops - 1U);
    code_op(code, OP_read_global1);
    if (write->first_pushed == store->pops) {
        code_store_local(code, on_stack(emitter, store->depth - 1).local);
    }
    code_op(code, OP_read_global1);
    code_push_int(code, BARRIER_ILLEGAL);
    code_branch(code, OP_if_icmpne, write->store);
    emit_static_call(emitter, emitter->linker->refuse_assignment);
}

static bool has_write_hooks(const Emitter *emitter, const JavaInstruction *store) {
    const Splices *splices = emitter->linker->splices;
    bool areas = emitter->linker->has_memory_areas;
    return (splices->before[areas][access_kind(store)] || splices->after[areas][access_kind(store)]) &&
           (splices->sees_null || !stores_null(emitter, store));
}

static bool needs_type_check(const Emitter *emitter, const JavaInstruction *store) {
    return store->opcode == OP_aastore && element_needs_check(emitter, store);
}

/* The instructions from `first` up to the store load its last operands. */
static Write *plan_write(Emitter *emitter, const JavaInstruction *first, const JavaInstruction *store) {
    const Linker *linker = emitter->linker;
    Write *write = link_allocate(emitter->linker, sizeof *write);
    write->before = linker->splices->before[linker->has_memory_areas][access_kind(store)];
    write->after = linker->splices->after[linker->has_memory_areas][access_kind(store)];
    write->stacked = store->pops - (store - first);
    for (unsigned i = 0; i < store->pops; i++) {
        write->operands[i] = i < write->stacked ? find_operand(emitter, first, store->depth - store->pops + i)
                                                : in_local(first[i - write->stacked].local);
    }
    write->access = describe_access(store, write->operands);
    write->access.arguments[SPLICE_VALUE] = write->operands[store->pops - 1];
    write->access.arguments[SPLICE_OLD_VALUE] = in_local(emitter->first_scratch);
    /* The store gets copies of the operands, if a hook needs them afterwards. */
    bool keeps_operands = reads_operand_stack(emitter, write->after, &write->access, SPLICE_OLD_VALUE);
    write->first_pushed = keeps_operands ? 0 : write->stacked;
    write->store = code_label(emitter->code);
    return write;
}

static void keep_old_value(Emitter *emitter, const Write *write) {
    const JavaInstruction *store = write->access.instruction;
    code_mark_account(emitter->code, "barrier.cause");
    push_operands(emitter, write, 0, store->pops - 1U);
    emit_bare_access(emitter, store, false);
    code_store_local(emitter->code, write->access.arguments[SPLICE_OLD_VALUE].local);
    code_mark_account(emitter->code, "program");
}

static void emit_hooked_store(Emitter *emitter, const JavaInstruction *first, const JavaInstruction *store) {
    const Write *write = plan_write(emitter, first, store);
    Code *code = emitter->code;
    map_unsafe(emitter, store);
    if (needs_type_check(emitter, store)) {
        emit_element_check(emitter, store, write->operands, write->stacked);
    }
    if (write->after && write->after->reads[SPLICE_OLD_VALUE]) {
        keep_old_value(emitter, write);
    }
    if (write->before) {
        Stub slow_path = {emit_slow_path, store, .details = write};
        emit_splice(emitter, write->before, &write->access,
                    write->before->can_leave ? emit_stub_later(emitter, slow_path) : 0);
    }
    push_operands(emitter, write, write->first_pushed, store->pops);
    code_bind(code, write->store);
    /* If the store throws, the checker would take an operand that the map leaves out for a lost reference. */
    map_begin_at(emitter, store, write->first_pushed == write->stacked ? store->depth : 0);
    map_end(emitter, false);
    emit_bare_access(emitter, store, true);
    if (write->after) {
        emit_splice(emitter, write->after, &write->access, 0);
        code_mark_account(code, "barrier.cause");
        emit_pops(emitter, write->stacked - write->first_pushed);
        code_mark_account(code, "program");
    }
}

static bool is_bare(const Emitter *emitter, const JavaInstruction *store) {
    return !has_write_hooks(emitter, store) && !needs_type_check(emitter, store);
}

/* The handler of aastore checks the type, and makes the store through the hooks. An initialiser runs only once, and
 * may fill long tables, so there it saves room. */
static bool needs_emulation(const Emitter *emitter, const JavaInstruction *store) {
    bool is_initializer = emitter->method == emitter->method->owner->initializer;
    return store->opcode == OP_aastore && (is_initializer || is_out_of_reach(emitter)) && !is_bare(emitter, store);
}

static bool is_lazy(const Emitter *emitter, const JavaInstruction *store) {
    return store->opcode == OP_putstatic && may_be_uninitialized(emitter, store->field->owner);
}

unsigned emit_store_with_its_loads(Emitter *emitter, const JavaInstruction *first) {
    const JavaInstruction *store = first;
    while (store < first + MOST_LOADS_AHEAD && (store->opcode == OP_aload || store->opcode == OP_iload) &&
           !store[1].is_target) {
        store++;
    }
    if (store == first || !is_reference_store(store) || store - first > store->pops || is_bare(emitter, store) ||
        is_out_of_reach(emitter) || needs_emulation(emitter, store) || is_lazy(emitter, store)) {
        return 0;
    }
    emit_line(emitter, store->line);
    for (const JavaInstruction *next = first + 1; next <= store; next++) {
        code_bind(emitter->code, emitter->labels[next - emitter->source->instructions]);
    }
    emit_hooked_store(emitter, first, store);
    return store + 1 - first;
}

/* The chip fetches a folded group again before it traps, and nearly every store to a static traps. */
static void keep_static_store_unfolded(Emitter *emitter, const JavaInstruction *store) {
    const Barrier *barrier = link_barrier(emitter->linker);
    bool passes_null = barrier->unit == UNIT_NULL_FILTER, traps = barrier_uses_unit(barrier) && !barrier->defers_work;
    if (traps && barrier->checks_regions && store != emitter->source->instructions &&
        (store[-1].opcode == OP_aload || (store[-1].opcode == OP_aconst_null && !passes_null))) {
        code_mark_account(emitter->code, "barrier.entry");
        code_op(emitter->code, OP_iconst_0); /* these fold with the load instead */
        code_op(emitter->code, OP_ior);
        code_mark_account(emitter->code, "program");
    }
}

void emit_reference_store(Emitter *emitter, const JavaInstruction *store) {
    if (needs_emulation(emitter, store)) {
        code_op(emitter->code, OP_aastore);
    } else if (is_bare(emitter, store)) {
        if (store->opcode == OP_putstatic) {
            keep_static_store_unfolded(emitter, store);
        }
        emit_bare_access(emitter, store, true);
    } else if (is_out_of_reach(emitter)) {
        emit_access_by_call(emitter, store, true);
    } else {
        if (is_lazy(emitter, store)) {
            emit_room_for_lazy_site(emitter);
        }
        emit_hooked_store(emitter, store, store);
    }
}

static void emit_hooked_load(Emitter *emitter, const JavaInstruction *load, const Splice *hook) {
    Code *code = emitter->code;
    unsigned base = load->depth - load->pops;
    SpliceArgument operands[MOST_OPERANDS];
    for (unsigned i = 0; i < load->pops; i++) {
        operands[i] = find_operand(emitter, load, base + i);
    }
    Access access = describe_access(load, operands);
    unsigned kept = reads_operand_stack(emitter, hook, &access, SPLICE_VALUE) ? load->pops : 0;
    access.arguments[SPLICE_VALUE] = on_stack(emitter, base + kept);
    for (unsigned i = 0; i < kept; i++) {
        map_unsafe(emitter, load);
        emit_argument(emitter, operands[i]);
    }
    emit_bare_access(emitter, load, false);
    emit_splice(emitter, hook, &access, 0);
    if (kept) {
        code_mark_account(code, "barrier.read");
        code_store_local(code, on_stack(emitter, base).local);
        emit_pops(emitter, kept - 1);
        code_mark_account(code, "program");
    }
}

static void emit_critical_read(Emitter *emitter, const Stub *stub) {
    Code *code = emitter->code;
    code_mark_account(code, "barrier.read");
    map_unsafe(emitter, stub->instruction);
    code_op(code, OP_dup);
    emit_c_call(emitter, "barrier_read", 1);
    code_op(code, OP_read_global1);
    code_branch(code, OP_ifeq, stub->back);
    emit_static_call(emitter, emitter->linker->refuse_read);
}

void emit_reference_load(Emitter *emitter, const JavaInstruction *load) {
    const Splices *splices = emitter->linker->splices;
    const Splice *hook = splices->load[access_kind(load)];
    if (!hook) {
        emit_bare_access(emitter, load, false);
    } else if (is_out_of_reach(emitter)) {
        emit_access_by_call(emitter, load, false);
    } else {
        emit_hooked_load(emitter, load, hook);
    }
    if (splices->critical_read) {
        Stub stub = {emit_critical_read, load, .back = code_label(emitter->code)};
        emit_splice(emitter, splices->critical_read, &(Access){.instruction = load}, emit_stub_later(emitter, stub));
        code_bind(emitter->code, stub.back);
    }
}
