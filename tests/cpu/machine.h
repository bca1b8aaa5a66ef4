/* A board for tests of the core, with a small assembler.
 *
 * Assembly is statements between semicolons: an instruction with its operands, `name:` (a label), `push N` (any 32-bit
 * constant or label) or `byte N...`. */
#ifndef TESTS_CPU_MACHINE_H
#define TESTS_CPU_MACHINE_H

#include <glib.h>

#include "sim/board/board.h"

/* Where the tests keep things. */
enum { TRAP_TABLE = 0x8000, POOL = 0x9000, DATA = 0xa000, HANDLER = 0x20000, STACK = RESET_STACK - 64 };

enum { TEST_PSR = PSR_SU | PSR_FLE | PSR_DRE | PSR_ICE | PSR_DCE | PSR_FPE | PSR_WATERMARKS(16, 48) };

/* The machine when a snippet reached its end or, before that, a trap. */
typedef struct {
    unsigned trap; /* TRAP_NONE at the end */
    CpuRegisters registers;
    int depth;         /* words on the stack */
    uint32_t stack[8]; /* from the top */
} Result;

typedef struct {
    Board *board;
    Cpu *cpu;
    CpuRegisters start; /* what each snippet starts from, bar the pc; tests may change it */
    GString *output[BOARD_STREAMS];
    const char *input;
    uint32_t next_code;
    Result result;
} Machine;

/* NULL means the default configuration. */
Machine *machine_new(const CpuConfig *config);
void machine_free(Machine *machine);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Machine, machine_free)

/* Returns the address after the code. */
uint32_t assemble(Machine *machine, uint32_t address, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* Places a program that ends by exiting with the word on top, and sets the core to start it. Returns its address. */
uint32_t prepare(Machine *machine, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Runs a snippet to its end, or to the first trap that has no handler. */
Result run(Machine *machine, const char *format, ...) G_GNUC_PRINTF(2, 3);

void set_handler(Machine *machine, unsigned type, uint32_t address);
void poke_words(Machine *machine, uint32_t address, const uint32_t *words, size_t count);
#define POKE(machine, address, ...)                                                                                    \
    poke_words(machine, address, (const uint32_t[]){__VA_ARGS__}, sizeof((const uint32_t[]){__VA_ARGS__}) / 4)

/* The clock, the counters, the accounts, the exit status and the output. */
void expect_same_end(const Machine *actual, const Machine *expected);

static inline uint64_t top_long(Result result) { return (uint64_t)result.stack[0] << 32 | result.stack[1]; }

/* Prints its seed, which PJSIM_SEED may set. */
GRand *seeded_random(void);

#endif
