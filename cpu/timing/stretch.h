/* What the semantics tell the timing model. Instructions run first, a straight stretch at a time, and the pipeline
 * then works out how long that took. It decodes the code for itself, so a stretch holds only what depends on data. */
#ifndef CPU_TIMING_STRETCH_H
#define CPU_TIMING_STRETCH_H

#include <stdint.h>

#include "cpu/registers.h"

enum { STRETCH_INSTRUCTIONS = 48 };

/* How the last instruction went; a set of bits. One that sets any of them ends its stretch. */
enum {
    WENT_ELSEWHERE = 1 << 0, /* jumped, even if to the next instruction */
    WENT_BY_HANDLE = 1 << 1,
    WENT_BELOW = 1 << 2,  /* a null in a cast, a negative index, or a key below a switch's table */
    WENT_ABOVE = 1 << 3,  /* a key above a switch's table */
    WENT_LAST = 1 << 4,   /* no more than that it ends the stretch */
    WENT_BEFORE = 1 << 5, /* trapped for a reason of the machine's, before it could start */
    WENT_FINAL = 1 << 6,  /* the run is over: the pipeline drains */
};

enum { STRETCH_PSR_SHIFT = 6, STRETCH_PSR_BITS = PSR_FLE | PSR_DRE | PSR_ICE | PSR_DCE | 077 << PSR_DBL_SHIFT };

/* Free of absolute stack addresses, so that the same code makes the same stretch at any depth. */
typedef struct {
    uint32_t next_pc;
    uint32_t optop; /* afterwards, less OPTOP before the stretch */
    uint32_t vars;  /* likewise */
    /* Of the last instruction, by its kind: the cycles for which it keeps the multiplier or the FPU busy, a switch's
     * default target, a UnitWork, or the FRAME that it reads or the SC_BOTTOM that it writes, given as `optop` is. */
    uint32_t detail;
    uint16_t psr;    /* afterwards: STRETCH_PSR_BITS, shifted down */
    uint8_t count;   /* instructions, with one that trapped */
    uint8_t notes;   /* addresses noted */
    uint8_t went;    /* WENT_... */
    uint8_t trap;    /* the type that the last instruction took, whose vector is the last note; or TRAP_NONE */
    uint8_t account; /* of all the instructions */
    uint8_t trap_account;
} Stretch;

/* A Stretch in three words, which the inner loop builds and compares without going through memory. */
typedef struct {
    uint64_t pc_and_detail, stack, rest;
} PackedStretch;

/* Where each field starts in `rest`. */
enum {
    PACKED_COUNT = 16,
    PACKED_NOTES = 24,
    PACKED_WENT = 32,
    PACKED_TRAP = 40,
    PACKED_ACCOUNT = 48,
    PACKED_TRAP_ACCOUNT = 56
};

static inline Stretch unpack_stretch(PackedStretch packed) {
    return (Stretch){.next_pc = packed.pc_and_detail,
                     .detail = packed.pc_and_detail >> 32,
                     .optop = packed.stack,
                     .vars = packed.stack >> 32,
                     .psr = packed.rest,
                     .count = packed.rest >> PACKED_COUNT,
                     .notes = packed.rest >> PACKED_NOTES,
                     .went = packed.rest >> PACKED_WENT,
                     .trap = packed.rest >> PACKED_TRAP,
                     .account = packed.rest >> PACKED_ACCOUNT,
                     .trap_account = packed.rest >> PACKED_TRAP_ACCOUNT};
}

/* What the barrier unit did for a reference store. All zero on the chip. */
typedef union {
    struct {
        uint32_t reads : 2, writes : 3, stall_cycles : 27;
    };
    uint32_t detail;
} UnitWork;

/* Each data access leaves a note of its address, bits 29:0, in the order of the microcode. */
enum { STRETCH_NOTES = 255 };

/* A note with this bit is of an access that the cache cannot simply serve, and has a NoteOddity. */
enum { NOTE_ODD = 1 << 30 };

typedef struct {
    uint8_t uncached, refused;
    uint16_t latency; /* to the first word, in place of memory's, plus 1; or 0 */
} NoteOddity;

#endif
