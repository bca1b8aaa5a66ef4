/* Lowers calls and intrinsics, by the convention of the Programmer's Reference Manual, chapter 9. It departs from the
 * manual in one way: the caller, not the callee, moves unnamed arguments to the aggregate stack. */
#include "toolchain/c/lower.h"

#include <string.h>

/* GLOBAL1 and GLOBAL2 hold a result. */
enum { MAX_RESULT_WORDS = 2 };

unsigned parameter_words(Lowering *l, LLVMValueRef function) {
    unsigned count = LLVMIsFunctionVarArg(LLVMGlobalGetValueType(function));
    for (unsigned i = 0; i < LLVMCountParams(function); i++) {
        count += type_words(l, LLVMTypeOf(LLVMGetParam(function, i)));
    }
    return count;
}

void trust_extension(Words words, unsigned bits, bool with_zeros, bool with_sign) {
    if (bits % WORD_BITS != 0 && with_zeros) {
        words.word[words.count - 1].variable->unsigned_bits = bits % WORD_BITS;
    } else if (bits % WORD_BITS != 0 && with_sign) {
        words.word[words.count - 1].variable->signed_bits = bits % WORD_BITS;
    }
}

void check_result_size(Lowering *l, unsigned words) {
    if (words > MAX_RESULT_WORDS) {
        lower_fail(l, "a result of more than 64 bits must be a structure; complex numbers are not supported");
    }
}

static void append_words(GArray *operands, Words words) { g_array_append_vals(operands, words.word, words.count); }

static Words build_call(Lowering *l, GArray *operands, Operand target, unsigned result_words) {
    g_array_append_val(operands, target);
    Node *node = build_node(l->builder, NODE_CALL, (Operand *)operands->data, operands->len, result_words);
    node->effects = EFFECT_ALL;
    return results_of(l, node);
}

Words call_helper(Lowering *l, const char *name, Words first, Words second, unsigned result_words) {
    g_autofree char *symbol = g_strconcat(HELPER_PREFIX, name, NULL);
    g_autoptr(GArray) operands = g_array_new(FALSE, FALSE, sizeof(Operand));
    append_words(operands, first);
    append_words(operands, second);
    Operand target = {OPERAND_ADDRESS, .symbol = places_string(l->object->places, symbol)};
    Words result = build_call(l, operands, target, result_words);
    if (result_words > 0) {
        block_terminator(l->builder->block)->effects = 0; /* it is arithmetic, which may be moved or dropped */
    }
    return result;
}

static unsigned argument_alignment(LLVMValueRef call, unsigned index) {
    unsigned kind = LLVMGetEnumAttributeKindForName("align", strlen("align"));
    LLVMAttributeRef attribute = LLVMGetCallSiteEnumAttribute(call, index + 1, kind);
    return attribute ? LLVMGetEnumAttributeValue(attribute) : 1;
}

/* What a call keeps on the aggregate stack: its unnamed arguments, then copies of the structures that it passes. */
typedef struct {
    LLVMValueRef call;
    Operand start;
    uint32_t used;
} CallArea;

static uint32_t copied_bytes(const Lowering *l, LLVMValueRef call, unsigned index) {
    LLVMAttributeRef by_value = call_attribute(call, index + 1, "byval");
    return by_value ? LLVMABISizeOfType(l->layout, LLVMGetTypeAttributeValue(by_value)) : 0;
}

/* Enough for the copy wherever it must start. */
static uint32_t copy_room(const Lowering *l, LLVMValueRef call, unsigned index) {
    uint32_t size = copied_bytes(l, call, index), alignment = argument_alignment(call, index);
    return size ? size + -size % STACK_ALIGNMENT + (alignment > STACK_ALIGNMENT ? alignment : 0) : 0;
}

static Words argument_words(Lowering *l, CallArea *area, unsigned index) {
    LLVMValueRef argument = LLVMGetOperand(area->call, index);
    uint32_t size = copied_bytes(l, area->call, index), alignment = argument_alignment(area->call, index);
    if (size > 0) {
        Operand copy = build_offset(l->builder, area->start, area->used);
        if (alignment > STACK_ALIGNMENT) {
            copy = build_binary(l->builder, OP_iand, build_offset(l->builder, copy, alignment), constant(-alignment));
        }
        copy_memory(l, copy, word_of(l, argument), constant(size), alignment, false);
        area->used += copy_room(l, area->call, index);
        return one_word(l, copy);
    }
    bool is_signed = call_has_attribute(area->call, index + 1, "signext");
    bool extends = is_signed || call_has_attribute(area->call, index + 1, "zeroext");
    return extends ? extended_words(l, argument, is_signed) : words_of(l, argument);
}

/* Returns whether the call needs an area. */
static bool open_area(Lowering *l, CallArea *area, unsigned named) {
    uint32_t copies = 0;
    for (unsigned i = 0; i < LLVMGetNumArgOperands(area->call); i++) {
        copies += copy_room(l, area->call, i);
        area->used += i < named ? 0 : WORD_BYTES * type_words(l, LLVMTypeOf(LLVMGetOperand(area->call, i)));
    }
    area->used += -area->used % STACK_ALIGNMENT;
    if (area->used + copies == 0) {
        return false;
    }
    area->start = build_read_global(l->builder, 0);
    build_write_global(l->builder, 0, build_offset(l->builder, area->start, area->used + copies));
    return true;
}

static void gather_arguments(Lowering *l, CallArea *area, GArray *operands) {
    LLVMTypeRef type = LLVMGetCalledFunctionType(area->call);
    uint32_t offset = 0;
    for (unsigned i = 0; i < LLVMGetNumArgOperands(area->call); i++) {
        Words words = argument_words(l, area, i);
        if (i < LLVMCountParamTypes(type)) {
            append_words(operands, words);
            continue;
        }
        for (unsigned w = words.count; w-- > 0; offset += WORD_BYTES) {
            build_store(l->builder, OP_store_word, build_offset(l->builder, area->start, offset), words.word[w], false);
        }
    }
    if (LLVMIsFunctionVarArg(type)) {
        g_array_append_val(operands, area->start);
    }
}

static Words lower_function_call(Lowering *l, LLVMValueRef call) {
    LLVMValueRef callee = as_function(LLVMGetCalledValue(call));
    if (callee && is_handler(callee)) {
        lower_fail(l, "%s is a trap handler, which cannot be called: use pj_trap_jump", value_name(callee));
    }
    if (call_has_attribute(call, LLVMAttributeFunctionIndex, "returns_twice")) {
        lower_fail(l, "functions that return twice, such as setjmp, are not supported");
    }
    l->builder->block->cold |= call_has_attribute(call, LLVMAttributeFunctionIndex, "cold");
    CallArea area = {.call = call};
    bool has_area = open_area(l, &area, LLVMCountParamTypes(LLVMGetCalledFunctionType(call)));
    g_autoptr(GArray) operands = g_array_new(FALSE, TRUE, sizeof(Operand));
    gather_arguments(l, &area, operands);
    /* A function finds its return address after its own parameters, however it was declared here. main relies on it. */
    if (callee && !LLVMIsDeclaration(callee)) {
        g_array_set_size(operands, parameter_words(l, callee));
    }
    unsigned result_words = type_words(l, LLVMTypeOf(call));
    check_result_size(l, result_words);
    Words result = build_call(l, operands, word_of(l, LLVMGetCalledValue(call)), result_words);
    if (result_words > 0) {
        trust_extension(result, value_bits(l, call), call_has_attribute(call, LLVMAttributeReturnIndex, "zeroext"),
                        call_has_attribute(call, LLVMAttributeReturnIndex, "signext"));
    }
    if (has_area) {
        build_write_global(l->builder, 0, area.start);
    }
    return result;
}

static bool does_nothing(LLVMValueRef call) {
    static const char *const names[] = {"lifetime", "dbg",       "assume",         "experimental.noalias", "donothing",
                                        "prefetch", "invariant", "var.annotation", "sideeffect",           "va_end"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        if (calls_intrinsic(call, names[i])) {
            return true;
        }
    }
    return false;
}

static Operand argument(Lowering *l, LLVMValueRef call, unsigned index) {
    return word_of(l, LLVMGetOperand(call, index));
}

/* Returns whether the call is to one of the intrinsics that have no result. */
static bool lower_action(Lowering *l, LLVMValueRef call) {
    Builder *builder = l->builder;
    if (calls_intrinsic(call, "memcpy") || calls_intrinsic(call, "memmove")) {
        Operand to = argument(l, call, 0), from = argument(l, call, 1);
        copy_memory(l, to, from, argument(l, call, 2), MIN(argument_alignment(call, 0), argument_alignment(call, 1)),
                    calls_intrinsic(call, "memmove"));
    } else if (calls_intrinsic(call, "memset")) {
        Operand to = argument(l, call, 0), byte = argument(l, call, 1);
        fill_memory(l, to, byte, argument(l, call, 2), argument_alignment(call, 0));
    } else if (calls_intrinsic(call, "va_start")) {
        build_store(builder, OP_store_word, argument(l, call, 0), l->variadic, false);
    } else if (calls_intrinsic(call, "va_copy")) {
        Operand to = argument(l, call, 0);
        copy_memory(l, to, argument(l, call, 1), constant(WORD_BYTES), WORD_BYTES, false);
    } else if (calls_intrinsic(call, "stackrestore")) {
        build_write_global(builder, 0, argument(l, call, 0));
    } else if (calls_intrinsic(call, "trap") || calls_intrinsic(call, "debugtrap")) {
        build_machine(builder, OP_breakpoint, NULL, 0)->effects = EFFECT_ALL;
    } else {
        return does_nothing(call);
    }
    return true;
}

Words lower_call(Lowering *l, LLVMValueRef call) {
    if (!LLVMIsAIntrinsicInst(call)) {
        return lower_function_call(l, call);
    }
    if (calls_intrinsic(call, "stacksave")) {
        return one_word(l, build_read_global(l->builder, 0));
    }
    if (calls_intrinsic(call, "threadlocal.address")) {
        return words_of(l, LLVMGetOperand(call, 0));
    }
    if (calls_intrinsic(call, "fabs")) {
        return copy_sign(l, words_of(l, LLVMGetOperand(call, 0)), constant(0));
    }
    if (calls_intrinsic(call, "copysign")) {
        Words sign = words_of(l, LLVMGetOperand(call, 1));
        return copy_sign(l, words_of(l, LLVMGetOperand(call, 0)), sign.word[sign.count - 1]);
    }
    if (calls_intrinsic(call, "fmuladd")) {
        return lower_multiply_add(l, call);
    }
    if (!lower_action(l, call)) {
        lower_fail(l, "the built-in function %s is not supported", value_name(LLVMGetCalledValue(call)));
    }
    return new_words(l, type_words(l, LLVMTypeOf(call)));
}
