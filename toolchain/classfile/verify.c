/* Verifies a method by type inference: carries frames along its paths until nothing changes (JVMS 4.10.2).
 * The class file's own StackMapTable is not trusted, and old class files have none. */
#include "cpu/opcodes.h"
#include "toolchain/classfile/error.h"
#include "toolchain/classfile/frame.h"
#include "toolchain/classfile/limits.h"
#include "toolchain/classfile/names.h"

#include <string.h>

typedef struct {
    JavaChecker checker;
    JavaCode *code;
    size_t width, frame_size;
    JavaFrame **frames; /* at the start of each block that has been reached */
    bool *pending;      /* its frame has changed since the block was last followed */
    uint32_t first_pending;
    JavaType *caught; /* by handler */
    uint8_t *slots;
    uint64_t steps;
} Verifier;

static void mark_targets(JavaCode *code) {
    for (uint32_t i = 0; i < code->count; i++) {
        code->instructions[i].is_target = false;
    }
    for (uint32_t i = 0; i < code->count; i++) {
        JavaInstruction *instruction = &code->instructions[i];
        for (uint32_t n = 0; n < java_target_count(instruction) + (instruction->opcode == OP_ret); n++) {
            code->instructions[*java_target(instruction, n)].is_target = true;
        }
    }
    for (uint32_t h = 0; h < code->handler_count; h++) {
        code->instructions[code->handlers[h].target].is_target = true;
    }
}

/* Carries the current locals, and the given stack, to the block at `target`. */
static bool flow(Verifier *v, uint32_t target, const JavaType *stack, uint32_t depth) {
    const JavaFrame *from = v->checker.frame;
    JavaFrame *to = v->frames[target];
    uint32_t locals = v->code->max_locals;
    bool changed = !to || (from->unconstructed && !to->unconstructed);
    if (!to) {
        to = v->frames[target] = memcpy(g_malloc(v->frame_size), from, v->frame_size);
        to->depth = depth;
        memcpy(to->words + locals, stack, depth * sizeof *stack);
    }
    to->unconstructed |= from->unconstructed;
    GError **error = v->checker.job->error;
    unsigned pc = v->code->instructions[target].pc;
    if (to->depth != depth) {
        return java_refuse(error, "paths reach pc %u with %u and with %u words on the stack", pc, to->depth, depth);
    }
    for (uint32_t i = 0; i < locals + depth; i++) {
        JavaType merged =
            java_type_merge(&v->checker.types, to->words[i], i < locals ? from->words[i] : stack[i - locals]);
        if (merged == TYPE_UNUSABLE && i >= locals) {
            return java_refuse(error, "paths reach pc %u with different types on the stack", pc);
        }
        changed |= merged != to->words[i];
        to->words[i] = merged;
    }
    if (changed) {
        v->pending[target] = true;
        v->first_pending = MIN(v->first_pending, target);
    }
    v->steps += v->width;
    return v->steps <= JAVA_VERIFY_LIMIT || java_refuse(error, "the method is too intricate to verify");
}

static bool flow_to_handlers(Verifier *v, uint32_t index) {
    for (uint32_t h = 0; h < v->code->handler_count; h++) {
        const JavaHandler *handler = &v->code->handlers[h];
        bool is_news = v->checker.locals_changed || index == handler->start;
        if (is_news && handler->start <= index && index < handler->end && !flow(v, handler->target, &v->caught[h], 1)) {
            return false;
        }
    }
    v->checker.locals_changed = false;
    v->steps += v->code->handler_count + v->width;
    return v->steps <= JAVA_VERIFY_LIMIT || java_refuse(v->checker.job->error, "the method is too intricate to verify");
}

/* The last visit to an instruction sees its final frame. */
static void record_slots(Verifier *v, uint32_t index) {
    static const uint8_t slot_of[TYPE_KINDS] = {
        [TYPE_UNUSABLE] = SLOT_UNUSABLE, [TYPE_INT] = SLOT_PRIMITIVE,      [TYPE_FLOAT] = SLOT_PRIMITIVE,
        [TYPE_LONG] = SLOT_PRIMITIVE,    [TYPE_DOUBLE] = SLOT_PRIMITIVE,   [TYPE_SECOND_WORD] = SLOT_PRIMITIVE,
        [TYPE_RETURN] = SLOT_NULL,       [TYPE_NEW_THIS] = SLOT_REFERENCE, [TYPE_NEW] = SLOT_REFERENCE,
        [TYPE_NULL] = SLOT_NULL,         [TYPE_OBJECT] = SLOT_REFERENCE};
    const JavaFrame *frame = v->checker.frame;
    uint8_t *slots = v->slots + index * v->width;
    for (uint32_t i = 0; i < v->code->max_locals + frame->depth; i++) {
        slots[i] = slot_of[java_type_kind(frame->words[i])];
    }
    v->code->instructions[index].slots = slots;
    v->code->instructions[index].depth = frame->depth;
}

static bool takes_primitive_array(const Verifier *v, const JavaInstruction *call) {
    const JavaFrame *frame = v->checker.frame;
    uint32_t words = java_parameter_words(call->constant->descriptor) + (call->opcode != OP_invokestatic);
    for (uint32_t i = frame->depth - MIN(words, frame->depth); i < frame->depth; i++) {
        JavaType type = frame->words[v->code->max_locals + i];
        const char *name = java_type_kind(type) == TYPE_OBJECT ? java_type_name(&v->checker.types, type) : "";
        if (*name == '[' && !java_type_is_reference(name + 1)) {
            return true;
        }
    }
    return false;
}

/* `depth` counts from 1 for the top of the stack. */
static const JavaClass *class_on_stack(const Verifier *v, uint32_t depth) {
    const JavaChecker *checker = &v->checker;
    JavaType type = depth <= checker->frame->depth
                        ? checker->frame->words[v->code->max_locals + checker->frame->depth - depth]
                        : TYPE_UNUSABLE;
    return java_type_kind(type) == TYPE_OBJECT
               ? java_load_class(checker->types.loader, java_type_name(&checker->types, type), NULL)
               : NULL;
}

static bool follow_block(Verifier *v, uint32_t index) {
    JavaChecker *checker = &v->checker;
    JavaFrame *frame = memcpy(checker->frame, v->frames[index], v->frame_size);
    const JavaType *stack = frame->words + v->code->max_locals;
    checker->locals_changed = true;
    do {
        JavaInstruction *instruction = &v->code->instructions[index];
        java_job_at(checker->job, instruction);
        record_slots(v, index);
        instruction->takes_primitive_array = java_is_call(instruction) && takes_primitive_array(v, instruction);
        if (instruction->opcode == OP_aastore) {
            instruction->stored.array = class_on_stack(v, 3);
            instruction->stored.value = class_on_stack(v, 1);
        }
        if (!flow_to_handlers(v, index) || !java_frame_step(checker, index)) {
            return false;
        }
        instruction->pops = instruction->depth - checker->lowest_depth;
        instruction->pushes = frame->depth - checker->lowest_depth;
        for (uint32_t n = 0; n < java_target_count(instruction) + (instruction->opcode == OP_ret); n++) {
            if (!flow(v, *java_target(instruction, n), stack, frame->depth)) {
                return false;
            }
        }
        if (!java_falls_through(instruction)) {
            return true;
        }
        if (++index == v->code->count) {
            return java_refuse(checker->job->error, "execution falls off the end of the code");
        }
    } while (!v->code->instructions[index].is_target);
    return flow(v, index, stack, frame->depth);
}

static bool check_handlers(Verifier *v) {
    JavaChecker *checker = &v->checker;
    for (uint32_t h = 0; h < v->code->handler_count; h++) {
        const JavaHandler *handler = &v->code->handlers[h];
        java_job_at(checker->job, &v->code->instructions[handler->target]);
        if (v->code->max_stack == 0) {
            return java_refuse(checker->job->error, "the operand stack has no room for an exception");
        }
        JavaType throwable = java_type_named(&checker->types, JAVA_THROWABLE);
        v->caught[h] = handler->class_name ? java_type_named(&checker->types, handler->class_name) : throwable;
        if (!java_frame_require(checker, v->caught[h], throwable)) {
            return false;
        }
    }
    return true;
}

static bool infer_types(Verifier *v) {
    if (!java_frame_enter(&v->checker) || !flow(v, 0, v->checker.frame->words, 0) || !check_handlers(v)) {
        return false;
    }
    while (v->first_pending < v->code->count) {
        uint32_t index = v->first_pending++;
        v->steps++;
        if (v->pending[index]) {
            v->pending[index] = false;
            if (!follow_block(v, index)) {
                return false;
            }
        }
    }
    return true;
}

void java_renumber(JavaCode *code, const uint32_t *moved) {
    for (JavaInstruction *instruction = code->instructions; instruction < code->instructions + code->count;
         instruction++) {
        for (uint32_t n = 0; n < java_target_count(instruction); n++) {
            *java_target(instruction, n) = moved[*java_target(instruction, n)];
        }
    }
    uint32_t kept = 0;
    for (uint32_t h = 0; h < code->handler_count; h++) {
        JavaHandler handler = code->handlers[h];
        handler.start = moved[handler.start];
        handler.end = moved[handler.end];
        handler.target = moved[handler.target];
        if (handler.start < handler.end) {
            code->handlers[kept++] = handler;
        }
    }
    code->handler_count = kept;
    mark_targets(code);
}

void java_drop_dead_code(JavaCode *code) {
    g_autofree uint32_t *moved = g_new(uint32_t, code->count + 1);
    moved[0] = 0;
    for (uint32_t i = 0; i < code->count; i++) {
        JavaInstruction instruction = code->instructions[i];
        moved[i + 1] = moved[i] + (instruction.slots != NULL);
        if (instruction.opcode == OP_jsr || instruction.opcode == OP_ret) {
            instruction.opcode = instruction.opcode == OP_jsr ? OP_aconst_null : OP_goto;
        }
        code->instructions[moved[i]] = instruction;
    }
    code->count = moved[code->count];
    java_renumber(code, moved);
}

bool java_verify(JavaJob *job) {
    JavaCode *code = job->code;
    size_t width = (size_t)code->max_locals + code->max_stack;
    java_job_at(job, code->instructions);
    if (width * code->count > JAVA_STATE_LIMIT) {
        return java_refuse(job->error,
                           "%u instructions, each with %zu words of locals and stack, are too many to verify",
                           code->count, width);
    }
    size_t frame_size = sizeof(JavaFrame) + width * sizeof(JavaType);
    g_autofree JavaFrame *frame = g_malloc0(frame_size);
    g_autofree JavaFrame **frames = g_new0(JavaFrame *, code->count);
    g_autofree bool *pending = g_new0(bool, code->count);
    g_autofree JavaType *caught = g_new(JavaType, code->handler_count);
    Verifier verifier = {.checker = {.job = job, .types = java_types_new(job->loader), .frame = frame},
                         .code = code,
                         .width = width,
                         .frame_size = frame_size,
                         .frames = frames,
                         .pending = pending,
                         .caught = caught,
                         .slots = ARENA_NEW(&job->loader->arena, uint8_t, width * code->count)};
    mark_targets(code);
    bool verified = infer_types(&verifier);
    for (uint32_t i = 0; i < code->count; i++) {
        g_free(frames[i]);
    }
    java_types_clear(&verifier.checker.types);
    if (verified) {
        java_drop_dead_code(code);
    }
    return verified;
}
