/* The accounts that cycles are charged to. Every cycle goes to exactly one. */
#ifndef SIM_OBSERVE_ACCOUNTS_H
#define SIM_OBSERVE_ACCOUNTS_H

#include "cpu/cpu.h"
#include "toolchain/image.h"

/* The second column is the name that images use. FOR_BARRIER is what a barrier leaves to the collector. */
#define ACCOUNTS(X)                                                                                                    \
    X(PROGRAM, "program")                                                                                              \
    X(ALLOCATION, "allocation")                                                                                        \
    X(COLLECTOR, "collector")                                                                                          \
    X(FOR_BARRIER, "collector.for_barrier")                                                                            \
    X(EMULATION, "emulation")                                                                                          \
    X(THREADS, "threads")                                                                                              \
    X(IDLE, "idle")                                                                                                    \
    X(BARRIER_ENTRY, "barrier.entry")                                                                                  \
    X(BARRIER_CAUSE, "barrier.cause")                                                                                  \
    X(BARRIER_REGION, "barrier.region")                                                                                \
    X(BARRIER_ROOTS, "barrier.roots")                                                                                  \
    X(BARRIER_GREY, "barrier.grey")                                                                                    \
    X(BARRIER_STORE, "barrier.store")                                                                                  \
    X(BARRIER_UNIT, "barrier.unit")                                                                                    \
    X(BARRIER_READ, "barrier.read")

typedef enum {
#define X(id, name) ACCOUNT_##id,
    ACCOUNTS(X)
#undef X
        ACCOUNT_COUNT
} Account;

const char *account_name(Account account);

/* Tells the core which code belongs to which account. Fails on a name that is not in the list. */
bool accounts_install(Cpu *cpu, const Image *image, GError **error);

/* The cycles so far of the accounts `first` to `last`. */
uint64_t accounts_sum(const Cpu *cpu, Account first, Account last);

static inline uint64_t collector_cycles(const Cpu *cpu) {
    return accounts_sum(cpu, ACCOUNT_COLLECTOR, ACCOUNT_FOR_BARRIER);
}

#endif
