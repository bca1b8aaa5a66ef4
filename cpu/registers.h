/* The fields of the core's registers and references. Free of host headers, so that guest C can include it. */
#ifndef CPU_REGISTERS_H
#define CPU_REGISTERS_H

enum {
    PSR_PIL = 0xf,     /* interrupts up to this level wait */
    PSR_IE = 1 << 4,   /* interrupts */
    PSR_SU = 1 << 5,   /* privileged mode */
    PSR_FLE = 1 << 6,  /* folding */
    PSR_DRE = 1 << 7,  /* the stack cache's dribbler */
    PSR_AEM = 1 << 8,  /* masks asynchronous errors */
    PSR_ICE = 1 << 9,  /* instruction cache */
    PSR_DCE = 1 << 10, /* data cache */
    PSR_FPE = 1 << 11, /* floating-point unit */
    PSR_GCE = 1 << 12, /* the page-based barrier; the reference-based one ignores it */
    PSR_ACE = 1 << 13, /* USERRANGE checks of the load and store instructions */
    PSR_BM8 = 1 << 14, /* fetches a byte at a time */
    PSR_DRT = 1 << 15, /* drem traps */
    PSR_DBL_SHIFT = 16,
    PSR_DBH_SHIFT = 19,
    PSR_CAC = 1 << 22, /* with ACE, checks every data access */
};

/* The dribbler's watermarks, in stack cache entries: multiples of 8, with 0 < low < high <= 56. */
#define PSR_WATERMARKS(low, high) ((low) / 8 << PSR_DBL_SHIFT | (high) / 8 << PSR_DBH_SHIFT)
#define PSR_LOW_WATERMARK(psr) (((psr) >> PSR_DBL_SHIFT & 7) * 8)
#define PSR_HIGH_WATERMARK(psr) (((psr) >> PSR_DBH_SHIFT & 7) * 8)

#define OPLIM_ENABLE 0x80000000u

/* BRK12C has a byte of control bits for each breakpoint, at bit 0 or 8, and a mask for each, at bit 16 or 24. */
enum { BRK_ENABLE = 1, BRK_ON_LOAD = 0, BRK_ON_STORE = 2, BRK_ON_FETCH = 6, BRK_SOURCE = 6, BRK_USER_ONLY = 8 };
enum { BRK_MASK_SHIFT = 16, BRK_MASK_ALL = 0x7f, BRK_SECOND_SHIFT = 8 };
#define BRK12C_HALT 0x80000000u

/* OPTOP, VARS and SC_BOTTOM after reset. */
enum { RESET_STACK = 0x003ffffc };

enum { LOCKCOUNT_COUNT = 0xff, LOCKCOUNT_WANT = 1 << 14, LOCKCOUNT_CACHED_ONLY = 1 << 15 };

/* A reference is a header's address, with a tag above it and two flags below. */
enum { REFERENCE_HANDLE = 1, REFERENCE_ADDRESS = 0x3ffffffc, REFERENCE_TAG_SHIFT = 30 };
enum { HEADER_LOCK = 1, HEADER_METHOD_VECTOR = 0x3ffffff8 };

#endif
