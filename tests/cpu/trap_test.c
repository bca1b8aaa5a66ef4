/* Trap entry and return, the causes of traps and their priorities, monitors and interrupts. */
#include "firmware/include/pj/board.h"
#include "tests/cpu/machine.h"
#include "tests/support/test.h"

/* Long enough for a failed store to come back over the bus. */
#define WAIT "bipush 50; wait: iconst_1; isub; dup; ifne wait; pop;"

TEST(traps, entry_builds_the_frame_and_return_undoes_it) {
    g_autoptr(Machine) machine = machine_new(NULL);
    uint32_t psr = machine->start.psr = (TEST_PSR & ~PSR_SU) | PSR_IE | 3;
    machine->start.frame = 0x1230;
    set_handler(machine, TRAP_SOFT_TRAP, HANDLER);
    assemble(machine, HANDLER, "athrow");
    Result inside = run(machine, "soft_trap");
    const uint32_t frame[] = {0x1230, RESET_STACK, machine->next_code - 3, psr};
    EXPECT(inside.depth == 4 && memcmp(inside.stack, frame, sizeof frame) == 0);
    EXPECT(inside.registers.frame == STACK - 4 && inside.registers.vars == RESET_STACK);
    EXPECT_EQ(inside.registers.psr, (psr | PSR_SU) & ~PSR_IE);
    EXPECT_EQ(inside.registers.trapbase, TRAP_TABLE + 8 * TRAP_SOFT_TRAP);

    assemble(machine, HANDLER, "read_frame; iconst_4; iadd; write_vars; iinc 1 2; priv_ret_from_trap");
    Result after = run(machine, "bipush 42; soft_trap");
    EXPECT(!after.trap && after.depth == 1 && after.stack[0] == 42);
    EXPECT(after.registers.psr == psr && after.registers.frame == 0x1230 && after.registers.vars == RESET_STACK);
    EXPECT_EQ(cpu_counters(machine->cpu)->traps[TRAP_SOFT_TRAP], 2);
}

TEST(traps, null_leaves_the_operands_alone) {
    const char *users[] = {"getfield_quick",  "agetfield_quick", "getfield2_quick", "putfield_quick", "aputfield_quick",
                           "putfield2_quick", "arraylength",     "baload",          "laload",         "castore",
                           "dastore",         "aastore_quick",   "monitorenter",    "monitorexit",    "nonnull_quick"};
    g_autoptr(Machine) machine = machine_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(users); i++) {
        Result result = run(machine, "lconst_0; lconst_0; %s", users[i]);
        EXPECT_THAT(result.trap == TRAP_NULL_POINTER && result.depth == 4, "%s", users[i]);
    }
}

TEST(traps, a_folded_group_traps_at_the_right_instruction) {
    g_autoptr(Machine) machine = machine_new(NULL);
    for (int round = 0; round < 2; round++) {
        Result result = run(machine, "bipush 7; iconst_0; %s; istore_1", round ? "idiv" : "irem");
        EXPECT(result.trap == TRAP_ARITHMETIC && result.depth == 2 && result.stack[1] == 7);
        EXPECT_EQ(result.registers.pc, machine->next_code - 3);
    }
}

TEST(traps, drem_can_be_left_to_software) {
    g_autoptr(Machine) machine = machine_new(NULL);
    machine->start.psr |= PSR_DRT;
    EXPECT_EQ(run(machine, "fconst_1; fconst_1; frem; dconst_1; dconst_1; drem").trap, OP_drem);
}

TEST(traps, bus_errors) {
    g_autoptr(Machine) machine = machine_new(NULL);
    EXPECT_EQ(run(machine, "push %d; load_word", BOARD_MEMORY_ERROR + 12).trap, TRAP_DATA_ACCESS_MEM_ERROR);
    EXPECT_EQ(run(machine, "push %d; getfield_quick 0", BOARD_IO_ERROR).trap, TRAP_DATA_ACCESS_IO_ERROR);
    EXPECT_EQ(run(machine, "push %d; load_word", BOARD_IO_ERROR + 16).trap, TRAP_NONE);
    EXPECT_EQ(run(machine, "push %d; write_pc", BOARD_MEMORY_ERROR).trap, TRAP_INSTRUCTION_ACCESS_ERROR);
    EXPECT_EQ(run(machine, "iconst_0; push %d; store_word;" WAIT, BOARD_IO_ERROR).trap, TRAP_ASYNCHRONOUS_ERROR);
    machine->start.psr |= PSR_AEM;
    EXPECT_EQ(run(machine, "iconst_0; push %d; store_word;" WAIT, BOARD_IO_ERROR).trap, TRAP_NONE);
}

TEST(traps, user_ranges) {
    g_autoptr(Machine) machine = machine_new(NULL);
    machine->start.userrange[0] = 0x00110010; /* 0x40000 to 0x44000 */
    machine->start.userrange[1] = 0x010100f0; /* the stack */
    EXPECT_EQ(run(machine, "push 0x44000; load_word").trap, TRAP_NONE);
    machine->start.psr |= PSR_ACE;
    EXPECT_EQ(run(machine, "push 0x40000; load_word; push 0xc0043fff; load_byte; push 0x3c0000; load_word").trap,
              TRAP_NONE);
    const char *refused[] = {"push 0x3ffff; load_byte", "push 0x44000; ncstore_word", "push 0x44000; zero_line",
                             "push 0x44000; cache_flush"};
    for (size_t i = 0; i < G_N_ELEMENTS(refused); i++) {
        EXPECT_THAT(run(machine, "iconst_1; %s", refused[i]).trap == TRAP_MEM_PROTECTION_ERROR, "%s", refused[i]);
    }
    EXPECT_EQ(cpu_peek(machine->cpu, 0x44000), 0);
    EXPECT_EQ(run(machine, "push 0x44000; getfield_quick 0").trap, TRAP_NONE);
    machine->start.psr |= PSR_CAC;
    EXPECT_EQ(run(machine, "push 0x44000; getfield_quick 0").trap, TRAP_MEM_PROTECTION_ERROR);
}

TEST(traps, oplim_comes_instead_of_the_instruction) {
    g_autoptr(Machine) machine = machine_new(NULL);
    machine->start.oplim = OPLIM_ENABLE | (STACK - 8);
    POKE(machine, POOL + 4, DATA);
    EXPECT_EQ(run(machine, "lconst_1").trap, TRAP_NONE);
    const char *too_deep[] = {"dup_x1", "dconst_1", "invokestatic_quick 1", "write_optop"};
    for (size_t i = 0; i < G_N_ELEMENTS(too_deep); i++) {
        Result result = run(machine, "iconst_1; nop; iconst_4; nop; %s", too_deep[i]);
        EXPECT_THAT(result.trap == TRAP_OPLIM && result.depth == 2 && top_long(result) == 0x400000001, "%s",
                    too_deep[i]);
        EXPECT_EQ(cpu_registers(machine->cpu).oplim, STACK - 8);
    }
    Result moved = run(machine, "push 0x80001000; push 0x2000; priv_update_optop");
    EXPECT(!moved.trap && moved.registers.optop == 0x2000 && moved.registers.oplim == 0x80001000);
}

TEST(traps, oplim_is_checked_between_groups) {
    g_autoptr(Machine) machine = machine_new(NULL);
    machine->start.oplim = OPLIM_ENABLE | (STACK - 4);
    EXPECT_EQ(run(machine, "iconst_1; iconst_2; iadd").trap, TRAP_NONE);
    EXPECT_EQ(run(machine, "iconst_1; iconst_2; nop; iadd").trap, TRAP_OPLIM);
    machine->start.psr &= ~PSR_FLE;
    EXPECT_EQ(run(machine, "iconst_1; iconst_2; iadd").trap, TRAP_OPLIM);
}

TEST(traps, breakpoints) {
    g_autoptr(Machine) machine = machine_new(NULL);
    uint32_t exact = BRK_ENABLE | BRK_MASK_ALL << BRK_MASK_SHIFT, line = BRK_ENABLE | 0x70 << BRK_MASK_SHIFT;
    machine->start.brk_address[0] = machine->start.brk_address[1] = DATA + 4;
    machine->start.brk12c = exact | BRK_ON_LOAD | (line | BRK_ON_STORE) << BRK_SECOND_SHIFT;
    EXPECT_EQ(run(machine, "push %d; load_word; push %d; store_word", DATA + 8, DATA + 16).trap, TRAP_NONE);
    EXPECT_EQ(run(machine, "push %d; getfield_quick 0", DATA).trap, TRAP_BREAKPOINT1);
    EXPECT_EQ(run(machine, "iconst_1; push %d; store_byte", DATA + 15).trap, TRAP_BREAKPOINT2);
    EXPECT_EQ(cpu_peek(machine->cpu, DATA + 12), 0);
    machine->start.brk12c |= BRK_USER_ONLY;
    EXPECT_EQ(run(machine, "push %d; getfield_quick 0", DATA).trap, TRAP_NONE);

    assemble(machine, HANDLER, "iconst_1; iconst_2; soft_trap");
    machine->start.brk_address[0] = HANDLER + 1;
    machine->start.brk12c = exact | BRK_ON_FETCH;
    EXPECT_EQ(run(machine, "goto_w %d", HANDLER).trap, TRAP_SOFT_TRAP); /* not while folding */
    machine->start.psr &= ~PSR_FLE;
    Result result = run(machine, "goto_w %d", HANDLER);
    EXPECT(result.trap == TRAP_BREAKPOINT1 && result.depth == 1);
    machine->start.brk12c |= BRK12C_HALT;
    prepare(machine, "goto_w %d", HANDLER);
    EXPECT_EQ(cpu_run(machine->cpu, CPU_NEVER), CPU_BREAKPOINT_HALT);
    EXPECT_EQ(cpu_registers(machine->cpu).pc, HANDLER + 1);
}

TEST(traps, priorities) {
    g_autoptr(Machine) machine = machine_new(NULL);
    uint32_t address = machine->start.brk_address[0] = machine->start.brk_address[1] = BOARD_IO_ERROR + 1;
    uint32_t armed = BRK_ENABLE | BRK_MASK_ALL << BRK_MASK_SHIFT;
    EXPECT_EQ(run(machine, "push %u; load_word", address).trap, TRAP_MEM_ADDRESS_NOT_ALIGNED);
    machine->start.brk12c = armed << BRK_SECOND_SHIFT;
    EXPECT_EQ(run(machine, "push %u; load_word", address).trap, TRAP_BREAKPOINT2);
    machine->start.brk12c |= armed;
    EXPECT_EQ(run(machine, "push %u; load_word", address).trap, TRAP_BREAKPOINT1);
    machine->start.psr |= PSR_ACE;
    EXPECT_EQ(run(machine, "push %u; load_word", address).trap, TRAP_MEM_PROTECTION_ERROR);

    EXPECT_EQ(run(machine, "aconst_null; iconst_m1; iaload").trap, TRAP_NULL_POINTER);
    machine->start.psr &= ~PSR_SU;
    machine->start.oplim = OPLIM_ENABLE | STACK;
    EXPECT_EQ(run(machine, "priv_read_psr").trap, TRAP_PRIVILEGED_INSTRUCTION);
}

TEST(traps, registers_keep_only_their_own_bits) {
    static const struct {
        const char *prefix, *name;
        uint32_t kept;
    } registers[] = {{"", "frame", 0xfffffffc},          {"", "const_pool", 0xfffffffc},
                     {"", "global2", 0xffffffff},        {"priv_", "lockcount1", 0xc0ff},
                     {"priv_", "lockaddr1", 0xfffffffc}, {"priv_", "brk12c", 0xff7f0f0f},
                     {"priv_", "brk2a", 0xffffffff},     {"priv_", "userrange2", 0xffffffff},
                     {"priv_", "trapbase", 0xfffff800},  {"priv_", "psr", 0x007fbfff}};
    for (size_t i = 0; i < G_N_ELEMENTS(registers); i++) {
        g_autoptr(Machine) machine = machine_new(NULL);
        machine->start.userrange[0] = 0xffff0000;
        const char *prefix = registers[i].prefix, *name = registers[i].name;
        Result result = run(machine, "iconst_m1; %swrite_%s; %sread_%s", prefix, name, prefix, name);
        EXPECT_THAT(result.stack[0] == registers[i].kept, "%s reads %#x", name, result.stack[0]);
    }
}

TEST(traps, reset_restarts_at_zero) {
    g_autoptr(Machine) machine = machine_new(NULL);
    assemble(machine, 0, "priv_read_psr; read_vars; priv_read_gc_config; priv_read_sc_bottom; soft_trap");
    machine->start.gc_config = 1;
    Result result = run(machine, "priv_reset");
    const uint32_t expected[] = {RESET_STACK, 0, RESET_STACK, PSR_SU};
    EXPECT(result.trap == TRAP_SOFT_TRAP && memcmp(result.stack, expected, sizeof expected) == 0);
}

TEST(monitors, two_locks_are_cached) {
    g_autoptr(Machine) machine = machine_new(NULL);
    const char *enter = "push 0xc000a002; monitorenter; push 0xa000; monitorenter; push 0xa010; monitorenter";
    Result result = run(machine, "%s; push 0xa020; monitorenter", enter);
    EXPECT_EQ(result.trap, TRAP_LOCK_ENTER_MISS);
    EXPECT(result.registers.lockaddr[0] == 0xc000a000 && result.registers.lockcount[0] == 0x8002);
    EXPECT(result.registers.lockaddr[1] == 0xa010 && result.registers.lockcount[1] == 0x8001);
    result = run(machine, "%s; push 0xa010; dup; monitorexit; monitorexit", enter);
    EXPECT(result.trap == TRAP_LOCK_EXIT_MISS && !result.registers.lockaddr[1] && !result.registers.lockcount[1]);
    POKE(machine, DATA, HEADER_LOCK);
    EXPECT_EQ(run(machine, "push %d; monitorenter", DATA).trap, TRAP_LOCK_ENTER_MISS);
}

TEST(monitors, the_count_changes_even_when_it_traps) {
    static const struct {
        uint32_t before;
        const char *instruction;
        unsigned trap;
        uint32_t after;
    } cases[] = {{0x40ff, "monitorenter", TRAP_LOCK_COUNT_OVERFLOW, 0x4000},
                 {0x4000, "monitorexit", TRAP_LOCK_COUNT_OVERFLOW, 0x40ff},
                 {0x4001, "monitorexit", TRAP_LOCK_RELEASE, 0x4000},
                 {0x0001, "monitorexit", TRAP_NONE, 0}};
    g_autoptr(Machine) machine = machine_new(NULL);
    machine->start.lockaddr[1] = DATA;
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        machine->start.lockcount[1] = cases[i].before;
        Result result = run(machine, "push %d; %s", DATA, cases[i].instruction);
        EXPECT_EQ(result.trap, cases[i].trap);
        EXPECT(result.registers.lockcount[1] == cases[i].after && result.registers.lockaddr[1] == DATA);
    }
}

TEST(interrupts, the_highest_line_above_the_mask_is_taken) {
    g_autoptr(Machine) machine = machine_new(NULL);
    cpu_interrupt_at(machine->cpu, 3, 0);
    cpu_interrupt_at(machine->cpu, 7, 0);
    EXPECT_EQ(run(machine, WAIT).trap, TRAP_NONE);
    machine->start.psr |= PSR_IE | 2;
    EXPECT_EQ(run(machine, WAIT).trap, 0x37);
    EXPECT_EQ(run(machine, "soft_trap").trap, TRAP_SOFT_TRAP);
    machine->start.psr |= 7;
    EXPECT_EQ(run(machine, WAIT).trap, TRAP_NONE);
    machine->start.psr |= PSR_PIL;
    cpu_interrupt_at(machine->cpu, CPU_NMI_LEVEL, 0);
    EXPECT_EQ(run(machine, WAIT).trap, TRAP_NMI);
    machine->start.psr &= ~PSR_IE;
    EXPECT_EQ(run(machine, WAIT).trap, TRAP_NONE);
}

TEST(interrupts, a_program_does_not_notice_them) {
    for (int period = 150; period < 190; period++) {
        g_autoptr(Machine) machine = machine_new(NULL);
        machine->start.psr |= PSR_IE;
        set_handler(machine, TRAP_INTERRUPT(BOARD_TIMER_LEVEL), HANDLER);
        assemble(machine, HANDLER,
                 "read_frame; iconst_4; iadd; write_vars; sipush %d; push %d; store_word; priv_ret_from_trap", period,
                 BOARD_TIMER);
        Result result = run(machine,
                            "iconst_1; push %d; store_word; iconst_0; istore_0; sipush 500; istore_1;"
                            "loop: iload_0; iload_1; iadd; istore_0; iinc 1 -1; iload_1; ifne loop; iload_0",
                            BOARD_TIMER);
        EXPECT(!result.trap && result.depth == 1 && result.stack[0] == 500 * 501 / 2);
        EXPECT(cpu_counters(machine->cpu)->traps[TRAP_INTERRUPT(BOARD_TIMER_LEVEL)] > 10);
    }
}
