/* Appends nodes to a function, folding what is known at compile time. No call may have two arguments that both
 * append: C leaves their order open, and the code must not depend on the host's compiler. */
#ifndef TOOLCHAIN_C_BUILD_H
#define TOOLCHAIN_C_BUILD_H

#include "toolchain/c/ir.h"

#define SIGN_BIT 0x80000000U

typedef struct {
    Function *function;
    Block *block;
    CodeOrigin origin;
} Builder;

typedef struct {
    Relation relation;
    bool is_unsigned;
    Operand left, right;
} Condition;

/* The node's results are new variables. */
Node *build_node(Builder *builder, NodeKind kind, const Operand *operands, unsigned count, unsigned results);
Node *build_machine(Builder *builder, unsigned opcode, const Operand *operands, unsigned count);
void build_assign(Builder *builder, Variable *variable, Operand value);
Operand build_copy(Builder *builder, Operand value);
Operand build_binary(Builder *builder, unsigned opcode, Operand left, Operand right);
/* Splits an operand into a base and a constant, if it is known to be such a sum. */
Operand split_offset(Operand operand, uint32_t *offset);
Operand build_offset(Builder *builder, Operand base, uint32_t offset);
Operand build_load(Builder *builder, unsigned opcode, Operand address, bool is_volatile);
void build_store(Builder *builder, unsigned opcode, Operand address, Operand value, bool is_volatile);
/* GLOBAL0 to GLOBAL2. Neither moves across a call or a memory access. */
Operand build_read_global(Builder *builder, unsigned number);
void build_write_global(Builder *builder, unsigned number, Operand value);

/* How many bits the operand is known to fit in. */
unsigned unsigned_bits(Operand operand);
unsigned signed_bits(Operand operand);
/* Fills the word above its low `bits` with zeros or with their sign. */
Operand build_extend(Builder *builder, Operand operand, unsigned bits, bool is_signed);

/* 1 if the condition holds, otherwise 0. */
Operand build_flag(Builder *builder, Condition condition);
/* These end the block. */
void build_jump(Builder *builder, Block *target);
void build_branch(Builder *builder, Condition condition, Block *if_true, Block *if_false, double probability);

#endif
