/* The map from pcs to accounts. */
#include "cpu/accounts.h"

#include <stdlib.h>

static int compare_starts(const void *left, const void *right) {
    uint32_t a = ((const CpuAccountRange *)left)->start, b = ((const CpuAccountRange *)right)->start;
    return (a > b) - (a < b);
}

bool cpu_set_accounts(Cpu *cpu, const CpuAccountMap *map) {
    CpuAccountRange *ranges = calloc(map->range_count + 1, sizeof *ranges);
    if (!ranges) {
        return false;
    }
    size_t count = 0;
    for (size_t i = 0; i < map->range_count; i++) {
        if (map->ranges[i].start < map->ranges[i].end) { /* an empty range would mislead the search */
            ranges[count++] = map->ranges[i];
        }
    }
    qsort(ranges, count, sizeof *ranges, compare_starts);
    free((void *)cpu->account_map.ranges);
    cpu->account_map = *map;
    cpu->account_map.ranges = ranges;
    cpu->account_map.range_count = count;
    cpu->timing.unit_account = map->unit;
    cpu_forget_code(cpu);
    return true;
}

static int compare_pc(const void *key, const void *element) {
    uint32_t pc = *(const uint32_t *)key;
    const CpuAccountRange *range = element;
    return (pc >= range->end) - (pc < range->start);
}

uint8_t account_of_pc(const Cpu *cpu, uint32_t pc) {
    const CpuAccountMap *map = &cpu->account_map;
    const CpuAccountRange *range =
        map->range_count ? bsearch(&pc, map->ranges, map->range_count, sizeof *range, compare_pc) : NULL;
    return range ? range->account : CPU_INHERIT;
}

uint64_t cpu_account_cycles(const Cpu *cpu, unsigned account) {
    return account < CPU_ACCOUNTS ? cpu->timing.state.tallies[TALLY_ACCOUNTS + account] : 0;
}

uint64_t cpu_account_instructions(const Cpu *cpu, unsigned account) {
    timing_settle_counts((Timing *)&cpu->timing);
    return account < CPU_ACCOUNTS ? cpu->timing.state.tallies[TALLY_INSTRUCTIONS + account] : 0;
}
