/* Trap handlers in C.
 *
 *     PJ_TRAP void store_handler(word holder, word value) {
 *         ...
 *         pj_trap_step(3);
 *     }
 *
 * The parameters are the trapping instruction's stack operands, deepest first; a 64-bit one takes two words. Returning
 * pops them, pushes the result if there is one, and resumes at the saved PC: the trapping instruction, unless the
 * handler stepped over it. Assigning to a parameter does not change the operand.
 *
 * FRAME stays as the trap left it, pointing at the saved PC, and the handler's locals lie below the saved words. */
#ifndef PJ_TRAP_H
#define PJ_TRAP_H

#include <pj/core.h>

/* A handler's address goes in the trap table. C cannot call it. */
#define PJ_TRAP __attribute__((annotate("pj.trap"), noinline))
/* A handler that may interrupt C code, and so preserves GLOBAL1 and GLOBAL2. */
#define PJ_INTERRUPT __attribute__((annotate("pj.interrupt"), noinline))

/* All that follows works in a handler, and in PJ_INLINE functions that it calls. */

/* pj_trap_NAME() and pj_trap_set_NAME(value) reach a saved word, at the cost of a local variable. */
#define PJ_SAVED_WORD(name)                                                                                            \
    PJ_INLINE word pj_trap_##name(void) {                                                                              \
        word value;                                                                                                    \
        __asm__ volatile("iload trap_" #name : "=r"(value));                                                           \
        return value;                                                                                                  \
    }                                                                                                                  \
    PJ_INLINE void pj_trap_set_##name(word value) { __asm__ volatile("istore trap_" #name : : "r"(value)); }

PJ_SAVED_WORD(psr)
PJ_SAVED_WORD(pc)
PJ_SAVED_WORD(vars)
PJ_SAVED_WORD(frame)

/* Byte `index` of the trapping instruction; 0 is its opcode. */
PJ_INLINE word pj_trap_byte(int index) { return ((const uint8_t *)pj_trap_pc())[index]; }

/* Moves the saved PC on by a constant: the instruction's length. */
#define pj_trap_step(length) __asm__ volatile("iinc trap_pc %0" : : "i"(length))

/* An operand word as it is on the stack now; `depth` is a constant, 0 for the top. A collection may have changed its
 * tag since the handler began. */
#define pj_trap_operand(depth)                                                                                         \
    __extension__({                                                                                                    \
        word operand_;                                                                                                 \
        __asm__ volatile("iload trap_psr-1-%1" : "=r"(operand_) : "i"(depth));                                         \
        operand_;                                                                                                      \
    })
#define pj_trap_set_operand(depth, value) __asm__ volatile("istore trap_psr-1-%1" : : "r"(value), "i"(depth))

/* Returns to the saved PC, and pops only the top `count` operands, which is a constant. */
#define pj_trap_return_popping(count)                                                                                  \
    do {                                                                                                               \
        __asm__ volatile("trap_resume %0" : : "i"(count) : "memory");                                                  \
        __builtin_unreachable();                                                                                       \
    } while (0)

/* Returns to the saved PC with the operands still on the stack. */
#define pj_trap_resume() pj_trap_return_popping(0)

/* Hands the trap to another handler, which may take a different number of operands. A handler may declare more
 * operands than the instruction has, as long as it pops no more than there are: so declare the commonest case. */
#define pj_trap_jump(handler)                                                                                          \
    do {                                                                                                               \
        __asm__ volatile("trap_jump %0" : : "i"(handler) : "memory");                                                  \
        __builtin_unreachable();                                                                                       \
    } while (0)

#endif
