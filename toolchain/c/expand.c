/* Rewrites LLVM's arithmetic intrinsics, at any width, as instructions that lowering knows. */
#include "toolchain/c/unit.h"

typedef struct {
    LLVMBuilderRef builder;
    LLVMValueRef call;
    LLVMValueRef x, y; /* the first two arguments */
    LLVMTypeRef type;  /* of x */
    unsigned bits;
} Expansion;

typedef struct Rule {
    const char *name;
    LLVMValueRef (*expand)(const Expansion *, const struct Rule *);
    int detail; /* an opcode, a predicate or a size */
    bool is_signed;
} Rule;

static LLVMValueRef number(LLVMValueRef like, int64_t value) {
    return LLVMConstInt(LLVMTypeOf(like), (uint64_t)value, true);
}

static LLVMValueRef op(const Expansion *e, LLVMOpcode opcode, LLVMValueRef left, LLVMValueRef right) {
    return LLVMBuildBinOp(e->builder, opcode, left, right, "");
}

static LLVMValueRef op_number(const Expansion *e, LLVMOpcode opcode, LLVMValueRef left, int64_t right) {
    return op(e, opcode, left, number(left, right));
}

static LLVMValueRef compare(const Expansion *e, LLVMIntPredicate predicate, LLVMValueRef left, LLVMValueRef right) {
    return LLVMBuildICmp(e->builder, predicate, left, right, "");
}

static LLVMValueRef choose(const Expansion *e, LLVMValueRef condition, LLVMValueRef if_true, LLVMValueRef if_false) {
    return LLVMBuildSelect(e->builder, condition, if_true, if_false, "");
}

static LLVMValueRef resize(const Expansion *e, LLVMValueRef value, unsigned bits, bool is_signed) {
    return LLVMBuildIntCast2(e->builder, value, LLVMIntTypeInContext(LLVMGetTypeContext(e->type), bits), is_signed, "");
}

static LLVMValueRef extreme(const Expansion *e, const Rule *rule) {
    return choose(e, compare(e, rule->detail, e->x, e->y), e->x, e->y);
}

static LLVMValueRef absolute(const Expansion *e, const Rule *rule) {
    (void)rule;
    LLVMValueRef sign = op_number(e, LLVMAShr, e->x, e->bits - 1);
    return op(e, LLVMSub, op(e, LLVMXor, e->x, sign), sign);
}

/* The second shift is done in two steps, so that neither reaches the width. */
static LLVMValueRef funnel_shift(const Expansion *e, const Rule *rule) {
    LLVMValueRef amount = LLVMGetOperand(e->call, 2);
    bool is_power_of_two = (e->bits & (e->bits - 1)) == 0;
    amount = is_power_of_two ? op_number(e, LLVMAnd, amount, e->bits - 1) : op_number(e, LLVMURem, amount, e->bits);
    LLVMOpcode toward = rule->detail, away = toward == LLVMShl ? LLVMLShr : LLVMShl;
    LLVMValueRef kept = toward == LLVMShl ? e->x : e->y, entering = toward == LLVMShl ? e->y : e->x;
    if (LLVMIsAConstantInt(amount) && !LLVMIsNull(amount)) {
        entering = op(e, away, entering, op(e, LLVMSub, number(amount, e->bits), amount));
    } else {
        entering = op_number(e, away, entering, 1);
        entering = op(e, away, entering, op(e, LLVMSub, number(amount, e->bits - 1), amount));
    }
    return op(e, LLVMOr, op(e, toward, kept, amount), entering);
}

static LLVMValueRef reverse(const Expansion *e, const Rule *rule) {
    unsigned piece = rule->detail;
    LLVMValueRef result = number(e->x, 0);
    for (unsigned low = 0; low < e->bits; low += piece) {
        LLVMValueRef part = op_number(e, LLVMAnd, op_number(e, LLVMLShr, e->x, low), (1 << piece) - 1);
        result = op(e, LLVMOr, op_number(e, LLVMShl, part, e->bits - piece - low), result);
    }
    return result;
}

static LLVMValueRef count_word(const Expansion *e, LLVMValueRef v) {
    v = op(e, LLVMSub, v, op_number(e, LLVMAnd, op_number(e, LLVMLShr, v, 1), 0x55555555));
    LLVMValueRef low_pairs = op_number(e, LLVMAnd, v, 0x33333333);
    v = op(e, LLVMAdd, low_pairs, op_number(e, LLVMAnd, op_number(e, LLVMLShr, v, 2), 0x33333333));
    v = op_number(e, LLVMAnd, op(e, LLVMAdd, v, op_number(e, LLVMLShr, v, 4)), 0x0f0f0f0f);
    v = op(e, LLVMAdd, v, op_number(e, LLVMLShr, v, 8));
    return op_number(e, LLVMAnd, op(e, LLVMAdd, v, op_number(e, LLVMLShr, v, 16)), 0x3f);
}

enum { ONES, LEADING_ZEROS, TRAILING_ZEROS };

/* Zeros are counted by making them the only ones. */
static LLVMValueRef count_bits(const Expansion *e, const Rule *rule) {
    LLVMValueRef value = e->x;
    if (rule->detail == TRAILING_ZEROS) {
        LLVMValueRef less = op_number(e, LLVMAdd, value, -1);
        value = op(e, LLVMAnd, less, op_number(e, LLVMXor, value, -1));
    } else if (rule->detail == LEADING_ZEROS) {
        for (unsigned shift = 1; shift < e->bits; shift *= 2) {
            value = op(e, LLVMOr, value, op_number(e, LLVMLShr, value, shift));
        }
        value = op_number(e, LLVMXor, value, -1);
    }
    LLVMValueRef total = resize(e, number(value, 0), 32, false);
    for (unsigned low = 0; low < e->bits; low += 32) {
        total = op(e, LLVMAdd, count_word(e, resize(e, op_number(e, LLVMLShr, value, low), 32, false)), total);
    }
    return resize(e, total, e->bits, false);
}

static LLVMValueRef overflows(const Expansion *e, const Rule *rule, LLVMValueRef result) {
    if (rule->detail == LLVMMul) {
        bool is_signed = rule->is_signed;
        unsigned wide = 2 * e->bits;
        LLVMValueRef x = resize(e, e->x, wide, is_signed);
        LLVMValueRef exact = op(e, LLVMMul, x, resize(e, e->y, wide, is_signed));
        return compare(e, LLVMIntNE, exact, resize(e, result, wide, is_signed));
    }
    if (!rule->is_signed) {
        return rule->detail == LLVMAdd ? compare(e, LLVMIntULT, result, e->x) : compare(e, LLVMIntULT, e->x, e->y);
    }
    LLVMValueRef other = op(e, LLVMXor, rule->detail == LLVMAdd ? result : e->x, e->y);
    return compare(e, LLVMIntSLT, op(e, LLVMAnd, op(e, LLVMXor, result, e->x), other), number(result, 0));
}

static LLVMValueRef checked(const Expansion *e, const Rule *rule) {
    LLVMValueRef result = op(e, rule->detail, e->x, e->y);
    LLVMValueRef pair = LLVMBuildInsertValue(e->builder, LLVMGetUndef(LLVMTypeOf(e->call)), result, 0, "");
    return LLVMBuildInsertValue(e->builder, pair, overflows(e, rule, result), 1, "");
}

static LLVMValueRef saturated(const Expansion *e, const Rule *rule) {
    LLVMValueRef result = op(e, rule->detail, e->x, e->y);
    LLVMValueRef limit = number(result, rule->detail == LLVMAdd ? -1 : 0);
    if (rule->is_signed) {
        LLVMValueRef largest = op_number(e, LLVMLShr, number(result, -1), 1);
        limit = op(e, LLVMXor, op_number(e, LLVMAShr, e->x, e->bits - 1), largest);
    }
    return choose(e, overflows(e, rule, result), limit, result);
}

/* -1, 0 or 1. */
static LLVMValueRef three_way(const Expansion *e, const Rule *rule) {
    LLVMValueRef differ = LLVMBuildZExt(e->builder, compare(e, LLVMIntNE, e->x, e->y), LLVMTypeOf(e->call), "");
    return choose(e, compare(e, rule->detail, e->x, e->y), number(e->call, -1), differ);
}

/* Each class of floating-point numbers is a range of their bits, read as an integer. The mask has a bit for each: the
 * two kinds of NaN, then from -infinity up to -0, then from +0 up to +infinity. */
static LLVMValueRef classify(const Expansion *e, const Rule *rule) {
    (void)rule;
    enum { MAGNITUDES = 6 };
    static const unsigned mask_bits[2][MAGNITUDES] = {{6, 7, 8, 9, 0, 1}, {5, 4, 3, 2, 0, 1}};
    uint64_t sign = UINT64_C(1) << (e->bits - 1), normal = UINT64_C(1) << (e->bits == 32 ? 23 : 52);
    uint64_t infinity = sign - normal, mask = LLVMConstIntGetZExtValue(e->y);
    uint64_t starts[MAGNITUDES + 1] = {0, 1, normal, infinity, infinity + 1, infinity + normal / 2, sign};
    LLVMValueRef bits =
        LLVMBuildBitCast(e->builder, e->x, LLVMIntTypeInContext(LLVMGetTypeContext(e->type), e->bits), "");
    LLVMValueRef result = number(e->call, 0);
    for (unsigned negative = 0; negative < 2; negative++) {
        for (unsigned first = 0, end; first < MAGNITUDES; first = end + 1) {
            for (end = first; end < MAGNITUDES && (mask >> mask_bits[negative][end] & 1);) {
                end++;
            }
            if (end > first) {
                LLVMValueRef start = LLVMConstInt(LLVMTypeOf(bits), starts[first] + negative * sign, false);
                LLVMValueRef size = LLVMConstInt(LLVMTypeOf(bits), starts[end] - starts[first], false);
                LLVMValueRef is_inside = compare(e, LLVMIntULT, op(e, LLVMSub, bits, start), size);
                result = LLVMIsNull(result) ? is_inside : op(e, LLVMOr, result, is_inside);
            }
        }
    }
    return result;
}

static const Rule rules[] = {
    {"smin", extreme, LLVMIntSLT, true},
    {"smax", extreme, LLVMIntSGT, true},
    {"umin", extreme, LLVMIntULT, false},
    {"umax", extreme, LLVMIntUGT, false},
    {"scmp", three_way, LLVMIntSLT, true},
    {"ucmp", three_way, LLVMIntULT, false},
    {"is.fpclass", classify, 0, false},
    {"abs", absolute, 0, true},
    {"fshl", funnel_shift, LLVMShl, false},
    {"fshr", funnel_shift, LLVMLShr, false},
    {"bswap", reverse, 8, false},
    {"bitreverse", reverse, 1, false},
    {"ctpop", count_bits, ONES, false},
    {"ctlz", count_bits, LEADING_ZEROS, false},
    {"cttz", count_bits, TRAILING_ZEROS, false},
    {"sadd.with.overflow", checked, LLVMAdd, true},
    {"uadd.with.overflow", checked, LLVMAdd, false},
    {"ssub.with.overflow", checked, LLVMSub, true},
    {"usub.with.overflow", checked, LLVMSub, false},
    {"smul.with.overflow", checked, LLVMMul, true},
    {"umul.with.overflow", checked, LLVMMul, false},
    {"sadd.sat", saturated, LLVMAdd, true},
    {"uadd.sat", saturated, LLVMAdd, false},
    {"ssub.sat", saturated, LLVMSub, true},
    {"usub.sat", saturated, LLVMSub, false},
};

/* 0 for a type that the core lacks, such as a vector. */
static unsigned number_bits(LLVMValueRef value) {
    switch (LLVMGetTypeKind(LLVMTypeOf(value))) {
    case LLVMIntegerTypeKind:
        return LLVMGetIntTypeWidth(LLVMTypeOf(value));
    case LLVMFloatTypeKind:
        return 32;
    case LLVMDoubleTypeKind:
        return 64;
    default:
        return 0;
    }
}

static void expand_call(LLVMBuilderRef builder, LLVMValueRef call) {
    for (const Rule *rule = rules; rule < rules + G_N_ELEMENTS(rules); rule++) {
        if (calls_intrinsic(call, rule->name) && number_bits(LLVMGetOperand(call, 0)) > 0) {
            LLVMValueRef x = LLVMGetOperand(call, 0);
            Expansion e = {builder, call, x, LLVMGetOperand(call, 1), LLVMTypeOf(x), number_bits(x)};
            LLVMPositionBuilderBefore(builder, call);
            LLVMReplaceAllUsesWith(call, rule->expand(&e, rule));
            LLVMInstructionEraseFromParent(call);
            return;
        }
    }
}

void expand_intrinsics(LLVMValueRef function) {
    LLVMBuilderRef builder = LLVMCreateBuilderInContext(LLVMGetTypeContext(LLVMTypeOf(function)));
    for (LLVMBasicBlockRef block = LLVMGetFirstBasicBlock(function); block; block = LLVMGetNextBasicBlock(block)) {
        for (LLVMValueRef next = LLVMGetFirstInstruction(block); next;) {
            LLVMValueRef instruction = next;
            next = LLVMGetNextInstruction(next);
            if (LLVMIsAIntrinsicInst(instruction)) {
                expand_call(builder, instruction);
            }
        }
    }
    LLVMDisposeBuilder(builder);
}
