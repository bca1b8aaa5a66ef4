/* Changes the trap table while the machine runs. */
#ifndef FIRMWARE_RUNTIME_VECTORS_H
#define FIRMWARE_RUNTIME_VECTORS_H

#include <pj/chip.h>
#include <pj/core.h>

PJ_INLINE void install_trap(word type, const void *handler) {
    word table = pj_read_trapbase() & -TRAP_TABLE_BYTES;
    *(const void **)(table + type * TRAP_VECTOR_BYTES) = handler;
}

#endif
