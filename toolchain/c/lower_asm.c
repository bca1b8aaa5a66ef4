/* Lowers asm statements. Those of <pj/trap.h> become variables and exits, which the later passes understand. */
#include "toolchain/c/lower.h"

#include <string.h>

typedef struct {
    GArray *pushed;       /* Operand */
    GPtrArray *spellings; /* of each numbered operand, or NULL for one on the stack */
    unsigned effects;
} AsmOperands;

static char *spell_immediate(Lowering *l, LLVMValueRef value) {
    Operand operand = extended_words(l, value, value_bits(l, value) > 1).word[0];
    if (operand.kind == OPERAND_VARIABLE) {
        lower_fail(l, "an \"i\" operand of this asm statement is not a constant");
    }
    if (operand.kind == OPERAND_ADDRESS) {
        return g_strdup_printf("%s%+d", operand.symbol, (int32_t)operand.value);
    }
    return g_strdup_printf("%d", (int32_t)operand.value);
}

static void read_constraints(Lowering *l, LLVMValueRef call, const char *list, AsmOperands *operands) {
    g_auto(GStrv) constraints = g_strsplit(list, ",", -1);
    unsigned argument = 0;
    for (char **next = constraints; *next && !l->error; next++) {
        const char *constraint = *next;
        if (constraint[0] == '~') {
            operands->effects |= g_str_equal(constraint, "~{memory}") ? EFFECT_READS | EFFECT_WRITES : 0;
        } else if (g_str_equal(constraint, "=r") || g_str_equal(constraint, "=&r")) {
            g_ptr_array_add(operands->spellings, NULL);
        } else if (g_str_equal(constraint, "r") || g_ascii_isdigit(constraint[0])) {
            Words words = extended_words(l, LLVMGetOperand(call, argument++), false);
            g_array_append_vals(operands->pushed, words.word, words.count);
            g_ptr_array_add(operands->spellings, NULL);
        } else if (g_str_equal(constraint, "i") || g_str_equal(constraint, "n")) {
            g_ptr_array_add(operands->spellings, spell_immediate(l, LLVMGetOperand(call, argument++)));
        } else {
            lower_fail(l, "the asm constraint \"%s\" is not supported: use \"r\", \"=r\", \"+r\" or \"i\"", constraint);
        }
    }
}

/* Clang has turned %0 into $0, and %c0 into ${0:c}. */
static char *substitute(Lowering *l, const char *text, const GPtrArray *spellings) {
    GString *result = g_string_new(NULL);
    while (*text) {
        if (*text != '$') {
            g_string_append_c(result, *text++);
            continue;
        }
        bool is_braced = *++text == '{';
        char *end;
        uint64_t number = g_ascii_strtoull(text + is_braced, &end, 10);
        if (end == text + is_braced || number >= spellings->len || !spellings->pdata[number]) {
            lower_fail(l, "asm text can name only its \"i\" operands: the others are on the stack");
            break;
        }
        g_string_append(result, spellings->pdata[number]);
        text = is_braced && strchr(end, '}') ? strchr(end, '}') + 1 : end;
    }
    return g_string_free(result, FALSE);
}

/* Which saved word an operand counts from, or -1. */
static int saved_word(AsmOperand operand) {
    static const char *const names[TRAP_SAVED_WORDS] = {"trap_psr", "trap_pc", "trap_vars", "trap_frame"};
    for (int i = 0; operand.name && i < TRAP_SAVED_WORDS; i++) {
        if (g_str_equal(operand.name, names[i])) {
            return i;
        }
    }
    return -1;
}

static void access_trap_word(Lowering *l, const AsmStatement *statement, const GArray *pushed, Words result) {
    const Function *function = l->builder->function;
    int64_t slot = function->parameter_words + saved_word(statement->operands[0]) + statement->operands[0].number;
    if (slot < 0 || slot >= function_entry_slots(function)) {
        lower_fail(l, "%s does not declare this operand", function->name);
        return;
    }
    Variable *word = l->trap_words[slot];
    unsigned opcode = statement->info->opcode;
    if (opcode == OP_iload && result.count == 1 && pushed->len == 0) {
        result.word[0] = build_copy(l->builder, in_variable(word));
    } else if (opcode == OP_istore && result.count == 0 && pushed->len == 1) {
        build_assign(l->builder, word, g_array_index(pushed, Operand, 0));
    } else if (opcode == OP_iinc && statement->operand_count == 2) {
        Operand step = constant((uint32_t)statement->operands[1].number);
        build_machine(l->builder, OP_iadd, (Operand[]){in_variable(word), step}, 2)->results[0] = word;
    } else {
        lower_fail(l, "a word of the trap frame can only be loaded, stored or incremented");
    }
}

static void jump_to_handler(Lowering *l, AsmOperand target) {
    LLVMValueRef handler = target.name ? LLVMGetNamedFunction(l->unit->module, target.name) : NULL;
    bool is_naked = handler && has_attribute(handler, LLVMAttributeFunctionIndex, "naked");
    if (!handler || !(LLVMIsDeclaration(handler) || is_handler(handler) || is_naked)) {
        lower_fail(l, "pj_trap_jump needs the name of a trap handler");
        return;
    }
    lower_exit(l, NODE_TRAP_JUMP, one_word(l, word_of(l, handler)));
}

static void resume(Lowering *l, int64_t popped) {
    const Function *function = l->builder->function;
    if (popped < 0 || popped > function->parameter_words) {
        lower_fail(l, "%s does not declare this operand", function->name);
    }
    lower_exit(l, NODE_TRAP_RESUME, new_words(l, 0));
    block_terminator(l->builder->block)->offset = (int32_t)popped;
}

/* Returns whether the text is one of the statements that concern the trap frame or end a splice. */
static bool lower_trap_statement(Lowering *l, const Assembly *assembly, const GArray *pushed, Words result) {
    const AsmStatement *statement = (const AsmStatement *)assembly->statements->data;
    if (assembly->statements->len != 1) {
        return false;
    }
    if (statement->kind == ASM_SPLICE_LEAVE && l->builder->function->kind == FUNCTION_SPLICE) {
        lower_exit(l, NODE_SPLICE_LEAVE, new_words(l, 0));
        return true;
    }
    bool is_access = statement->kind == ASM_INSTRUCTION && saved_word(statement->operands[0]) >= 0;
    if (!is_access && statement->kind != ASM_TRAP_RESUME && statement->kind != ASM_TRAP_JUMP) {
        return false;
    }
    if (!l->trap_words) {
        lower_fail(l,
                   "%s is not a trap handler: only a PJ_TRAP function, and the PJ_INLINE ones that it calls, can use "
                   "the trap frame",
                   l->builder->function->name);
    } else if (is_access) {
        access_trap_word(l, statement, pushed, result);
    } else if (statement->kind == ASM_TRAP_JUMP) {
        jump_to_handler(l, statement->operands[0]);
    } else {
        resume(l, statement->operands[0].number);
    }
    return true;
}

Words lower_asm(Lowering *l, LLVMValueRef call) {
    g_autofree char *pattern = NULL;
    g_autofree char *constraints = NULL;
    bool is_volatile;
    inline_asm_strings(LLVMGetCalledValue(call), &pattern, &constraints, &is_volatile);
    g_autoptr(GArray) pushed = g_array_new(FALSE, FALSE, sizeof(Operand));
    g_autoptr(GPtrArray) spellings = g_ptr_array_new_with_free_func(g_free);
    AsmOperands operands = {pushed, spellings, is_volatile ? EFFECT_ORDERED : 0};
    read_constraints(l, call, constraints, &operands);
    g_autofree char *text = substitute(l, pattern, spellings);

    Function *function = l->builder->function;
    Words result = new_words(l, type_words(l, LLVMTypeOf(call)));
    /* Empty text only tells the optimiser that its inputs are needed. */
    if (!*text && result.count == 0) {
        g_array_set_size(pushed, 0);
    }
    int growth = (int)result.count - (int)pushed->len;
    g_autoptr(GError) error = NULL;
    Assembly *assembly = assembly_parse(text, &error);
    if (assembly) {
        g_ptr_array_add(function->assemblies, assembly);
        if (lower_trap_statement(l, assembly, pushed, result)) {
            return result;
        }
    }
    if (!assembly || !assembly_check(assembly, function->kind == FUNCTION_NAKED ? NULL : &growth, &error)) {
        lower_fail(l, "in this asm statement, %s", error->message);
        return result;
    }
    Node *node = build_node(l->builder, NODE_ASSEMBLY, (Operand *)pushed->data, pushed->len, result.count);
    node->assembly = assembly;
    node->effects = operands.effects;
    return results_of(l, node);
}
