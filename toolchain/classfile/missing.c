/* Turns the places that lack something into calls of pjsim.internal.Missing. */
#include "toolchain/classfile/missing.h"

#include "toolchain/classfile/emit.h"
#include "toolchain/classfile/error.h"
#include "toolchain/classfile/names.h"
#include "toolchain/classfile/unlinked.h"

#include <string.h>

#define MISSING_CLASS "pjsim/internal/Missing"
#define MAKES_ERROR "(IL" JAVA_STRING ";)Ljava/lang/Error;"

enum { MOST_REPLACEMENTS = 4, EXTRA_STACK_WORDS = 2 };

static const char *const error_makers[] = {[LACKS_CLASS] = "pjsim$noClass",
                                           [LACKS_FIELD] = "pjsim$noField",
                                           [LACKS_METHOD] = "pjsim$noMethod",
                                           [LACKS_NATIVE] = "pjsim$noNative",
                                           [LACKS_VALID_CODE] = "pjsim$badCode"};

static const char *keep_text(JavaLoader *loader, char *text) {
    const char *kept = java_arena_copy(&loader->arena, text, strlen(text));
    g_free(text);
    return kept;
}

static const JavaLack *add_lack(JavaLoader *loader, JavaLack lack) {
    lack.cause = keep_text(loader, g_strdup(lack.cause));
    lack.throws = loader->throws_for_missing;
    g_ptr_array_add(loader->lacks, java_arena_copy(&loader->arena, &lack, sizeof lack));
    return loader->lacks->pdata[loader->lacks->len - 1];
}

const JavaLack *java_note_lack(JavaJob *job, JavaLackKind kind) {
    JavaLoader *loader = job->loader;
    g_autoptr(GError) cause = g_steal_pointer(job->error);
    const JavaConstant *named = job->instruction->constant;
    JavaLack lack = {.kind = kind, .cause = cause->message, .user = job->method, .line = job->line};
    bool names_member = named && named->tag >= CONSTANT_FIELD && named->tag <= CONSTANT_INTERFACE_METHOD;
    const char *title =
        names_member ? keep_text(loader, java_member_title(named->class_name, named->name, named->descriptor)) : NULL;
    if (kind == LACKS_CLASS) {
        lack.class_name = lack.message = loader->last_absent;
        lack.member = title && g_str_equal(named->class_name, lack.class_name) ? strrchr(title, '.') + 1 : NULL;
    } else {
        lack.class_name = named->class_name;
        lack.message = kind == LACKS_FIELD ? named->name : keep_text(loader, java_text_from_utf8(title));
    }
    return add_lack(loader, lack);
}

static int32_t key_of(const JavaLack *lack) {
    g_autofree char *text = java_lack_text(lack);
    return java_unlinked_key(UNLINKED_PLACE, text);
}

/* Appends an instruction that finds `pushed` on the stack, above what `model` does. */
static JavaInstruction *append(JavaJob *job, JavaInstruction **next, const JavaInstruction *model, Opcode opcode,
                               const char *pushed) {
    size_t words = job->code->max_locals + model->depth;
    uint8_t *slots = memcpy(ARENA_NEW(&job->loader->arena, uint8_t, words + EXTRA_STACK_WORDS), model->slots, words);
    for (size_t i = 0; pushed[i]; i++) {
        slots[words + i] = pushed[i] == 'R' ? SLOT_REFERENCE : SLOT_PRIMITIVE;
    }
    **next = (JavaInstruction){.opcode = opcode,
                               .line = model->line,
                               .pc = model->pc,
                               .slots = slots,
                               .depth = model->depth + strlen(pushed),
                               .pops = opcode == OP_athrow,
                               .pushes = opcode != OP_athrow};
    return (*next)++;
}

/* As on the JVM, a cast or test of null does not need its class. */
static bool replace(JavaJob *job, JavaInstruction **next, const JavaInstruction *old) {
    const JavaLack *lack = old->lack;
    const char *name = error_makers[lack->kind], *descriptor = MAKES_ERROR;
    bool may_return = old->opcode == OP_checkcast || old->opcode == OP_instanceof;
    if (may_return) {
        name = old->opcode == OP_checkcast ? "pjsim$cast" : "pjsim$isInstance";
        descriptor = old->opcode == OP_checkcast ? "(L" JAVA_OBJECT ";IL" JAVA_STRING ";)L" JAVA_OBJECT ";"
                                                 : "(L" JAVA_OBJECT ";IL" JAVA_STRING ";)Z";
    }
    JavaClass *helper = java_load_class(job->loader, MISSING_CLASS, job->error);
    JavaMethod *method = helper ? java_declared_method(helper, name, descriptor) : NULL;
    if (!method) {
        return helper && java_refuse(job->error, "the class library lacks Missing.%s", name);
    }
    append(job, next, old, OP_ldc, "")->value = (JavaValue){.kind = VALUE_INT, .bits = (uint32_t)key_of(lack)};
    append(job, next, old, OP_ldc, "P")->value =
        (JavaValue){.kind = VALUE_STRING, .string = java_load_string(job->loader, lack->message)};
    JavaInstruction *call = append(job, next, old, OP_invokestatic, "PR");
    call->class = helper;
    call->method = method;
    call->pops = method->argument_words;
    if (!may_return) {
        append(job, next, old, OP_athrow, "R");
    }
    return true;
}

static void reach(bool *reached, GArray *waiting, uint32_t index) {
    if (!reached[index]) {
        reached[index] = true;
        g_array_append_val(waiting, index);
    }
}

/* What followed a throw would pull in classes and methods for nothing. */
static void drop_unreached(JavaCode *code) {
    g_autofree bool *reached = g_new0(bool, code->count);
    g_autoptr(GArray) waiting = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    reach(reached, waiting, 0);
    for (guint done = 0; done < waiting->len; done++) {
        uint32_t index = g_array_index(waiting, uint32_t, done);
        JavaInstruction *instruction = &code->instructions[index];
        for (uint32_t n = 0; n < java_target_count(instruction); n++) {
            reach(reached, waiting, *java_target(instruction, n));
        }
        if (java_falls_through(instruction)) {
            reach(reached, waiting, index + 1);
        }
        for (const JavaHandler *handler = code->handlers; handler < code->handlers + code->handler_count; handler++) {
            if (handler->start <= index && index < handler->end) {
                reach(reached, waiting, handler->target);
            }
        }
    }
    for (uint32_t i = 0; i < code->count; i++) {
        code->instructions[i].slots = reached[i] ? code->instructions[i].slots : NULL;
    }
    java_drop_dead_code(code);
}

bool java_replace_lacking(JavaJob *job) {
    JavaCode *code = job->code;
    uint32_t lacking = 0;
    for (JavaInstruction *old = code->instructions; old < code->instructions + code->count; old++) {
        if (old->lack && !old->lack->throws) { /* the link will fail, but first finds what else is missing */
            *old = (JavaInstruction){.opcode = OP_nop};
        }
        lacking += old->lack != NULL;
    }
    if (lacking == 0) {
        return true;
    }
    JavaInstruction *first = ARENA_NEW(&job->loader->arena, JavaInstruction, code->count + lacking * MOST_REPLACEMENTS);
    JavaInstruction *next = first;
    g_autofree uint32_t *moved = g_new(uint32_t, code->count + 1);
    for (uint32_t i = 0; i < code->count; i++) {
        moved[i] = next - first;
        if (!code->instructions[i].lack) {
            *next++ = code->instructions[i];
        } else if (!replace(job, &next, &code->instructions[i])) {
            return false;
        }
    }
    moved[code->count] = next - first;
    code->count = next - first;
    code->instructions = first;
    code->max_stack += EXTRA_STACK_WORDS;
    java_renumber(code, moved);
    drop_unreached(code);
    return true;
}

bool java_replace_body(JavaLoader *loader, JavaMethod *method, JavaLackKind kind, const char *cause, GError **error) {
    g_autofree char *title = java_method_title(method);
    const char *message = keep_text(loader, java_text_from_utf8(kind == LACKS_NATIVE ? title : cause));
    const JavaLack *lack = add_lack(
        loader,
        (JavaLack){
            .kind = kind, .class_name = method->owner->name, .cause = cause, .message = message, .user = method});
    int32_t key = key_of(lack);
    bool was_hidden = method->hidden;
    method->lacks_native = kind == LACKS_NATIVE;
    method->access &= ~ACC_NATIVE;
    JavaEmitter emitter = java_emit_begin(loader, method);
    java_emit_int(&emitter, key);
    java_emit_string(&emitter, message);
    java_emit_member(&emitter, OP_invokestatic, MISSING_CLASS, error_makers[kind], MAKES_ERROR);
    java_emit(&emitter, OP_athrow);
    java_emit_end(&emitter, EXTRA_STACK_WORDS);
    bool prepared = java_prepare_method(loader, method, error);
    method->hidden = was_hidden;
    return prepared;
}
