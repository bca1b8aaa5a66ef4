/* monitorenter and monitorexit on the two lock register pairs.
 * As on the chip, a count changes, and wraps round, even when the instruction then traps. */
#include "cpu/core.h"

enum { NO_PAIR = -1 };

static int pair_holding(const CpuRegisters *registers, uint32_t reference) {
    for (int pair = 0; pair < 2; pair++) {
        if (!((registers->lockaddr[pair] ^ reference) & REFERENCE_ADDRESS)) {
            return pair;
        }
    }
    return NO_PAIR;
}

static uint32_t add_to_count(uint32_t *lockcount, int step) {
    uint32_t count = (*lockcount + step) & LOCKCOUNT_COUNT;
    *lockcount = (*lockcount & ~LOCKCOUNT_COUNT) | count;
    return count;
}

Outcome cpu_monitor_enter(Cpu *cpu, uint32_t reference, uint32_t header) {
    CpuRegisters *registers = &cpu->state.registers;
    int pair = pair_holding(registers, reference);
    if (pair != NO_PAIR) {
        return add_to_count(&registers->lockcount[pair], 1) == 0 ? TRAP_LOCK_COUNT_OVERFLOW : OUTCOME_NEXT;
    }
    pair = pair_holding(registers, 0);
    if (pair == NO_PAIR || header & HEADER_LOCK) {
        return TRAP_LOCK_ENTER_MISS;
    }
    registers->lockaddr[pair] = reference & ~3u;
    registers->lockcount[pair] = (registers->lockcount[pair] & LOCKCOUNT_WANT) | LOCKCOUNT_CACHED_ONLY | 1;
    return OUTCOME_NEXT;
}

Outcome cpu_monitor_exit(Cpu *cpu, uint32_t reference) {
    CpuRegisters *registers = &cpu->state.registers;
    int pair = pair_holding(registers, reference);
    if (pair == NO_PAIR) {
        return TRAP_LOCK_EXIT_MISS;
    }
    uint32_t *lockcount = &registers->lockcount[pair];
    uint32_t count = add_to_count(lockcount, -1);
    if (count == LOCKCOUNT_COUNT) {
        return TRAP_LOCK_COUNT_OVERFLOW;
    }
    if (count == 0 && *lockcount & LOCKCOUNT_WANT) {
        return TRAP_LOCK_RELEASE;
    }
    if (count == 0 && *lockcount & LOCKCOUNT_CACHED_ONLY) {
        registers->lockaddr[pair] = *lockcount = 0;
    }
    return OUTCOME_NEXT;
}
