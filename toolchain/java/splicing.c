#include "toolchain/java/splicing.h"

#include "cpu/opcodes.h"

typedef struct {
    const Splice *splice;
    Access access;
    Label go_on, leave;
    Label labels[]; /* of each step */
} Copy;

void emit_argument(Emitter *emitter, SpliceArgument argument) {
    if (argument.local != NO_LOCAL) {
        code_load_local(emitter->code, argument.local);
    } else if (argument.constant.symbol) {
        code_push_address(emitter->code, argument.constant.symbol, argument.constant.addend, false);
    } else {
        code_push_int(emitter->code, (int32_t)argument.constant.addend);
    }
}

void emit_room_for_lazy_site(Emitter *emitter) { code_op_u8_u8(emitter->code, OP_iinc, 0, 0); }

/* An _index instruction whose base is a constant becomes the plain form. */
static void emit_access_at(Emitter *emitter, const SpliceStep *step, SpliceArgument base) {
    static const struct {
        unsigned indexed, plain;
        int bytes;
    } forms[] = {
        {OP_load_word_index, OP_load_word, 4},     {OP_load_short_index, OP_load_short, 2},
        {OP_load_char_index, OP_load_char, 2},     {OP_load_byte_index, OP_load_byte, 1},
        {OP_load_ubyte_index, OP_load_ubyte, 1},   {OP_store_word_index, OP_store_word, 4},
        {OP_store_short_index, OP_store_short, 2}, {OP_store_byte_index, OP_store_byte, 1},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++) {
        if (forms[i].indexed == step->opcode) {
            base.constant = address_plus(base.constant, (int8_t)step->bytes[2] * forms[i].bytes);
            emit_argument(emitter, base);
            code_op(emitter->code, forms[i].plain);
        }
    }
}

static void emit_local_step(Emitter *emitter, const Access *access, const SpliceStep *step) {
    unsigned first_temporary = emitter->first_scratch + emitter->linker->splices->keeps_old_value;
    SpliceArgument slot = step->slot < SPLICE_PARAMETERS ? access->arguments[step->slot]
                                                         : in_local(first_temporary + step->slot - SPLICE_PARAMETERS);
    if (step->opcode == OP_iload) {
        emit_argument(emitter, slot);
    } else if (step->opcode == OP_istore) {
        code_store_local(emitter->code, slot.local);
    } else if (slot.local == NO_LOCAL) {
        emit_access_at(emitter, step, slot);
    } else {
        code_op_u8_u8(emitter->code, step->opcode, slot.local, step->bytes[2]);
    }
}

static void emit_plain_step(Emitter *emitter, const Access *access, const SpliceStep *step) {
    if (step->opcode == OP_agetfield_quick && (step->bytes[1] << 8 | step->bytes[2]) == SPLICED_FIELD) {
        code_op_u16(emitter->code, step->opcode, field_link(access->instruction->field)->index);
        return;
    }
    if (step->relocation) {
        code_relocate_next(emitter->code, step->relocation->kind, step->relocation->symbol, step->relocation->addend);
    }
    code_bytes(emitter->code, step->bytes, step->length);
}

/* A branch to a step that only jumps goes straight there. */
static bool only_jumps(const SpliceStep *step) { return step->kind == STEP_GO_ON || step->kind == STEP_LEAVE; }

static Label label_of(const Copy *copy, unsigned index) {
    SpliceStepKind kind = copy->splice->steps[index].kind;
    return kind == STEP_GO_ON ? copy->go_on : kind == STEP_LEAVE ? copy->leave : copy->labels[index];
}

/* Returns whether the next step may follow it. */
static bool emit_step(Emitter *emitter, const Copy *copy, unsigned index) {
    const SpliceStep *step = &copy->splice->steps[index];
    if (step->note) {
        code_note(emitter->code, step->note);
    }
    if (step->kind == STEP_PLAIN) {
        emit_plain_step(emitter, &copy->access, step);
        return true;
    }
    if (step->kind == STEP_LOCAL) {
        emit_local_step(emitter, &copy->access, step);
        return true;
    }
    if (step->kind == STEP_BRANCH) {
        code_branch(emitter->code, step->opcode, label_of(copy, step->target));
        return step->opcode != OP_goto;
    }
    if (step->kind == STEP_REPLACE && copy->access.arguments[SPLICE_VALUE].local != NO_LOCAL) {
        code_store_local(emitter->code, copy->access.arguments[SPLICE_VALUE].local);
    }
    if (step->kind == STEP_LEAVE || index + 1 != copy->splice->inline_count) {
        code_branch(emitter->code, OP_goto, step->kind == STEP_LEAVE ? copy->leave : copy->go_on);
    }
    return false;
}

static void emit_steps(Emitter *emitter, const Copy *copy, unsigned first, unsigned end) {
    bool is_reached = first == 0;
    const char *account = NULL;
    for (unsigned i = first; i < end; i++) {
        const SpliceStep *step = &copy->splice->steps[i];
        if (step->is_target && !only_jumps(step)) {
            code_bind(emitter->code, copy->labels[i]);
            is_reached = true;
        }
        if (is_reached && step->account != account) {
            account = step->account;
            code_mark_account(emitter->code, account);
        }
        is_reached = is_reached && emit_step(emitter, copy, i);
    }
}

/* The host may walk the stack at a note. An allocation has none of its own words there, so the rest are in the map. */
static void map_for_splice(Emitter *emitter, const JavaInstruction *instruction) {
    map_begin_at(emitter, instruction, instruction->opcode == OP_new ? instruction->depth : 0);
    map_end(emitter, false);
}

static void emit_rare_steps(Emitter *emitter, const Stub *stub) {
    const Copy *copy = stub->details;
    map_for_splice(emitter, stub->instruction);
    emit_steps(emitter, copy, copy->splice->inline_count, copy->splice->count);
}

void emit_splice(Emitter *emitter, const Splice *splice, const Access *access, Label leave) {
    Copy *copy = link_allocate(emitter->linker, sizeof *copy + splice->count * sizeof(Label));
    *copy = (Copy){splice, *access, code_label(emitter->code), leave};
    bool has_rare_steps = false;
    for (unsigned i = 0; i < splice->count; i++) {
        copy->labels[i] = code_label(emitter->code);
        has_rare_steps |= i >= splice->inline_count && !only_jumps(&splice->steps[i]);
    }
    map_for_splice(emitter, access->instruction);
    emit_steps(emitter, copy, 0, splice->inline_count);
    code_bind(emitter->code, copy->go_on);
    code_mark_account(emitter->code, "program");
    if (has_rare_steps) {
        emit_stub_later(emitter, (Stub){emit_rare_steps, access->instruction, .details = copy});
    }
}

static unsigned scratch_for(const Emitter *emitter, const Splice *splice) {
    return splice ? emitter->linker->splices->keeps_old_value + splice->temporaries : 0;
}

static unsigned scratch_of_instruction(const Emitter *emitter, const JavaInstruction *instruction) {
    const Splices *splices = emitter->linker->splices;
    bool areas = emitter->linker->has_memory_areas;
    if (instruction->opcode == OP_new) {
        return scratch_for(emitter, allocation_splice(emitter, instruction));
    }
    if (is_reference_store(instruction)) {
        return MAX(scratch_for(emitter, splices->before[areas][access_kind(instruction)]),
                   scratch_for(emitter, splices->after[areas][access_kind(instruction)]));
    }
    return is_reference_load(instruction) ? scratch_for(emitter, splices->load[access_kind(instruction)]) : 0;
}

void reserve_scratch_locals(Emitter *emitter) {
    const JavaCode *source = emitter->source;
    unsigned scratch = 0;
    for (uint32_t i = 0; i < source->count && !splices_cannot_reach(emitter->linker, source); i++) {
        scratch = MAX(scratch, scratch_of_instruction(emitter, &source->instructions[i]));
    }
    emitter->first_scratch = emitter->locals;
    emitter->locals += scratch;
}
