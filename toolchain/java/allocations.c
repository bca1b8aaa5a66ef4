/* Writes `new`, with the collector's quick path spliced in where its descriptor asks for that. */
#include "cpu/opcodes.h"
#include "toolchain/java/splicing.h"

static bool is_throwable(const JavaClass *class) {
    return class && (g_str_equal(class->name, "java/lang/Throwable") || is_throwable(class->super));
}

const Splice *allocation_splice(const Emitter *emitter, const JavaInstruction *instruction) {
    uint32_t words = 1 + class_link(instruction->class)->field_words;
    bool runs_seldom = emitter->method == emitter->method->owner->initializer || is_throwable(instruction->class);
    if (words > SPLICED_OBJECT_WORDS || runs_seldom || splices_cannot_reach(emitter->linker, emitter->source)) {
        return NULL;
    }
    return emitter->linker->splices->allocate[words - 1];
}

static void emit_trap(Emitter *emitter, const JavaInstruction *instruction) {
    emit_pooled(emitter, OP_new_quick, class_link(instruction->class)->address);
}

static void emit_slow_allocation(Emitter *emitter, const Stub *stub) {
    code_mark_account(emitter->code, "allocation");
    map_safe(emitter, stub->instruction);
    emit_trap(emitter, stub->instruction);
    map_unsafe(emitter, stub->instruction);
    code_branch(emitter->code, OP_goto, stub->back);
}

void emit_allocation(Emitter *emitter, const JavaInstruction *instruction) {
    const Splice *splice = allocation_splice(emitter, instruction);
    if (!splice) {
        emit_trap(emitter, instruction);
        return;
    }
    Stub stub = {emit_slow_allocation, instruction, .back = code_label(emitter->code)};
    Access access = {.instruction = instruction};
    access.arguments[SPLICE_PLACE] =
        (SpliceArgument){NO_LOCAL, address_plus(class_link(instruction->class)->address, sizeof(Class))};
    access.arguments[SPLICE_VALUE].local = NO_LOCAL;
    if (may_be_uninitialized(emitter, instruction->class)) {
        emit_room_for_lazy_site(emitter);
    }
    emit_splice(emitter, splice, &access, emit_stub_later(emitter, stub));
    code_bind(emitter->code, stub.back);
}
