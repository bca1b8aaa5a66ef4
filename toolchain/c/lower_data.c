/* Turns the initialiser of a global variable into bytes and relocations. */
#include "toolchain/c/lower.h"
#include "toolchain/c/origin.h"

static void put_number(Lowering *l, Atom *atom, uint32_t offset, LLVMValueRef value) {
    Words words = extended_words(l, value, false);
    unsigned size = LLVMStoreSizeOfType(l->layout, LLVMTypeOf(value));
    for (unsigned byte = 0; byte < size && !l->error; byte++) {
        Operand word = words.word[byte / WORD_BYTES];
        uint32_t at = offset + size - 1 - byte;
        if (word.kind == OPERAND_CONSTANT) {
            atom->bytes->data[at] = word.value >> 8 * (byte % WORD_BYTES);
        } else if (word.kind != OPERAND_ADDRESS || size % WORD_BYTES != 0) {
            lower_fail(l, "an initialiser can only add a constant to an address");
        } else if (byte % WORD_BYTES == WORD_BYTES - 1) {
            atom_relocate(atom, at, RELOCATE_WORD, word.symbol, word.value);
        }
    }
}

static void put_constant(Lowering *l, Atom *atom, uint32_t offset, LLVMValueRef value) {
    LLVMTypeRef type = LLVMTypeOf(value);
    if (LLVMIsNull(value) || LLVMIsUndef(value)) {
        return;
    }
    if (LLVMGetTypeKind(type) == LLVMStructTypeKind) {
        for (unsigned i = 0; i < LLVMCountStructElementTypes(type); i++) {
            put_constant(l, atom, offset + LLVMOffsetOfElement(l->layout, type, i), LLVMGetOperand(value, i));
        }
    } else if (LLVMGetTypeKind(type) == LLVMArrayTypeKind) {
        uint32_t stride = LLVMABISizeOfType(l->layout, LLVMGetElementType(type));
        for (unsigned i = 0; i < LLVMGetArrayLength(type); i++) {
            put_constant(l, atom, offset + i * stride, constant_member(value, i));
        }
    } else {
        /* Data has no source line, but a label's address is refused and its function has one. */
        if (LLVMIsABlockAddress(value)) {
            l->builder->origin = function_origin(l->unit, atom->object->places, function_of_label(value));
        }
        put_number(l, atom, offset, value);
    }
}

/* Constant expressions are lowered as code is, into a function that is thrown away: what does not fold is refused. */
bool lower_initialiser(const Unit *unit, LLVMValueRef global, Atom *atom, GError **error) {
    Function *scratch = function_new(atom->name, FUNCTION_CALLED);
    Builder builder = {.function = scratch, .block = function_add_block(scratch)};
    g_autoptr(GHashTable) values = g_hash_table_new(NULL, NULL);
    Lowering l = {unit, LLVMGetModuleDataLayout(unit->module), atom->object, global, &builder, .values = values};
    put_constant(&l, atom, 0, LLVMGetInitializer(global));
    function_free(scratch);
    if (l.error) {
        g_propagate_error(error, l.error);
    }
    return !l.error;
}
