#include "toolchain/c/assembler.h"

#include <string.h>

typedef struct {
    unsigned bytes;
    bool is_signed;
} Field;

/* The fields after an opcode. A field that the core ignores may be left out. */
typedef struct {
    unsigned count, required;
    Field fields[ASM_MAX_OPERANDS];
} Format;

static Format format_of(Operands operands) {
    switch (operands) {
    case OPERANDS_S8:
        return (Format){1, 1, {{1, true}}};
    case OPERANDS_U8:
    case OPERANDS_LOCAL:
    case OPERANDS_POOL8:
        return (Format){1, 1, {{1, false}}};
    case OPERANDS_S16:
        return (Format){1, 1, {{2, true}}};
    case OPERANDS_U16:
    case OPERANDS_POOL16:
        return (Format){1, 1, {{2, false}}};
    case OPERANDS_LOCAL_S8:
        return (Format){2, 2, {{1, false}, {1, true}}};
    case OPERANDS_POOL16_U8:
        return (Format){2, 2, {{2, false}, {1, false}}};
    case OPERANDS_FIELD:
        return (Format){2, 1, {{1, false}, {1, false}}};
    case OPERANDS_VIRTUAL:
        return (Format){2, 2, {{1, false}, {1, false}}};
    case OPERANDS_INTERFACE:
        return (Format){3, 2, {{2, false}, {1, false}, {1, false}}};
    default:
        return (Format){0};
    }
}

static bool is_branch(const AsmStatement *statement) {
    return statement->kind == ASM_INSTRUCTION &&
           (statement->info->operands == OPERANDS_BRANCH16 || statement->info->operands == OPERANDS_BRANCH32);
}

static bool starts_name(char c) { return g_ascii_isalpha(c) || c == '_' || c == '.'; }

static const char *take_name(Assembly *assembly, const char **text) {
    const char *start = *text;
    while (starts_name(**text) || g_ascii_isdigit(**text)) {
        ++*text;
    }
    return g_string_chunk_insert_len(assembly->names, start, *text - start);
}

static void skip_blanks(const char **text) { *text += strspn(*text, " \t\r,"); }

static bool ends_statement(char c) { return c == '\0' || c == ';' || c == '\n'; }

/* Terms joined by + and -, with no blanks among them. Only the first may be a name. */
static bool take_operand(Assembly *assembly, const char **text, AsmOperand *operand) {
    *operand = (AsmOperand){starts_name(**text) ? take_name(assembly, text) : NULL, 0};
    bool has_term = operand->name != NULL;
    while (**text == '+' || **text == '-' || (!has_term && g_ascii_isdigit(**text))) {
        bool negative = false;
        for (; **text == '+' || **text == '-'; ++*text) {
            negative ^= **text == '-';
        }
        char *end;
        uint64_t term = g_ascii_strtoull(*text, &end, 0);
        if (!g_ascii_isdigit(**text) || term > UINT32_MAX) {
            return false;
        }
        operand->number += negative ? -(int64_t)term : (int64_t)term;
        *text = end;
        has_term = true;
    }
    return has_term && (ends_statement(**text) || strchr(" \t\r,", **text));
}

static bool name_statement(AsmStatement *statement, const char *name) {
    static const char *const directives[] = {[ASM_PUSH] = "push",
                                             [ASM_NOTE] = "note",
                                             [ASM_TRAP_RESUME] = "trap_resume",
                                             [ASM_TRAP_JUMP] = "trap_jump",
                                             [ASM_SPLICE_LEAVE] = "splice_leave"};
    for (AsmKind kind = ASM_PUSH; kind < G_N_ELEMENTS(directives); kind++) {
        if (g_str_equal(name, directives[kind])) {
            statement->kind = kind;
            return true;
        }
    }
    statement->info = opcode_named(name);
    return statement->info != NULL;
}

static bool take_statement(Assembly *assembly, const char **text, GError **error) {
    const char *start = *text;
    int length = (int)strcspn(start, ";\n");
    const char *name = take_name(assembly, text);
    AsmStatement statement = {.kind = ASM_INSTRUCTION};
    if (**text == ':' && starts_name(*name)) {
        ++*text;
        statement = (AsmStatement){ASM_LABEL, NULL, 1, {{name, 0}}};
    } else if (!name_statement(&statement, name)) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "'%.*s' is not an instruction", length, start);
        return false;
    }
    for (skip_blanks(text); statement.kind != ASM_LABEL && !ends_statement(**text); skip_blanks(text)) {
        if (statement.operand_count == ASM_MAX_OPERANDS ||
            !take_operand(assembly, text, &statement.operands[statement.operand_count++])) {
            g_set_error(error, TOOLCHAIN_ERROR, 0, "cannot read the operands of '%.*s'", length, start);
            return false;
        }
    }
    g_array_append_val(assembly->statements, statement);
    return true;
}

Assembly *assembly_parse(const char *text, GError **error) {
    Assembly *assembly = g_new(Assembly, 1);
    *assembly = (Assembly){g_array_new(FALSE, FALSE, sizeof(AsmStatement)), g_string_chunk_new(64)};
    while (*(text += strspn(text, " \t\r\n;"))) {
        if (!take_statement(assembly, &text, error)) {
            assembly_free(assembly);
            return NULL;
        }
    }
    return assembly;
}

void assembly_free(Assembly *assembly) {
    g_array_unref(assembly->statements);
    g_string_chunk_free(assembly->names);
    g_free(assembly);
}

static const AsmStatement *statement_at(const Assembly *assembly, guint index) {
    return &g_array_index(assembly->statements, AsmStatement, index);
}

/* The index of the statement that first defines a label, or -1. */
static int find_label(const Assembly *assembly, const char *name) {
    for (guint i = 0; i < assembly->statements->len; i++) {
        const AsmStatement *statement = statement_at(assembly, i);
        if (statement->kind == ASM_LABEL && g_str_equal(statement->operands[0].name, name)) {
            return (int)i;
        }
    }
    return -1;
}

static const char *instruction_problem(const Assembly *assembly, const AsmStatement *statement) {
    const AsmOperand *operands = statement->operands;
    if (is_branch(statement)) {
        if (statement->operand_count != 1 || !operands[0].name || operands[0].number != 0) {
            return "needs a label";
        }
        bool can_leave = statement->info->flags & IS_JUMP;
        return can_leave || find_label(assembly, operands[0].name) >= 0 ? NULL : "needs a label of this asm statement";
    }
    if (statement->info->length == 0) {
        return "cannot be written in an asm statement";
    }
    Format format = format_of(statement->info->operands);
    if (statement->operand_count < format.required || statement->operand_count > format.count) {
        return "has the wrong number of operands";
    }
    for (unsigned i = 0; i < statement->operand_count; i++) {
        int64_t range = INT64_C(1) << 8 * format.fields[i].bytes, lowest = format.fields[i].is_signed ? -range / 2 : 0;
        if (operands[i].name) {
            return "needs a number, not a name";
        }
        if (operands[i].number < lowest || operands[i].number >= lowest + range) {
            return "has an operand out of range";
        }
    }
    return NULL;
}

static bool check_statement(const Assembly *assembly, guint index, GError **error) {
    const AsmStatement *statement = statement_at(assembly, index);
    const char *subject = "trap_resume, trap_jump or splice_leave", *problem = "must be alone in its asm statement";
    if (statement->kind == ASM_INSTRUCTION) {
        subject = statement->info->mnemonic;
        problem = instruction_problem(assembly, statement);
    } else if (statement->kind == ASM_PUSH) {
        subject = "push";
        problem = statement->operand_count == 1 ? NULL : "needs one operand";
    } else if (statement->kind == ASM_NOTE) {
        subject = "note";
        problem = statement->operand_count == 1 && statement->operands[0].name ? NULL : "needs a name";
    } else if (statement->kind == ASM_LABEL) {
        subject = statement->operands[0].name;
        problem = find_label(assembly, subject) == (int)index ? NULL : "is defined twice";
    }
    if (problem) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "%s %s", subject, problem);
    }
    return !problem;
}

/* Returns false for text that jumps, or whose effect the table does not give. */
static bool stack_growth(const Assembly *assembly, int *growth) {
    *growth = 0;
    for (guint i = 0; i < assembly->statements->len; i++) {
        const AsmStatement *statement = statement_at(assembly, i);
        const OpcodeInfo *info = statement->info;
        if (info && (info->pops == VARIES || info->pushes == VARIES || info->opcode == OP_write_optop ||
                     info->opcode == OP_soft_trap || info->flags & (IS_BRANCH | IS_JUMP | IS_CALL))) {
            return false;
        }
        *growth += info ? info->pushes - info->pops : statement->kind == ASM_PUSH;
    }
    return true;
}

bool assembly_check(const Assembly *assembly, const int *growth, GError **error) {
    for (guint i = 0; i < assembly->statements->len; i++) {
        if (!check_statement(assembly, i, error)) {
            return false;
        }
    }
    int actual;
    if (growth && stack_growth(assembly, &actual) && actual != *growth) {
        g_set_error(error, TOOLCHAIN_ERROR, 0,
                    "the instructions change the stack by %+d words, but the inputs and outputs need %+d", actual,
                    *growth);
        return false;
    }
    return true;
}

static void emit_instruction(const AsmStatement *statement, Code *code) {
    Format format = format_of(statement->info->operands);
    code_op(code, statement->info->opcode);
    for (unsigned i = 0; i < format.count; i++) {
        uint16_t number = (uint16_t)statement->operands[i].number;
        uint8_t bytes[] = {number >> 8, number & 0xff};
        code_bytes(code, bytes + sizeof bytes - format.fields[i].bytes, format.fields[i].bytes);
    }
}

void assembly_emit(const Assembly *assembly, Code *code) {
    g_autofree Label *labels = g_new(Label, assembly->statements->len);
    for (guint i = 0; i < assembly->statements->len; i++) {
        labels[i] = code_label(code);
    }
    for (guint i = 0; i < assembly->statements->len; i++) {
        const AsmStatement *statement = statement_at(assembly, i);
        AsmOperand first = statement->operands[0];
        if (statement->kind == ASM_LABEL) {
            code_bind(code, labels[i]);
        } else if (statement->kind == ASM_NOTE) {
            code_note(code, first.name);
        } else if (statement->kind == ASM_PUSH && first.name) {
            code_push_address(code, first.name, (uint32_t)first.number, false);
        } else if (statement->kind == ASM_PUSH) {
            code_push_int(code, (int32_t)first.number);
        } else if (!is_branch(statement)) {
            emit_instruction(statement, code);
        } else if (find_label(assembly, first.name) >= 0) {
            code_branch(code, statement->info->opcode, labels[find_label(assembly, first.name)]);
        } else {
            code_jump(code, first.name);
        }
    }
}
