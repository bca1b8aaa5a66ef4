#include "toolchain/c/build.h"

Node *build_node(Builder *builder, NodeKind kind, const Operand *operands, unsigned count, unsigned results) {
    Function *function = builder->function;
    Node *node = function_allocate(function, sizeof *node + count * sizeof(Operand) + results * sizeof(Variable *));
    *node = (Node){.kind = kind, .origin = builder->origin, .operand_count = count, .result_count = results};
    node->operands = (Operand *)(node + 1);
    node->results = (Variable **)(node->operands + count);
    for (unsigned i = 0; i < count; i++) {
        node->operands[i] = operands[i];
    }
    for (unsigned i = 0; i < results; i++) {
        node->results[i] = function_add_variable(function);
        node->results[i]->definition = node;
    }
    g_ptr_array_add(builder->block->nodes, node);
    return node;
}

Node *build_machine(Builder *builder, unsigned opcode, const Operand *operands, unsigned count) {
    Node *node = build_node(builder, NODE_MACHINE, operands, count, opcode_info(opcode)->pushes);
    node->opcode = opcode;
    return node;
}

void build_assign(Builder *builder, Variable *variable, Operand value) {
    Node *node = build_node(builder, NODE_COPY, &value, 1, 0);
    node->results = function_allocate(builder->function, sizeof *node->results);
    node->results[0] = variable;
    node->result_count = 1;
}

Operand build_copy(Builder *builder, Operand value) {
    return in_variable(build_node(builder, NODE_COPY, &value, 1, 1)->results[0]);
}

static unsigned bit_length(uint32_t value) { return value ? g_bit_storage(value) : 0; }

unsigned unsigned_bits(Operand operand) {
    if (operand.kind == OPERAND_CONSTANT) {
        return bit_length(operand.value);
    }
    return operand.kind == OPERAND_VARIABLE ? operand.variable->unsigned_bits : WORD_BITS;
}

unsigned signed_bits(Operand operand) {
    if (operand.kind == OPERAND_CONSTANT) {
        return bit_length(operand.value & SIGN_BIT ? ~operand.value : operand.value) + 1;
    }
    unsigned known = operand.kind == OPERAND_VARIABLE ? operand.variable->signed_bits : WORD_BITS;
    return MIN(known, unsigned_bits(operand) + 1);
}

static Operand with_bits(Variable *variable, unsigned as_unsigned, unsigned as_signed) {
    variable->unsigned_bits = MIN(as_unsigned, WORD_BITS);
    variable->signed_bits = MIN(as_signed, WORD_BITS);
    return in_variable(variable);
}

/* The result of a binary node, with what follows about its size from its operands'. */
static Operand sized_result(const Node *node) {
    Operand left = node->operands[0], right = node->operands[1];
    unsigned a = unsigned_bits(left), b = unsigned_bits(right), widest = MAX(signed_bits(left), signed_bits(right));
    bool known_shift = right.kind == OPERAND_CONSTANT;
    unsigned shift = known_shift ? right.value % WORD_BITS : 0;
    Variable *result = node->results[0];
    switch (node->opcode) {
    case OP_iand:
        return with_bits(result, MIN(a, b), widest);
    case OP_ior:
    case OP_ixor:
        return with_bits(result, MAX(a, b), widest);
    case OP_iadd:
        return with_bits(result, MAX(a, b) + 1, widest + 1);
    case OP_isub:
        return with_bits(result, WORD_BITS, widest + 1);
    case OP_imul:
        return with_bits(result, a + b, WORD_BITS);
    case OP_ishl:
        return known_shift ? with_bits(result, a + shift, signed_bits(left) + shift) : in_variable(result);
    case OP_iushr:
        return with_bits(result, MAX(a, shift) - shift, WORD_BITS);
    case OP_ishr:
        return with_bits(result, a, MAX(signed_bits(left), shift + 1) - shift);
    case OP_iucmp:
        return with_bits(result, WORD_BITS, 2);
    default:
        return in_variable(result);
    }
}

static bool fold_constants(unsigned opcode, uint32_t a, uint32_t b, uint32_t *result) {
    unsigned shift = b % WORD_BITS;
    switch (opcode) {
    case OP_iadd:
        *result = a + b;
        return true;
    case OP_imul:
        *result = a * b;
        return true;
    case OP_iand:
        *result = a & b;
        return true;
    case OP_ior:
        *result = a | b;
        return true;
    case OP_ixor:
        *result = a ^ b;
        return true;
    case OP_ishl:
        *result = a << shift;
        return true;
    case OP_iushr:
        *result = a >> shift;
        return true;
    case OP_ishr:
        *result = a & SIGN_BIT ? ~(~a >> shift) : a >> shift;
        return true;
    case OP_iucmp:
        *result = (a > b) - (a < b);
        return true;
    default:
        return false;
    }
}

Operand split_offset(Operand operand, uint32_t *offset) {
    const Node *sum = operand.kind == OPERAND_VARIABLE ? operand.variable->definition : NULL;
    bool is_sum = sum && sum->kind == NODE_MACHINE && sum->opcode == OP_iadd;
    *offset = 0;
    if (is_sum && sum->operands[1].kind == OPERAND_CONSTANT) {
        *offset = sum->operands[1].value;
        return sum->operands[0];
    }
    return operand;
}

static Operand plain_binary(Builder *builder, unsigned opcode, Operand left, Operand right) {
    return sized_result(build_machine(builder, opcode, (Operand[]){left, right}, 2));
}

Operand build_offset(Builder *builder, Operand base, uint32_t offset) {
    if (base.kind != OPERAND_VARIABLE || offset == 0) {
        base.value += offset;
        return base;
    }
    uint32_t earlier;
    base = split_offset(base, &earlier);
    return earlier + offset == 0 ? base : plain_binary(builder, OP_iadd, base, constant(earlier + offset));
}

static bool is_power_of_two(uint32_t value) { return value && !(value & (value - 1)); }

/* imul takes up to 18 cycles; a shift takes one. */
static Operand multiply(Builder *builder, Operand value, uint32_t factor) {
    uint32_t lowest = factor & -factor;
    if (factor == lowest) {
        return factor ? build_binary(builder, OP_ishl, value, constant(bit_length(factor) - 1)) : constant(0);
    }
    if (is_power_of_two(factor - lowest) || is_power_of_two(factor + lowest)) {
        bool adds = is_power_of_two(factor - lowest);
        Operand larger = multiply(builder, value, adds ? factor - lowest : factor + lowest);
        return build_binary(builder, adds ? OP_iadd : OP_isub, larger, multiply(builder, value, lowest));
    }
    return plain_binary(builder, OP_imul, value, constant(factor));
}

static Operand mask(Builder *builder, Operand value, uint32_t bits) {
    uint32_t possible = (UINT64_C(1) << unsigned_bits(value)) - 1;
    if ((bits & possible) == 0 || (bits & possible) == possible) {
        return bits & possible ? value : constant(0);
    }
    if (bits == UINT16_MAX) {
        return with_bits(build_machine(builder, OP_i2c, &value, 1)->results[0], 16, WORD_BITS);
    }
    return plain_binary(builder, OP_iand, value, constant(bits));
}

static Operand binary_with_constant(Builder *builder, unsigned opcode, Operand left, uint32_t right) {
    switch (opcode) {
    case OP_iadd:
        return build_offset(builder, left, right);
    case OP_isub:
        return build_offset(builder, left, -right);
    case OP_imul:
        return multiply(builder, left, right);
    case OP_iand:
        return mask(builder, left, right);
    case OP_ior:
    case OP_ixor:
    case OP_ishl:
    case OP_ishr:
    case OP_iushr:
        return right == 0 ? left : plain_binary(builder, opcode, left, constant(right));
    default:
        return plain_binary(builder, opcode, left, constant(right));
    }
}

Operand build_binary(Builder *builder, unsigned opcode, Operand left, Operand right) {
    uint32_t folded;
    if (left.kind == OPERAND_CONSTANT && right.kind == OPERAND_CONSTANT) {
        if (fold_constants(opcode, left.value, right.value, &folded)) {
            return constant(folded);
        }
    } else if (left.kind == OPERAND_CONSTANT && opcode_commutes(opcode)) {
        return binary_with_constant(builder, opcode, right, left.value);
    }
    if (right.kind == OPERAND_CONSTANT) {
        return binary_with_constant(builder, opcode, left, right.value);
    }
    if (opcode == OP_isub && is_constant(left, 0)) {
        return with_bits(build_machine(builder, OP_ineg, &right, 1)->results[0], WORD_BITS, signed_bits(right) + 1);
    }
    return plain_binary(builder, opcode, left, right);
}

static Node *build_access(Builder *builder, NodeKind kind, unsigned opcode, Operand *operands, unsigned count) {
    Operand address = operands[count - 1];
    uint32_t offset;
    operands[count - 1] = split_offset(address, &offset);
    Node *node = build_node(builder, kind, operands, count, kind == NODE_LOAD);
    node->opcode = opcode;
    node->offset = (int32_t)offset;
    if (!offset_fits_index(node)) {
        node->operands[count - 1] = address;
        node->offset = 0;
    }
    return node;
}

Operand build_load(Builder *builder, unsigned opcode, Operand address, bool is_volatile) {
    Node *node = build_access(builder, NODE_LOAD, opcode, &address, 1);
    node->effects = EFFECT_READS | (is_volatile ? EFFECT_ORDERED : 0);
    unsigned bits = 8 * access_bytes(opcode);
    bool is_signed = opcode == OP_load_byte || opcode == OP_load_short;
    return with_bits(node->results[0], is_signed ? WORD_BITS : bits, is_signed ? bits : WORD_BITS);
}

void build_store(Builder *builder, unsigned opcode, Operand address, Operand value, bool is_volatile) {
    Node *node = build_access(builder, NODE_STORE, opcode, (Operand[]){value, address}, 2);
    node->effects = EFFECT_WRITES | (is_volatile ? EFFECT_ORDERED : 0);
}

Operand build_read_global(Builder *builder, unsigned number) {
    Node *node = build_machine(builder, OP_read_global0 + number, NULL, 0);
    node->effects = EFFECT_READS;
    return in_variable(node->results[0]);
}

void build_write_global(Builder *builder, unsigned number, Operand value) {
    build_machine(builder, OP_write_global0 + number, &value, 1)->effects = EFFECT_ALL;
}

Operand build_extend(Builder *builder, Operand operand, unsigned bits, bool is_signed) {
    if ((is_signed ? signed_bits(operand) : unsigned_bits(operand)) <= bits) {
        return operand;
    }
    if (!is_signed) {
        return build_binary(builder, OP_iand, operand, constant((1U << bits) - 1));
    }
    if (bits == 1 && unsigned_bits(operand) == 1) {
        Operand negated = build_binary(builder, OP_isub, constant(0), operand);
        return negated.kind == OPERAND_VARIABLE ? with_bits(negated.variable, WORD_BITS, 1) : negated;
    }
    if ((bits == 8 || bits == 16) && operand.kind != OPERAND_CONSTANT) {
        return with_bits(build_machine(builder, bits == 8 ? OP_i2b : OP_i2s, &operand, 1)->results[0], WORD_BITS, bits);
    }
    Operand shift = constant(WORD_BITS - bits);
    return build_binary(builder, OP_ishr, build_binary(builder, OP_ishl, operand, shift), shift);
}

/* Prefers a constant on the right, 0 to other constants, and signed comparison, which the branches do themselves. */
static Condition simplify(Condition c) {
    if (c.left.kind == OPERAND_CONSTANT) {
        c = (Condition){relation_mirrored(c.relation), c.is_unsigned, c.right, c.left};
    }
    if (c.relation <= NOT_EQUAL || MAX(unsigned_bits(c.left), unsigned_bits(c.right)) < WORD_BITS) {
        c.is_unsigned = false;
    }
    if (!c.is_unsigned && c.relation == GREATER && is_constant(c.right, UINT32_MAX)) {
        return (Condition){GREATER_EQUAL, false, c.left, constant(0)};
    }
    if (!c.is_unsigned && c.relation == LESS && is_constant(c.right, 1)) {
        return (Condition){LESS_EQUAL, false, c.left, constant(0)};
    }
    return c;
}

/* A word whose sign bit says whether left < right. */
static Operand less_in_sign(Builder *builder, Operand left, Operand right, bool is_unsigned) {
    if (!is_unsigned && (is_constant(right, 0) || MAX(signed_bits(left), signed_bits(right)) < WORD_BITS)) {
        return build_binary(builder, OP_isub, left, right);
    }
    if (!is_unsigned && MAX(unsigned_bits(left), unsigned_bits(right)) == WORD_BITS) {
        left = build_binary(builder, OP_ixor, left, constant(SIGN_BIT));
        right = build_binary(builder, OP_ixor, right, constant(SIGN_BIT));
    }
    return build_binary(builder, OP_iucmp, left, right);
}

Operand build_flag(Builder *builder, Condition condition) {
    Condition c = simplify(condition);
    Operand flag;
    if (c.relation <= NOT_EQUAL) {
        bool is_flag = is_constant(c.right, 0) && unsigned_bits(c.left) <= 1;
        flag = is_flag ? c.left : build_binary(builder, OP_iucmp, c.left, c.right);
        flag = build_binary(builder, OP_iand, flag, constant(1));
    } else {
        bool swaps = c.relation >= GREATER;
        flag = less_in_sign(builder, swaps ? c.right : c.left, swaps ? c.left : c.right, c.is_unsigned);
        flag = build_binary(builder, OP_iushr, flag, constant(WORD_BITS - 1));
    }
    bool inverts = c.relation == EQUAL || c.relation == GREATER_EQUAL || c.relation == LESS_EQUAL;
    return build_binary(builder, OP_ixor, flag, constant(inverts));
}

void build_jump(Builder *builder, Block *target) {
    build_node(builder, NODE_JUMP, NULL, 0, 0);
    g_ptr_array_add(builder->block->successors, target);
}

/* Against a long bound with zeros below it, only the top bits matter, and a shift is quicker than the bound's push. */
static Condition compare_top_bits(Builder *builder, Condition c) {
    bool is_upper = c.relation == GREATER || c.relation == LESS_EQUAL;
    uint32_t bound = c.right.value + is_upper;
    if (c.right.kind != OPERAND_CONSTANT || is_short_constant(c.right) || bound == 0) {
        return c;
    }
    unsigned shift = g_bit_nth_lsf(bound, -1);
    if (shift == 0 || bound >> shift > INT16_MAX) {
        return c;
    }
    Operand top = build_binary(builder, OP_iushr, c.left, constant(shift));
    return (Condition){c.relation, false, top, constant((bound >> shift) - is_upper)};
}

void build_branch(Builder *builder, Condition condition, Block *if_true, Block *if_false, double probability) {
    Condition c = simplify(condition);
    c = c.is_unsigned ? compare_top_bits(builder, c) : c;
    if (c.is_unsigned) {
        c.left = build_binary(builder, OP_iucmp, c.left, c.right);
        c.right = constant(0);
    }
    build_node(builder, NODE_BRANCH, (Operand[]){c.left, c.right}, 2, 0)->opcode = OP_if_icmpeq + c.relation;
    g_ptr_array_add(builder->block->successors, if_true);
    g_ptr_array_add(builder->block->successors, if_false);
    builder->block->probability = probability;
}
