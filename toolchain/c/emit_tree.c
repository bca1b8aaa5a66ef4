/* Emits expressions, in an order that folds: up to two pushes of locals or short constants share the cycle of the
 * operation that follows them. */
#include "toolchain/c/emit.h"

void emit_origin(Emitter *e, CodeOrigin origin) {
    if (origin.place != e->origin.place) {
        code_mark_line(e->code, origin.place);
    }
    if (origin.account != e->origin.account) {
        code_mark_account(e->code, origin.account);
    }
    e->origin = origin;
}

void emit_offset(Emitter *e, int32_t offset) {
    if (offset != 0) {
        code_push_int(e->code, offset);
        code_op(e->code, OP_iadd);
    }
}

static void push_overflow_address(Emitter *e, int slot) {
    code_load_local(e->code, function_entry_slots(e->function));
    emit_offset(e, (slot - LOCAL_SLOTS) * WORD_BYTES);
}

static void load_slot(Emitter *e, int slot) {
    if (slot < LOCAL_SLOTS) {
        code_load_local(e->code, slot);
    } else {
        push_overflow_address(e, slot);
        code_op(e->code, OP_load_word);
    }
}

void emit_store_slot(Emitter *e, int slot) {
    if (slot < LOCAL_SLOTS) {
        code_store_local(e->code, slot);
    } else {
        push_overflow_address(e, slot);
        code_op(e->code, OP_store_word);
    }
}

static bool is_near(const Emitter *e, Operand address) {
    gpointer size;
    return g_hash_table_lookup_extended(e->near, address.symbol, NULL, &size) &&
           address.value < MAX(GPOINTER_TO_UINT(size), 1);
}

static bool is_local(Operand operand) {
    return operand.kind == OPERAND_VARIABLE && operand.variable->slot < LOCAL_SLOTS;
}

/* Whether one foldable instruction pushes the operand. */
static bool folds(const Emitter *e, Operand operand) {
    return is_local(operand) || (operand.kind == OPERAND_ADDRESS && is_near(e, operand)) || is_short_constant(operand);
}

static bool is_load(Operand operand) { return operand.kind == OPERAND_TREE && operand.tree->kind == NODE_LOAD; }

static bool only_reads(Operand operand) {
    if (operand.kind != OPERAND_TREE) {
        return true;
    }
    bool reads = (operand.tree->effects & ~EFFECT_READS) == 0;
    for (unsigned i = 0; i < operand.tree->operand_count; i++) {
        reads &= only_reads(operand.tree->operands[i]);
    }
    return reads;
}

/* Whether two operands had better be pushed the other way round. */
static bool should_swap(const Emitter *e, Operand first, Operand second) {
    /* Using a loaded word at once stalls for a cycle. */
    if (first.kind == OPERAND_TREE && second.kind == OPERAND_TREE) {
        return is_load(second) && !is_load(first) && only_reads(first) && only_reads(second);
    }
    if (folds(e, first) && folds(e, second)) {
        return first.kind == OPERAND_CONSTANT; /* imul is quicker with the small factor on top */
    }
    return folds(e, first) || (first.kind != OPERAND_TREE && second.kind == OPERAND_TREE);
}

static void push(Emitter *e, const Node *user, Operand operand) {
    if (operand.kind == OPERAND_TREE) {
        emit_tree(e, operand.tree);
    }
    emit_origin(e, user->origin);
    if (operand.kind == OPERAND_CONSTANT) {
        code_push_int(e->code, (int32_t)operand.value);
    } else if (operand.kind == OPERAND_ADDRESS) {
        code_push_address(e->code, operand.symbol, operand.value, is_near(e, operand));
    } else if (operand.kind == OPERAND_VARIABLE) {
        load_slot(e, operand.variable->slot);
    }
}

void emit_operands(Emitter *e, const Node *node) {
    for (unsigned i = 0; i < node->operand_count; i++) {
        push(e, node, node->operands[i]);
    }
    emit_origin(e, node->origin);
}

/* Returns whether it has pushed them the other way round. */
static bool push_either_way(Emitter *e, const Node *node) {
    if (node->operand_count != 2 || !should_swap(e, node->operands[0], node->operands[1])) {
        emit_operands(e, node);
        return false;
    }
    push(e, node, node->operands[1]);
    push(e, node, node->operands[0]);
    return true;
}

unsigned emit_comparison(Emitter *e, const Node *branch) {
    Relation relation = branch->opcode - OP_if_icmpeq;
    Operand left = branch->operands[0];
    if (branch->operand_count != 2 || !is_constant(branch->operands[1], 0)) {
        return OP_if_icmpeq + (push_either_way(e, branch) ? relation_mirrored(relation) : relation);
    }
    if (left.kind == OPERAND_TREE && left.tree->kind == NODE_MACHINE && left.tree->opcode == OP_iucmp) {
        relation = push_either_way(e, left.tree) ? relation_mirrored(relation) : relation;
        code_op(e->code, OP_iucmp);
        emit_origin(e, branch->origin);
    } else {
        push(e, branch, left);
    }
    return OP_ifeq + relation;
}

static unsigned index_form(unsigned opcode) {
    switch (opcode) {
    case OP_load_word:
        return OP_load_word_index;
    case OP_load_short:
        return OP_load_short_index;
    case OP_load_char:
        return OP_load_char_index;
    case OP_load_byte:
        return OP_load_byte_index;
    case OP_load_ubyte:
        return OP_load_ubyte_index;
    case OP_store_word:
        return OP_store_word_index;
    case OP_store_short:
        return OP_store_short_index;
    default:
        return OP_store_byte_index;
    }
}

static void emit_access(Emitter *e, const Node *node) {
    Operand base = node->operands[node->operand_count - 1];
    /* The _index forms never fold, whereas two pushes and a plain store take one cycle. */
    bool folds_whole = node->kind == NODE_STORE && node->offset == 0 && folds(e, node->operands[0]);
    if (!is_local(base) || folds_whole) {
        emit_operands(e, node);
        emit_offset(e, node->offset);
        code_op(e->code, node->opcode);
        return;
    }
    if (node->kind == NODE_STORE) {
        push(e, node, node->operands[0]);
    }
    emit_origin(e, node->origin);
    code_op_u8_u8(e->code, index_form(node->opcode), base.variable->slot,
                  (uint8_t)(node->offset / (int32_t)access_bytes(node->opcode)));
}

void emit_call(Emitter *e, const Node *call) {
    emit_operands(e, call);
    code_push_int(e->code, (int32_t)pushed_words(call) + 1); /* this count is counted too */
    code_op(e->code, OP_call);
}

void emit_tree(Emitter *e, const Node *node) {
    switch (node->kind) {
    case NODE_MACHINE:
        if (opcode_commutes(node->opcode)) {
            push_either_way(e, node);
        } else {
            emit_operands(e, node);
        }
        code_op(e->code, node->opcode);
        break;
    case NODE_LOAD:
    case NODE_STORE:
        emit_access(e, node);
        break;
    case NODE_CALL:
        emit_call(e, node);
        for (unsigned i = node->result_count; i-- > 0;) {
            code_op(e->code, OP_read_global1 + i);
        }
        break;
    case NODE_ASSEMBLY:
        emit_operands(e, node);
        assembly_emit(node->assembly, e->code);
        break;
    default:
        emit_operands(e, node);
    }
}
