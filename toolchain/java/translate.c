/* Translates a method's body: control flow, local variables and monitors. members.c does what names something. */
#include "cpu/opcodes.h"
#include "toolchain/java/emitter.h"

/* The core traps on `wide`, so VARS is moved to the local for one instruction. Its old value is beneath the word to
 * store, or is pushed beneath the word loaded. */
static void point_vars_at(Code *code, unsigned local) {
    code_op(code, OP_read_vars);
    code_push_int(code, local * WORD_BYTES);
    code_op(code, OP_isub);
    code_op(code, OP_write_vars);
}

void load_word(Code *code, unsigned local) {
    if (local < NARROW_LOCALS) {
        code_load_local(code, local);
        return;
    }
    code_op(code, OP_read_vars);
    point_vars_at(code, local);
    code_load_local(code, 0);
    code_op(code, OP_swap);
    code_op(code, OP_write_vars);
}

void store_word(Code *code, unsigned local) {
    if (local < NARROW_LOCALS) {
        code_store_local(code, local);
        return;
    }
    code_op(code, OP_read_vars);
    code_op(code, OP_swap);
    point_vars_at(code, local);
    code_store_local(code, 0);
    code_op(code, OP_write_vars);
}

static void emit_variable(Emitter *emitter, const JavaInstruction *instruction, unsigned general, unsigned short_form) {
    enum { SHORT_FORMS = 4 };
    Code *code = emitter->code;
    unsigned local = instruction->local;
    unsigned words = instruction->pops + instruction->pushes;
    if (local < SHORT_FORMS) {
        code_op(code, short_form + (instruction->opcode - general) * SHORT_FORMS + local);
    } else if (local + words <= NARROW_LOCALS) {
        code_op_u8(code, instruction->opcode, local);
    } else {
        map_unsafe(emitter, instruction);
        for (unsigned i = 0; i < words; i++) {
            if (general == OP_iload) {
                load_word(code, local + i);
            } else {
                store_word(code, local + words - 1 - i);
            }
        }
    }
}

static void emit_increment(Emitter *emitter, const JavaInstruction *instruction) {
    Code *code = emitter->code;
    if (instruction->local < NARROW_LOCALS && instruction->operand == (int8_t)instruction->operand) {
        code_op_u8_u8(code, OP_iinc, instruction->local, instruction->operand);
        return;
    }
    map_unsafe(emitter, instruction);
    load_word(code, instruction->local);
    code_push_int(code, instruction->operand);
    code_op(code, OP_iadd);
    store_word(code, instruction->local);
}

static void emit_switch(Emitter *emitter, const JavaInstruction *instruction) {
    uint32_t count = instruction->operand;
    g_autofree int32_t *keys = g_new(int32_t, count);
    g_autofree Label *targets = g_new(Label, count);
    for (uint32_t i = 0; i < count; i++) {
        keys[i] = instruction->cases[i].key;
        targets[i] = emitter->labels[instruction->cases[i].target];
    }
    Label otherwise = emitter->labels[instruction->target];
    if (instruction->opcode == OP_tableswitch && count > 0) {
        code_tableswitch(emitter->code, keys[0], count, targets, otherwise);
    } else {
        code_lookupswitch(emitter->code, count, keys, targets, otherwise);
    }
}

/* The monitor is kept in a local of its own, since the method may overwrite `this`. */
static void emit_lock(Emitter *emitter) {
    const JavaInstruction *first = emitter->source->instructions;
    int lock = emitter->source->max_locals;
    map_safe(emitter, first);
    if (java_is_static(emitter->method)) {
        emit_reference(emitter, class_link(emitter->method->owner)->mirror);
    } else {
        code_op(emitter->code, OP_aload_0);
    }
    map_unsafe(emitter, first);
    store_word(emitter->code, lock);
    load_word(emitter->code, lock);
    emitter->lock = lock;
    map_begin_at(emitter, first, 0);
    map_add_operand(emitter, 0);
    map_end(emitter, true);
    code_op(emitter->code, OP_monitorenter);
}

static void emit_unlock(Emitter *emitter, const JavaInstruction *instruction) {
    map_unsafe(emitter, instruction);
    load_word(emitter->code, emitter->lock);
    map_begin_at(emitter, instruction, instruction->depth);
    map_add_operand(emitter, instruction->depth);
    map_end(emitter, true);
    code_op(emitter->code, OP_monitorexit);
    map_safe(emitter, instruction);
}

/* As if the body were in try { ... } catch (Throwable e) { unlock; throw e; }. */
static void emit_unlocking_handler(Emitter *emitter) {
    unsigned variables = emitter->source->max_locals;
    g_autofree uint8_t *slots = g_new0(uint8_t, variables + 1);
    slots[variables] = SLOT_REFERENCE;
    Label handler = emit_label(emitter);
    code_mark_account(emitter->code, "program");
    emit_handler(emitter, emitter->labels[0], handler, handler, NULL);
    emit_unlock(emitter, &(JavaInstruction){.slots = slots, .depth = 1});
    code_op(emitter->code, OP_athrow);
}

static void emit_instruction(Emitter *emitter, const JavaInstruction *instruction) {
    Code *code = emitter->code;
    unsigned opcode = instruction->opcode;
    if (opcode >= OP_iload && opcode <= OP_aload) {
        emit_variable(emitter, instruction, OP_iload, OP_iload_0);
    } else if (opcode >= OP_istore && opcode <= OP_astore) {
        emit_variable(emitter, instruction, OP_istore, OP_istore_0);
    } else if (opcode == OP_iinc) {
        emit_increment(emitter, instruction);
    } else if (opcode == OP_bipush || opcode == OP_sipush) {
        code_push_int(code, instruction->operand);
    } else if (java_is_switch(instruction)) {
        emit_switch(emitter, instruction);
    } else if (java_branches(instruction)) {
        code_branch(code, opcode, emitter->labels[instruction->target]);
    } else if (opcode >= OP_ireturn && opcode <= OP_return && emitter->lock != NO_LOCAL) {
        emit_unlock(emitter, instruction);
        code_op(code, opcode);
    } else if (opcode == OP_aastore) {
        emit_reference_store(emitter, instruction);
    } else if (opcode == OP_aaload) {
        emit_reference_load(emitter, instruction);
    } else if (!emit_member_instruction(emitter, instruction)) {
        code_op(code, opcode);
    }
}

/* Returns 2 if this load only feeds a call that is left out, and otherwise 0. */
static unsigned skip_empty_call(Emitter *emitter, const JavaInstruction *load) {
    if (load->opcode != OP_aload || load[1].is_target || !calls_empty_constructor(load + 1)) {
        return 0;
    }
    code_bind(emitter->code, emitter->labels[load + 1 - emitter->source->instructions]);
    return 2;
}

static void emit_instructions(Emitter *emitter) {
    const JavaCode *source = emitter->source;
    unsigned already_written = 0;
    for (uint32_t i = 0; i < source->count; i++) {
        const JavaInstruction *instruction = &source->instructions[i];
        if (instruction->is_target) {
            forget_origins(emitter);
        }
        if (already_written == 0) {
            code_bind(emitter->code, emitter->labels[i]);
            emit_line(emitter, instruction->line);
            emit_regions_before(emitter, i);
            already_written = skip_empty_call(emitter, instruction) + emit_store_with_its_loads(emitter, instruction);
        }
        if (already_written == 0) {
            map_safe(emitter, instruction);
            emit_instruction(emitter, instruction);
        } else {
            already_written--;
        }
        track_origins(emitter, instruction);
    }
    code_bind(emitter->code, emitter->labels[source->count]);
    for (uint32_t h = 0; h < source->handler_count; h++) {
        const JavaHandler *handler = &source->handlers[h];
        emit_handler(emitter, emitter->labels[handler->start], emitter->labels[handler->end],
                     emitter->labels[handler->target], handler->class);
    }
}

/* A stub has the line and the handlers of its instruction. It may ask for another stub. */
static void emit_stubs(Emitter *emitter) {
    const JavaCode *source = emitter->source;
    forget_origins(emitter);
    for (guint i = 0; i < emitter->stubs->len; i++) {
        Stub stub = g_array_index(emitter->stubs, Stub, i);
        code_bind(emitter->code, stub.entry);
        emit_line(emitter, stub.instruction->line);
        stub.emit(emitter, &stub);
        Label end = emit_label(emitter);
        uint32_t index = stub.instruction - source->instructions;
        for (uint32_t h = 0; h < source->handler_count; h++) {
            const JavaHandler *handler = &source->handlers[h];
            if (handler->start <= index && index < handler->end) {
                emit_handler(emitter, stub.entry, end, emitter->labels[handler->target], handler->class);
            }
        }
    }
}

static void emit_body(Emitter *emitter) {
    const JavaCode *source = emitter->source;
    bool synchronized = emitter->method->access & ACC_SYNCHRONIZED;
    Label *labels = g_new(Label, source->count + 1);
    g_autofree int *origins = g_new(int, source->max_stack);
    for (uint32_t i = 0; i <= source->count; i++) {
        labels[i] = code_label(emitter->code);
    }
    emitter->labels = labels;
    emitter->origins = origins;
    emitter->locals = source->max_locals + synchronized;
    reserve_scratch_locals(emitter);
    forget_origins(emitter);

    emit_line(emitter, source->instructions[0].line);
    emit_regions_begin(emitter);
    if (synchronized) {
        emit_lock(emitter);
    }
    emit_instructions(emitter);
    emit_stubs(emitter);
    emit_regions_end(emitter);
    if (synchronized) {
        emit_unlocking_handler(emitter);
    }
}

void link_write_method(Linker *linker, JavaMethod *method) {
    Emitter emitter = emitter_begin(linker, method);
    if (method->code) {
        emit_body(&emitter);
    } else {
        emit_native_stub(&emitter);
    }
    emitter_end(&emitter);
}
