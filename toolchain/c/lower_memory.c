/* Lowers addresses, loads and stores, and the frame on the aggregate stack. The core traps on an unaligned access, so
 * one that may be is made in pieces. */
#include "toolchain/c/llvm_versions.h"
#include "toolchain/c/lower.h"

/* Longer copies and fills call a helper. */
enum { MAX_INLINE_PIECES = 12 };
#define MAX_FRAME_BYTES (16U << 20)

static Operand round_up(Lowering *l, Operand value, unsigned alignment) {
    return build_binary(l->builder, OP_iand, build_offset(l->builder, value, alignment - 1), constant(-alignment));
}

static bool has_fixed_place(const Lowering *l, LLVMValueRef alloca) {
    return LLVMGetInstructionParent(alloca) == LLVMGetEntryBasicBlock(l->source) &&
           LLVMIsAConstantInt(LLVMGetOperand(alloca, 0)) && LLVMGetAlignment(alloca) <= STACK_ALIGNMENT;
}

void lower_frame(Lowering *l) {
    uint64_t size = 0;
    for (LLVMBasicBlockRef block = LLVMGetFirstBasicBlock(l->source); block; block = LLVMGetNextBasicBlock(block)) {
        for (LLVMValueRef next = LLVMGetFirstInstruction(block); next; next = LLVMGetNextInstruction(next)) {
            if (LLVMIsAAllocaInst(next) && !l->has_frame) {
                l->has_frame = true;
                l->frame = build_read_global(l->builder, 0);
            }
            if (LLVMIsAAllocaInst(next) && has_fixed_place(l, next)) {
                size += -size % LLVMGetAlignment(next);
                define_value(l, next, one_word(l, build_offset(l->builder, l->frame, size)));
                size += LLVMABISizeOfType(l->layout, LLVMGetAllocatedType(next)) *
                        LLVMConstIntGetZExtValue(LLVMGetOperand(next, 0));
            }
        }
    }
    if (size > MAX_FRAME_BYTES) {
        lower_fail(l, "the local variables of %s need more than %u MB", value_name(l->source), MAX_FRAME_BYTES >> 20);
    }
    if (size > 0) {
        build_write_global(l->builder, 0, build_offset(l->builder, l->frame, size + -size % STACK_ALIGNMENT));
    }
}

Words lower_alloca(Lowering *l, LLVMValueRef alloca) {
    if (has_fixed_place(l, alloca)) {
        return words_of(l, alloca);
    }
    Builder *builder = l->builder;
    Operand start = build_read_global(builder, 0);
    if (LLVMGetAlignment(alloca) > STACK_ALIGNMENT) {
        start = round_up(l, start, LLVMGetAlignment(alloca));
    }
    Operand size = build_binary(builder, OP_imul, extended_words(l, LLVMGetOperand(alloca, 0), false).word[0],
                                constant(LLVMABISizeOfType(l->layout, LLVMGetAllocatedType(alloca))));
    build_write_global(builder, 0, build_binary(builder, OP_iadd, start, round_up(l, size, STACK_ALIGNMENT)));
    return one_word(l, start);
}

static bool is_only_accessed(LLVMValueRef address) {
    for (LLVMUseRef use = LLVMGetFirstUse(address); use; use = LLVMGetNextUse(use)) {
        LLVMValueRef user = LLVMGetUser(use);
        if (!LLVMIsALoadInst(user) && !(LLVMIsAStoreInst(user) && LLVMGetOperand(user, 0) != address)) {
            return false;
        }
    }
    return true;
}

/* Moves a small constant that is part of an address's term to its offset, which an access adds for nothing. */
static Operand without_offset(LLVMValueRef address, Operand term, uint32_t scale, uint32_t *offset) {
    uint32_t part;
    Operand rest = split_offset(term, &part);
    if ((int32_t)(part * scale) != (int8_t)(part * scale) || !is_only_accessed(address)) {
        return term;
    }
    *offset += part * scale;
    return rest;
}

Words lower_element_address(Lowering *l, LLVMValueRef value) {
    Builder *builder = l->builder;
    uint32_t offset = 0;
    Operand base = without_offset(value, word_of(l, LLVMGetOperand(value, 0)), 1, &offset), scaled = constant(0);
    LLVMTypeRef type = LLVMGetGEPSourceElementType(value);
    for (int i = 1; i < LLVMGetNumOperands(value); i++) {
        Operand index = extended_words(l, LLVMGetOperand(value, i), true).word[0];
        if (i > 1 && LLVMGetTypeKind(type) == LLVMStructTypeKind) {
            offset += LLVMOffsetOfElement(l->layout, type, index.value);
            type = LLVMStructGetTypeAtIndex(type, index.value);
            continue;
        }
        type = i > 1 ? LLVMGetElementType(type) : type;
        uint32_t size = LLVMABISizeOfType(l->layout, type);
        Operand bytes = build_binary(builder, OP_imul, without_offset(value, index, size, &offset), constant(size));
        if (bytes.kind == OPERAND_CONSTANT) {
            offset += bytes.value;
        } else {
            scaled = build_binary(builder, OP_iadd, scaled, bytes);
        }
    }
    /* The offset is free in a symbol's address, and otherwise last, where an _index instruction can take it. */
    if (base.kind != OPERAND_VARIABLE) {
        return one_word(l, build_binary(builder, OP_iadd, scaled, build_offset(builder, base, offset)));
    }
    return one_word(l, build_offset(builder, build_binary(builder, OP_iadd, scaled, base), offset));
}

/* The largest access that can be made at `offset` of `size` bytes. */
static unsigned piece_size(unsigned offset, unsigned size, unsigned alignment) {
    unsigned piece = MIN(alignment, WORD_BYTES);
    while (offset % piece != 0 || offset + piece > size) {
        piece /= 2;
    }
    return piece;
}

static Operand load_piece(Lowering *l, Operand address, unsigned offset, unsigned piece, bool is_volatile) {
    unsigned opcode = piece == 4 ? OP_load_word : piece == 2 ? OP_load_char : OP_load_ubyte;
    return build_load(l->builder, opcode, build_offset(l->builder, address, offset), is_volatile);
}

static void store_piece(Lowering *l, Operand address, unsigned offset, unsigned piece, Operand value,
                        bool is_volatile) {
    unsigned opcode = piece == 4 ? OP_store_word : piece == 2 ? OP_store_short : OP_store_byte;
    build_store(l->builder, opcode, build_offset(l->builder, address, offset), value, is_volatile);
}

static bool is_aggregate(LLVMTypeRef type) {
    return LLVMGetTypeKind(type) == LLVMStructTypeKind || LLVMGetTypeKind(type) == LLVMArrayTypeKind;
}

typedef struct {
    Operand address;
    unsigned alignment;
    bool is_volatile, stores;
} Access;

/* Moves a number between memory and `words`, in the access's direction. */
static void move_number(Lowering *l, LLVMTypeRef type, Access access, Words words) {
    unsigned size = LLVMStoreSizeOfType(l->layout, type);
    for (unsigned offset = 0, piece; offset < size; offset += piece) {
        piece = piece_size(offset, size, access.alignment);
        unsigned position = 8 * (size - offset - piece), first = position / WORD_BITS;
        Words part = {MIN(2, words.count - first), words.word + first};
        if (access.stores) {
            part.count = position % WORD_BITS + 8 * piece > WORD_BITS ? 2 : 1;
            Operand value = shift_right(l, part, position % WORD_BITS, false).word[0];
            store_piece(l, access.address, offset, piece, value, access.is_volatile);
            continue;
        }
        Words loaded = one_word(l, load_piece(l, access.address, offset, piece, access.is_volatile));
        loaded = shift_left(l, resize_words(l, loaded, part.count, false), position % WORD_BITS);
        for (unsigned i = 0; i < part.count; i++) {
            part.word[i] = build_binary(l->builder, OP_ior, part.word[i], loaded.word[i]);
        }
    }
}

static void move_value(Lowering *l, LLVMTypeRef type, Access access, Words words) {
    if (!is_aggregate(type)) {
        move_number(l, type, access, words);
        return;
    }
    bool is_array = LLVMGetTypeKind(type) == LLVMArrayTypeKind;
    for (unsigned i = 0, done = 0; done < words.count && !l->error; i++) {
        LLVMTypeRef member = is_array ? LLVMGetElementType(type) : LLVMStructGetTypeAtIndex(type, i);
        unsigned offset = is_array ? i * LLVMABISizeOfType(l->layout, member) : LLVMOffsetOfElement(l->layout, type, i);
        Access inner = access;
        inner.address = build_offset(l->builder, access.address, offset);
        inner.alignment = piece_size(offset, UINT_MAX, access.alignment);
        Words part = {type_words(l, member), words.word + done};
        move_value(l, member, inner, part);
        done += part.count;
    }
}

/* As a negative number its constant has a shorter push, which is likelier to fold. */
static bool equates_with_negative(LLVMValueRef user) {
    bool is_switch = value_opcode(user) == LLVMSwitch && LLVMGetNumSuccessors(user) > 1;
    if (!is_switch && !(value_opcode(user) == LLVMICmp && LLVMGetICmpPredicate(user) <= LLVMIntNE)) {
        return false;
    }
    LLVMValueRef other = is_switch ? case_value(user, 1) : LLVMGetOperand(user, 1);
    return LLVMIsAConstantInt(other) && LLVMConstIntGetSExtValue(other) < 0;
}

static bool wants_sign(LLVMValueRef value) {
    int votes = 0;
    for (LLVMUseRef use = LLVMGetFirstUse(value); use; use = LLVMGetNextUse(use)) {
        LLVMValueRef user = LLVMGetUser(use);
        LLVMOpcode opcode = value_opcode(user);
        votes += opcode == LLVMSExt || opcode == LLVMAShr || opcode == LLVMSIToFP ||
                 (opcode == LLVMICmp && LLVMGetICmpPredicate(user) >= LLVMIntSGT) || equates_with_negative(user);
        votes -= opcode == LLVMZExt || opcode == LLVMLShr || opcode == LLVMPHI;
    }
    return votes > 0;
}

Words lower_load(Lowering *l, LLVMValueRef load) {
    LLVMTypeRef type = LLVMTypeOf(load);
    Access access = {word_of(l, LLVMGetOperand(load, 0)), LLVMGetAlignment(load), LLVMGetVolatile(load), false};
    unsigned bits = value_bits(l, load);
    if ((bits == 8 || bits == 16) && access.alignment >= bits / 8 && wants_sign(load)) {
        unsigned opcode = bits == 8 ? OP_load_byte : OP_load_short;
        return one_word(l, build_load(l->builder, opcode, access.address, access.is_volatile));
    }
    Words words = new_words(l, type_words(l, type));
    move_value(l, type, access, words);
    return words;
}

void store_value(Lowering *l, LLVMValueRef value, Operand address, unsigned alignment, bool is_volatile) {
    Words words = value_bits(l, value) % 8 ? extended_words(l, value, false) : words_of(l, value);
    move_value(l, LLVMTypeOf(value), (Access){address, alignment, is_volatile, true}, words);
}

static bool is_short(Operand size, unsigned alignment) {
    return size.kind == OPERAND_CONSTANT && size.value <= MAX_INLINE_PIECES * MIN(alignment, WORD_BYTES);
}

static void call_memory_helper(Lowering *l, const char *name, Operand to, Operand source, Operand size) {
    call_helper(l, name, (Words){3, (Operand[]){to, source, size}}, (Words){0}, 0);
}

void copy_memory(Lowering *l, Operand to, Operand from, Operand size, unsigned alignment, bool may_overlap) {
    if (may_overlap || !is_short(size, alignment)) {
        call_memory_helper(l, may_overlap ? "move" : "copy", to, from, size);
        return;
    }
    for (unsigned offset = 0, piece; offset < size.value; offset += piece) {
        piece = piece_size(offset, size.value, alignment);
        store_piece(l, to, offset, piece, load_piece(l, from, offset, piece, false), false);
    }
}

void fill_memory(Lowering *l, Operand to, Operand byte, Operand size, unsigned alignment) {
    if (byte.kind != OPERAND_CONSTANT || !is_short(size, alignment)) {
        call_memory_helper(l, "fill", to, byte, size);
        return;
    }
    for (unsigned offset = 0, piece; offset < size.value; offset += piece) {
        piece = piece_size(offset, size.value, alignment);
        store_piece(l, to, offset, piece, constant((byte.value & 0xff) * 0x01010101U), false);
    }
}

/* A va_list points at the next unnamed argument. Each takes whole words. */
Words lower_va_arg(Lowering *l, LLVMValueRef value) {
    Operand list = word_of(l, LLVMGetOperand(value, 0));
    Operand next = load_piece(l, list, 0, WORD_BYTES, false);
    Words words = new_words(l, type_words(l, LLVMTypeOf(value)));
    for (unsigned i = 0; i < words.count; i++) {
        words.word[words.count - 1 - i] = load_piece(l, next, i * WORD_BYTES, WORD_BYTES, false);
    }
    store_piece(l, list, 0, WORD_BYTES, build_offset(l->builder, next, words.count * WORD_BYTES), false);
    return words;
}
