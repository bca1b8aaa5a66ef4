/* The picoJava-II core with its caches and memory: create it, load it, run it, look at it. */
#ifndef CPU_CPU_H
#define CPU_CPU_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "cpu/events.h"
#include "cpu/registers.h"
#include "cpu/traps.h"
#include "gcunit/gcunit.h"

typedef struct Cpu Cpu;

#define CPU_NEVER UINT64_MAX

typedef struct {
    uint32_t icache_bytes, dcache_bytes;   /* 0, or a power of two from 1 KB to 16 KB */
    uint32_t latency_first, latency_next;  /* memory cycles to the first word of a request, and to each further one */
    bool folding;                          /* false: as if PSR.FLE were always clear */
    uint8_t low_watermark, high_watermark; /* both 0: the dribbler follows the PSR */
    bool reuse_timing; /* false: simulates every cycle afresh, which gives the same counts more slowly */
} CpuTimingConfig;

typedef struct {
    CpuTimingConfig timing;
    GcUnitKind unit;
    GcUnitCars cars;
    bool header_tags; /* the unit reads its tags from the objects' headers, through the data cache */
} CpuConfig;

/* The chip as released, on its maker's test board. */
CpuConfig cpu_default_config(void);
/* What is wrong with a configuration, or NULL. */
const char *cpu_config_error(const CpuConfig *config);

/* A core just out of reset, with all memory zero. NULL if the configuration is wrong or the host is out of memory. */
Cpu *cpu_new(const CpuConfig *config);
void cpu_free(Cpu *cpu);

/* Running. */

typedef enum {
    CPU_PAUSED,          /* reached the cycle asked for, or finished the step; can go on */
    CPU_STOPPED,         /* by cpu_stop; can go on */
    CPU_ASLEEP,          /* powered down, with no interrupt to come */
    CPU_EXITED,          /* by cpu_exit; this and the rest are final */
    CPU_TRAP_LOOP,       /* traps nested without end, each leaving a frame on the stack */
    CPU_RUNAWAY,         /* ran through a megabyte of empty memory */
    CPU_LOCKED_UP,       /* the dribbler holds the pipeline for ever */
    CPU_BREAKPOINT_HALT, /* a breakpoint matched with BRK12C.HALT set */
} CpuStatus;

/* Runs whole groups until the cycle count reaches `until_cycle`. How a run is cut up never changes its counts. */
CpuStatus cpu_run(Cpu *cpu, uint64_t until_cycle);
/* Runs until one more group or trap entry has left E. */
CpuStatus cpu_step(Cpu *cpu);
/* Runs one instruction or trap entry, even if that is only part of a group, sleeping until it if need be. */
CpuStatus cpu_step_instruction(Cpu *cpu);
/* From a callback: ends the run in progress before the next instruction. */
void cpu_stop(Cpu *cpu);
/* A phrase for messages, such as "the core powered down with no interrupt to wake it". */
const char *cpu_status_text(CpuStatus status);

/* Looking; none of these changes the machine. Addresses ignore bits 31:30, and devices are not asked. */

typedef struct {
    uint32_t pc, vars, frame, optop, oplim, const_pool, psr, trapbase;
    uint32_t lockcount[2], lockaddr[2], userrange[2];
    uint32_t gc_config, brk_address[2], brk12c, sc_bottom, global[4];
} CpuRegisters;

/* Every cycle is one of groups, stalls and sleep_cycles. */
typedef struct {
    uint64_t groups;              /* that have left E, trap entries included */
    uint64_t folded_instructions; /* in groups of two or more */
    uint64_t reissues;            /* folded groups fetched again, after a trap or a stack cache miss */
    uint64_t stalls[CPU_STALL_COUNT];
    uint64_t sleep_cycles;
    uint64_t icache_misses, dcache_accesses, dcache_misses, write_backs;
    uint64_t spills, fills, stack_misses; /* words */
    uint64_t bus_cycles;                  /* in which a request was being served */
} CpuTimingCounters;

typedef struct {
    uint64_t instructions; /* completed; a trap entry counts as one */
    uint64_t traps[TRAP_TYPE_COUNT];
    uint64_t reference_stores; /* that the barrier unit decided, trapped or not */
    CpuTimingCounters timing;
} CpuCounters;

const char *cpu_stall_name(CpuStall stall);

/* Between runs and in callbacks, the cycle in which the next instruction's group enters E. After the last instruction,
 * the cycle in which that completes W. */
uint64_t cpu_cycle(const Cpu *cpu);
CpuRegisters cpu_registers(const Cpu *cpu);
const CpuCounters *cpu_counters(const Cpu *cpu);
/* The word that holds `address`, as the program would see it; this works for the stack too. */
uint32_t cpu_peek(const Cpu *cpu, uint32_t address);
/* Depth 0 is the top of the stack. */
uint32_t cpu_peek_stack(const Cpu *cpu, unsigned depth);
void cpu_peek_bytes(const Cpu *cpu, uint32_t address, void *bytes, size_t count);

/* Setting up, between runs. Each bool is false if there is no room. */

bool cpu_load(Cpu *cpu, uint32_t address, const void *bytes, size_t count);
void cpu_set_registers(Cpu *cpu, const CpuRegisters *registers);
bool cpu_attach(Cpu *cpu, const CpuDevice *device);
/* Removes the device that starts at `base`, if there is one. */
void cpu_detach(Cpu *cpu, uint32_t base);
/* The core works from now on in the caller's gigabyte, of words in the host's byte order. No snapshot may follow. */
void cpu_use_memory(Cpu *cpu, void *storage);
/* The same, for storage with the same contents, and also from within a device or the barrier unit. NULL is the core's
 * own, which is safe to read but out of date. */
void cpu_move_memory(Cpu *cpu, void *storage);
void cpu_set_unit(Cpu *cpu, const CpuUnit *unit);
/* NULL goes back to the configured latency. With a bus no timing is remembered, so the run is much slower. */
void cpu_set_bus(Cpu *cpu, const CpuBus *bus);
/* Observers are copied, and called in the order added. Removal is by context. */
bool cpu_observe(Cpu *cpu, const CpuObserver *observer);
void cpu_unobserve(Cpu *cpu, const void *context);
/* Every observer's watched_pc hears of every watched pc. Watches of one pc nest. */
bool cpu_watch(Cpu *cpu, uint32_t pc);
void cpu_unwatch(Cpu *cpu, uint32_t pc);

/* For devices. */

enum { CPU_NMI_LEVEL = 16 };

/* Interrupt line `level` (1 to 15, or CPU_NMI_LEVEL) is low before `cycle` and high from then on. */
void cpu_interrupt_at(Cpu *cpu, unsigned level, uint64_t cycle);
/* From a device's callback: this access is acknowledged so many cycles after the bus takes it, from 1 to 65535. */
void cpu_answer_after(Cpu *cpu, unsigned cycles);
/* From a device's callback: the access fails. */
void cpu_answer_error(Cpu *cpu, BusStatus error);
/* Ends the run for good once the present group completes. */
void cpu_exit(Cpu *cpu);

/* Accounts. Every cycle is charged to exactly one, so their totals sum to cpu_cycle. Code marked CPU_INHERIT, and
 * code in no range, is charged to the account of the call or trap that led to it: account 0 after reset. */

enum { CPU_ACCOUNTS = 255, CPU_INHERIT = 255 };

typedef struct {
    uint32_t start, end; /* start <= pc < end */
    uint8_t account;
} CpuAccountRange;

typedef struct {
    const CpuAccountRange *ranges; /* copied; in any order, not overlapping */
    size_t range_count;
    uint8_t trap_entry[TRAP_TYPE_COUNT]; /* CPU_INHERIT: the account of the instruction that trapped */
    uint8_t unit;                        /* the barrier unit's header reads, writes and stalls; may be CPU_INHERIT */
} CpuAccountMap;

bool cpu_set_accounts(Cpu *cpu, const CpuAccountMap *map);
uint64_t cpu_account_cycles(const Cpu *cpu, unsigned account);
/* A trap entry counts as one, in the account of the instruction that trapped. */
uint64_t cpu_account_instructions(const Cpu *cpu, unsigned account);

/* Snapshots hold all that the guest can see and every count, but no observers, watches or devices (see
 * board_snapshot). One can be restored any number of times, between runs, to the core that it came from. */

typedef struct CpuSnapshot CpuSnapshot;

CpuSnapshot *cpu_snapshot(const Cpu *cpu);
void cpu_restore(Cpu *cpu, const CpuSnapshot *snapshot);
void cpu_snapshot_free(CpuSnapshot *snapshot);

#endif
