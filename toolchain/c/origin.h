/* Finds the source place and the account of LLVM code from its debug information. */
#ifndef TOOLCHAIN_C_ORIGIN_H
#define TOOLCHAIN_C_ORIGIN_H

#include "toolchain/c/ir.h"
#include "toolchain/c/unit.h"

CodeOrigin function_origin(const Unit *unit, Places *places, LLVMValueRef function);
/* What the optimiser has left the instruction without is taken from `previous`. */
CodeOrigin instruction_origin(const Unit *unit, Places *places, LLVMValueRef instruction, CodeOrigin previous);

#endif
