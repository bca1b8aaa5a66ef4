/* How each instruction uses the pipeline: the stack words that it reads and writes, and its steps in E. */
#ifndef CPU_TIMING_SHAPES_H
#define CPU_TIMING_SHAPES_H

#include <stdbool.h>
#include <stdint.h>

#include "cpu/opcodes.h"

/* The entry to a trap handler goes down the pipeline as an instruction of its own. */
enum { OPCODE_TRAP_ENTRY = OPCODE_PREFIX };

/* A stack word, so many words deeper than a register. */
typedef struct {
    uint8_t base;
    int8_t words;
} Slot;

enum { NO_SLOT, FROM_OPTOP, FROM_FIRST_OPTOP, FROM_LAST_OPTOP, FROM_LAST_VARS, FROM_FRAME };

/* What a step does besides its accesses; a set of bits. */
enum {
    JUMPS = 1 << 0,
    JUMPS_TO_DEFAULT = 1 << 1,
    SETS_VARS = 1 << 2,
    SETS_PSR = 1 << 3,
    SETS_SC_BOTTOM = 1 << 4,
    GUESSES_NO_HANDLE = 1 << 5, /* with a handle, its access is started and then called off */
    AWAITS_UNIT = 1 << 6,       /* what a barrier unit adds comes just before it */
    DROPS_CODE = 1 << 7,
    TOUCHES_CODE = 1 << 8,
};

/* What can make a step trap; a set of bits. */
enum { CHECKS_NULL = 1, CHECKS_SIGN = 2, CHECKS_BOUND = 4, CHECKS_BARRIER = 8, CHECKS_CLASS = 16 };

/* The ways through a routine; a set of bits. */
enum { IF_USUAL = 1, IF_HANDLE = 2, IF_BELOW = 4, IF_ABOVE = 8 };

/* One cycle in E. */
typedef struct {
    uint8_t request; /* REQUEST_... */
    uint8_t checks;
    uint8_t only; /* the ways that have this step; 0 for all */
    uint16_t does;
    Slot reads, writes, optop;
} MicroStep;

typedef struct {
    const MicroStep *steps;
    unsigned count;
} Routine;

enum { BY_ADDER, BY_MULTIPLIER, BY_FPU };

typedef struct {
    Routine microcode; /* empty if the instruction is `step` alone */
    MicroStep step;
    uint8_t length, fold, unit;
    int8_t pops;       /* words popped less words pushed, as R reckons them; microcode may set OPTOP again */
    int8_t local;      /* the local that the opcode names, LOCAL_IN_OPERAND or LOCAL_NONE */
    uint8_t depth[2];  /* of the two operands that R fetches first, when they are on top; 1 is the top word */
    uint8_t result[2]; /* for each half, the depth afterwards of the word that it writes; or 0 */
    bool needs[2];     /* whether it waits for a load of each operand */
    bool two_halves, reads_local, writes_local, is_return;
} Shape;

enum { LOCAL_NONE = -1, LOCAL_IN_OPERAND = -2 };

/* Any opcode below OPCODE_LIMIT has a shape, defined or not. */
Shape shape_of(unsigned opcode);

/* microcode.c */
Routine microcode_of(unsigned opcode);

#endif
