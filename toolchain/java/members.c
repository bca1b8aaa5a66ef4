/* Rewrites the instructions that name a class, field, method or constant to their _quick forms. */
#include "cpu/opcodes.h"
#include "toolchain/java/emitter.h"

static void emit_pool_load(Emitter *emitter, unsigned narrow, unsigned wide, Address value) {
    uint16_t index = pool_word(emitter->pool, value);
    if (index <= UINT8_MAX) {
        code_op_u8(emitter->code, narrow, index);
    } else {
        code_op_u16(emitter->code, wide, index);
    }
}

void emit_reference(Emitter *emitter, Address object) {
    emit_pool_load(emitter, OP_aldc_quick, OP_aldc_w_quick, object);
}

static void emit_constant(Emitter *emitter, const JavaValue *value) {
    if (value->kind == VALUE_STRING) {
        emit_reference(emitter, link_string_object(value->string));
    } else if (value->kind == VALUE_CLASS) {
        emit_reference(emitter, class_link(value->class)->mirror);
    } else if (value->kind == VALUE_LONG || value->kind == VALUE_DOUBLE) {
        code_op_u16(emitter->code, OP_ldc2_w_quick, pool_two_words(emitter->pool, value->bits));
    } else {
        emit_pool_load(emitter, OP_ldc_quick, OP_ldc_w_quick, number(value->bits));
    }
}

/* Past word 255 a primitive field needs the _w forms, whose handlers move one word. */
static void emit_far_field(Emitter *emitter, const JavaInstruction *instruction, uint32_t index, unsigned words) {
    Code *code = emitter->code;
    bool is_load = instruction->opcode == OP_getfield;
    if (words == 1) {
        emit_pooled(emitter, is_load ? OP_getfield_quick_w : OP_putfield_quick_w, number(index));
        return;
    }
    map_unsafe(emitter, instruction);
    if (is_load) {
        code_op(code, OP_dup);
        emit_pooled(emitter, OP_getfield_quick_w, number(index + 1));
        code_op(code, OP_swap);
        emit_pooled(emitter, OP_getfield_quick_w, number(index));
    } else {
        /* object, low, high becomes low, object, object, high */
        code_op(code, OP_dup2_x1);
        code_op(code, OP_pop2);
        code_op(code, OP_dup_x1);
        code_op(code, OP_swap);
        emit_pooled(emitter, OP_putfield_quick_w, number(index));
        code_op(code, OP_swap);
        emit_pooled(emitter, OP_putfield_quick_w, number(index + 1));
    }
}

static void emit_field(Emitter *emitter, const JavaInstruction *instruction) {
    bool is_load = instruction->opcode == OP_getfield;
    uint32_t index = field_link(instruction->field)->index;
    unsigned words = java_type_words(instruction->field->descriptor);
    if (java_type_is_reference(instruction->field->descriptor)) {
        (is_load ? emit_reference_load : emit_reference_store)(emitter, instruction);
    } else if (index > UINT8_MAX) {
        emit_far_field(emitter, instruction, index, words);
    } else if (words == 2) {
        code_op_u8_u8(emitter->code, is_load ? OP_getfield2_quick : OP_putfield2_quick, index, 0);
    } else {
        code_op_u8_u8(emitter->code, is_load ? OP_getfield_quick : OP_putfield_quick, index, 0);
    }
}

Address static_entry(const Emitter *emitter, const JavaField *field) {
    bool tagged = link_constants(emitter->linker)->tags == TAGS_HEADER;
    return address_plus(field_link(field)->address, tagged ? IMAGE_OBJECT_COLOUR << REF_TAG_SHIFT : 0);
}

static void emit_static(Emitter *emitter, const JavaInstruction *instruction) {
    bool is_load = instruction->opcode == OP_getstatic;
    const JavaField *field = instruction->field;
    Address address = field_link(field)->address;
    if (java_type_words(field->descriptor) == 2) {
        emit_pooled(emitter, is_load ? OP_getstatic2_quick : OP_putstatic2_quick, address);
    } else if (!java_type_is_reference(field->descriptor)) {
        emit_pooled(emitter, is_load ? OP_getstatic_quick : OP_putstatic_quick, address);
    } else {
        (is_load ? emit_reference_load : emit_reference_store)(emitter, instruction);
    }
}

void emit_static_call(Emitter *emitter, const JavaMethod *method) {
    emit_pooled(emitter, OP_invokestatic_quick, method_link(method)->address);
}

bool calls_empty_constructor(const JavaInstruction *call) {
    if (call->opcode != OP_invokespecial || call->method->name[0] != '<' || !call->method->owner->library ||
        call->method->argument_words != 1) {
        return false;
    }
    const JavaCode *code = call->method->code;
    return code->count == 1 || (code->count == 3 && calls_empty_constructor(&code->instructions[1]) &&
                                code->instructions[2].opcode == OP_return);
}

static void emit_special_call(Emitter *emitter, const JavaInstruction *call) {
    if (calls_empty_constructor(call)) {
        code_op(emitter->code, OP_pop);
    } else {
        emit_pooled(emitter, OP_invokenonvirtual_quick, method_link(call->method)->address);
    }
}

static void emit_virtual_call(Emitter *emitter, const JavaMethod *method) {
    const MethodLink *link = method_link(method);
    if (!link->polymorphic) {
        emit_pooled(emitter, OP_invokenonvirtual_quick, method_link(link->only_target)->address);
    } else if (link->slot <= UINT8_MAX) {
        code_op_u8_u8(emitter->code, OP_invokevirtual_quick, link->slot, method->argument_words);
    } else {
        /* The wide form reads one word of a method structure, so that word is all there is of this one. */
        uint16_t word = pool_word(emitter->pool, number(link->slot << 16 | method->argument_words * WORD_BYTES));
        emit_pooled(emitter, OP_invokevirtual_quick_w,
                    address_plus(pool_address(emitter->pool), word * WORD_BYTES - offsetof(Method, argument_bytes)));
    }
}

/* Without a slot in the method vectors, the handler leaves the target in the constant pool, for the core to call. */
static void emit_interface_call(Emitter *emitter, const JavaInstruction *instruction) {
    if (method_link(instruction->method)->polymorphic) {
        emit_virtual_call(emitter, instruction->method);
        return;
    }
    code_op_u16(emitter->code, OP_invokeinterface_quick, method_link(instruction->method)->selector);
    code_bytes(emitter->code, (uint8_t[]){instruction->method->argument_words, 0}, 2);
    map_begin_at(emitter, instruction, instruction->depth);
    map_end(emitter, false);
    code_op_u16(emitter->code, OP_invokenonvirtual_quick, POOL_INTERFACE_TARGET);
}

static void emit_new(Emitter *emitter, const JavaInstruction *instruction) {
    emit_allocation(emitter, instruction);
    if (instruction->class->finalizer) {
        map_begin_at(emitter, instruction, instruction->depth);
        map_add_operand(emitter, instruction->depth);
        map_end(emitter, false);
        code_op(emitter->code, OP_dup);
        emit_static_call(emitter, emitter->linker->register_finalizer);
    }
}

/* The handler leaves the array in place of the first length. */
static void emit_multiple_arrays(Emitter *emitter, const JavaInstruction *instruction) {
    emit_pooled(emitter, OP_multianewarray_quick, class_link(instruction->class)->address);
    code_bytes(emitter->code, (uint8_t[]){instruction->operand}, 1);
    map_unsafe(emitter, instruction);
    for (int32_t i = 1; i < instruction->operand; i++) {
        code_op(emitter->code, OP_pop);
    }
}

/* The four instructions that initialise a class. */
static void emit_class_use(Emitter *emitter, const JavaInstruction *instruction) {
    if (instruction->opcode == OP_new) {
        emit_new(emitter, instruction);
    } else if (instruction->opcode == OP_invokestatic) {
        emit_static_call(emitter, instruction->method);
    } else {
        emit_static(emitter, instruction);
    }
}

bool may_be_uninitialized(const Emitter *emitter, const JavaClass *class) {
    const JavaClass *user = emitter->method->owner;
    bool running =
        user == class || (!java_is_interface(user) && !java_is_interface(class) && java_is_subtype(user, class));
    bool initialized_at_boot = g_str_equal(class->name, "java/lang/System");
    return class_link(class)->needs_initializing && !running && !initialized_at_boot;
}

/* What the initialising thread runs while the site must still stop the others. */
static void emit_copy_of_site(Emitter *emitter, const Stub *stub) {
    code_mark_account(emitter->code, "program");
    map_safe(emitter, stub->instruction);
    emit_class_use(emitter, stub->instruction);
    map_unsafe(emitter, stub->instruction);
    code_branch(emitter->code, OP_goto, emitter->labels[stub->instruction - emitter->source->instructions + 1]);
}

static void emit_initializing(Emitter *emitter, const JavaInstruction *instruction, const JavaClass *class) {
    if (may_be_uninitialized(emitter, class)) {
        Label copy = emit_stub_later(emitter, (Stub){.emit = emit_copy_of_site, .instruction = instruction});
        emit_lazy_site(emitter, emit_label(emitter), instruction->opcode, class, copy);
    }
    emit_class_use(emitter, instruction);
}

static void emit_static_invocation(Emitter *emitter, const JavaInstruction *instruction) {
    if (!native_is_bit_cast(instruction->method)) {
        emit_initializing(emitter, instruction, instruction->method->owner);
    }
}

bool emit_member_instruction(Emitter *emitter, const JavaInstruction *instruction) {
    switch (instruction->opcode) {
    case OP_ldc:
    case OP_ldc2_w:
        emit_constant(emitter, &instruction->value);
        return true;
    case OP_getfield:
    case OP_putfield:
        emit_field(emitter, instruction);
        return true;
    case OP_getstatic:
    case OP_putstatic:
        emit_initializing(emitter, instruction, instruction->field->owner);
        return true;
    case OP_new:
        emit_initializing(emitter, instruction, instruction->class);
        return true;
    case OP_invokestatic:
        emit_static_invocation(emitter, instruction);
        return true;
    case OP_invokespecial:
        emit_special_call(emitter, instruction);
        return true;
    case OP_invokevirtual:
        emit_virtual_call(emitter, instruction->method);
        return true;
    case OP_invokeinterface:
        emit_interface_call(emitter, instruction);
        return true;
    case OP_newarray:
    case OP_anewarray:
        emit_pooled(emitter, OP_anewarray_quick, class_link(instruction->class)->address);
        return true;
    case OP_multianewarray:
        emit_multiple_arrays(emitter, instruction);
        return true;
    case OP_checkcast:
        emit_pooled(emitter, OP_checkcast_quick, class_link(instruction->class)->address);
        return true;
    case OP_instanceof:
        emit_pooled(emitter, OP_instanceof_quick, class_link(instruction->class)->address);
        return true;
    default:
        return false;
    }
}
