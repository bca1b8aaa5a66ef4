/* What compiled code calls for the operations that the core lacks. */
#ifndef FIRMWARE_LIBC_HELPERS_H
#define FIRMWARE_LIBC_HELPERS_H

#include <pj/core.h>
#include <stddef.h>

/* The back end knows a helper by this prefix, which C reserves for the implementation. */
#define HELPER(name) __pj_##name

void HELPER(copy)(void *restrict to, const void *restrict from, size_t size);
void HELPER(move)(void *to, const void *from, size_t size);
void HELPER(fill)(void *to, int byte, size_t size);

#endif
