/* Keeps a native method's arguments good while a collector moves their objects. */
#ifndef TOOLCHAIN_C_NATIVE_ARGUMENTS_H
#define TOOLCHAIN_C_NATIVE_ARGUMENTS_H

#include "toolchain/c/unit.h"

/* For a module that has not been optimised. Returns false if LLVM fails, with the cause in `diagnostics`. */
bool reread_native_arguments(LLVMModuleRef module, GString *diagnostics);

#endif
