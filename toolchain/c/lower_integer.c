/* Lowers integer arithmetic and comparison of any width. Bit-fields and the optimiser make widths that C lacks. */
#include "toolchain/c/lower.h"

static Operand binary(Lowering *l, unsigned opcode, Operand left, Operand right) {
    return build_binary(l->builder, opcode, left, right);
}

static Operand top_word(Words words) { return words.word[words.count - 1]; }

static Operand filler(Lowering *l, Words words, bool is_signed) {
    bool may_be_negative = is_signed && unsigned_bits(top_word(words)) == WORD_BITS;
    return may_be_negative ? binary(l, OP_ishr, top_word(words), constant(WORD_BITS - 1)) : constant(0);
}

Words resize_words(Lowering *l, Words words, unsigned count, bool is_signed) {
    Words resized = new_words(l, count);
    Operand fill = count > words.count ? filler(l, words, is_signed) : constant(0);
    for (unsigned i = 0; i < count; i++) {
        resized.word[i] = i < words.count ? words.word[i] : fill;
    }
    return resized;
}

Words shift_left(Lowering *l, Words words, unsigned amount) {
    Words shifted = new_words(l, words.count);
    unsigned whole = amount / WORD_BITS, bits = amount % WORD_BITS;
    for (unsigned i = whole; i < words.count; i++) {
        shifted.word[i] = binary(l, OP_ishl, words.word[i - whole], constant(bits));
        if (bits && i > whole) {
            Operand entering = binary(l, OP_iushr, words.word[i - whole - 1], constant(WORD_BITS - bits));
            shifted.word[i] = binary(l, OP_ior, shifted.word[i], entering);
        }
    }
    return shifted;
}

Words shift_right(Lowering *l, Words words, unsigned amount, bool is_signed) {
    Words shifted = new_words(l, words.count);
    unsigned whole = amount / WORD_BITS, bits = amount % WORD_BITS;
    for (unsigned i = 0, from = whole; i < words.count; i++, from++) {
        if (from >= words.count) {
            shifted.word[i] = filler(l, words, is_signed);
            continue;
        }
        bool is_top = from == words.count - 1;
        shifted.word[i] = binary(l, is_top && is_signed ? OP_ishr : OP_iushr, words.word[from], constant(bits));
        if (bits && !is_top) {
            Operand entering = binary(l, OP_ishl, words.word[from + 1], constant(WORD_BITS - bits));
            shifted.word[i] = binary(l, OP_ior, shifted.word[i], entering);
        }
    }
    return shifted;
}

Words machine_words(Lowering *l, unsigned opcode, Words left, Words right) {
    Words both = resize_words(l, left, left.count + right.count, false);
    for (unsigned i = 0; i < right.count; i++) {
        both.word[left.count + i] = right.word[i];
    }
    return results_of(l, build_machine(l->builder, opcode, both.word, both.count));
}

static Words word_by_word(Lowering *l, unsigned opcode, Words left, Words right) {
    Words result = new_words(l, left.count);
    for (unsigned i = 0; i < left.count; i++) {
        result.word[i] = binary(l, opcode, left.word[i], right.word[i]);
    }
    return result;
}

static Words as_long(Lowering *l, Operand word) { return resize_words(l, one_word(l, word), 2, false); }

static Words add(Lowering *l, Words left, Words right, bool subtracts) {
    if (left.count <= 2) {
        return left.count == 1 ? word_by_word(l, subtracts ? OP_isub : OP_iadd, left, right)
                               : machine_words(l, subtracts ? OP_lsub : OP_ladd, left, right);
    }
    Words result = new_words(l, left.count);
    Operand carry = constant(subtracts);
    for (unsigned i = 0; i < left.count; i++) {
        Operand addend = binary(l, OP_ixor, right.word[i], constant(subtracts ? UINT32_MAX : 0));
        Words sum = add(l, add(l, as_long(l, left.word[i]), as_long(l, addend), false), as_long(l, carry), false);
        result.word[i] = sum.word[0];
        carry = sum.word[1];
    }
    return result;
}

static Words multiply(Lowering *l, Words left, Words right) {
    if (left.count <= 2) {
        return left.count == 1 ? word_by_word(l, OP_imul, left, right) : call_helper(l, "multiply64", left, right, 2);
    }
    Words total = new_words(l, left.count);
    for (unsigned i = 0; i < left.count; i++) {
        for (unsigned j = 0; i + j < left.count; j++) {
            if (!is_constant(left.word[i], 0) && !is_constant(right.word[j], 0)) {
                Words product = multiply(l, as_long(l, left.word[i]), as_long(l, right.word[j]));
                product = shift_left(l, resize_words(l, product, left.count, false), (i + j) * WORD_BITS);
                total = add(l, total, product, false);
            }
        }
    }
    return total;
}

/* A negative dividend is raised first, so that the shift rounds towards zero. */
static Operand divide_by_power_of_two(Lowering *l, Operand dividend, uint32_t divisor, bool wants_remainder) {
    Operand sign = filler(l, one_word(l, dividend), true);
    Operand raised = binary(l, OP_iadd, binary(l, OP_iand, sign, constant(divisor - 1)), dividend);
    if (wants_remainder) {
        return binary(l, OP_isub, dividend, binary(l, OP_iand, raised, constant(-divisor)));
    }
    return binary(l, OP_ishr, raised, constant(g_bit_storage(divisor) - 1));
}

static Words divide(Lowering *l, LLVMValueRef value, bool is_signed, bool wants_remainder) {
    static const char *const helpers[2][2] = {{"unsigned_divide64", "unsigned_remainder64"},
                                              {"divide64", "remainder64"}};
    Words left = extended_words(l, LLVMGetOperand(value, 0), is_signed);
    Words right = extended_words(l, LLVMGetOperand(value, 1), is_signed);
    if (left.count > 2) {
        lower_fail(l, "division of more than 64 bits is not supported");
        return left;
    }
    if (left.count == 2) {
        return call_helper(l, helpers[is_signed][wants_remainder], left, right, 2);
    }
    Operand divisor = right.word[0];
    if (!is_signed && MAX(unsigned_bits(left.word[0]), unsigned_bits(divisor)) == WORD_BITS) {
        return call_helper(l, wants_remainder ? "unsigned_remainder32" : "unsigned_divide32", left, right, 1);
    }
    if (divisor.kind == OPERAND_CONSTANT && (int32_t)divisor.value > 0 && !(divisor.value & (divisor.value - 1))) {
        return one_word(l, divide_by_power_of_two(l, left.word[0], divisor.value, wants_remainder));
    }
    return word_by_word(l, wants_remainder ? OP_irem : OP_idiv, left, right);
}

static Words shift_by(Lowering *l, LLVMOpcode opcode, Words words, unsigned amount) {
    return opcode == LLVMShl ? shift_left(l, words, amount) : shift_right(l, words, amount, opcode == LLVMAShr);
}

/* Each bit of the amount chooses, by a mask, between the value and its shift by that bit's weight. */
static Words shift_in_steps(Lowering *l, LLVMOpcode opcode, Words words, Operand amount) {
    for (unsigned bit = 0; 1U << bit < words.count * WORD_BITS; bit++) {
        Operand mask = build_extend(l->builder, binary(l, OP_iushr, amount, constant(bit)), 1, true);
        Words change = word_by_word(l, OP_ixor, words, shift_by(l, opcode, words, 1U << bit));
        for (unsigned i = 0; i < words.count; i++) {
            change.word[i] = binary(l, OP_iand, change.word[i], mask);
        }
        words = word_by_word(l, OP_ixor, words, change);
    }
    return words;
}

static Words shift(Lowering *l, LLVMValueRef value, unsigned on_word, unsigned on_long) {
    LLVMOpcode opcode = value_opcode(value);
    LLVMValueRef shifted = LLVMGetOperand(value, 0);
    Words words = opcode == LLVMShl ? words_of(l, shifted) : extended_words(l, shifted, opcode == LLVMAShr);
    /* The instructions use only the amount's low five or six bits. */
    LLVMValueRef by = LLVMGetOperand(value, 1);
    Operand amount = value_bits(l, by) < 8 ? extended_words(l, by, false).word[0] : word_of(l, by);
    if (amount.kind == OPERAND_CONSTANT) {
        return shift_by(l, opcode, words, amount.value);
    }
    if (words.count == 1) {
        return one_word(l, binary(l, on_word, words.word[0], amount));
    }
    return words.count == 2 ? machine_words(l, on_long, words, one_word(l, amount))
                            : shift_in_steps(l, opcode, words, amount);
}

Words lower_integer_binary(Lowering *l, LLVMValueRef value) {
    LLVMOpcode opcode = value_opcode(value);
    switch (opcode) {
    case LLVMUDiv:
    case LLVMSDiv:
    case LLVMURem:
    case LLVMSRem:
        return divide(l, value, opcode == LLVMSDiv || opcode == LLVMSRem, opcode == LLVMURem || opcode == LLVMSRem);
    case LLVMShl:
        return shift(l, value, OP_ishl, OP_lshl);
    case LLVMLShr:
        return shift(l, value, OP_iushr, OP_lushr);
    case LLVMAShr:
        return shift(l, value, OP_ishr, OP_lshr);
    default:
        break;
    }
    Words left = words_of(l, LLVMGetOperand(value, 0)), right = words_of(l, LLVMGetOperand(value, 1));
    switch (opcode) {
    case LLVMAdd:
    case LLVMSub:
        return add(l, left, right, opcode == LLVMSub);
    case LLVMMul:
        return multiply(l, left, right);
    default:
        return word_by_word(l, opcode == LLVMAnd ? OP_iand : opcode == LLVMOr ? OP_ior : OP_ixor, left, right);
    }
}

static Condition predicate_condition(LLVMIntPredicate predicate) {
    static const Relation relations[] = {EQUAL,      NOT_EQUAL, GREATER,       GREATER_EQUAL, LESS,
                                         LESS_EQUAL, GREATER,   GREATER_EQUAL, LESS,          LESS_EQUAL};
    return (Condition){.relation = relations[predicate - LLVMIntEQ], .is_unsigned = predicate < LLVMIntSGT};
}

bool already_sign_extended(Lowering *l, LLVMValueRef value) {
    unsigned bits = value_bits(l, value);
    return bits < WORD_BITS && bits > 1 && signed_bits(word_of(l, value)) <= bits;
}

Operand words_differ(Lowering *l, Words left, Words right) {
    Operand result = constant(0);
    for (unsigned i = 0; i < left.count; i++) {
        result = binary(l, OP_ior, result, binary(l, OP_ixor, left.word[i], right.word[i]));
    }
    return result;
}

/* A word that compares with 0 as `left` does with `right`. */
static Operand compare_words(Lowering *l, Condition condition, Words left, Words right) {
    if (condition.relation <= NOT_EQUAL) {
        return words_differ(l, left, right);
    }
    if (left.count == 2 && !condition.is_unsigned) {
        return machine_words(l, OP_lcmp, left, right).word[0];
    }
    Operand result = constant(0);
    for (unsigned i = left.count; i-- > 0;) {
        Operand bias = constant(i == left.count - 1 && !condition.is_unsigned ? SIGN_BIT : 0);
        Operand biased = binary(l, OP_ixor, left.word[i], bias);
        Operand order = binary(l, OP_iucmp, biased, binary(l, OP_ixor, right.word[i], bias));
        /* Doubling outweighs the lower word's order; the sum is cut back to -1, 0 or 1 before it can overflow. */
        result = binary(l, OP_iadd, binary(l, OP_ishl, result, constant(1)), order);
        if (i > 0 && i % 16 == 0) {
            result = machine_words(l, OP_lcmp, resize_words(l, one_word(l, result), 2, true), new_words(l, 2)).word[0];
        }
    }
    return result;
}

Condition integer_condition(Lowering *l, LLVMValueRef comparison) {
    Condition condition = predicate_condition(LLVMGetICmpPredicate(comparison));
    LLVMValueRef a = LLVMGetOperand(comparison, 0), b = LLVMGetOperand(comparison, 1);
    /* Sign extension keeps the unsigned order too. */
    bool extends_sign = !condition.is_unsigned || (already_sign_extended(l, a) && already_sign_extended(l, b));
    Words left = extended_words(l, a, extends_sign), right = extended_words(l, b, extends_sign);
    if (left.count > 1) {
        return (Condition){condition.relation, false, compare_words(l, condition, left, right), constant(0)};
    }
    condition.left = left.word[0];
    condition.right = right.word[0];
    return condition;
}
