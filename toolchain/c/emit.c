/* Emits a function: its entry, its statements, its jumps and its exits. */
#include "toolchain/c/emit.h"

#include "cpu/traps.h"
#include "toolchain/c/passes.h"

/* Moving OPTOP by arithmetic takes as long as this many pushes or pops. */
enum { OPTOP_CHANGE_CYCLES = 4 };
/* The core fetches so many aligned bytes in a cycle. A jump to the last of them leaves the decoder short. */
enum { FETCH_BYTES = 8 };
/* The least frequency, for each entry to the function, of a block that is worth its padding. */
#define WORTH_ALIGNING 0.1

static bool overflows(const Function *function) { return function->slot_count > LOCAL_SLOTS; }

/* to = from + offset, given the registers' read and write instructions. */
static void set_register(Emitter *e, unsigned write_to, unsigned read_from, int32_t offset) {
    code_op(e->code, read_from);
    emit_offset(e, offset);
    code_op(e->code, write_to);
}

static void grow_to(Emitter *e, unsigned slots) {
    if (slots > e->height.slots + OPTOP_CHANGE_CYCLES) {
        set_register(e, OP_write_optop, OP_read_optop, -(int32_t)(slots - e->height.slots) * WORD_BYTES);
        e->height.slots = slots;
    }
    for (; e->height.slots < slots; e->height.slots++) {
        code_op(e->code, OP_iconst_0);
    }
}

static bool emit_increment(Emitter *e, const Node *node) {
    if (node->kind != NODE_MACHINE || node->opcode != OP_iadd || node->operand_count != 2) {
        return false;
    }
    bool constant_first = node->operands[0].kind == OPERAND_CONSTANT;
    Operand old = node->operands[constant_first], step = node->operands[!constant_first];
    int slot = node->results[0]->slot;
    if (old.kind != OPERAND_VARIABLE || old.variable->slot != slot || slot >= LOCAL_SLOTS ||
        step.kind != OPERAND_CONSTANT || (int32_t)step.value != (int8_t)step.value) {
        return false;
    }
    code_op_u8_u8(e->code, OP_iinc, slot, step.value & 0xff);
    return true;
}

/* Whether the results can stay where the node pushes them, as new slots. */
static bool makes_slots(const Emitter *e, const Node *node) {
    for (unsigned i = 0; i < node->result_count; i++) {
        int slot = node->results[i]->slot;
        if (slot != node->results[0]->slot + (int)i || slot < (int)e->height.slots || slot >= LOCAL_SLOTS) {
            return false;
        }
    }
    return node->result_count > 0 && e->height.is_exact;
}

static void emit_statement(Emitter *e, const Node *node) {
    Operand first = node->operand_count ? node->operands[0] : constant(0);
    if (node->kind == NODE_COPY && first.kind == OPERAND_VARIABLE && first.variable->slot == node->results[0]->slot &&
        slots_written(node) <= e->height.slots) {
        return;
    }
    emit_origin(e, node->origin);
    if (makes_slots(e, node)) {
        grow_to(e, node->results[0]->slot);
        emit_tree(e, node);
        e->height.slots += node->result_count;
        return;
    }
    grow_to(e, slots_written(node));
    if (!emit_increment(e, node)) {
        emit_tree(e, node);
        for (unsigned i = node->result_count; i-- > 0;) {
            emit_store_slot(e, node->results[i]->slot);
        }
    }
}

static void release_overflow(Emitter *e) {
    if (overflows(e->function)) {
        code_load_local(e->code, function_entry_slots(e->function));
        code_op(e->code, OP_write_global0);
    }
}

static bool has_no_locals(const Emitter *e) {
    return e->height.is_exact && e->height.slots == function_entry_slots(e->function);
}

static void emit_return(Emitter *e, const Node *node) {
    if (e->function->kind == FUNCTION_SPLICE) {
        emit_operands(e, node);
        code_op(e->code, node->operand_count ? OP_return1 : OP_return0);
        return;
    }
    const Operand *result = node->operands;
    if (node->operand_count == 1 && result->kind == OPERAND_TREE && result->tree->kind == NODE_CALL) {
        emit_call(e, result->tree);
        emit_origin(e, node->origin);
    } else {
        emit_operands(e, node);
        for (unsigned i = 0; i < pushed_words(node); i++) {
            code_op(e->code, OP_write_global1 + i);
        }
    }
    release_overflow(e);
    /* These two fold with return0, which pops would not. */
    for (unsigned i = 0; i < CALL_SAVED_WORDS && !has_no_locals(e); i++) {
        code_load_local(e->code, e->function->parameter_words + i);
    }
    code_op(e->code, OP_return0);
}

/* priv_ret_from_trap takes the saved words from FRAME, and leaves the stack as it is above VARS. */
static void keep_words(Emitter *e, unsigned kept_words) {
    if (kept_words == e->function->parameter_words + 1) {
        set_register(e, OP_write_vars, OP_read_frame, 0);
    } else if (kept_words > 0) {
        set_register(e, OP_write_vars, OP_read_vars, -(int32_t)kept_words * WORD_BYTES);
    }
}

static void emit_trap_return(Emitter *e, const Node *node) {
    unsigned results = pushed_words(node), operands = e->function->parameter_words;
    /* A result longer than the operands lands on the saved words, so these are copied to the top of the stack. */
    bool moves_frame = results > operands;
    for (unsigned i = 0; moves_frame && i < TRAP_SAVED_WORDS; i++) {
        code_load_local(e->code, operands + i);
    }
    emit_operands(e, node);
    for (unsigned i = results; i-- > 0;) {
        code_store_local(e->code, i);
    }
    release_overflow(e);
    keep_words(e, results);
    if (moves_frame) {
        set_register(e, OP_write_frame, OP_read_optop, WORD_BYTES - TRAP_FRAME_FRAME);
    }
    code_op(e->code, OP_priv_ret_from_trap);
}

/* The next handler expects the stack as the trap left it. */
static void emit_trap_jump(Emitter *e, const Node *node) {
    release_overflow(e);
    unsigned locals = e->height.slots - function_entry_slots(e->function);
    if (!e->height.is_exact || locals > 2 * OPTOP_CHANGE_CYCLES) {
        set_register(e, OP_write_optop, OP_read_frame, TRAP_FRAME_FRAME - WORD_BYTES);
        locals = 0;
    }
    for (; locals > 0; locals -= MIN(locals, 2)) {
        code_op(e->code, locals > 1 ? OP_pop2 : OP_pop);
    }
    code_jump(e->code, node->operands[0].symbol);
}

static void jump_unless_next(Emitter *e, const Block *target, const Block *next) {
    if (target != next) {
        code_branch(e->code, OP_goto, e->labels[target->index]);
    }
}

static void emit_branch(Emitter *e, const Block *block, const Block *next) {
    unsigned opcode = emit_comparison(e, block_terminator(block));
    /* If neither successor is next, the likelier one gets the branch and the other the goto after it. */
    bool inverts = block_successor(block, 0) == next ||
                   (block_successor(block, 1) != next && edge_frequency(block, 1) > edge_frequency(block, 0));
    code_branch(e->code, inverts ? code_opposite_branch(opcode) : opcode,
                e->labels[block_successor(block, inverts)->index]);
    jump_unless_next(e, block_successor(block, !inverts), next);
}

static void emit_table(Emitter *e, const Block *block) {
    guint count = block->successors->len;
    g_autofree Label *targets = g_new(Label, count);
    for (guint i = 0; i < count; i++) {
        targets[i] = e->labels[block_successor(block, i)->index];
    }
    emit_operands(e, block_terminator(block));
    code_tableswitch(e->code, block_terminator(block)->offset, count - 1, targets + 1, targets[0]);
}

static void emit_terminator(Emitter *e, const Block *block, const Block *next) {
    const Node *node = block_terminator(block);
    switch (node->kind) {
    case NODE_JUMP:
        jump_unless_next(e, block_successor(block, 0), next);
        break;
    case NODE_BRANCH:
        emit_branch(e, block, next);
        break;
    case NODE_TABLE:
        emit_table(e, block);
        break;
    case NODE_RETURN:
        emit_return(e, node);
        break;
    case NODE_TRAP_RETURN:
        emit_trap_return(e, node);
        break;
    case NODE_TRAP_RESUME:
        release_overflow(e);
        keep_words(e, e->function->parameter_words - node->offset);
        code_op(e->code, OP_priv_ret_from_trap);
        break;
    case NODE_TRAP_JUMP:
        emit_trap_jump(e, node);
        break;
    case NODE_SPLICE_LEAVE:
        code_op(e->code, OP_athrow);
        break;
    default: /* it traps if it is reached after all, and keeps the last call's return address inside the function */
        code_op(e->code, OP_breakpoint);
    }
}

/* Returns how many slots exist after it. */
static unsigned emit_entry(Emitter *e) {
    const Function *function = e->function;
    emit_origin(e, function->origin);
    if (function->kind == FUNCTION_HANDLER) {
        set_register(e, OP_write_vars, OP_read_frame, TRAP_FRAME_PSR + (int32_t)function->parameter_words * WORD_BYTES);
    }
    if (overflows(function)) {
        unsigned pairs = (function->slot_count - LOCAL_SLOTS + 1) / 2; /* which keep GLOBAL0 aligned */
        code_op(e->code, OP_read_global0);
        set_register(e, OP_write_global0, OP_read_global0, (int32_t)pairs * 2 * WORD_BYTES);
    }
    return function->kind == FUNCTION_SPLICE ? LOCAL_SLOTS : function_entry_slots(function) + overflows(function);
}

/* Padding costs no cycle where nothing falls through it. `previous` is NULL for the entry. */
static void align_if_jumped_to(Emitter *e, const Block *block, const Block *previous) {
    bool falls_in = previous && g_ptr_array_find(previous->successors, block, NULL);
    if (e->function->is_hot && !falls_in && block->frequency >= WORTH_ALIGNING) {
        code_align(e->code, FETCH_BYTES);
    }
}

void emit_function(const Function *function, Atom *atom, GHashTable *near) {
    g_autoptr(Code) code = code_new(atom);
    g_autofree Label *labels = g_new(Label, function->blocks->len);
    for (guint i = 0; i < function->blocks->len; i++) {
        labels[i] = code_label(code);
    }
    Emitter e = {.function = function, .code = code, .near = near, .labels = labels};
    align_if_jumped_to(&e, function->blocks->pdata[0], NULL);
    g_autofree BlockHeights *heights = plan_heights(function, emit_entry(&e));
    g_autoptr(GPtrArray) order = order_blocks(function);
    for (guint b = 0; b < order->len; b++) {
        const Block *block = order->pdata[b];
        if (b > 0) {
            align_if_jumped_to(&e, block, order->pdata[b - 1]);
        }
        code_bind(code, labels[block->index]);
        e.height = heights[block->index].on_entry;
        for (guint n = 0; n + 1 < block->nodes->len; n++) {
            emit_statement(&e, block_node(block, n));
        }
        emit_origin(&e, block_terminator(block)->origin);
        grow_to(&e, heights[block->index].on_exit);
        emit_terminator(&e, block, b + 1 < order->len ? order->pdata[b + 1] : NULL);
    }
    code_finish(code);
}
