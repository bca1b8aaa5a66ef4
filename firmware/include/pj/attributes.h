/* What C can tell the compiler about a function or variable. */
#ifndef PJ_ATTRIBUTES_H
#define PJ_ATTRIBUTES_H

/* Cycles go to the account of the innermost marked function, inlined or not. Other code inherits the current one. */
#define PJ_ACCOUNT(name) __attribute__((annotate("pj.account=" name)))

#define PJ_INLINE static inline __attribute__((always_inline))
#define PJ_NOINLINE __attribute__((noinline))
/* A default that a later file, such as one given to --firmware, may replace, even by a default of its own. It can still
 * be inlined. */
#define PJ_WEAK __attribute__((weak))
/* Whether a file has defined this function for good, without PJ_WEAK. It is a constant once the firmware is linked. */
#define PJ_IS_REPLACED(function)                                                                                       \
    __extension__({                                                                                                    \
        extern const unsigned replaced_##function __asm__("pj.replaced=" #function);                                   \
        replaced_##function != 0;                                                                                      \
    })
/* Hot functions lie together, where they cannot evict each other or a small program from the instruction cache. There
 * is room for 10 KB of them. Paths that call a cold one are laid out of line. */
#define PJ_HOT __attribute__((hot))
#define PJ_COLD __attribute__((cold))
/* A taken branch costs 4 cycles and one that falls through costs 1. */
#define PJ_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define PJ_UNLIKELY(condition) __builtin_expect(!!(condition), 0)

/* No prologue or epilogue: the body is one asm statement. After `call`, the arguments are locals 0 to n - 1 and the
 * caller's VARS and the return address are on top of the stack. */
#define PJ_NAKED __attribute__((naked, noinline))
/* The naked function that lies at address 0. Before it calls C it must enable the dribbler and point GLOBAL0 at the
 * aggregate stack, which grows upwards from a multiple of 8. */
#define PJ_RESET PJ_NAKED __attribute__((annotate("pj.reset")))

#endif
