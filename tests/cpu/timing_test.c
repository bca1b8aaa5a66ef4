/* The timing model's counters, options and views. Its agreement with the chip is in recordings_test.c. */
#include "cpu/timing/arithmetic.h"
#include "tests/cpu/machine.h"
#include "tests/support/test.h"

enum { LINES = 256, DEPTH = 24 };

/* Twice stores to each of LINES lines, multiplies, and pushes and pops 2 * DEPTH words. */
static Machine *prepared_machine(const CpuConfig *config) {
    Machine *machine = machine_new(config);
    g_autoptr(GString) deep = g_string_new(NULL);
    for (int i = 0; i < 2 * DEPTH; i++) {
        g_string_append(deep, i < DEPTH ? "lconst_1;" : "pop2;");
    }
    prepare(machine,
            "sipush %d; istore_0; loop: iload_0; sipush %d; iand; bipush 16; imul; sethi 4; istore_1;"
            "load_word_index 1 0; store_word_index 1 1; %s iinc 0 -1; iload_0; ifne loop; iconst_0",
            2 * LINES, LINES - 1, deep->str);
    return machine;
}

typedef struct {
    uint64_t cycles, instructions;
    CpuTimingCounters counters;
} Totals;

static Totals finish(Machine *machine) {
    EXPECT_EQ(cpu_run(machine->cpu, CPU_NEVER), CPU_EXITED);
    const CpuCounters *counters = cpu_counters(machine->cpu);
    Totals totals = {cpu_cycle(machine->cpu), counters->instructions, counters->timing};
    uint64_t explained = totals.counters.groups;
    for (CpuStall stall = 0; stall < CPU_STALL_COUNT; stall++) {
        explained += totals.counters.stalls[stall];
    }
    EXPECT_EQ(explained, totals.cycles);
    EXPECT_EQ(cpu_account_instructions(machine->cpu, 0), totals.instructions);
    return totals;
}

static Totals totals_with(CpuTimingConfig timing) {
    g_autoptr(Machine) machine = prepared_machine(&(CpuConfig){.timing = timing});
    return finish(machine);
}

TEST(timing, the_data_caches_size_decides_what_misses) {
    CpuTimingConfig timing = cpu_default_config().timing;
    CpuTimingCounters roomy = totals_with(timing).counters;
    EXPECT(roomy.dcache_misses >= LINES && roomy.dcache_misses < LINES + 16 && roomy.write_backs == 0);
    timing.dcache_bytes = LINES * 16 / 4;
    CpuTimingCounters cramped = totals_with(timing).counters;
    EXPECT(cramped.dcache_misses >= 2 * LINES && cramped.write_backs > LINES);
    EXPECT(cramped.stalls[CPU_STALL_DCACHE] > roomy.stalls[CPU_STALL_DCACHE]);
    timing.dcache_bytes = timing.icache_bytes = 0;
    CpuTimingCounters none = totals_with(timing).counters;
    EXPECT(none.dcache_accesses == 0 && none.icache_misses == 0 && none.bus_cycles > 4 * cramped.bus_cycles);
}

TEST(timing, folding_and_watermarks_are_options) {
    CpuTimingConfig timing = cpu_default_config().timing;
    Totals usual = totals_with(timing);
    EXPECT(usual.counters.groups < usual.instructions && usual.counters.folded_instructions > 0);
    timing.folding = false;
    Totals unfolded = totals_with(timing);
    EXPECT(unfolded.counters.groups == usual.instructions && unfolded.counters.folded_instructions == 0);
    timing.low_watermark = 24;
    timing.high_watermark = 32;
    EXPECT(totals_with(timing).counters.spills > 2 * unfolded.counters.spills + 2 * LINES);
}

typedef struct {
    uint64_t cycles, stalls[CPU_STALL_COUNT + 1], last_in_w, instructions;
} Seen;

static void see_cycle(void *context, const CpuStages *view) {
    Seen *seen = context;
    EXPECT_EQ(view->cycle, seen->cycles++);
    seen->stalls[view->stall]++;
}

static void see_group(void *context, const CpuRetire *group) {
    Seen *seen = context;
    for (unsigned stage = CPU_STAGE_R; stage < CPU_STAGE_COUNT; stage++) {
        EXPECT(group->stage_cycles[stage] > group->stage_cycles[stage - 1]);
    }
    EXPECT(group->stage_cycles[CPU_STAGE_W] == group->cycle && group->cycle > seen->last_in_w);
    seen->last_in_w = group->cycle;
}

static void see_stretch(void *context, G_GNUC_UNUSED uint32_t pc, unsigned instructions, G_GNUC_UNUSED unsigned trap) {
    ((Seen *)context)->instructions += instructions;
}

TEST(timing, observers_see_what_the_counters_count) {
    Totals plain = totals_with(cpu_default_config().timing);
    Seen seen = {0};
    const CpuObserver observers[] = {{&seen, .cycle = see_cycle, .retire = see_group}, {&seen, .ran = see_stretch}};
    for (size_t i = 0; i < G_N_ELEMENTS(observers); i++) {
        g_autoptr(Machine) machine = prepared_machine(NULL);
        cpu_observe(machine->cpu, &observers[i]);
        EXPECT_EQ(finish(machine).cycles, plain.cycles);
    }
    EXPECT(seen.cycles == plain.cycles && seen.instructions == plain.instructions);
    EXPECT(memcmp(seen.stalls, plain.counters.stalls, sizeof plain.counters.stalls) == 0);
}

typedef struct {
    uint64_t last_cycle, lines[CPU_BUS_STORE + 1], array_lines[CPU_BUS_STORE + 1];
} SlowMemory;

enum { SLOW = 25 };

static uint16_t answer_slowly(void *context, const CpuBusRequest *request) {
    SlowMemory *memory = context;
    EXPECT(!memory->last_cycle || request->cycle > memory->last_cycle + SLOW);
    memory->last_cycle = request->cycle;
    memory->lines[request->kind] += request->words == 4;
    memory->array_lines[request->kind] += request->address - 0x40000 < 16 * LINES;
    return SLOW;
}

TEST(timing, an_outside_memory_can_time_the_bus) {
    CpuConfig config = cpu_default_config();
    config.timing.dcache_bytes = 1024;
    g_autoptr(Machine) machine = prepared_machine(&config);
    SlowMemory memory = {0};
    cpu_set_bus(machine->cpu, &(CpuBus){&memory, answer_slowly});
    Totals outside = finish(machine);
    config.timing.latency_first = SLOW;
    EXPECT_EQ(outside.cycles, totals_with(config.timing).cycles);
    EXPECT(outside.counters.icache_misses - memory.lines[CPU_BUS_FETCH] <= 1); /* one may still be waiting */
    EXPECT(outside.counters.write_backs - memory.lines[CPU_BUS_STORE] <= 1);
    EXPECT(memory.array_lines[CPU_BUS_LOAD] == 2 * LINES && memory.array_lines[CPU_BUS_STORE] > LINES);
}

/* The figures are those of Sun's RTL. */
TEST(timing, a_zero_and_a_tiny_power_of_two_take_the_fpus_time) {
    EXPECT_EQ(fpu_cycles(OP_fsub, 0, 0x00800000), 16);
    EXPECT_EQ(fpu_cycles(OP_fsub, 1, 0), 26);
    EXPECT_EQ(fpu_cycles(OP_dsub, 0, UINT64_C(1) << 52), 15);
}
