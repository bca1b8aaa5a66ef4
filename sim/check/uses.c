#include "sim/check/uses.h"

#include <string.h>

#include "cpu/operands.h"

enum { WORD = sizeof(uint32_t), SHORT_FORMS = 4, MOST_HANDLERS = UINT16_MAX };

typedef struct {
    uint32_t pc;
    unsigned opcode;
    const OpcodeInfo *info; /* NULL if there is no such instruction */
    OperandValues operands;
} Instruction;

static Instruction instruction_at(const Guest *guest, uint32_t pc) {
    uint8_t bytes[MAX_FIXED_LENGTH + 1];
    cpu_peek_bytes(guest->cpu, pc, bytes, sizeof bytes);
    Instruction at = {pc, opcode_at(bytes), .info = opcode_info(opcode_at(bytes))};
    if (at.info) {
        at.operands = operand_values(at.info->operands, bytes + opcode_length(at.opcode));
    }
    return at;
}

/* The local that a load or store names, in its long form or in one of the four short ones; otherwise -1. */
static int64_t local_named(const Instruction *at, unsigned long_form, unsigned first_short_form) {
    if (at->opcode == long_form) {
        return at->operands.values[0];
    }
    return at->opcode - first_short_form < SHORT_FORMS ? (int64_t)(at->opcode - first_short_form) : -1;
}

LocalUse local_use_at(const Guest *guest, uint32_t pc, uint32_t local) {
    static const struct {
        unsigned long_form, first_short_form, words;
    } stores[] = {{OP_istore, OP_istore_0, 1},
                  {OP_lstore, OP_lstore_0, 2},
                  {OP_fstore, OP_fstore_0, 1},
                  {OP_dstore, OP_dstore_0, 2},
                  {OP_astore, OP_astore_0, 1}};
    Instruction at = instruction_at(guest, pc);
    for (size_t i = 0; i < G_N_ELEMENTS(stores); i++) {
        int64_t first = local_named(&at, stores[i].long_form, stores[i].first_short_form);
        if (first >= 0 && local >= first && local < first + stores[i].words) {
            return LOCAL_OVERWRITTEN;
        }
    }
    return local_named(&at, OP_aload, OP_aload_0) == local ? LOCAL_READ_AS_REFERENCE : LOCAL_UNTOUCHED;
}

GArray *method_instructions(const Guest *guest, uint32_t pc) {
    GArray *pcs = g_array_new(false, false, sizeof(uint32_t));
    const ImageSymbol *method = image_symbol_at(guest->image, pc);
    if (!method) {
        return pcs;
    }
    g_autofree uint8_t *code = g_malloc(method->size);
    cpu_peek_bytes(guest->cpu, method->address, code, method->size);
    for (size_t offset = 0, length = 1; length && offset < method->size; offset += length) {
        uint32_t start = method->address + offset;
        length = instruction_length(code + offset, method->size - offset, start);
        g_array_append_val(pcs, start);
    }
    return pcs;
}

static void push(GArray *waiting, uint32_t pc) { g_array_append_val(waiting, pc); }

static void push_switch_targets(const Guest *guest, const Instruction *at, GArray *waiting) {
    uint32_t table = (at->pc + WORD) / WORD * WORD;
    bool has_keys = at->opcode == OP_lookupswitch;
    uint32_t first = guest_word(guest, table + WORD),
             count = has_keys ? first : guest_word(guest, table + 2 * WORD) - first + 1;
    push(waiting, at->pc + guest_word(guest, table));
    for (uint32_t i = 0; i < MIN(count, UINT16_MAX); i++) {
        push(waiting, at->pc + guest_word(guest, table + (3 + (has_keys ? 2 * i : i)) * WORD));
    }
}

static void push_successors(const Guest *guest, uint32_t pc, uint32_t handlers, GArray *waiting) {
    Instruction at = instruction_at(guest, pc);
    for (uint32_t i = 0; i < MOST_HANDLERS && GUEST_FIELD(guest, handlers, Handler, target);
         i++, handlers += sizeof(Handler)) {
        if (pc >= GUEST_FIELD(guest, handlers, Handler, start) && pc < GUEST_FIELD(guest, handlers, Handler, end)) {
            push(waiting, GUEST_FIELD(guest, handlers, Handler, target));
        }
    }
    if (at.opcode == OP_tableswitch || at.opcode == OP_lookupswitch) {
        push_switch_targets(guest, &at, waiting);
    } else if (at.info && (at.info->operands == OPERANDS_BRANCH16 || at.info->operands == OPERANDS_BRANCH32)) {
        push(waiting, pc + at.operands.values[0]);
    }
    if (at.info && at.info->length && !(at.info->flags & IS_JUMP)) {
        push(waiting, pc + at.info->length);
    }
}

bool local_may_be_read(const Guest *guest, uint32_t pc, uint32_t local) {
    g_autoptr(GArray) pcs = method_instructions(guest, pc), waiting = g_array_new(false, false, sizeof(uint32_t));
    g_autoptr(GHashTable) unseen = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < pcs->len; i++) {
        uint32_t start = g_array_index(pcs, uint32_t, i);
        g_hash_table_add(unseen, GUINT_TO_POINTER(start));
        if (start <= pc && (i + 1 == pcs->len || g_array_index(pcs, uint32_t, i + 1) > pc)) {
            push(waiting, start);
        }
    }
    uint32_t handlers = GUEST_FIELD(guest, guest_method(guest, pc), Method, handlers);
    for (guint i = 0; i < waiting->len; i++) {
        uint32_t next = g_array_index(waiting, uint32_t, i);
        LocalUse use =
            g_hash_table_remove(unseen, GUINT_TO_POINTER(next)) ? local_use_at(guest, next, local) : LOCAL_OVERWRITTEN;
        if (use == LOCAL_READ_AS_REFERENCE) {
            return true;
        }
        if (use == LOCAL_UNTOUCHED) {
            push_successors(guest, next, handlers, waiting);
        }
    }
    return false;
}

/* The Method that a call is about to enter, or 0. An interface call ends in a call through the pool. */
static uint32_t callee_of(const Guest *guest, const Instruction *at) {
    if (at->opcode == OP_invokestatic_quick || at->opcode == OP_invokenonvirtual_quick) {
        return guest_word(guest, cpu_registers(guest->cpu).const_pool + at->operands.values[0] * WORD);
    }
    Ref receiver = at->opcode == OP_invokevirtual_quick ? cpu_peek_stack(guest->cpu, at->operands.values[1] - 1) : 0;
    return receiver ? guest_word(guest, guest_class(guest, receiver) + sizeof(Class) + at->operands.values[0] * WORD)
                    : 0;
}

/* The callee's symbol ends in its descriptor, which is read from the last parameter's words back to the receiver. */
static bool is_reference_argument(const Guest *guest, uint32_t callee, uint32_t word) {
    const ImageSymbol *symbol = image_symbol_at(guest->image, GUEST_FIELD(guest, callee, Method, code));
    g_autoptr(GString) kinds = g_string_new("L");
    for (const char *at = symbol ? strrchr(symbol->name, '(') : NULL; at && *++at && *at != ')';) {
        g_string_append(kinds, *at == 'J' || *at == 'D' ? "II" : *at == 'L' || *at == '[' ? "L" : "I");
        at += strspn(at, "[");
        at = *at == 'L' ? strchr(at, ';') : *at ? at : NULL;
    }
    uint32_t words = MIN(GUEST_FIELD(guest, callee, Method, argument_bytes) / WORD, kinds->len);
    for (uint32_t depth = 0; symbol && depth < words; depth++) {
        if (kinds->str[kinds->len - 1 - depth] == 'L' && cpu_peek_stack(guest->cpu, depth) == word) {
            return true;
        }
    }
    return false;
}

static bool takes_reference_on_top(unsigned opcode) {
    return opcode == OP_astore || (opcode >= OP_astore_0 && opcode <= OP_astore_3) || opcode == OP_areturn ||
           opcode == OP_athrow || opcode == OP_aputfield_quick || opcode == OP_aputstatic_quick ||
           opcode == OP_aastore || opcode == OP_aastore_quick || opcode == OP_monitorenter ||
           opcode == OP_monitorexit || opcode == OP_checkcast_quick || opcode == OP_instanceof_quick;
}

/* The object that is read or written is the deepest operand. */
static bool reaches_into_object(unsigned opcode) {
    return (opcode >= OP_iaload && opcode <= OP_saload) || (opcode >= OP_iastore && opcode <= OP_sastore) ||
           (opcode >= OP_getfield_quick && opcode <= OP_putfield2_quick) || opcode == OP_agetfield_quick ||
           opcode == OP_aputfield_quick || opcode == OP_aastore_quick || opcode == OP_getfield_quick_w ||
           opcode == OP_arraylength;
}

bool operand_is_used_as_reference(const Guest *guest, uint32_t word) {
    Instruction at = instruction_at(guest, cpu_registers(guest->cpu).pc);
    uint32_t callee = callee_of(guest, &at);
    return (callee && is_reference_argument(guest, callee, word)) ||
           (takes_reference_on_top(at.opcode) && cpu_peek_stack(guest->cpu, 0) == word) ||
           (reaches_into_object(at.opcode) && cpu_peek_stack(guest->cpu, at.info->pops - 1) == word);
}
