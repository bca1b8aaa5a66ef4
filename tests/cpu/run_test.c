/* Running: steps, snapshots, watches, accounts, the devices, and programs that go wrong. */
#include "firmware/include/pj/board.h"
#include "tests/cpu/machine.h"
#include "tests/support/test.h"

/* Calls, cache misses, emulation traps, timer interrupts, sleep, input and output. */
static Machine *busy_machine(void) {
    Machine *machine = machine_new(NULL);
    machine->input = "the quick brown fox jumps over the lazy dog";
    machine->start.psr |= PSR_IE;
    set_handler(machine, TRAP_SOFT_TRAP, HANDLER);
    assemble(machine, HANDLER, "read_frame; iconst_4; iadd; write_vars; iinc 1 2; priv_ret_from_trap");
    set_handler(machine, TRAP_INTERRUPT(BOARD_TIMER_LEVEL), HANDLER + 64);
    assemble(machine, HANDLER + 64,
             "read_frame; iconst_4; iadd; write_vars; sipush 333; push %d; store_word; priv_ret_from_trap",
             BOARD_TIMER);
    prepare(machine,
            "iconst_1; push %d; store_word; iconst_0; istore_0;"
            "loop: push %d; load_word; dup; iflt end; push echo; iconst_3; call; soft_trap; priv_powerdown;"
            "iload_0; iadd; istore_0; goto loop;"
            "echo: iload_0; push %d; ncstore_byte; iload_0; bipush 13; ishl; dup; load_word; iload_0; iadd; dup_x1; "
            "swap; store_word; return1;"
            "end: iload_0",
            BOARD_TIMER, BOARD_INPUT, BOARD_CONSOLE);
    return machine;
}

static Machine *finished_busy_machine(void) {
    Machine *machine = busy_machine();
    EXPECT_EQ(cpu_run(machine->cpu, 1000000), CPU_EXITED);
    EXPECT_TEXT(machine->output[BOARD_STDOUT]->str, "the quick brown fox jumps over the lazy dog");
    return machine;
}

static void count_retired(void *context, const CpuRetire *group) { *(uint64_t *)context += group->size; }
static void stop_at_watch(void *context, G_GNUC_UNUSED uint32_t pc) { cpu_stop(context); }

TEST(running, steps_and_observers_change_nothing) {
    g_autoptr(Machine) expected = finished_busy_machine();
    g_autoptr(Machine) machine = busy_machine();
    uint64_t retired = 0, steps = 1;
    cpu_observe(machine->cpu, &(CpuObserver){.context = &retired, .retire = count_retired});
    while (cpu_step(machine->cpu) == CPU_PAUSED) {
        steps++;
    }
    expect_same_end(machine, expected);
    EXPECT_EQ(retired, cpu_counters(machine->cpu)->instructions);
    EXPECT(steps > 1000 && steps <= cpu_counters(machine->cpu)->timing.groups);
}

TEST(running, instructions_can_be_stepped_singly) {
    g_autoptr(Machine) expected = finished_busy_machine();
    g_autoptr(Machine) machine = busy_machine();
    for (uint64_t steps = 1; cpu_step_instruction(machine->cpu) == CPU_PAUSED; steps++) {
        REQUIRE(EXPECT_EQ(cpu_counters(machine->cpu)->instructions, steps));
    }
    expect_same_end(machine, expected);
}

TEST(running, pauses_and_stops_change_nothing) {
    g_autoptr(Machine) expected = finished_busy_machine();
    g_autoptr(Machine) machine = busy_machine();
    g_autoptr(GRand) random = seeded_random();
    cpu_observe(machine->cpu, &(CpuObserver){.context = machine->cpu, .watched_pc = stop_at_watch});
    for (uint32_t pc = cpu_registers(machine->cpu).pc; pc < machine->next_code; pc++) {
        cpu_watch(machine->cpu, pc);
    }
    CpuStatus status;
    do {
        status = cpu_run(machine->cpu, cpu_cycle(machine->cpu) + g_rand_int_range(random, 1, 20));
    } while (status == CPU_PAUSED || status == CPU_STOPPED);
    expect_same_end(machine, expected);
}

TEST(running, a_restored_machine_does_the_same_again) {
    g_autoptr(Machine) expected = finished_busy_machine();
    g_autoptr(Machine) machine = busy_machine();
    BoardSnapshot *snapshots[3];
    for (int i = 0; i < 3; i++) {
        cpu_run(machine->cpu, cpu_cycle(expected->cpu) * i / 3);
        snapshots[i] = board_snapshot(machine->board);
    }
    for (int i = 0; i < 6; i++) {
        board_restore(machine->board, snapshots[2 - i % 3]);
        EXPECT(cpu_cycle(machine->cpu) < cpu_cycle(expected->cpu));
        EXPECT_EQ(cpu_run(machine->cpu, CPU_NEVER), CPU_EXITED);
        expect_same_end(machine, expected);
    }
    for (int i = 0; i < 3; i++) {
        board_snapshot_free(snapshots[i]);
    }
}

TEST(running, a_restore_brings_back_code_that_was_rewritten) {
    g_autoptr(Machine) machine = machine_new(NULL);
    assemble(machine, HANDLER, "iconst_1; return1");
    prepare(machine, "push %d; iconst_2; call; bipush %d; push %d; store_byte; push %d; iconst_2; call; isub", HANDLER,
            OP_iconst_5, HANDLER, HANDLER);
    BoardSnapshot *start = board_snapshot(machine->board);
    for (int round = 0; round < 2; round++) {
        EXPECT_EQ(cpu_run(machine->cpu, CPU_NEVER), CPU_EXITED);
        EXPECT_EQ((int32_t)board_exit_status(machine->board), 1 - 5);
        board_restore(machine->board, start);
    }
    board_snapshot_free(start);
}

TEST(running, a_watch_stops_before_its_instruction_even_within_a_group) {
    g_autoptr(Machine) machine = machine_new(NULL);
    uint32_t add = prepare(machine, "iconst_0; loop: iconst_1; iadd; dup; iconst_3; if_icmplt loop") + 2;
    cpu_observe(machine->cpu, &(CpuObserver){.context = machine->cpu, .watched_pc = stop_at_watch});
    cpu_watch(machine->cpu, add);
    cpu_watch(machine->cpu, add);
    for (uint32_t count = 0; count < 2; count++) {
        EXPECT_EQ(cpu_run(machine->cpu, CPU_NEVER), CPU_STOPPED);
        EXPECT(cpu_registers(machine->cpu).pc == add && cpu_peek_stack(machine->cpu, 1) == count);
        cpu_unwatch(machine->cpu, add);
    }
    EXPECT_EQ(cpu_run(machine->cpu, CPU_NEVER), CPU_EXITED);
    EXPECT_EQ(board_exit_status(machine->board), 3);
}

enum { MAIN = 1, CALLEE, TRAP_ENTRY, HANDLING, OUTER = HANDLER + 0x100, INNER = HANDLER + 0x200 };

/* MAIN calls OUTER, which has no account; that calls INNER and traps, and after each spins for a while. */
static Machine *accounted_machine(int after_call, int after_trap, int in_handler) {
    Machine *machine = machine_new(NULL);
    const char *spin = "iconst_1; isub; dup; ifne";
    assemble(machine, OUTER,
             "push %d; iconst_2; call; sipush %d; a: %s a; pop; soft_trap; sipush %d; b: %s b; pop; return0", INNER,
             after_call, spin, after_trap, spin);
    assemble(machine, INNER, "return0");
    set_handler(machine, TRAP_SOFT_TRAP, HANDLER);
    assemble(machine, HANDLER,
             "read_frame; iconst_4; iadd; write_vars; sipush %d; a: %s a; iinc 1 2; priv_ret_from_trap", in_handler,
             spin);
    uint32_t start = prepare(machine, "push %d; iconst_2; call; iconst_0", OUTER);
    const CpuAccountRange ranges[] = {
        {start, machine->next_code, MAIN}, {INNER, INNER, HANDLING}, {INNER, INNER + 2, CALLEE}};
    cpu_set_accounts(machine->cpu,
                     &(CpuAccountMap){.ranges = ranges, .range_count = 3, .trap_entry[TRAP_SOFT_TRAP] = TRAP_ENTRY});
    EXPECT_EQ(cpu_run(machine->cpu, CPU_NEVER), CPU_EXITED);
    uint64_t sum = cpu_account_cycles(machine->cpu, 0); /* the first fetch, which no instruction led to */
    for (unsigned account = MAIN; account <= TRAP_ENTRY; account++) {
        EXPECT(cpu_account_cycles(machine->cpu, account) > 0);
        sum += cpu_account_cycles(machine->cpu, account);
    }
    EXPECT_EQ(sum, cpu_cycle(machine->cpu));
    return machine;
}

TEST(running, unmarked_code_is_charged_to_whoever_led_to_it) {
    g_autoptr(Machine) brief = accounted_machine(10, 10, 10);
    for (int longer = 0; longer < 3; longer++) {
        g_autoptr(Machine) machine =
            accounted_machine(longer == 0 ? 1000 : 10, longer == 1 ? 1000 : 10, longer == 2 ? 1000 : 10);
        for (unsigned account = MAIN; account <= TRAP_ENTRY; account++) {
            bool grew = cpu_account_cycles(machine->cpu, account) > cpu_account_cycles(brief->cpu, account) + 990;
            EXPECT_EQ(grew, account == (longer == 2 ? TRAP_ENTRY : MAIN));
        }
    }
}

static void note_alias(void *context, G_GNUC_UNUSED uint32_t pc, uint32_t address, bool is_store) {
    g_string_append_printf(context, "%s %d;", is_store ? "store" : "load", (int)(address - STACK));
}

TEST(running, data_accesses_to_the_stack_cache_are_flagged) {
    g_autoptr(Machine) machine = machine_new(NULL);
    g_autoptr(GString) flagged = g_string_new("");
    cpu_observe(machine->cpu, &(CpuObserver){.context = flagged, .stack_alias = note_alias});
    run(machine,
        "push %d; load_word; pop; push %d; load_word; pop; push %d; load_word; push %d; store_word;"
        "push %d; getfield_quick 0; iload_0; istore 15",
        STACK - 4, STACK + 256, STACK + 252, STACK + 8, STACK + 12);
    EXPECT_TEXT(flagged->str, "load 252;store 8;load 16;");
}

TEST(board, consoles_input_and_exit) {
    g_autoptr(Machine) machine = machine_new(NULL);
    machine->input = "a\xff";
    prepare(machine,
            "push %d; dup; dup; load_word; push %d; ncstore_byte; load_word; push %d; store_byte;"
            "iconst_1; push %d; store_word; load_word",
            BOARD_INPUT, BOARD_CONSOLE, BOARD_ERROR_CONSOLE, BOARD_EXIT);
    EXPECT_EQ(cpu_run(machine->cpu, CPU_NEVER), CPU_EXITED);
    EXPECT_TEXT(machine->output[BOARD_STDOUT]->str, "a");
    EXPECT_TEXT(machine->output[BOARD_STDERR]->str, "\xff");
    EXPECT_EQ(board_exit_status(machine->board), UINT32_MAX); /* the cached store did not reach the port */
    EXPECT_EQ(cpu_step(machine->cpu), CPU_EXITED);
}

TEST(board, powerdown_skips_to_the_timer_and_the_counter_carries) {
    g_autoptr(Machine) machine = machine_new(NULL);
    const uint64_t nap = 3000000000;
    prepare(machine,
            "push %u; push %d; dup2; store_word; priv_powerdown; store_word; push %d; load_word; priv_powerdown;"
            "push %d; load_word; push %d; load_word",
            (uint32_t)nap, BOARD_TIMER, BOARD_TIMER, BOARD_CYCLES_LOW, BOARD_CYCLES_HIGH);
    EXPECT(cpu_run(machine->cpu, 5000) == CPU_PAUSED && cpu_cycle(machine->cpu) == 5000);
    EXPECT_EQ(cpu_run(machine->cpu, CPU_NEVER), CPU_EXITED);
    uint64_t counted = (uint64_t)board_exit_status(machine->board) << 32 | cpu_peek_stack(machine->cpu, 0);
    EXPECT(counted > 2 * nap && counted < cpu_cycle(machine->cpu) && cpu_cycle(machine->cpu) < 2 * nap + 1000);
    EXPECT(nap - cpu_peek_stack(machine->cpu, 1) < 200);
    EXPECT(2 * nap - cpu_counters(machine->cpu)->timing.sleep_cycles < 400);
}

TEST(board, a_stuck_guest_is_a_machine_state) {
    g_autoptr(Machine) asleep = machine_new(NULL);
    prepare(asleep, "sipush 999; push %d; dup_x1; store_word; iconst_0; swap; store_word; priv_powerdown", BOARD_TIMER);
    EXPECT_EQ(cpu_run(asleep->cpu, CPU_NEVER), CPU_ASLEEP);

    g_autoptr(Machine) looping = machine_new(NULL);
    set_handler(looping, TRAP_SOFT_TRAP, prepare(looping, "iconst_1; soft_trap"));
    EXPECT_EQ(cpu_run(looping->cpu, CPU_NEVER), CPU_TRAP_LOOP);
    EXPECT(STACK - cpu_registers(looping->cpu).optop < 2 << 20);

    g_autoptr(Machine) starved = machine_new(NULL);
    starved->start.psr &= ~PSR_WATERMARKS(56, 0);
    prepare(starved, "loop: pop; goto loop");
    EXPECT_EQ(cpu_run(starved->cpu, CPU_NEVER), CPU_LOCKED_UP);

    g_autoptr(Machine) lost = machine_new(NULL);
    prepare(lost, "push 0x10000000; write_pc");
    EXPECT_EQ(cpu_run(lost->cpu, CPU_NEVER), CPU_RUNAWAY);
}

TEST(board, wrong_configurations_are_refused) {
    CpuConfig config = cpu_default_config();
    EXPECT(!cpu_config_error(&config));
    config.timing.dcache_bytes = 3000;
    EXPECT_CONTAINS(cpu_config_error(&config), "cache");
    EXPECT(!board_new(&config, NULL));
    config = cpu_default_config();
    config.timing.low_watermark = config.timing.high_watermark = 16;
    EXPECT_CONTAINS(cpu_config_error(&config), "watermarks");
}

/* Every trap resumes at a random place in the bytes, so that a run does not settle into one loop. */
static Machine *random_machine(uint32_t seed) {
    enum { CODE_BYTES = 4096 };
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    CpuConfig config = cpu_default_config();
    config.header_tags = g_rand_boolean(random);
    config.timing.icache_bytes = g_rand_int_range(random, 0, 3) * 1024;
    config.timing.dcache_bytes = g_rand_int_range(random, 0, 3) * 1024;
    Machine *machine = machine_new(&config);
    uint8_t code[CODE_BYTES];
    for (size_t i = 0; i < CODE_BYTES; i++) {
        bool extended = i > 0 && code[i - 1] == OPCODE_PREFIX;
        code[i] = extended ? g_rand_int(random) % 128 : g_rand_int(random) % 8 ? g_rand_int(random) : OPCODE_PREFIX;
    }
    cpu_load(machine->cpu, 0, code, sizeof code);
    for (unsigned type = 0; type < TRAP_TYPE_COUNT; type++) {
        set_handler(machine, type, g_rand_int(random) % CODE_BYTES);
    }
    machine->start.gc_config = g_rand_int(random);
    cpu_set_registers(machine->cpu, &machine->start);
    return machine;
}

static void run_in_bursts(Machine *machine, uint32_t seed, bool stepped) {
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    for (int burst = 0; burst < 100; burst++) {
        uint64_t until = cpu_cycle(machine->cpu) + 300;
        for (uint64_t cycle = until - 300; stepped && cycle < until; cycle++) {
            cpu_run(machine->cpu, cycle);
        }
        cpu_run(machine->cpu, until);
        CpuRegisters registers = cpu_registers(machine->cpu);
        registers.pc = g_rand_int(random) % 4096;
        cpu_set_registers(machine->cpu, &registers);
    }
}

TEST(running, random_bytes_never_crash_the_host) {
    g_autoptr(GRand) random = seeded_random();
    uint64_t instructions = 0;
    for (int round = 0; round < 20; round++) {
        uint32_t seed = g_rand_int(random);
        g_autoptr(Machine) whole = random_machine(seed);
        g_autoptr(Machine) cut_up = random_machine(seed);
        run_in_bursts(whole, seed, false);
        run_in_bursts(cut_up, seed, true);
        expect_same_end(cut_up, whole);
        EXPECT_EQ(cpu_account_cycles(whole->cpu, 0), cpu_cycle(whole->cpu));
        instructions += cpu_counters(whole->cpu)->instructions;
    }
    EXPECT(instructions > 10000);
}
