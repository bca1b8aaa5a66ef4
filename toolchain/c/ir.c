#include "toolchain/c/ir.h"

#include <string.h>

static void block_free(gpointer data) {
    Block *block = data;
    g_ptr_array_unref(block->nodes);
    g_ptr_array_unref(block->successors);
    g_ptr_array_unref(block->predecessors);
    g_free(block);
}

Function *function_new(const char *name, FunctionKind kind) {
    Function *function = g_new(Function, 1);
    *function = (Function){
        .name = name,
        .kind = kind,
        .blocks = g_ptr_array_new(),
        .variables = g_ptr_array_new(),
        .all_blocks = g_ptr_array_new_with_free_func(block_free),
        .assemblies = g_ptr_array_new_with_free_func((GDestroyNotify)assembly_free),
        .memory = g_ptr_array_new_with_free_func(g_free),
    };
    return function;
}

void function_free(Function *function) {
    if (!function) {
        return;
    }
    g_ptr_array_unref(function->blocks);
    g_ptr_array_unref(function->variables);
    g_ptr_array_unref(function->all_blocks);
    g_ptr_array_unref(function->assemblies);
    g_ptr_array_unref(function->memory);
    g_free(function);
}

void *function_allocate(Function *function, size_t size) {
    void *memory = g_malloc0(MAX(size, 1));
    g_ptr_array_add(function->memory, memory);
    return memory;
}

Block *function_add_block(Function *function) {
    Block *block = g_new(Block, 1);
    *block = (Block){.nodes = g_ptr_array_new(),
                     .successors = g_ptr_array_new(),
                     .predecessors = g_ptr_array_new(),
                     .probability = UNKNOWN_PROBABILITY};
    g_ptr_array_add(function->all_blocks, block);
    g_ptr_array_add(function->blocks, block);
    return block;
}

Variable *function_add_variable(Function *function) {
    Variable *variable = function_allocate(function, sizeof *variable);
    *variable = (Variable){function->variables->len, NO_SLOT, .unsigned_bits = WORD_BITS, .signed_bits = WORD_BITS};
    g_ptr_array_add(function->variables, variable);
    return variable;
}

static void *duplicate(Function *function, const void *memory, size_t size) {
    return memcpy(function_allocate(function, size), memory, size);
}

Node *function_copy_node(Function *function, const Node *node) {
    Node *copy = duplicate(function, node, sizeof *node);
    copy->operands = duplicate(function, node->operands, node->operand_count * sizeof *node->operands);
    copy->results = duplicate(function, node->results, node->result_count * sizeof *node->results);
    return copy;
}

unsigned function_entry_slots(const Function *function) {
    if (function->kind == FUNCTION_SPLICE) {
        return function->parameter_words;
    }
    return function->parameter_words + (function->kind == FUNCTION_HANDLER ? TRAP_SAVED_WORDS : CALL_SAVED_WORDS);
}

Relation relation_mirrored(Relation relation) {
    static const Relation mirrored[] = {EQUAL, NOT_EQUAL, GREATER, LESS_EQUAL, LESS, GREATER_EQUAL};
    return mirrored[relation];
}

bool relation_holds(Relation relation, int32_t left, int32_t right) {
    bool holds = relation <= NOT_EQUAL ? left == right : relation <= GREATER_EQUAL ? left < right : left > right;
    return holds != (relation & 1);
}

bool node_writes(const Node *node, const Variable *variable) {
    for (unsigned i = 0; i < node->result_count; i++) {
        if (node->results[i] == variable) {
            return true;
        }
    }
    return false;
}

bool opcode_commutes(unsigned opcode) {
    return opcode == OP_iadd || opcode == OP_iand || opcode == OP_ior || opcode == OP_ixor || opcode == OP_imul;
}

unsigned access_bytes(unsigned opcode) {
    if (opcode == OP_load_word || opcode == OP_store_word) {
        return 4;
    }
    return opcode == OP_load_short || opcode == OP_load_char || opcode == OP_store_short ? 2 : 1;
}

bool offset_fits_index(const Node *access) {
    int32_t bytes = (int32_t)access_bytes(access->opcode);
    return access->offset % bytes == 0 && access->offset / bytes == (int8_t)(access->offset / bytes);
}

unsigned pushed_words(const Node *node) {
    unsigned words = 0;
    for (unsigned i = 0; i < node->operand_count; i++) {
        words += node->operands[i].kind == OPERAND_TREE ? node->operands[i].tree->result_count : 1;
    }
    return words;
}
