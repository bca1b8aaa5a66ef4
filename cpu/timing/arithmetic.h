/* How long the multiplier and the FPU stay busy, which depends on the operands. */
#ifndef CPU_TIMING_ARITHMETIC_H
#define CPU_TIMING_ARITHMETIC_H

#include <stdbool.h>
#include <stdint.h>

#include "cpu/opcodes.h"

static inline uint32_t magnitude(uint32_t word) { return (int32_t)word < 0 ? -word : word; }

/* Two cycles load the operands and order them. Each further one retires two bits of the smaller, Booth fashion. */
static inline unsigned multiply_cycles(uint32_t a, uint32_t b) {
    uint32_t smaller = magnitude(a) < magnitude(b) ? magnitude(a) : magnitude(b);
    return smaller ? 3 + (32 - __builtin_clz(smaller)) / 2 : 2;
}

/* A bit of the quotient a cycle, unless the answer is plain from the start. */
static inline unsigned divide_cycles(uint32_t a, uint32_t b) {
    bool plain = b == 0 || magnitude(a) < magnitude(b) || (a == 1u << 31 && magnitude(b) == 1);
    return plain ? 2 : 2 + 31;
}

/* The operands' bits; `b` is the one on top, and is ignored by conversions. */
unsigned fpu_cycles(Opcode opcode, uint64_t a, uint64_t b);

#endif
