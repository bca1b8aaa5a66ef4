/* Decodes bytecode into JavaInstructions, and checks what can be checked without types (JVMS 4.9.1). */
#include "cpu/opcodes.h"
#include "toolchain/classfile/error.h"
#include "toolchain/classfile/names.h"
#include "toolchain/classfile/prepare.h"

#include <string.h>

enum { NOT_AN_INSTRUCTION = -1, INVOKEDYNAMIC_LENGTH = 5 };

typedef struct {
    JavaJob *job;
    const JavaCodeAttribute *attribute;
    int32_t *index_at; /* by pc, the end of the code included */
} Decoder;

static uint32_t u16_at(const uint8_t *bytes) { return bytes[0] << 8 | bytes[1]; }
static int32_t s32_at(const uint8_t *bytes) { return (int32_t)(u16_at(bytes) << 16 | u16_at(bytes + 2)); }

static bool find_instructions(Decoder *d) {
    const JavaCodeAttribute *attribute = d->attribute;
    JavaCode *code = d->job->code;
    memset(d->index_at, NOT_AN_INSTRUCTION, attribute->size * sizeof *d->index_at);
    for (uint32_t pc = 0; pc < attribute->size;) {
        d->job->pc = pc;
        unsigned opcode = attribute->bytes[pc];
        if (opcode > OP_jsr_w) { /* the chip's own instructions are not Java's */
            return java_refuse(d->job->error, "0x%02x is not a Java opcode", opcode);
        }
        size_t left = attribute->size - pc;
        size_t length =
            opcode == JAVA_INVOKEDYNAMIC ? INVOKEDYNAMIC_LENGTH : instruction_length(attribute->bytes + pc, left, pc);
        if (length == 0 || length > left) {
            return java_refuse(d->job->error, "the instruction is malformed, or runs past the end of the code");
        }
        d->index_at[pc] = code->count++;
        pc += length;
    }
    d->index_at[attribute->size] = code->count;
    return true;
}

static bool find_target(Decoder *d, int64_t pc, uint32_t *target) {
    if (pc < 0 || pc >= d->attribute->size || d->index_at[pc] == NOT_AN_INSTRUCTION) {
        return java_refuse(d->job->error, "no instruction starts at pc %" G_GINT64_FORMAT, pc);
    }
    *target = d->index_at[pc];
    return true;
}

static bool decode_switch(Decoder *d, JavaInstruction *instruction) {
    int64_t pc = instruction->pc;
    const uint8_t *words = d->attribute->bytes + ((pc + 4) & ~3);
    bool is_table = instruction->opcode == OP_tableswitch;
    int32_t low = s32_at(words + 4);
    instruction->operand = is_table ? (int32_t)((int64_t)s32_at(words + 8) - low + 1) : low;
    JavaCase *cases = instruction->cases = ARENA_NEW(&d->job->loader->arena, JavaCase, instruction->operand);
    for (int32_t i = 0; i < instruction->operand; i++) {
        cases[i].key = is_table ? low + i : s32_at(words + 8 + 8 * i);
        if (i > 0 && cases[i].key <= cases[i - 1].key) {
            return java_refuse(d->job->error, "the keys of a lookupswitch must ascend");
        }
        if (!find_target(d, pc + s32_at(words + 12 + (is_table ? 4 : 8) * i), &cases[i].target)) {
            return false;
        }
    }
    return find_target(d, pc + s32_at(words), &instruction->target);
}

static unsigned accepted_tags(unsigned opcode) {
    switch (opcode) {
    case OP_ldc:
        return TAGS_ONE_WORD | TAG(DYNAMIC);
    case OP_ldc2_w:
        return TAGS_TWO_WORDS | TAG(DYNAMIC);
    case OP_getstatic:
    case OP_putstatic:
    case OP_getfield:
    case OP_putfield:
        return TAG(FIELD);
    case OP_invokevirtual:
        return TAG(METHOD);
    case OP_invokespecial:
    case OP_invokestatic:
        return TAGS_METHOD;
    case OP_invokeinterface:
        return TAG(INTERFACE_METHOD);
    case JAVA_INVOKEDYNAMIC:
        return TAG(INVOKE_DYNAMIC);
    default:
        return TAG(CLASS);
    }
}

static bool decode_constant(Decoder *d, JavaInstruction *instruction, unsigned index) {
    const JavaPool *pool = &d->job->method->owner->file->pool;
    instruction->constant = java_pool_entry(pool, index, accepted_tags(instruction->opcode));
    if (!instruction->constant) {
        return java_refuse(d->job->error, "constant #%u does not exist, or does not suit the instruction", index);
    }
    bool names_constructor =
        java_pool_entry(pool, index, TAGS_METHOD | TAG(INVOKE_DYNAMIC)) && *instruction->constant->name == '<';
    return !names_constructor || instruction->opcode == OP_invokespecial ||
           java_refuse(d->job->error, "only invokespecial may call a constructor");
}

/* Gives newarray and anewarray the name of the array that they make. */
static bool name_array(Decoder *d, JavaInstruction *instruction) {
    static const char *const primitive_arrays[] = {[4] = "[Z", "[C", "[F", "[D", "[B", "[S", "[I", "[J"};
    JavaArena *arena = &d->job->loader->arena;
    JavaConstant *array = ARENA_NEW(arena, JavaConstant, 1);
    array->tag = CONSTANT_CLASS;
    if (instruction->opcode == OP_anewarray) {
        g_autofree char *name = java_array_name(instruction->constant->class_name);
        array->class_name = java_is_class_name(name) ? java_arena_copy(arena, name, strlen(name)) : NULL;
    } else if ((size_t)instruction->operand < G_N_ELEMENTS(primitive_arrays)) {
        array->class_name = primitive_arrays[instruction->operand];
    }
    instruction->constant = array;
    return array->class_name || java_refuse(d->job->error, "there is no such type of array");
}

static bool decode_wide(Decoder *d, JavaInstruction *instruction, const uint8_t *operands) {
    unsigned opcode = instruction->opcode = operands[0];
    instruction->local = u16_at(operands + 1);
    if (opcode == OP_iinc) {
        instruction->operand = (int16_t)u16_at(operands + 3);
        return true;
    }
    return (opcode <= OP_ret && opcode_info(opcode)->operands == OPERANDS_LOCAL) ||
           java_refuse(d->job->error, "wide cannot precede opcode 0x%02x", opcode);
}

static void expand_short_form(JavaInstruction *instruction) {
    unsigned opcode = instruction->opcode;
    if (opcode >= OP_iconst_m1 && opcode <= OP_iconst_5) {
        instruction->operand = (int)opcode - OP_iconst_0;
    } else if (opcode >= OP_iload_0 && opcode <= OP_aload_3) {
        instruction->opcode = OP_iload + (opcode - OP_iload_0) / 4;
        instruction->local = (opcode - OP_iload_0) % 4;
    } else if (opcode >= OP_istore_0 && opcode <= OP_astore_3) {
        instruction->opcode = OP_istore + (opcode - OP_istore_0) / 4;
        instruction->local = (opcode - OP_istore_0) % 4;
    }
}

static bool decode_instruction(Decoder *d, JavaInstruction *instruction) {
    const uint8_t *operands = d->attribute->bytes + instruction->pc + 1;
    unsigned opcode = instruction->opcode = operands[-1];
    switch (opcode == JAVA_INVOKEDYNAMIC ? OPERANDS_POOL16 : opcode_info(opcode)->operands) {
    case OPERANDS_S8:
        instruction->operand = (int8_t)operands[0]; // NOLINT(bugprone-signed-char-misuse): the sign is meant
        return true;
    case OPERANDS_S16:
        instruction->operand = (int16_t)u16_at(operands);
        return true;
    case OPERANDS_U8:
        instruction->operand = operands[0];
        return name_array(d, instruction);
    case OPERANDS_LOCAL_S8:
        instruction->operand = (int8_t)operands[1]; // NOLINT(bugprone-signed-char-misuse): the sign is meant
        G_GNUC_FALLTHROUGH;
    case OPERANDS_LOCAL:
        instruction->local = operands[0];
        return true;
    case OPERANDS_POOL8:
        return decode_constant(d, instruction, operands[0]);
    case OPERANDS_POOL16_U8:
    case OPERANDS_INTERFACE:
        instruction->operand = operands[2];
        G_GNUC_FALLTHROUGH;
    case OPERANDS_POOL16:
        instruction->opcode = opcode == OP_ldc_w ? OP_ldc : opcode;
        return decode_constant(d, instruction, u16_at(operands)) &&
               (opcode != OP_anewarray || name_array(d, instruction));
    case OPERANDS_BRANCH16:
        return find_target(d, instruction->pc + (int16_t)u16_at(operands), &instruction->target);
    case OPERANDS_BRANCH32:
        instruction->opcode = opcode == OP_goto_w ? OP_goto : OP_jsr;
        return find_target(d, (int64_t)instruction->pc + s32_at(operands), &instruction->target);
    case OPERANDS_TABLESWITCH:
    case OPERANDS_LOOKUPSWITCH:
        return decode_switch(d, instruction);
    case OPERANDS_WIDE:
        return decode_wide(d, instruction, operands);
    default:
        expand_short_form(instruction);
        return true;
    }
}

static bool decode_handler(Decoder *d, const uint8_t *row, JavaHandler *handler) {
    uint32_t start = u16_at(row), end = u16_at(row + 2), class_index = u16_at(row + 6);
    const JavaConstant *class = java_pool_entry(&d->job->method->owner->file->pool, class_index, TAG(CLASS));
    d->job->pc = start;
    handler->class_name = class ? class->class_name : NULL;
    handler->end = d->job->code->count;
    if (start >= end) {
        return java_refuse(d->job->error, "its range is empty");
    }
    if (class_index && !class) {
        return java_refuse(d->job->error, "constant #%u is not a class", class_index);
    }
    return find_target(d, start, &handler->start) &&
           (end == d->attribute->size || find_target(d, end, &handler->end)) &&
           find_target(d, u16_at(row + 4), &handler->target);
}

bool java_decode(JavaJob *job) {
    JavaArena *arena = &job->loader->arena;
    g_auto(JavaCodeAttribute) attribute = java_parse_code(job->method);
    g_autofree int32_t *index_at = g_new(int32_t, attribute.size + 1);
    Decoder decoder = {.job = job, .attribute = &attribute, .index_at = index_at};
    JavaCode *code = job->code = ARENA_NEW(arena, JavaCode, 1);
    *code = (JavaCode){
        .max_locals = attribute.max_locals,
        .max_stack = attribute.max_stack,
        .handlers = ARENA_NEW(arena, JavaHandler, attribute.handler_count),
        .handler_count = attribute.handler_count,
        .variables = java_arena_copy(arena, attribute.variables->data, attribute.variables->len * sizeof(JavaVariable)),
        .variable_count = attribute.variables->len};
    if (!find_instructions(&decoder)) {
        return false;
    }
    code->instructions = ARENA_NEW(arena, JavaInstruction, code->count);
    for (uint32_t pc = 0; pc < attribute.size; pc++) {
        if (index_at[pc] == NOT_AN_INSTRUCTION) {
            continue;
        }
        JavaInstruction *instruction = &code->instructions[index_at[pc]];
        instruction->pc = job->pc = pc;
        instruction->line = job->line = attribute.lines[pc] ? attribute.lines[pc] : job->line;
        if (!decode_instruction(&decoder, instruction)) {
            return false;
        }
    }
    for (uint32_t i = 0; i < code->handler_count; i++) {
        if (!decode_handler(&decoder, attribute.handlers + 8 * i, &code->handlers[i])) {
            g_prefix_error(job->error, "exception handler %u: ", i + 1);
            return false;
        }
    }
    return true;
}
