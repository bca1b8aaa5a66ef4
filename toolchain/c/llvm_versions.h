/* What LLVM's releases do in different ways. Nothing else in the back end asks for the version. */
#ifndef TOOLCHAIN_C_LLVM_VERSIONS_H
#define TOOLCHAIN_C_LLVM_VERSIONS_H

#include <llvm-c/Core.h>
#include <llvm/Config/llvm-config.h>

/* From 18 on, the pass makes one round, and ends the process if a second would have changed more. */
#if LLVM_VERSION_MAJOR >= 18
#define INSTCOMBINE "instcombine<max-iterations=1000;no-verify-fixpoint>"
#else
#define INSTCOMBINE "instcombine"
#endif

/* Of a constant array or structure that is neither all zero nor undefined. */
LLVMValueRef constant_member(LLVMValueRef aggregate, unsigned index);
/* The value that leads a switch to a successor. Successor 0 is the default, and has none. */
LLVMValueRef case_value(LLVMValueRef switch_instruction, unsigned successor);
LLVMValueRef function_of_label(LLVMValueRef block_address);
/* For a call that touches no memory that the program can name. */
LLVMAttributeRef hidden_memory_attribute(LLVMContextRef context);

#endif
