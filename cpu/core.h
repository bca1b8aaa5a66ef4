/* The inside of a Cpu, shared by the files of cpu/ and by no one else. */
#ifndef CPU_CORE_H
#define CPU_CORE_H

#include "cpu/cpu.h"
#include "mmu/cache.h"
#include "mmu/memory.h"

#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

enum { MAX_OBSERVERS = 8, MAX_DEVICES = 16, INTERRUPT_LINES = CPU_NMI_LEVEL + 1, ACCOUNT_FRAMES = 1 << 15 };

/* What an instruction did: OUTCOME_NEXT, OUTCOME_JUMPED, or the type of the trap that it takes instead. */
typedef unsigned Outcome;
enum { OUTCOME_NEXT = TRAP_NONE, OUTCOME_JUMPED = TRAP_TYPE_COUNT };

/* The kind of a data access; a set of bits. */
enum {
    ACCESS_STORE = 1 << 0,
    ACCESS_UNCACHED = 1 << 1,
    ACCESS_NO_ALLOCATE = 1 << 2, /* a miss goes straight to memory */
    ACCESS_NO_FETCH = 1 << 3,    /* a miss takes a line without reading it */
    ACCESS_EXPLICIT = 1 << 4,    /* the program gave the address: it must be aligned, and PSR.ACE alone checks it */
    ACCESS_UNIT = 1 << 5,        /* made by the barrier unit */
};

/* An instruction, decoded once. */
typedef struct {
    uint32_t key; /* see decode.h */
    int32_t a;    /* the operands in order, extended to their sign */
    int16_t b;
    uint16_t opcode;
    uint8_t length, fold, account;
    bool watched;
} Insn;

/* The group being issued. */
typedef struct {
    uint32_t pc, cycles;
    uint8_t size, done, account;
} Group;

typedef struct {
    uint64_t cycles[CPU_ACCOUNTS];
    uint8_t inherited; /* what code marked CPU_INHERIT is charged to just now */
    uint8_t before_call[ACCOUNT_FRAMES], before_trap[ACCOUNT_FRAMES];
} Accounts;

/* All that a snapshot keeps, bar memory. No pointers. */
typedef struct {
    CpuRegisters registers; /* while instructions run, PC, OPTOP and VARS live in an Exec */
    uint64_t cycle;
    Group group;
    uint64_t interrupt_cycle[INTERRUPT_LINES];
    bool asleep, store_failed;
    CpuStatus ended;         /* CPU_PAUSED while the core can go on */
    uint64_t watch_reported; /* 1 + the instruction count when a watched pc was last reported */
    uint32_t nested_traps, last_trap_optop;
    CpuCounters counters;
    Cache icache, dcache;
    Accounts accounts;
} CpuState;

struct Cpu {
    /* Worked out from the rest by cpu_refresh, so that the usual case costs one comparison. */
    uint32_t plain_limit; /* a cached access below this address needs no check */
    uint32_t optop_limit; /* OPLIM, or 0 when that is disabled */
    uint64_t attention;   /* the cycle from which the run loop must look up from the instructions */

    Memory *memory;
    Insn *decoded;
    uint32_t code_start, code_bytes; /* covers every byte decoded */

    CpuState state;
    CpuConfig config;

    uint64_t until_cycle, until_groups;
    bool stop_asked;

    CpuUnit unit;
    CpuDevice devices[MAX_DEVICES];
    CpuObserver observers[MAX_OBSERVERS];
    unsigned device_count, observer_count;
    uint32_t lowest_special; /* the lowest address that is not cached, or that answers with an error */
    bool retire_observed, aliases_observed;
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
/* The first cycle at which a line above `level` is high. */
uint64_t cpu_next_interrupt(const Cpu *cpu, unsigned level);
/* A store has failed after its instruction completed. */
void cpu_raise_store_error(Cpu *cpu);

/* access.c: data accesses with every check. */
BusStatus cpu_bus_error(const Cpu *cpu, uint32_t address);
/* ACCESS_UNCACHED if the address or the PSR keeps an access out of the data cache, else 0. */
unsigned cpu_cacheability(const Cpu *cpu, uint32_t address);
Outcome cpu_check_access(Cpu *cpu, uint32_t address, unsigned bytes, unsigned kind);
Outcome cpu_load_checked(Cpu *cpu, uint32_t address, unsigned bytes, unsigned kind, uint32_t *value);
Outcome cpu_store_checked(Cpu *cpu, uint32_t address, unsigned bytes, unsigned kind, uint32_t value);

/* cache_control.c: the cache management and diagnostic instructions. */
Outcome cpu_flush_line(Cpu *cpu, Opcode opcode, uint32_t address);
Outcome cpu_zero_line(Cpu *cpu, uint32_t address);
uint32_t cpu_read_cache(const Cpu *cpu, Opcode opcode, uint32_t address);
void cpu_write_cache(Cpu *cpu, Opcode opcode, uint32_t address, uint32_t word);

/* barrier.c: puts a reference store before the unit. */
Outcome cpu_barrier(Cpu *cpu, Opcode opcode, uint32_t holder, uint32_t value, uint32_t slot);

/* monitors.c */
Outcome cpu_monitor_enter(Cpu *cpu, uint32_t reference, uint32_t header);
Outcome cpu_monitor_exit(Cpu *cpu, uint32_t reference);

#endif
