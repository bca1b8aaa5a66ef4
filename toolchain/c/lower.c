/* Lowers a function: its parameters, its blocks, and the values that need no instruction. */
#include "toolchain/c/lower.h"

#include <llvm-c/DebugInfo.h>
#include <string.h>

/* Leaves room for the saved words and for the base of the slots kept in memory. */
enum { MAX_PARAMETER_WORDS = LOCAL_SLOTS - 8, MAX_VALUE_WORDS = 1 << 12 };

void lower_fail(Lowering *l, const char *format, ...) {
    if (l->error) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    const SourcePlace *place = l->builder->origin.place;
    if (!place) {
        g_set_error(&l->error, TOOLCHAIN_ERROR, 0, "in %s: %s", value_name(l->source), message);
        return;
    }
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "%s:%u: %s", place->file, place->line, message);
    while ((place = place->inlined_at)) {
        g_string_append_printf(text, "\n%s:%u: inlined here, in %s", place->file, place->line, place->function);
    }
    g_set_error_literal(&l->error, TOOLCHAIN_ERROR, 0, text->str);
}

Words new_words(Lowering *l, unsigned count) {
    /* The spare word lets a caller read the first of none, after a failure. */
    return (Words){count, function_allocate(l->builder->function, (count + 1) * sizeof(Operand))};
}

Words one_word(Lowering *l, Operand word) {
    Words words = new_words(l, 1);
    words.word[0] = word;
    return words;
}

Words results_of(Lowering *l, const Node *node) {
    Words words = new_words(l, node->result_count);
    for (unsigned i = 0; i < words.count; i++) {
        words.word[i] = in_variable(node->results[i]);
    }
    return words;
}

void define_value(Lowering *l, LLVMValueRef value, Words words) {
    Words *kept = function_allocate(l->builder->function, sizeof *kept);
    *kept = words;
    g_hash_table_insert(l->values, value, kept);
}

unsigned type_words(Lowering *l, LLVMTypeRef type) {
    uint64_t count = 0;
    switch (LLVMGetTypeKind(type)) {
    case LLVMVoidTypeKind:
        return 0;
    case LLVMIntegerTypeKind:
    case LLVMPointerTypeKind:
    case LLVMFloatTypeKind:
    case LLVMDoubleTypeKind:
        return (LLVMSizeOfTypeInBits(l->layout, type) + WORD_BITS - 1) / WORD_BITS;
    case LLVMStructTypeKind:
        for (unsigned i = 0; i < LLVMCountStructElementTypes(type); i++) {
            count += type_words(l, LLVMStructGetTypeAtIndex(type, i));
        }
        break;
    case LLVMArrayTypeKind:
        count = (uint64_t)LLVMGetArrayLength(type) * type_words(l, LLVMGetElementType(type));
        break;
    default:
        count = UINT64_MAX;
    }
    if (count > MAX_VALUE_WORDS) {
        char *name = LLVMPrintTypeToString(type);
        lower_fail(l, "values of type %s are not supported", name);
        LLVMDisposeMessage(name);
        return 1;
    }
    return count;
}

unsigned value_bits(const Lowering *l, LLVMValueRef value) {
    return LLVMSizeOfTypeInBits(l->layout, LLVMTypeOf(value));
}

LLVMOpcode value_opcode(LLVMValueRef value) {
    return LLVMIsAConstantExpr(value) ? LLVMGetConstOpcode(value) : LLVMGetInstructionOpcode(value);
}

static Words number_words(Lowering *l, LLVMValueRef number) {
    LLVMContextRef context = l->unit->context;
    LLVMTypeRef type = LLVMIntTypeInContext(context, value_bits(l, number));
    number = LLVMConstBitCast(number, type);
    LLVMBuilderRef folder = LLVMCreateBuilderInContext(context); /* given constants, it builds constants */
    Words words = new_words(l, type_words(l, type));
    for (unsigned i = 0; i < words.count; i++) {
        /* Small negative numbers are shorter to push than large positive ones. */
        LLVMValueRef shifted = LLVMBuildAShr(folder, number, LLVMConstInt(type, (uint64_t)i * WORD_BITS, false), "");
        LLVMValueRef word =
            LLVMBuildIntCast2(folder, shifted, LLVMInt32TypeInContext(context), value_bits(l, number) > 1, "");
        words.word[i] = constant(LLVMConstIntGetZExtValue(word));
    }
    LLVMDisposeBuilder(folder);
    return words;
}

static Words aggregate_words(Lowering *l, LLVMValueRef aggregate) {
    Words words = new_words(l, type_words(l, LLVMTypeOf(aggregate)));
    for (unsigned i = 0, filled = 0; filled < words.count && !l->error; i++) {
        Words member = words_of(l, constant_member(aggregate, i));
        memcpy(words.word + filled, member.word, member.count * sizeof(Operand));
        filled += member.count;
    }
    return words;
}

/* Where the member that an extractvalue or insertvalue names starts among its aggregate's words. */
static unsigned member_position(Lowering *l, LLVMValueRef value) {
    LLVMTypeRef type = LLVMTypeOf(LLVMGetOperand(value, 0));
    unsigned position = 0;
    for (unsigned level = 0; level < LLVMGetNumIndices(value); level++) {
        unsigned index = LLVMGetIndices(value)[level];
        bool is_array = LLVMGetTypeKind(type) == LLVMArrayTypeKind;
        for (unsigned i = 0; i < index; i++) {
            position += type_words(l, is_array ? LLVMGetElementType(type) : LLVMStructGetTypeAtIndex(type, i));
        }
        type = is_array ? LLVMGetElementType(type) : LLVMStructGetTypeAtIndex(type, index);
    }
    return position;
}

static Words lower_insert(Lowering *l, LLVMValueRef value) {
    Words old = words_of(l, LLVMGetOperand(value, 0)), member = words_of(l, LLVMGetOperand(value, 1));
    Words words = resize_words(l, old, old.count, false);
    memcpy(words.word + member_position(l, value), member.word, member.count * sizeof(Operand));
    return words;
}

static Words lower_resize(Lowering *l, LLVMValueRef value, bool is_signed) {
    LLVMValueRef operand = LLVMGetOperand(value, 0);
    bool widens = value_bits(l, value) > value_bits(l, operand);
    Words words = widens ? extended_words(l, operand, is_signed) : words_of(l, operand);
    return resize_words(l, words, type_words(l, LLVMTypeOf(value)), is_signed);
}

static Words lower_operation(Lowering *l, LLVMValueRef value) {
    switch (value_opcode(value)) {
    case LLVMAdd:
    case LLVMSub:
    case LLVMMul:
    case LLVMUDiv:
    case LLVMSDiv:
    case LLVMURem:
    case LLVMSRem:
    case LLVMShl:
    case LLVMLShr:
    case LLVMAShr:
    case LLVMAnd:
    case LLVMOr:
    case LLVMXor:
        return lower_integer_binary(l, value);
    case LLVMFNeg:
    case LLVMFAdd:
    case LLVMFSub:
    case LLVMFMul:
    case LLVMFDiv:
    case LLVMFRem:
    case LLVMFPToUI:
    case LLVMFPToSI:
    case LLVMUIToFP:
    case LLVMSIToFP:
    case LLVMFPTrunc:
    case LLVMFPExt:
        return lower_float_operation(l, value);
    case LLVMTrunc:
    case LLVMZExt:
    case LLVMSExt:
    case LLVMPtrToInt:
    case LLVMIntToPtr:
        return lower_resize(l, value, value_opcode(value) == LLVMSExt);
    case LLVMBitCast:
    case LLVMFreeze:
        return words_of(l, LLVMGetOperand(value, 0));
    case LLVMICmp:
        return one_word(l, build_flag(l->builder, integer_condition(l, value)));
    case LLVMFCmp:
        return one_word(l, build_flag(l->builder, float_condition(l, value)));
    case LLVMExtractValue:
        return (Words){type_words(l, LLVMTypeOf(value)),
                       words_of(l, LLVMGetOperand(value, 0)).word + member_position(l, value)};
    case LLVMInsertValue:
        return lower_insert(l, value);
    case LLVMGetElementPtr:
        return lower_element_address(l, value);
    case LLVMAlloca:
        return lower_alloca(l, value);
    case LLVMLoad:
        return lower_load(l, value);
    case LLVMStore:
        store_value(l, LLVMGetOperand(value, 0), word_of(l, LLVMGetOperand(value, 1)), LLVMGetAlignment(value),
                    LLVMGetVolatile(value));
        return new_words(l, 0);
    case LLVMVAArg:
        return lower_va_arg(l, value);
    case LLVMPHI:
        return lower_phi(l, value);
    case LLVMSelect:
        return lower_select(l, value);
    case LLVMCall:
        return LLVMIsAInlineAsm(LLVMGetCalledValue(value)) ? lower_asm(l, value) : lower_call(l, value);
    case LLVMFence: /* there is one processor */
        return new_words(l, 0);
    default:
        lower_fail(l, "%s",
                   LLVMIsABlockAddress(value) ? "the address of a label is not supported"
                                              : "this atomic, vector or address-space operation is not supported");
        return new_words(l, type_words(l, LLVMTypeOf(value)));
    }
}

Words words_of(Lowering *l, LLVMValueRef value) {
    const Words *known = g_hash_table_lookup(l->values, value);
    unsigned count = type_words(l, LLVMTypeOf(value));
    if (known) {
        return *known;
    }
    if (l->error || LLVMIsUndef(value) || LLVMIsNull(value)) {
        return new_words(l, count);
    }
    if (LLVMIsAGlobalAlias(value)) {
        return words_of(l, LLVMAliasGetAliasee(value));
    }
    if (LLVMIsAGlobalValue(value)) {
        return one_word(l, (Operand){OPERAND_ADDRESS, .symbol = global_symbol(l->object, value)});
    }
    if (LLVMIsAConstantInt(value) || LLVMIsAConstantFP(value)) {
        return number_words(l, value);
    }
    if (LLVMIsAConstantStruct(value) || LLVMIsAConstantArray(value) || LLVMIsAConstantDataArray(value)) {
        return aggregate_words(l, value);
    }
    return lower_operation(l, value);
}

Operand word_of(Lowering *l, LLVMValueRef value) { return words_of(l, value).word[0]; }

Words extended_words(Lowering *l, LLVMValueRef value, bool is_signed) {
    Words words = words_of(l, value);
    unsigned top_bits =
        LLVMGetTypeKind(LLVMTypeOf(value)) == LLVMIntegerTypeKind ? value_bits(l, value) % WORD_BITS : 0;
    if (top_bits) {
        words = resize_words(l, words, words.count, false);
        words.word[words.count - 1] = build_extend(l->builder, words.word[words.count - 1], top_bits, is_signed);
    }
    return words;
}

Block *block_for(Lowering *l, LLVMBasicBlockRef source) {
    Block *block = g_hash_table_lookup(l->blocks, source);
    if (!block) {
        block = function_add_block(l->builder->function);
        g_hash_table_insert(l->blocks, source, block);
        g_ptr_array_add(l->pending, source);
    }
    return block;
}

static bool feeds_phi(LLVMValueRef value) {
    for (LLVMUseRef use = LLVMGetFirstUse(value); use; use = LLVMGetNextUse(use)) {
        if (LLVMIsAPHINode(LLVMGetUser(use))) {
            return true;
        }
    }
    return false;
}

static void lower_instruction(Lowering *l, LLVMValueRef instruction) {
    if (LLVMIsATerminatorInst(instruction)) {
        lower_terminator(l, instruction);
        return;
    }
    /* This refuses unsupported types before anything relies on their size. */
    type_words(l, LLVMTypeOf(instruction));
    for (int i = 0; i < LLVMGetNumOperands(instruction) && !LLVMIsAIntrinsicInst(instruction); i++) {
        type_words(l, LLVMTypeOf(LLVMGetOperand(instruction, i)));
    }
    if (l->error) {
        return;
    }
    Words words = lower_operation(l, instruction);
    define_value(l, instruction, words);
    /* Using p + 4 in place of the next p would keep the old p alive, and the two could not share a slot. */
    if (words.count == 1 && words.word[0].kind == OPERAND_VARIABLE && feeds_phi(instruction)) {
        words.word[0].variable->definition = NULL;
    }
}

static bool block_has_ended(const Block *block) {
    return block->nodes->len > 0 && block_terminator(block)->kind >= NODE_JUMP;
}

static void lower_block(Lowering *l, LLVMBasicBlockRef source) {
    Builder *builder = l->builder;
    builder->block = block_for(l, source);
    builder->origin = builder->function->origin;
    LLVMValueRef first = LLVMGetFirstInstruction(source), located = first;
    while (located && !LLVMInstructionGetDebugLoc(located)) {
        located = LLVMGetNextInstruction(located);
    }
    if (located) {
        builder->origin = instruction_origin(l->unit, l->object->places, located, builder->origin);
    }
    for (LLVMValueRef next = first; !l->error && !block_has_ended(builder->block);
         next = LLVMGetNextInstruction(next)) {
        builder->origin = instruction_origin(l->unit, l->object->places, next, builder->origin);
        lower_instruction(l, next);
    }
}

static Variable *slot_variable(Lowering *l, unsigned slot) {
    Function *function = l->builder->function;
    Variable *variable = function_add_variable(function);
    variable->slot = (int)slot;
    variable->pinned = function->kind == FUNCTION_HANDLER || function->kind == FUNCTION_SPLICE;
    return variable;
}

static void lower_parameters(Lowering *l) {
    Function *function = l->builder->function;
    unsigned slot = 0;
    for (unsigned i = 0; i < LLVMCountParams(l->source); i++) {
        LLVMValueRef parameter = LLVMGetParam(l->source, i);
        Words words = new_words(l, type_words(l, LLVMTypeOf(parameter)));
        for (unsigned w = 0; w < words.count; w++, slot++) {
            words.word[w] = l->trap_words ? build_copy(l->builder, in_variable(l->trap_words[slot]))
                                          : in_variable(slot_variable(l, slot));
        }
        if (function->kind != FUNCTION_HANDLER) {
            trust_extension(words, value_bits(l, parameter), has_attribute(l->source, i + 1, "zeroext"),
                            has_attribute(l->source, i + 1, "signext"));
        } else if (has_attribute(l->source, i + 1, "byval") || has_attribute(l->source, i + 1, "sret")) {
            lower_fail(l, "a trap handler cannot take or return a structure");
        }
        define_value(l, parameter, words);
    }
    if (slot < function->parameter_words) {
        l->variadic = in_variable(slot_variable(l, slot));
    }
}

static void lower_prologue(Lowering *l) {
    Function *function = l->builder->function;
    function->parameter_words = parameter_words(l, l->source);
    if (function->parameter_words > MAX_PARAMETER_WORDS) {
        lower_fail(l, "%s has more than %d words of parameters", function->name, MAX_PARAMETER_WORDS);
    }
    if (l->error || function->kind == FUNCTION_NAKED) {
        return;
    }
    if (function->kind == FUNCTION_HANDLER) {
        l->trap_words = function_allocate(function, function_entry_slots(function) * sizeof *l->trap_words);
        for (unsigned slot = 0; slot < function_entry_slots(function); slot++) {
            l->trap_words[slot] = slot_variable(l, slot);
        }
    }
    lower_parameters(l);
    for (unsigned i = 0; i < G_N_ELEMENTS(l->kept_globals) && has_mark(l->source, MARK_INTERRUPT); i++) {
        l->kept_globals[i] = build_read_global(l->builder, i + 1);
    }
    lower_frame(l);
}

void lower_exit(Lowering *l, NodeKind kind, Words operands) {
    Builder *builder = l->builder;
    builder->origin.account = builder->function->origin.account;
    if (l->has_frame) {
        build_write_global(builder, 0, l->frame);
    }
    for (unsigned i = 0; i < G_N_ELEMENTS(l->kept_globals) && has_mark(l->source, MARK_INTERRUPT); i++) {
        build_write_global(builder, i + 1, l->kept_globals[i]);
    }
    build_node(builder, kind, operands.word, operands.count, 0);
}

static FunctionKind kind_of(LLVMValueRef source) {
    if (has_attribute(source, LLVMAttributeFunctionIndex, "naked")) {
        return FUNCTION_NAKED;
    }
    if (has_mark(source, MARK_SPLICE)) {
        return FUNCTION_SPLICE;
    }
    return is_handler(source) ? FUNCTION_HANDLER : FUNCTION_CALLED;
}

Function *lower_function(const Unit *unit, LLVMValueRef source, Object *object, GError **error) {
    Function *function = function_new(global_symbol(object, source), kind_of(source));
    function->origin = function_origin(unit, object->places, source);
    Builder builder = {function, function_add_block(function), function->origin};
    g_autoptr(GHashTable) values = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) arriving = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) blocks = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) pending = g_ptr_array_new();
    Lowering l = {unit,
                  LLVMGetModuleDataLayout(unit->module),
                  object,
                  source,
                  &builder,
                  values,
                  arriving,
                  blocks,
                  .pending = pending};
    lower_prologue(&l);
    build_jump(&builder, block_for(&l, LLVMGetEntryBasicBlock(source)));
    for (guint i = 0; i < pending->len && !l.error; i++) {
        lower_block(&l, pending->pdata[i]);
    }
    if (l.error) {
        g_propagate_error(error, l.error);
        function_free(function);
        return NULL;
    }
    return function;
}
