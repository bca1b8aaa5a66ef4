/* Lowers floating point, which the core's FPU does as Java does. */
#include "toolchain/c/lower.h"

static const Words NO_WORDS = {0};

/* The double form of each arithmetic opcode follows the float form. */
static Words arithmetic(Lowering *l, LLVMValueRef value, unsigned float_opcode) {
    Words left = words_of(l, LLVMGetOperand(value, 0)), right = words_of(l, LLVMGetOperand(value, 1));
    return machine_words(l, float_opcode + (left.count == 2), left, right);
}

Words lower_multiply_add(Lowering *l, LLVMValueRef call) {
    Words product = arithmetic(l, call, OP_fmul);
    return machine_words(l, OP_fadd + (product.count == 2), product, words_of(l, LLVMGetOperand(call, 2)));
}

Words copy_sign(Lowering *l, Words magnitude, Operand sign_word) {
    Words result = resize_words(l, magnitude, magnitude.count, false);
    Operand *top = &result.word[result.count - 1];
    *top = build_binary(l->builder, OP_iand, *top, constant(~SIGN_BIT));
    *top = build_binary(l->builder, OP_ior, *top, build_binary(l->builder, OP_iand, sign_word, constant(SIGN_BIT)));
    return result;
}

static Words negate(Lowering *l, Words words) {
    Words result = resize_words(l, words, words.count, false);
    result.word[words.count - 1] = build_binary(l->builder, OP_ixor, words.word[words.count - 1], constant(SIGN_BIT));
    return result;
}

/* The size of the smallest signed type that holds an integer's values: 1 or 2 words, or 3 for uint64_t. */
static unsigned signed_words(Lowering *l, LLVMValueRef integer, bool is_signed) {
    unsigned bits = value_bits(l, integer);
    if (bits > 2 * WORD_BITS) {
        lower_fail(l, "conversion between floating point and more than 64 bits is not supported");
    }
    return (bits + !is_signed + WORD_BITS - 1) / WORD_BITS;
}

static Words to_integer(Lowering *l, LLVMValueRef value, bool is_signed) {
    static const unsigned opcodes[2][2] = {{OP_f2i, OP_f2l}, {OP_d2i, OP_d2l}};
    Words number = words_of(l, LLVMGetOperand(value, 0));
    unsigned size = signed_words(l, value, is_signed);
    if (size > 2) {
        number = number.count == 1 ? machine_words(l, OP_f2d, number, NO_WORDS) : number;
        number = call_helper(l, "double_to_unsigned64", number, NO_WORDS, 2);
    } else {
        number = machine_words(l, opcodes[number.count - 1][size - 1], number, NO_WORDS);
    }
    return resize_words(l, number, type_words(l, LLVMTypeOf(value)), false);
}

static Words from_integer(Lowering *l, LLVMValueRef value, bool is_signed) {
    static const unsigned opcodes[2][2] = {{OP_i2f, OP_i2d}, {OP_l2f, OP_l2d}};
    LLVMValueRef integer = LLVMGetOperand(value, 0);
    Words number = extended_words(l, integer, is_signed);
    unsigned size = signed_words(l, integer, is_signed), count = type_words(l, LLVMTypeOf(value));
    if (size > 2) {
        return call_helper(l, count == 1 ? "unsigned64_to_float" : "unsigned64_to_double", number, NO_WORDS, count);
    }
    return machine_words(l, opcodes[size - 1][count - 1], resize_words(l, number, size, false), NO_WORDS);
}

Words lower_float_operation(Lowering *l, LLVMValueRef value) {
    LLVMOpcode opcode = value_opcode(value);
    switch (opcode) {
    case LLVMFAdd:
        return arithmetic(l, value, OP_fadd);
    case LLVMFSub:
        return arithmetic(l, value, OP_fsub);
    case LLVMFMul:
        return arithmetic(l, value, OP_fmul);
    case LLVMFDiv:
        return arithmetic(l, value, OP_fdiv);
    case LLVMFRem:
        return arithmetic(l, value, OP_frem);
    case LLVMFPToSI:
    case LLVMFPToUI:
        return to_integer(l, value, opcode == LLVMFPToSI);
    case LLVMSIToFP:
    case LLVMUIToFP:
        return from_integer(l, value, opcode == LLVMSIToFP);
    case LLVMFNeg:
        return negate(l, words_of(l, LLVMGetOperand(value, 0)));
    default:
        return machine_words(l, opcode == LLVMFPExt ? OP_f2d : OP_d2f, words_of(l, LLVMGetOperand(value, 0)), NO_WORDS);
    }
}

/* LLVM numbers a predicate by the outcomes that make it true. */
enum { IF_EQUAL = 1, IF_GREATER = 2, IF_LESS = 4, IF_UNORDERED = 8, IF_ORDERED = 7 };

Condition float_condition(Lowering *l, LLVMValueRef comparison) {
    static const Relation relations[] = {[IF_EQUAL] = EQUAL,
                                         [IF_GREATER] = GREATER,
                                         [IF_GREATER | IF_EQUAL] = GREATER_EQUAL,
                                         [IF_LESS] = LESS,
                                         [IF_LESS | IF_EQUAL] = LESS_EQUAL,
                                         [IF_LESS | IF_GREATER] = NOT_EQUAL};
    Words left = words_of(l, LLVMGetOperand(comparison, 0)), right = words_of(l, LLVMGetOperand(comparison, 1));
    unsigned predicate = LLVMGetFCmpPredicate(comparison), ordered = predicate & IF_ORDERED;
    bool if_unordered = predicate & IF_UNORDERED;
    /* A NaN makes the first -1 and the second 1. The one that is not used is removed later. */
    Operand low = machine_words(l, left.count == 1 ? OP_fcmpl : OP_dcmpl, left, right).word[0];
    Operand high = machine_words(l, left.count == 1 ? OP_fcmpg : OP_dcmpg, left, right).word[0];
    if (ordered == 0 || ordered == IF_ORDERED) {
        bool is_fixed = if_unordered == (ordered != 0);
        return (Condition){ordered ? EQUAL : NOT_EQUAL, false, low, is_fixed ? low : high};
    }
    if (if_unordered == ((predicate & IF_LESS) != 0)) {
        return (Condition){relations[ordered], false, low, constant(0)};
    }
    if (if_unordered == ((predicate & IF_GREATER) != 0)) {
        return (Condition){relations[ordered], false, high, constant(0)};
    }
    return (Condition){relations[ordered], false, build_binary(l->builder, OP_iadd, low, high), constant(0)};
}
