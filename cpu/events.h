/* What the core tells the outside, and what it asks of it: observers, devices and the barrier unit. */
#ifndef CPU_EVENTS_H
#define CPU_EVENTS_H

#include <stdbool.h>
#include <stdint.h>

#include "cpu/opcodes.h"
#include "gcunit/gcunit.h"

typedef enum {
    CPU_STAGE_F,
    CPU_STAGE_D,
    CPU_STAGE_R,
    CPU_STAGE_E,
    CPU_STAGE_C,
    CPU_STAGE_W,
    CPU_STAGE_COUNT
} CpuStageName;

/* Why no group leaves E in a cycle. */
#define CPU_STALLS(X)                                                                                                  \
    X(BRANCH, "branch")         /* the refetch after a jump */                                                         \
    X(ICACHE, "icache")         /* instructions are coming from the bus */                                             \
    X(FETCH, "fetch")           /* the buffer has run dry, though the cache hits */                                    \
    X(DCACHE, "dcache")         /* a miss, or the cache is busy with a store or a fill */                              \
    X(LOAD_USE, "load_use")     /* an operand is still being loaded */                                                 \
    X(MICROCODE, "microcode")   /* a step or half of an instruction, bar its last */                                   \
    X(MULTIPLIER, "multiplier") /* which also divides */                                                               \
    X(FPU, "fpu")                                                                                                      \
    X(DRIBBLER, "dribbler")         /* the stack cache has overflowed or underflowed */                                \
    X(STACK_MISS, "stack_miss")     /* a local is no longer in the stack cache */                                      \
    X(TRAP, "trap")                 /* from the instruction that traps to the first of its handler */                  \
    X(BARRIER_UNIT, "barrier_unit") /* what a unit other than the chip's adds to a store */

typedef enum {
#define X(id, name) CPU_STALL_##id,
    CPU_STALLS(X)
#undef X
        CPU_STALL_COUNT
} CpuStall;

typedef struct {
    uint32_t pc;  /* of the group's first instruction; in F, of the next bytes to fetch */
    uint8_t size; /* instructions folded; 0 if the stage is empty */
    bool is_trap_entry;
    bool held; /* will still be here in the next cycle, unless it is thrown away */
} CpuStage;

/* The pipeline in one cycle. What is in D, R and E may be on a path that is not taken. */
typedef struct {
    uint64_t cycle;
    CpuStage stages[CPU_STAGE_COUNT];
    CpuStall stall; /* CPU_STALL_COUNT if a group leaves E */
    uint8_t buffered_bytes;
    int32_t stack_entries; /* from OPTOP to SC_BOTTOM; below 0 after an underflow */
    bool jumps;            /* D and R are thrown away */
    bool flushes;          /* so are E and C, by a trap or a reissue */
    enum { CPU_BUS_FREE, CPU_BUS_DATA, CPU_BUS_CODE } bus;
} CpuStages;

/* A group of instructions, or a trap entry, that has completed. Registers are those after it. */
typedef struct {
    uint64_t cycle;
    uint32_t pc;     /* of the first instruction, or of the one that trapped */
    uint8_t size;    /* instructions folded, 1 to 4 */
    uint8_t trap;    /* the type entered, or TRAP_NONE */
    uint8_t account; /* that it was charged to */
    uint32_t optop, vars;
    uint32_t top; /* the word at OPTOP + 4 */
    /* When it entered each stage. It is in F from when it is the next group wanted, and for microcode C is the last
     * step's. */
    uint64_t stage_cycles[CPU_STAGE_COUNT];
} CpuRetire;

/* A reference store that has passed its null and bounds checks. */
typedef struct {
    uint32_t pc;
    Opcode opcode;
    uint32_t holder;  /* the reference, or a static's constant pool entry, as the program has it */
    uint32_t value;   /* as the program has it */
    uint32_t slot;    /* the address to be written */
    GcUnitInput seen; /* what the unit sees: with header tags, bits 31:30 come from the headers */
} CpuReferenceStore;

enum { CPU_UNIT_WRITES = 4 };

typedef struct {
    uint8_t trap;   /* taken in place of the store, or TRAP_NONE */
    uint8_t causes; /* GCUNIT_REFERENCE_BASED and GCUNIT_PAGE_BASED; for observers only */
    uint8_t write_count;
    uint32_t stall_cycles;
    struct {
        uint32_t address, word;
    } writes[CPU_UNIT_WRITES]; /* made through the data cache, whether or not the store traps */
} CpuUnitDecision;

/* A barrier unit to use in place of the built-in ones. `decision` starts zeroed. */
typedef struct {
    void *context;
    void (*decide)(void *context, const CpuReferenceStore *store, CpuUnitDecision *decision);
    void *state; /* pointer-free bytes that snapshots save and restore, or NULL */
    size_t state_bytes;
} CpuUnit;

/* Any callback may be NULL. None changes the machine or its timing; each may peek, read registers and call cpu_stop.
 * Instructions run as they enter E, so `retire` and `cycle` see a machine that is a few instructions further on.
 * Those two make the run some twenty times slower; the others cost only their calls. */
typedef struct {
    void *context;
    void (*retire)(void *context, const CpuRetire *group);
    void (*cycle)(void *context, const CpuStages *stages);
    /* After a run of instructions that follow one another from `pc`, of which only the last may have jumped or taken
     * `trap`. The registers and the clock are up to date. Where runs are cut depends on how the core is run. */
    void (*ran)(void *context, uint32_t pc, unsigned instructions, unsigned trap);
    /* Before the trap frame is pushed: PC and the stack are those of the instruction that trapped. */
    void (*trap)(void *context, unsigned type, uint32_t pc);
    /* After the unit has decided and before the store or its trap; the operands are still on the stack. */
    void (*reference_store)(void *context, const CpuReferenceStore *store, const CpuUnitDecision *decision);
    /* Before an instruction named to cpu_watch. After cpu_stop it has not yet run, and is not reported again. */
    void (*watched_pc)(void *context, uint32_t pc);
    /* A data access to one of the 64 words above OPTOP. The chip may hold that word in its stack cache, where data
     * accesses do not look, so the program is wrong there even though it works here. */
    void (*stack_alias)(void *context, uint32_t pc, uint32_t address, bool is_store);
} CpuObserver;

typedef enum { CPU_BUS_FETCH, CPU_BUS_LOAD, CPU_BUS_STORE } CpuBusKind;

/* A request that the bus takes in this cycle. A store that misses loads its line, and a write-back stores one. */
typedef struct {
    uint64_t cycle;
    CpuBusKind kind;
    uint32_t address; /* of the word that comes first */
    uint32_t words;   /* 4 for a line, or 1 */
} CpuBusRequest;

/* A memory that times each request, bar those that a device has timed. Further words take the configured time. */
typedef struct {
    void *context;
    uint16_t (*first_word_latency)(void *context, const CpuBusRequest *request);
} CpuBus;

typedef enum { BUS_OK, BUS_MEMORY_ERROR, BUS_IO_ERROR } BusStatus;

/* A range of addresses on the bus. Its callbacks, either of which may be NULL, see non-cacheable accesses only.
 * Stores also reach the memory behind it, which answers any load that `read` does not. */
typedef struct {
    uint32_t base, bytes;
    BusStatus error;  /* if not BUS_OK, the answer to every request, line fills included */
    uint16_t latency; /* cycles from a request to its acknowledgement; 0 to answer as memory does */
    void *context;
    uint32_t (*read)(void *context, uint32_t address, unsigned bytes);
    void (*write)(void *context, uint32_t address, unsigned bytes, uint32_t value);
} CpuDevice;

#endif
