/* Runs Clang on a user's C file, however an editor saved it. */
#ifndef TOOLCHAIN_C_CLANG_H
#define TOOLCHAIN_C_CLANG_H

#include "toolchain/c/compile.h"

/* Returns the bitcode. */
GBytes *clang_compile(const CRequest *request, const char *path, GError **error);

#endif
