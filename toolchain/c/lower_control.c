/* Lowers branches, switches, selects, phis and returns.
 *
 * The core has no conditional move and no instruction that makes a flag, while a branch that falls through costs one
 * cycle. So selects, and the ands and ors that LLVM made of short-circuit tests, become branches again. */
#include "toolchain/c/lower.h"

#include <string.h>

/* tableswitch takes 15 cycles, and each comparison that fails takes one. */
enum { MAX_CHAIN_CASES = 8, MIN_TABLE_CASES = 24, MAX_TABLE_ENTRIES_PER_CASE = 3 };

static Words fresh_variables(Lowering *l, unsigned count) {
    Words words = new_words(l, count);
    for (unsigned i = 0; i < count; i++) {
        words.word[i] = in_variable(function_add_variable(l->builder->function));
    }
    return words;
}

static void assign_words(Lowering *l, Words variables, Words values) {
    for (unsigned i = 0; i < variables.count; i++) {
        build_assign(l->builder, variables.word[i].variable, values.word[i]);
    }
}

static Words copy_words(Lowering *l, Words words) {
    Words copy = new_words(l, words.count);
    for (unsigned i = 0; i < words.count; i++) {
        copy.word[i] = build_copy(l->builder, words.word[i]);
    }
    return copy;
}

/* The edges assign these and the phi copies them, so that phis that read each other see the old values. Most of the
 * copies are coalesced away. */
static Words arriving_words(Lowering *l, LLVMValueRef phi) {
    Words *words = g_hash_table_lookup(l->arriving, phi);
    if (!words) {
        words = function_allocate(l->builder->function, sizeof *words);
        *words = fresh_variables(l, type_words(l, LLVMTypeOf(phi)));
        g_hash_table_insert(l->arriving, phi, words);
    }
    return *words;
}

Words lower_phi(Lowering *l, LLVMValueRef phi) {
    Words words = copy_words(l, arriving_words(l, phi));
    trust_extension(words, value_bits(l, phi), LLVMGetTypeKind(LLVMTypeOf(phi)) == LLVMIntegerTypeKind, false);
    return words;
}

static LLVMValueRef incoming_value(LLVMValueRef phi, LLVMBasicBlockRef from) {
    unsigned i = 0;
    while (LLVMGetIncomingBlock(phi, i) != from) {
        i++;
    }
    return LLVMGetIncomingValue(phi, i);
}

static void branch_on(Lowering *l, LLVMValueRef flag, Block *if_true, Block *if_false, double probability);

/* Whether a phi is a flag that its block branches on at once. */
static bool decides_branch(LLVMValueRef phi) {
    LLVMValueRef next = phi;
    while (LLVMIsAPHINode(next)) {
        next = LLVMGetNextInstruction(next);
    }
    return LLVMIsABranchInst(next) && LLVMIsConditional(next) && LLVMGetCondition(next) == phi;
}

/* Branches, and assigns a constant on each side. thread_jumps then sends each straight to where it leads. */
static void arrive_by_branch(Lowering *l, LLVMValueRef phi, LLVMValueRef flag, Block *target) {
    Block *sides[] = {function_add_block(l->builder->function), function_add_block(l->builder->function)};
    branch_on(l, flag, sides[true], sides[false], UNKNOWN_PROBABILITY);
    for (unsigned truth = 0; truth < 2; truth++) {
        l->builder->block = sides[truth];
        assign_words(l, arriving_words(l, phi), one_word(l, constant(truth)));
        build_jump(l->builder, target);
    }
}

/* Where to jump for a successor of the terminator: a new block that feeds its phis, if it has any. */
static Block *edge_to(Lowering *l, LLVMValueRef terminator, unsigned successor) {
    LLVMBasicBlockRef from = LLVMGetInstructionParent(terminator), to = LLVMGetSuccessor(terminator, successor);
    LLVMValueRef phi = LLVMGetFirstInstruction(to);
    if (!LLVMIsAPHINode(phi)) {
        return block_for(l, to);
    }
    Block *here = l->builder->block, *edge = function_add_block(l->builder->function);
    l->builder->block = edge;
    LLVMValueRef decider = NULL;
    for (; LLVMIsAPHINode(phi); phi = LLVMGetNextInstruction(phi)) {
        if (decides_branch(phi) && LLVMIsAInstruction(incoming_value(phi, from))) {
            decider = phi;
        } else {
            Words value = extended_words(l, incoming_value(phi, from), false);
            assign_words(l, arriving_words(l, phi), value);
        }
    }
    if (decider) {
        arrive_by_branch(l, decider, incoming_value(decider, from), block_for(l, to));
    } else {
        build_jump(l->builder, block_for(l, to));
    }
    l->builder->block = here;
    return edge;
}

/* The weight that __builtin_expect gave a successor, or 0. */
static double branch_weight(const Lowering *l, LLVMValueRef value, unsigned successor) {
    unsigned kind = LLVMGetMDKindIDInContext(l->unit->context, "prof", strlen("prof"));
    LLVMValueRef weights = LLVMIsAInstruction(value) ? LLVMGetMetadata(value, kind) : NULL;
    unsigned count = weights ? LLVMGetMDNodeNumOperands(weights) : 0, first = 0;
    while (first < count && !LLVMIsAConstantInt(LLVMGetOperand(weights, first))) {
        first++; /* one or two labels come first */
    }
    if (first + successor >= count) {
        return 0;
    }
    return (double)LLVMConstIntGetZExtValue(LLVMGetOperand(weights, first + successor));
}

static double share(double part, double rest) { return part + rest > 0 ? part / (part + rest) : UNKNOWN_PROBABILITY; }

static double opposite(double probability) { return probability < 0 ? probability : 1 - probability; }

static bool has_one_use(LLVMValueRef value) {
    return LLVMGetFirstUse(value) && !LLVMGetNextUse(LLVMGetFirstUse(value));
}

static bool is_truth(LLVMValueRef value, bool truth) {
    return LLVMIsAConstantInt(value) && LLVMConstIntGetZExtValue(value) == truth;
}

/* Goes to `decided` if either flag equals `deciding`, which is true for an or and false for an and. */
static void short_circuit(Lowering *l, LLVMValueRef flags[2], bool deciding, Block *decided, Block *otherwise,
                          double probability) {
    Block *second = function_add_block(l->builder->function);
    Block *next[] = {second, otherwise};
    double chances[] = {probability / 2, probability / (2 - probability)};
    for (unsigned i = 0; i < 2; i++) {
        double chance = probability < 0 ? UNKNOWN_PROBABILITY : chances[i];
        l->builder->block = i ? second : l->builder->block;
        if (deciding) {
            branch_on(l, flags[i], decided, next[i], chance);
        } else {
            branch_on(l, flags[i], next[i], decided, opposite(chance));
        }
    }
}

static bool is_of_comparisons(LLVMValueRef flag) {
    for (int i = 0; i < LLVMGetNumOperands(flag); i++) {
        if (!LLVMIsAICmpInst(LLVMGetOperand(flag, i)) && !LLVMIsAConstantInt(LLVMGetOperand(flag, i))) {
            return false;
        }
    }
    return true;
}

/* Recognises an and or an or of two flags, which LLVM may write as a select. One with several uses is tested again at
 * each, if it is short. */
static bool is_logical(LLVMValueRef flag, LLVMValueRef flags[2], bool *is_or) {
    LLVMOpcode opcode = value_opcode(flag);
    if ((opcode != LLVMAnd && opcode != LLVMOr && opcode != LLVMSelect) ||
        !(has_one_use(flag) || is_of_comparisons(flag))) {
        return false;
    }
    *is_or = opcode == LLVMOr || (opcode == LLVMSelect && is_truth(LLVMGetOperand(flag, 1), true));
    flags[0] = LLVMGetOperand(flag, 0);
    flags[1] = LLVMGetOperand(flag, opcode == LLVMSelect && *is_or ? 2 : 1);
    return opcode != LLVMSelect || *is_or || is_truth(LLVMGetOperand(flag, 2), false);
}

/* A comparison is made again at each branch that uses it; its flag is removed if nothing else needs it. */
static void branch_on(Lowering *l, LLVMValueRef flag, Block *if_true, Block *if_false, double probability) {
    LLVMOpcode opcode = value_opcode(flag);
    LLVMValueRef flags[2];
    bool is_or;
    if (opcode == LLVMXor && is_truth(LLVMGetOperand(flag, 1), true)) {
        branch_on(l, LLVMGetOperand(flag, 0), if_false, if_true, opposite(probability));
    } else if (opcode == LLVMFreeze) {
        branch_on(l, LLVMGetOperand(flag, 0), if_true, if_false, probability);
    } else if (is_logical(flag, flags, &is_or)) {
        short_circuit(l, flags, is_or, is_or ? if_true : if_false, is_or ? if_false : if_true,
                      is_or ? probability : opposite(probability));
    } else if (opcode == LLVMICmp || (opcode == LLVMFCmp && has_one_use(flag))) {
        Condition condition = opcode == LLVMICmp ? integer_condition(l, flag) : float_condition(l, flag);
        build_branch(l->builder, condition, if_true, if_false, probability);
    } else {
        Condition condition = {NOT_EQUAL, false, extended_words(l, flag, false).word[0], constant(0)};
        build_branch(l->builder, condition, if_true, if_false, probability);
    }
}

/* Whether a value is probably in a variable already, which the select's result could then share. */
static bool is_held(LLVMValueRef value) {
    return LLVMIsAPHINode(value) || LLVMIsAArgument(value) || (LLVMIsAInstruction(value) && !has_one_use(value));
}

static void merge_known_bits(Words result, Words a, Words b) {
    for (unsigned i = 0; i < result.count; i++) {
        result.word[i].variable->unsigned_bits = MAX(unsigned_bits(a.word[i]), unsigned_bits(b.word[i]));
        result.word[i].variable->signed_bits = MAX(signed_bits(a.word[i]), signed_bits(b.word[i]));
    }
}

/* One value is assigned before the branch, and the other replaces it on one path. */
Words lower_select(Lowering *l, LLVMValueRef select) {
    LLVMValueRef flag = LLVMGetOperand(select, 0), a = LLVMGetOperand(select, 1), b = LLVMGetOperand(select, 2);
    if (value_bits(l, select) == 1 && (is_truth(a, true) || is_truth(b, false))) {
        Operand other = word_of(l, is_truth(a, true) ? b : a);
        return one_word(l, build_binary(l->builder, is_truth(a, true) ? OP_ior : OP_iand, word_of(l, flag), other));
    }
    double probability = share(branch_weight(l, select, 0), branch_weight(l, select, 1));
    bool starts_true = probability < 0 ? is_held(a) && !is_held(b) : probability > 0.5;
    Words first = words_of(l, starts_true ? a : b), second = words_of(l, starts_true ? b : a);
    Words chosen = fresh_variables(l, first.count);
    Block *replace = function_add_block(l->builder->function), *after = function_add_block(l->builder->function);
    assign_words(l, chosen, first);
    branch_on(l, flag, starts_true ? after : replace, starts_true ? replace : after, probability);
    l->builder->block = replace;
    assign_words(l, chosen, second);
    build_jump(l->builder, after);
    l->builder->block = after;
    Words result = copy_words(l, chosen);
    merge_known_bits(result, first, second);
    return result;
}

typedef struct {
    Words value;
    Block *target;
    double weight;
} Case;

typedef struct {
    Words value;
    Block *otherwise;
    double otherwise_weight;
    bool is_complete; /* the default cannot be reached */
} Switch;

static int32_t case_key(const Case *c) { return (int32_t)c->value.word[0].value; }

static gint by_key(gconstpointer a, gconstpointer b, gpointer unused) {
    (void)unused;
    return (case_key(a) > case_key(b)) - (case_key(a) < case_key(b));
}

static gint heaviest_first(gconstpointer a, gconstpointer b, gpointer unused) {
    (void)unused;
    double left = ((const Case *)a)->weight, right = ((const Case *)b)->weight;
    return (left < right) - (left > right);
}

static double total_weight(const Case *cases, unsigned count) {
    double total = 0;
    for (unsigned i = 0; i < count; i++) {
        total += cases[i].weight;
    }
    return total;
}

static void test_in_turn(Lowering *l, const Switch *s, Case *cases, unsigned count) {
    g_qsort_with_data(cases, (gint)count, sizeof *cases, heaviest_first, NULL);
    for (unsigned i = 0; i + s->is_complete < count; i++) {
        Condition equal = {EQUAL, false, s->value.word[0], cases[i].value.word[0]};
        if (s->value.count > 1) {
            equal.left = words_differ(l, s->value, cases[i].value);
            equal.right = constant(0);
        }
        Block *next = function_add_block(l->builder->function);
        double rest = total_weight(cases + i + 1, count - i - 1) + s->otherwise_weight;
        build_branch(l->builder, equal, cases[i].target, next, share(cases[i].weight, rest));
        l->builder->block = next;
    }
    build_jump(l->builder, s->is_complete && count > 0 ? cases[count - 1].target : s->otherwise);
}

static void jump_by_table(Lowering *l, const Switch *s, const Case *cases, unsigned count) {
    build_node(l->builder, NODE_TABLE, s->value.word, 1, 0)->offset = case_key(cases);
    GPtrArray *successors = l->builder->block->successors;
    g_ptr_array_add(successors, s->otherwise);
    for (const Case *next = cases; next < cases + count;) {
        bool is_case = (int64_t)case_key(next) - case_key(cases) == successors->len - 1;
        g_ptr_array_add(successors, is_case ? next++->target : s->otherwise);
    }
}

/* The cases are sorted by key. */
static void search_cases(Lowering *l, const Switch *s, Case *cases, unsigned count) {
    if (count <= MAX_CHAIN_CASES || s->value.count > 1) {
        test_in_turn(l, s, cases, count);
        return;
    }
    int64_t entries = (int64_t)case_key(&cases[count - 1]) - case_key(cases) + 1;
    if (count >= MIN_TABLE_CASES && entries <= (int64_t)count * MAX_TABLE_ENTRIES_PER_CASE) {
        jump_by_table(l, s, cases, count);
        return;
    }
    unsigned half = count / 2;
    Block *lower = function_add_block(l->builder->function), *upper = function_add_block(l->builder->function);
    build_branch(l->builder, (Condition){LESS, false, s->value.word[0], cases[half].value.word[0]}, lower, upper,
                 share(total_weight(cases, half), total_weight(cases + half, count - half)));
    l->builder->block = lower;
    search_cases(l, s, cases, half);
    l->builder->block = upper;
    search_cases(l, s, cases + half, count - half);
}

static void lower_switch(Lowering *l, LLVMValueRef terminator) {
    unsigned count = LLVMGetNumSuccessors(terminator) - 1;
    bool is_complete = LLVMIsAUnreachableInst(LLVMGetFirstInstruction(LLVMGetSuccessor(terminator, 0)));
    bool is_signed = already_sign_extended(l, LLVMGetOperand(terminator, 0));
    Switch s = {extended_words(l, LLVMGetOperand(terminator, 0), is_signed), edge_to(l, terminator, 0),
                is_complete ? 0 : MAX(branch_weight(l, terminator, 0), 1), is_complete};
    g_autofree Case *cases = g_new(Case, count);
    for (unsigned i = 0; i < count; i++) {
        cases[i] = (Case){extended_words(l, case_value(terminator, i + 1), is_signed), edge_to(l, terminator, i + 1),
                          MAX(branch_weight(l, terminator, i + 1), 1)};
    }
    g_qsort_with_data(cases, (gint)count, sizeof *cases, by_key, NULL);
    search_cases(l, &s, cases, count);
}

static void lower_return(Lowering *l, LLVMValueRef terminator) {
    Words words = new_words(l, 0);
    if (LLVMGetNumOperands(terminator) > 0) {
        LLVMValueRef value = LLVMGetOperand(terminator, 0);
        bool is_signed = has_attribute(l->source, LLVMAttributeReturnIndex, "signext");
        bool extends = is_signed || has_attribute(l->source, LLVMAttributeReturnIndex, "zeroext");
        words = extends ? extended_words(l, value, is_signed) : words_of(l, value);
    }
    check_result_size(l, words.count);
    lower_exit(l, l->builder->function->kind == FUNCTION_HANDLER ? NODE_TRAP_RETURN : NODE_RETURN, words);
}

void lower_terminator(Lowering *l, LLVMValueRef terminator) {
    switch (LLVMGetInstructionOpcode(terminator)) {
    case LLVMBr:
        if (LLVMIsConditional(terminator)) {
            Block *if_true = edge_to(l, terminator, 0), *if_false = edge_to(l, terminator, 1);
            branch_on(l, LLVMGetCondition(terminator), if_true, if_false,
                      share(branch_weight(l, terminator, 0), branch_weight(l, terminator, 1)));
        } else {
            build_jump(l->builder, edge_to(l, terminator, 0));
        }
        break;
    case LLVMSwitch:
        lower_switch(l, terminator);
        break;
    case LLVMRet:
        lower_return(l, terminator);
        break;
    case LLVMUnreachable:
        build_node(l->builder, NODE_UNREACHABLE, NULL, 0, 0);
        l->builder->block->cold = true;
        break;
    default:
        lower_fail(l, "computed goto and asm goto are not supported");
    }
}
