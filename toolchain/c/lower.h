/* Lowering: from an LLVM function to the nodes of ir.h. */
#ifndef TOOLCHAIN_C_LOWER_H
#define TOOLCHAIN_C_LOWER_H

#include "toolchain/c/build.h"
#include "toolchain/c/origin.h"

/* Both take their strings and places from `object`. */
Function *lower_function(const Unit *unit, LLVMValueRef source, Object *object, GError **error);
/* Fills the atom of a global variable. */
bool lower_initialiser(const Unit *unit, LLVMValueRef global, Atom *atom, GError **error);

/* The rest is shared by the lower*.c files. */

/* A value as words, least significant first; a structure's members follow each other. Above an integer's width its top
 * word holds anything, unless more is known of its variable. */
typedef struct {
    unsigned count;
    Operand *word;
} Words;

/* GLOBAL0 is always a multiple of this. */
enum { STACK_ALIGNMENT = 8 };

typedef struct {
    const Unit *unit;
    LLVMTargetDataRef layout;
    Object *object;
    LLVMValueRef source;
    Builder *builder;
    GHashTable *values;      /* LLVM value -> Words */
    GHashTable *arriving;    /* phi -> Words: the variables that the edges into its block assign */
    GHashTable *blocks;      /* LLVM block -> Block */
    GPtrArray *pending;      /* LLVM blocks, each after one of its predecessors */
    bool has_frame;          /* on the aggregate stack */
    Operand frame;           /* GLOBAL0 on entry */
    Operand variadic;        /* the address of the unnamed arguments */
    Operand kept_globals[2]; /* GLOBAL1 and GLOBAL2 on entry to an interrupt handler */
    Variable **trap_words;   /* a handler's operands and saved words, by slot */
    GError *error;
} Lowering;

/* lower.c. After a failure lowering goes on with dummy values, and only the first is reported. */
void lower_fail(Lowering *l, const char *format, ...) G_GNUC_PRINTF(2, 3);
Words new_words(Lowering *l, unsigned count); /* all 0 */
Words one_word(Lowering *l, Operand word);
Words results_of(Lowering *l, const Node *node);
void define_value(Lowering *l, LLVMValueRef value, Words words);
unsigned type_words(Lowering *l, LLVMTypeRef type);
unsigned value_bits(const Lowering *l, LLVMValueRef value); /* of a number or pointer */
LLVMOpcode value_opcode(LLVMValueRef value);                /* of an instruction or constant expression; else 0 */
Words words_of(Lowering *l, LLVMValueRef value);
Operand word_of(Lowering *l, LLVMValueRef value); /* the low one */
/* With the top word filled by zeros or by the sign. */
Words extended_words(Lowering *l, LLVMValueRef value, bool is_signed);
Block *block_for(Lowering *l, LLVMBasicBlockRef source);
/* Undoes the prologue, and ends the block with a node of this kind. */
void lower_exit(Lowering *l, NodeKind kind, Words operands);

/* lower_integer.c */
Words resize_words(Lowering *l, Words words, unsigned count, bool is_signed);
Words shift_left(Lowering *l, Words words, unsigned amount);
Words shift_right(Lowering *l, Words words, unsigned amount, bool is_signed);
/* One instruction on the words of both values. */
Words machine_words(Lowering *l, unsigned opcode, Words left, Words right);
Words lower_integer_binary(Lowering *l, LLVMValueRef value);
Operand words_differ(Lowering *l, Words left, Words right);  /* 0 if they are equal */
bool already_sign_extended(Lowering *l, LLVMValueRef value); /* of an integer narrower than a word */
Condition integer_condition(Lowering *l, LLVMValueRef comparison);

/* lower_float.c */
Words lower_float_operation(Lowering *l, LLVMValueRef value);
Words lower_multiply_add(Lowering *l, LLVMValueRef call);
Words copy_sign(Lowering *l, Words magnitude, Operand sign_word);
Condition float_condition(Lowering *l, LLVMValueRef comparison);

/* lower_memory.c */
void lower_frame(Lowering *l);
Words lower_alloca(Lowering *l, LLVMValueRef alloca);
Words lower_element_address(Lowering *l, LLVMValueRef value);
Words lower_load(Lowering *l, LLVMValueRef load);
void store_value(Lowering *l, LLVMValueRef value, Operand address, unsigned alignment, bool is_volatile);
void copy_memory(Lowering *l, Operand to, Operand from, Operand size, unsigned alignment, bool may_overlap);
void fill_memory(Lowering *l, Operand to, Operand byte, Operand size, unsigned alignment);
Words lower_va_arg(Lowering *l, LLVMValueRef value);

/* lower_control.c */
Words lower_phi(Lowering *l, LLVMValueRef phi);
Words lower_select(Lowering *l, LLVMValueRef select);
void lower_terminator(Lowering *l, LLVMValueRef terminator);

/* lower_call.c and lower_asm.c */
/* A variadic function gets one more word: the address of its unnamed arguments. */
unsigned parameter_words(Lowering *l, LLVMValueRef function);
/* Notes that the other side of a call has extended a narrow integer. */
void trust_extension(Words words, unsigned bits, bool with_zeros, bool with_sign);
void check_result_size(Lowering *l, unsigned words);
Words call_helper(Lowering *l, const char *name, Words first, Words second, unsigned result_words);
Words lower_call(Lowering *l, LLVMValueRef call);
Words lower_asm(Lowering *l, LLVMValueRef call);

#endif
