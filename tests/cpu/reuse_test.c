/* Remembered timing gives the very counts that simulating every cycle does. */
#include "config.h"
#include "firmware/include/pj/board.h"
#include "tests/cpu/machine.h"
#include "tests/support/command.h"
#include "tests/support/measured.h"
#include "tests/support/test.h"

enum { FUNCTION = HANDLER + 0x100, ARRAY = 0x40000 };

/* Each leaves the stack as it was. Local 0 is a random number, which decides addresses, branches and operands. */
static const char *const statements[] = {
    "iload_0; push 1103515245; imul; sipush 12345; iadd; istore_0",
    "iload_0; bipush 9; iushr; sipush 0x1ffc; iand; sethi 4; istore_1",
    "load_word_index 1 1; iload_2; iadd; istore_2",
    "iload_2; store_word_index 1 2",
    "iload_2; nastore_word_index 1 5",
    "iload_1; iload_1; aputfield_quick 3",
    "iload_1; agetfield_quick 3; iload_0; imul; istore_2",
    "iload_1; zero_line",
    "iconst_0; iload_1; cache_flush; pop2",
    "iload_1; ncload_word; pop",
    "iload_0; iload_2; iconst_1; ior; irem; istore_2",
    "iload_0; i2f; iload_2; fmul; f2d; dup2; dadd; d2i; istore_2",
    "iload_0; bipush 26; iushr; push 0x20100; iconst_3; call; istore_2",
    "soft_trap",
    "iload_0; bipush 24; iushr; bipush 99; iadd; push 0x3f000030; store_word",
    "iload 15; iload 14; iadd; istore 13",
};

static void set_handlers(Machine *machine) {
    const char *open_frame = "read_frame; iconst_4; iadd; write_vars";
    set_handler(machine, TRAP_SOFT_TRAP, HANDLER);
    assemble(machine, HANDLER, "%s; iinc 1 2; priv_ret_from_trap", open_frame);
    set_handler(machine, TRAP_INTERRUPT(BOARD_TIMER_LEVEL), HANDLER + 64);
    assemble(machine, HANDLER + 64, "%s; iconst_0; push %d; store_word; priv_ret_from_trap", open_frame, BOARD_TIMER);
    assemble(machine, FUNCTION,
             "iload_0; ifeq end; iload_0; iconst_1; isub; push %d; iconst_3; call; istore_0; end: iload_0; return1",
             FUNCTION);
}

static Machine *finished_random_loop(uint32_t seed, bool reuse_timing) {
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    CpuConfig config = cpu_default_config();
    config.header_tags = g_rand_boolean(random);
    config.timing = (CpuTimingConfig){.icache_bytes = 1024 << g_rand_int_range(random, 0, 2),
                                      .dcache_bytes = 1024 << g_rand_int_range(random, 0, 5),
                                      .latency_first = g_rand_int_range(random, 1, 20),
                                      .latency_next = g_rand_int_range(random, 1, 5),
                                      .folding = g_rand_int_range(random, 0, 4),
                                      .reuse_timing = reuse_timing};
    Machine *machine = machine_new(&config);
    machine->start.psr |= PSR_IE;
    set_handlers(machine);
    g_autoptr(GString) body = g_string_new(NULL);
    for (int count = g_rand_int_range(random, 3, 40); count; count--) {
        const char *statement = statements[g_rand_int_range(random, 0, G_N_ELEMENTS(statements))];
        if (g_rand_int_range(random, 0, 3)) {
            g_string_append_printf(body, "%s;", statement);
        } else {
            g_string_append_printf(body, "iload_0; bipush %d; ishl; iflt l%d; %s; l%d: nop;", count % 16, count,
                                   statement, count);
        }
    }
    uint32_t start =
        prepare(machine, "push %d; istore_1; bipush 60; istore_3; loop: %s; %s iinc 3 -1; iload_3; ifne loop; iload_2",
                ARRAY, statements[0], body->str);
    const CpuAccountRange ranges[] = {{start, start + 40, 1}, {start + 40, machine->next_code, 2}};
    cpu_set_accounts(machine->cpu,
                     &(CpuAccountMap){.ranges = ranges, .range_count = 2, .trap_entry[TRAP_SOFT_TRAP] = 3, .unit = 4});
    EXPECT_EQ(cpu_run(machine->cpu, 10000000), CPU_EXITED);
    return machine;
}

TEST(reuse, changes_no_count_of_random_loops) {
    g_autoptr(GRand) random = seeded_random();
    for (int round = 0; round < 40; round++) {
        uint32_t seed = g_rand_int(random);
        g_autoptr(Machine) replayed = finished_random_loop(seed, true);
        g_autoptr(Machine) simulated = finished_random_loop(seed, false);
        expect_same_end(replayed, simulated);
    }
}

TEST(reuse, changes_no_statistic_of_java_programs) {
    const char *programs[] = {"scopes --barrier split -- 2 3",
                              "gcbench --heap 256K --icache 2K --dcache 4K -- --depth 6"};
    for (size_t i = 0; i < G_N_ELEMENTS(programs); i++) {
        g_autoptr(Measured) replayed = run_measured("%s", programs[i]);
        g_autoptr(Measured) simulated = run_measured("--no-reuse-timing %s", programs[i]);
        REQUIRE(EXPECT(replayed->statistics && simulated->statistics));
        json_object_del(replayed->statistics, "config");
        json_object_del(simulated->statistics, "config");
        EXPECT_THAT(json_equal(replayed->statistics, simulated->statistics), "%s", programs[i]);
    }
}

/* memo.h asserts its layout, so compiling it is the test. The guest's C library stands in for a 32-bit host's. */
TEST(reuse, records_are_laid_out_rightly_with_32_bit_pointers) {
    static const char *const targets[] = {"--target=i386-linux-gnu", "--target=armv7-linux-gnueabihf"};
    for (size_t i = 0; i < G_N_ELEMENTS(targets); i++) {
        g_autoptr(Outcome) compiled = RUN(PJSIM_CLANG, targets[i], "-fsyntax-only", "-nostdlibinc", "-I",
                                          source_file("."), "-I", source_file("firmware/include"),
                                          source_file("cpu/timing/replay.c"), source_file("cpu/timing/arithmetic.c"));
        EXPECT_THAT(compiled->status == 0, "%s", compiled->err);
    }
}
