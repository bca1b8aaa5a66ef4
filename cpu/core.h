/* The inside of a Cpu, shared by the files of cpu/ and by no one else. */
#ifndef CPU_CORE_H
#define CPU_CORE_H

#include "cpu/cpu.h"
#include "cpu/timing/timing.h"
#include "mmu/memory.h"

#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

enum { MAX_OBSERVERS = 8, MAX_DEVICES = 16, INTERRUPT_LINES = CPU_NMI_LEVEL + 1, ACCOUNT_FRAMES = 1 << 15 };

/* What an instruction did: one of these, or the type of the trap that it takes instead. */
typedef unsigned Outcome;
enum {
    OUTCOME_NEXT = TRAP_NONE,
    OUTCOME_JUMPED = TRAP_TYPE_COUNT,
    OUTCOME_TOO_SOON, /* it has not run: it depends on the time, which is known only at the start of a stretch */
};

/* The kind of a data access; a set of bits. */
enum {
    ACCESS_STORE = 1 << 0,
    ACCESS_UNCACHED = 1 << 1,
    ACCESS_EXPLICIT = 1 << 2, /* the program gave the address: it must be aligned, and PSR.ACE alone checks it */
};

/* An instruction, decoded once. */
typedef struct {
    uint32_t pc;
    int32_t a; /* the operands in order, extended to their sign */
    int16_t b;
    uint16_t opcode;
    uint8_t length, account;
    uint8_t before; /* instructions before it in its block */
} Insn;

typedef struct Block Block;
typedef struct Code Code;

typedef struct {
    uint8_t inherited; /* what code marked CPU_INHERIT is charged to just now */
    uint8_t before_call[ACCOUNT_FRAMES], before_trap[ACCOUNT_FRAMES];
} Accounts;

/* The registers after an instruction, kept until its group retires. */
typedef struct {
    uint32_t optop, vars, top;
} AfterInstruction;

enum { INSTRUCTIONS_IN_FLIGHT = 16 };

/* All that a snapshot keeps, bar memory and the timing model. No pointers. */
typedef struct {
    CpuRegisters registers; /* while instructions run, PC, OPTOP and VARS live in an Exec; SC_BOTTOM is the model's */
    uint64_t interrupt_cycle[INTERRUPT_LINES];
    uint64_t first_above[INTERRUPT_LINES]; /* the first cycle at which a line above each level is high */
    bool asleep, store_failed;
    CpuStatus ended;         /* CPU_PAUSED while the core can go on */
    uint64_t watch_reported; /* 1 + the instruction count when a watched pc was last reported */
    uint32_t nested_traps, last_trap_optop;
    CpuCounters counters;
    AfterInstruction after[INSTRUCTIONS_IN_FLIGHT]; /* by instruction count; only for retire observers */
    Accounts accounts;
} CpuState;

struct Cpu {
    /* Worked out from the rest by cpu_refresh, so that the usual case costs one comparison. */
    uint32_t plain_limit; /* a cached access below this address needs no check */
    uint32_t optop_limit; /* OPLIM, or 0 when that is disabled */
    uint64_t attention;   /* the cycle from which the run loop must look up from the instructions */
    uint16_t stretch_psr;
    bool replays; /* nothing stands between a plain stretch and timing_replay */

    /* The stretch being run. Code that is not inlined finds here what an Exec holds, and leaves here what it adds. */
    uint32_t first_pc;
    uint32_t *note;
    uint32_t detail;
    uint8_t went;
    bool code_changed, must_restart; /* to be dealt with once it is timed */
    uint32_t changed_address;

    Memory *memory, *own_memory;
    Code *code;
    uint32_t code_start, code_bytes; /* covers every byte decoded */
    uint8_t *code_words;             /* a bit for each word of memory that has been decoded */

    CpuState state;
    Timing timing;
    CpuConfig config;

    uint64_t until_cycle, until_groups, until_instructions; /* only the first is set, unless a step is being taken */
    bool stop_asked;

    BusStatus answer; /* of the device being asked */
    CpuUnit unit;
    CpuDevice devices[MAX_DEVICES];
    CpuObserver observers[MAX_OBSERVERS];
    unsigned device_count, observer_count;
    uint32_t lowest_special; /* the lowest address that is not cached, or that answers with an error */
    bool reuses_timing, traps_observed, stores_observed, aliases_observed;
    uint32_t *watches;
    size_t watch_count;
    CpuAccountMap account_map;
};

/* Calls one callback of every observer that has it. */
#define NOTIFY(cpu, callback, ...)                                                                                     \
    for (const CpuObserver *each = (cpu)->observers; each < (cpu)->observers + (cpu)->observer_count; each++) {        \
        if (each->callback) {                                                                                          \
            each->callback(each->context, __VA_ARGS__);                                                                \
        }                                                                                                              \
    }

/* interpret.c: runs an instruction, watched or not, and then more until the run loop's attention is needed. */
void cpu_interpret(Cpu *cpu);

/* stretches.c: between the semantics and the timing model. */
bool cpu_init_timing(Cpu *cpu);
void cpu_observers_changed(Cpu *cpu);
/* Times the `count` instructions that have just run, after entering the trap that the last may take. */
void cpu_end_stretch(Cpu *cpu, uint8_t account, unsigned count, Outcome outcome);
/* Drops the decoded instructions, and the timing remembered for them. */
void cpu_forget_code(Cpu *cpu);
/* Has a store to the instructions in R and E noticed, even if they are not in a block. */
void cpu_mark_in_flight(Cpu *cpu);
/* Whether the next instruction is folded into a group that ends within OPLIM. */
__attribute__((cold)) bool cpu_group_keeps_oplim(const Cpu *cpu);
/* Whether any of these bytes belongs to an instruction that is in R or E, waiting to be run. */
bool cpu_in_flight(const Cpu *cpu, uint32_t address, size_t bytes);

/* control.c: the control registers, and what follows from them. */
void cpu_refresh(Cpu *cpu);
void cpu_reset_registers(Cpu *cpu);
void cpu_write_psr(Cpu *cpu, uint32_t psr);
uint32_t cpu_hcr(const Cpu *cpu);
/* The trap of the first breakpoint that matches an access of kind BRK_ON_..., or TRAP_NONE. */
unsigned cpu_breakpoint(const Cpu *cpu, unsigned source, uint32_t address);
void cpu_end(Cpu *cpu, CpuStatus status);

/* trap_entry.c */
void cpu_enter_trap(Cpu *cpu, unsigned type);
/* The interrupt that the PSR lets in at this cycle, or TRAP_NONE. */
unsigned cpu_pending_interrupt(const Cpu *cpu);
/* A store has failed after its instruction completed. */
void cpu_raise_store_error(Cpu *cpu);

/* access.c: data accesses with every check. */
BusStatus cpu_bus_error(const Cpu *cpu, uint32_t address);
NoteOddity cpu_oddity_at(const Cpu *cpu, uint32_t address);
/* ACCESS_UNCACHED if the PSR, or the address of an explicit access, keeps it out of the data cache, else 0. */
unsigned cpu_cacheability(const Cpu *cpu, uint32_t address, unsigned kind);
/* Tells the timing model of an access, whether it is made or only begun. */
void cpu_note(Cpu *cpu, uint32_t address, unsigned kind);
Outcome cpu_check_access(Cpu *cpu, uint32_t address, unsigned bytes, unsigned kind);
Outcome cpu_load_checked(Cpu *cpu, uint32_t address, unsigned bytes, unsigned kind, uint32_t *value);
Outcome cpu_store_checked(Cpu *cpu, uint32_t address, unsigned bytes, unsigned kind, uint32_t value);

/* cache_control.c: the cache management and diagnostic instructions. */
Outcome cpu_flush_line(Cpu *cpu, uint32_t address);
Outcome cpu_zero_line(Cpu *cpu, uint32_t address);
uint32_t cpu_read_cache(Cpu *cpu, Opcode opcode, uint32_t address);
void cpu_write_cache(Cpu *cpu, Opcode opcode, uint32_t address, uint32_t word);

/* barrier.c: puts a reference store before the unit. */
Outcome cpu_barrier(Cpu *cpu, Opcode opcode, uint32_t holder, uint32_t value, uint32_t slot);

/* monitors.c */
Outcome cpu_monitor_enter(Cpu *cpu, uint32_t reference, uint32_t header);
Outcome cpu_monitor_exit(Cpu *cpu, uint32_t reference);

#endif
