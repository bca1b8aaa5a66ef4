#include "toolchain/c/llvm_versions.h"

#include <string.h>

LLVMValueRef constant_member(LLVMValueRef aggregate, unsigned index) {
#if LLVM_VERSION_MAJOR >= 15
    return LLVMGetAggregateElement(aggregate, index);
#else
    return LLVMIsAConstantDataSequential(aggregate) ? LLVMGetElementAsConstant(aggregate, index)
                                                    : LLVMGetOperand(aggregate, index);
#endif
}

LLVMValueRef case_value(LLVMValueRef switch_instruction, unsigned successor) {
#if LLVM_VERSION_MAJOR >= 22
    return LLVMGetSwitchCaseValue(switch_instruction, successor);
#else
    return LLVMGetOperand(switch_instruction, 2 * successor);
#endif
}

LLVMValueRef function_of_label(LLVMValueRef block_address) {
#if LLVM_VERSION_MAJOR >= 19
    return LLVMGetBlockAddressFunction(block_address);
#else
    return LLVMGetOperand(block_address, 0);
#endif
}

LLVMAttributeRef hidden_memory_attribute(LLVMContextRef context) {
#if LLVM_VERSION_MAJOR >= 16
    /* memory(inaccessiblemem: readwrite). Each kind of memory has a bit for reads and one for writes. */
    const char *name = "memory";
    uint64_t value = 3 << 2;
#else
    const char *name = "inaccessiblememonly";
    uint64_t value = 0;
#endif
    return LLVMCreateEnumAttribute(context, LLVMGetEnumAttributeKindForName(name, strlen(name)), value);
}
