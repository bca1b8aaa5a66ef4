/* Writes the code of generated methods. */
#include "toolchain/classfile/emit.h"

#include "toolchain/classfile/names.h"

JavaEmitter java_emit_begin(JavaLoader *loader, JavaMethod *method) {
    method->hidden = true;
    return (JavaEmitter){
        .loader = loader, .method = method, .instructions = g_array_new(FALSE, TRUE, sizeof(JavaInstruction))};
}

JavaMethod *java_emit_end(JavaEmitter *emitter, unsigned stack_words) {
    JavaArena *arena = &emitter->loader->arena;
    g_autoptr(GArray) instructions = emitter->instructions;
    JavaCode *code = emitter->method->code = ARENA_NEW(arena, JavaCode, 1);
    *code = (JavaCode){.max_locals = emitter->method->argument_words,
                       .max_stack = stack_words,
                       .instructions =
                           java_arena_copy(arena, instructions->data, instructions->len * sizeof(JavaInstruction)),
                       .count = instructions->len};
    return emitter->method;
}

JavaInstruction *java_emit(JavaEmitter *emitter, Opcode opcode) {
    JavaInstruction instruction = {.opcode = opcode, .pc = emitter->instructions->len};
    g_array_append_val(emitter->instructions, instruction);
    return &g_array_index(emitter->instructions, JavaInstruction, emitter->instructions->len - 1);
}

/* Loads and returns both come in the order int, long, float, double, reference. */
static unsigned type_order(const char *type) {
    return java_type_is_reference(type) ? 4 : *type == 'D' ? 3 : *type == 'F' ? 2 : *type == 'J';
}

void java_emit_load(JavaEmitter *emitter, const char *type, unsigned local) {
    java_emit(emitter, OP_iload + type_order(type))->local = local;
}

void java_emit_return(JavaEmitter *emitter, const char *type) {
    java_emit(emitter, *type == 'V' ? OP_return : OP_ireturn + type_order(type));
}

static JavaInstruction *emit_constant(JavaEmitter *emitter, Opcode opcode, JavaConstant constant) {
    JavaInstruction *instruction = java_emit(emitter, opcode);
    instruction->constant = java_arena_copy(&emitter->loader->arena, &constant, sizeof constant);
    return instruction;
}

void java_emit_int(JavaEmitter *emitter, int32_t value) {
    if (value == (int16_t)value) {
        java_emit(emitter, value == (int8_t)value ? OP_bipush : OP_sipush)->operand = value;
    } else {
        emit_constant(emitter, OP_ldc, (JavaConstant){.tag = CONSTANT_INTEGER, .bits = (uint32_t)value});
    }
}

void java_emit_string(JavaEmitter *emitter, const char *text) {
    emit_constant(emitter, OP_ldc,
                  (JavaConstant){.tag = CONSTANT_STRING, .text = java_load_string(emitter->loader, text)->text});
}

void java_emit_class(JavaEmitter *emitter, Opcode opcode, const char *class_name) {
    emit_constant(emitter, opcode, (JavaConstant){.tag = CONSTANT_CLASS, .class_name = class_name});
}

void java_emit_member(JavaEmitter *emitter, Opcode opcode, const char *class_name, const char *name,
                      const char *descriptor) {
    JavaConstant member = {.tag = *descriptor == '(' ? CONSTANT_METHOD : CONSTANT_FIELD,
                           .class_name = class_name,
                           .name = name,
                           .descriptor = descriptor};
    emit_constant(emitter, opcode, member)->operand =
        opcode == OP_invokeinterface ? java_parameter_words(descriptor) + 1 : 0;
}

void java_emit_call(JavaEmitter *emitter, JavaMethod *method) {
    java_emit_member(emitter, OP_invokestatic, method->owner->name, method->name, method->descriptor);
    g_array_index(emitter->instructions, JavaInstruction, emitter->instructions->len - 1).method = method;
}

void java_emit_new(JavaEmitter *emitter, const char *class_name) {
    java_emit_class(emitter, OP_new, class_name);
    java_emit(emitter, OP_dup);
    java_emit_member(emitter, OP_invokespecial, class_name, "<init>", "()V");
}

uint32_t java_emit_branch(JavaEmitter *emitter, Opcode opcode) {
    java_emit(emitter, opcode);
    return emitter->instructions->len - 1;
}

void java_emit_label(JavaEmitter *emitter, uint32_t branch) {
    g_array_index(emitter->instructions, JavaInstruction, branch).target = emitter->instructions->len;
}
