/* Loads and stores, objects and arrays, calls, and the cache instructions. */
#include "tests/cpu/machine.h"
#include "tests/support/test.h"

/* What a load or store instruction's name says about it. */
typedef struct {
    unsigned bytes;
    bool is_load, is_signed, indexed, opposite;
} Access;

static Access access_named(const char *name) {
    return (Access){.bytes = strstr(name, "byte")   ? 1
                             : strstr(name, "word") ? 4
                                                    : 2,
                    .is_load = strstr(name, "load"),
                    .is_signed = strstr(name, "_byte") || strstr(name, "short"),
                    .indexed = strstr(name, "_index"),
                    .opposite = strstr(name, "_oe")};
}

static void check_access(Machine *machine, GRand *random, const char *name) {
    Access access = access_named(name);
    uint32_t before[2] = {g_rand_int(random), g_rand_int(random)}, value = g_rand_int(random);
    uint32_t place = g_rand_int_range(random, 0, 8) / access.bytes * access.bytes;
    uint32_t address = (DATA + place) | g_rand_int(random) << 30;
    int offset = access.indexed ? g_rand_int_range(random, -128, 128) : 0;
    uint8_t model[8], after[8];
    poke_words(machine, DATA, before, 2);
    cpu_peek_bytes(machine->cpu, DATA, model, sizeof model);

    Result result = run(machine, "push %u; push %u; %s; %s 0 %d", value, address - offset * access.bytes,
                        access.indexed ? "istore_0" : "", name, offset);
    bool little = (address >> 30 & 1) != access.opposite;
    int64_t loaded = 0;
    for (unsigned i = 0; i < access.bytes; i++) { /* from the most significant byte */
        uint8_t *byte = &model[place + (little ? access.bytes - 1 - i : i)];
        loaded = loaded * 256 + (i == 0 && access.is_signed ? (int8_t)*byte : *byte);
        *byte = access.is_load ? *byte : value >> 8 * (access.bytes - 1 - i);
    }
    cpu_peek_bytes(machine->cpu, DATA, after, sizeof after);
    EXPECT_THAT(!result.trap && memcmp(model, after, sizeof model) == 0 &&
                    (!access.is_load || result.stack[0] == (uint32_t)loaded),
                "%s at %#x", name, address);
    result = run(machine, "iconst_0; push %u; dup; istore_0; %s 0 0", DATA + MAX(access.bytes / 2, 1), name);
    EXPECT_THAT(result.trap == (access.bytes > 1 ? TRAP_MEM_ADDRESS_NOT_ALIGNED : TRAP_NONE), "%s, misaligned", name);
}

TEST(memory, loads_and_stores_match_a_byte_model) {
    g_autoptr(Machine) machine = machine_new(NULL);
    g_autoptr(GRand) random = seeded_random();
    unsigned tried = 0;
    for (unsigned opcode = 0; opcode < OPCODE_LIMIT; opcode++) {
        const OpcodeInfo *info = opcode_info(opcode);
        if (info && g_regex_match_simple("^(n[ac])?(load|store)_", info->mnemonic, 0, 0)) {
            tried++;
            for (int round = 0; round < 24; round++) {
                check_access(machine, random, info->mnemonic);
            }
        }
    }
    EXPECT_EQ(tried, 35);
}

/* Two ways to the same storage, each with bits that the core must ignore. */
enum { HANDLE = DATA + 0x1000 };
static const uint32_t references[] = {DATA, 0xc0000002 | DATA, 0x40000000 | HANDLE | REFERENCE_HANDLE};

TEST(memory, fields) {
    for (size_t i = 0; i < G_N_ELEMENTS(references); i++) {
        g_autoptr(Machine) machine = machine_new(NULL);
        POKE(machine, HANDLE, 0, DATA + 4);
        run(machine,
            "push %u; astore_0; aload_0; bipush 11; putfield_quick 0 9; aload_0; bipush 12; aputfield_quick 300;"
            "aload_0; bipush 14; bipush 13; putfield2_quick 2",
            references[i]);
        EXPECT(cpu_peek(machine->cpu, DATA + 4) == 11 && cpu_peek(machine->cpu, DATA + 4 + 1200) == 12);
        EXPECT(cpu_peek(machine->cpu, DATA + 12) == 13 && cpu_peek(machine->cpu, DATA + 16) == 14);
        Result result =
            run(machine, "aload_0; getfield_quick 0 9; aload_0; agetfield_quick 300; aload_0; getfield2_quick 2");
        EXPECT(result.stack[3] == 11 && result.stack[2] == 12 && result.stack[1] == 14 && result.stack[0] == 13);
    }
}

static void check_array(uint32_t reference, char type, unsigned bytes, uint64_t expected) {
    g_autoptr(Machine) machine = machine_new(NULL);
    POKE(machine, DATA, 0, 3);
    POKE(machine, HANDLE, 0, DATA + 4);
    const char *value = bytes == 8 ? "push 0x11223344; push 0x8192a3b4" : "push 0x8192a3b4";
    g_autofree char *store = type == 'a' ? g_strdup("aastore_quick") : g_strdup_printf("%castore", type);
    Result result = run(machine, "push %u; dup; iconst_2; %s; %s; iconst_2; %caload", reference, value, store, type);
    EXPECT_EQ(bytes == 8 ? top_long(result) : result.stack[0], expected);
    uint8_t around[2];
    cpu_peek_bytes(machine->cpu, DATA + 8 + 2 * bytes - 1, around, 2);
    EXPECT(around[0] == 0 && around[1] == (bytes == 1 ? 0xb4 : bytes == 2 ? 0xa3 : 0x81));
    EXPECT_EQ(run(machine, "push %u; arraylength", reference).stack[0], 3);
    for (int index = -1; index <= 3; index += 4) {
        EXPECT_EQ(run(machine, "push %u; bipush %d; %caload", reference, index, type).trap, TRAP_ARRAY_INDEX);
        EXPECT_EQ(run(machine, "push %u; bipush %d; %s; %s", reference, index, value, store).trap, TRAP_ARRAY_INDEX);
    }
}

TEST(memory, arrays) {
    for (size_t i = 0; i < G_N_ELEMENTS(references); i++) {
        check_array(references[i], 'b', 1, 0xffffffb4);
        check_array(references[i], 's', 2, 0xffffa3b4);
        check_array(references[i], 'c', 2, 0xa3b4);
        for (const char *type = "ifald"; *type; type++) {
            bool wide = *type == 'l' || *type == 'd';
            check_array(references[i], *type, wide ? 8 : 4, wide ? 0x8192a3b411223344 : 0x8192a3b4);
        }
    }
    g_autoptr(Machine) machine = machine_new(NULL);
    POKE(machine, DATA, 0, 0x80000000); /* the chip compares the length unsigned */
    EXPECT_EQ(run(machine, "push %d; iconst_1; iaload", DATA).trap, TRAP_NONE);
}

TEST(memory, statics_and_constants) {
    g_autoptr(Machine) machine = machine_new(NULL);
    POKE(machine, POOL, 0, 0x40000000 | DATA, DATA + 8, 77);
    EXPECT_EQ(run(machine, "bipush 5; putstatic_quick 1; agetstatic_quick 1").stack[0], 5);
    EXPECT_EQ(run(machine, "bipush 6; aputstatic_quick 1; getstatic_quick 1").stack[0], 6);
    EXPECT_EQ(top_long(run(machine, "bipush 8; bipush 7; putstatic2_quick 2; getstatic2_quick 2")), 0x700000008);
    EXPECT(cpu_peek(machine->cpu, DATA) == 6 && cpu_peek(machine->cpu, DATA + 8) == 7);
    EXPECT_EQ(top_long(run(machine, "ldc2_w_quick 2")), (uint64_t)(DATA + 8) << 32 | 77);
    EXPECT_EQ(run(machine, "ldc_quick 3; ldc_w_quick 3; aldc_quick 3; aldc_w_quick 3; iadd; iadd; iadd").stack[0],
              4 * 77);
}

enum { VECTOR = DATA + 0x120, METHOD = DATA + 0x200, CLASS = DATA + 0x300, CALLERS_METHOD = DATA + 0x400 };

/* An object at DATA whose method 1 takes a receiver and an int, and has two more locals. */
static Machine *machine_with_method(const char *code) {
    Machine *machine = machine_new(NULL);
    POKE(machine, DATA, 0xc0000007 | VECTOR);
    POKE(machine, VECTOR - 8, 1234, 0, 0, METHOD);
    POKE(machine, METHOD, HANDLER, 8, 1 << 16 | 8, 0, 0, 0, 0, POOL + 0x100, CLASS);
    POKE(machine, CLASS + 28, VECTOR - 32, 0, CLASS);
    POKE(machine, CALLERS_METHOD + 32, CLASS);
    POKE(machine, POOL, 0, METHOD, 1234, 1235);
    machine->start.frame = STACK + 20;
    POKE(machine, STACK + 4, CALLERS_METHOD);
    assemble(machine, HANDLER, "%s", code);
    return machine;
}

TEST(calls, each_invoke_builds_the_frame) {
    const char *invokes[] = {"invokevirtual_quick 1 2", "invokevirtual_quick_w 1", "invokenonvirtual_quick 1",
                             "invokesuper_quick 1", "invokestatic_quick 1"};
    for (size_t i = 0; i < G_N_ELEMENTS(invokes); i++) {
        g_autoptr(Machine) machine = machine_with_method("get_current_class; soft_trap");
        Result inside = run(machine, "push %d; iconst_5; %s", DATA, invokes[i]);
        EXPECT_THAT(inside.trap == TRAP_SOFT_TRAP, "%s", invokes[i]);
        EXPECT(inside.registers.vars == STACK && inside.registers.frame == STACK - 16);
        EXPECT_EQ(inside.registers.const_pool, POOL + 0x100);
        const uint32_t frame[] = {CLASS, METHOD, POOL, STACK + 20, RESET_STACK, machine->next_code - 1};
        EXPECT_THAT(inside.depth == 10 && memcmp(inside.stack, frame, sizeof frame) == 0, "%s", invokes[i]);
        bool is_static = strstr(invokes[i], "static");
        EXPECT_EQ(run(machine, "aconst_null; iconst_5; %s", invokes[i]).trap,
                  is_static ? TRAP_SOFT_TRAP : TRAP_NULL_POINTER);
    }
}

TEST(calls, each_return_takes_the_frame_down) {
    const char *returns[] = {"return", "ireturn", "freturn", "areturn", "lreturn", "dreturn"};
    for (size_t i = 0; i < G_N_ELEMENTS(returns); i++) {
        g_autofree char *code = g_strconcat("push out; goto 0x20010; out: ", returns[i], NULL);
        g_autoptr(Machine) machine = machine_with_method(code);
        assemble(machine, HANDLER + 0x10, "iconst_4; iload_1; exit_sync_method");
        Result result = run(machine, "push %d; iconst_5; invokevirtual_quick 1 2", DATA);
        int words = (uint8_t)opcode_named(returns[i])->pops;
        EXPECT(!result.trap && result.depth == words && (words < 1 || result.stack[0] == 5) &&
               (words < 2 || result.stack[1] == 4));
        EXPECT(result.registers.vars == RESET_STACK && result.registers.frame == STACK + 20 &&
               result.registers.const_pool == POOL);
    }
}

TEST(calls, c_functions_and_subroutines) {
    g_autoptr(Machine) machine = machine_new(NULL);
    const char *bodies[] = {"return0", "iload_1; return1", "iload_0; iload_1; return2"};
    for (int words = 0; words < 3; words++) {
        Result result =
            run(machine, "bipush 7; bipush 8; push f; iconst_4; call; goto end; f: %s; end:", bodies[words]);
        EXPECT(result.depth == words && result.registers.vars == RESET_STACK);
        EXPECT((words < 1 || result.stack[0] == 8) && (words < 2 || result.stack[1] == 7));
    }
    EXPECT_EQ(run(machine, "iconst_1; jsr a; jsr_w b; goto end; a: astore_0; iconst_2; iadd; ret 0; b: swap; ineg; "
                           "swap; write_pc; end:")
                  .stack[0],
              (uint32_t)-3);
}

TEST(calls, tableswitch) {
    g_autoptr(Machine) machine = machine_new(NULL);
    for (int index = -3; index <= 2; index++) {
        Result result = run(machine,
                            "bipush %d; tableswitch; byte 0  0 0 0 22  255 255 255 255  0 0 0 0  0 0 0 23  0 0 0 24;"
                            "iconst_1; iconst_1; iconst_1",
                            index);
        EXPECT_EQ(result.depth, index == -1 ? 2 : index == 0 ? 1 : 3);
    }
}

TEST(calls, casts_pass_only_null_and_the_exact_class) {
    g_autoptr(Machine) machine = machine_with_method("");
    EXPECT_EQ(run(machine, "push %d; checkcast_quick 2; instanceof_quick 2", DATA).stack[0], 1);
    EXPECT_EQ(run(machine, "aconst_null; checkcast_quick 3; instanceof_quick 3").stack[0], 0);
    EXPECT_EQ(run(machine, "push %d; checkcast_quick 3", DATA).trap, OP_checkcast_quick);
    EXPECT_EQ(run(machine, "push %d; instanceof_quick 3", DATA).trap, OP_instanceof_quick);
}

TEST(caches, tags_show_what_the_chip_shows) {
    g_autoptr(Machine) machine = machine_new(NULL);
    const char *both_ways = "push 0x200; priv_read_dcache_tag; push 0x80000200; priv_read_dcache_tag";
    EXPECT_EQ(top_long(run(machine, "iconst_1; push 0xa200; store_word; %s", both_ways)), 0x000000040000a007);
    EXPECT_EQ(top_long(run(machine, "iconst_2; push 0xc200; store_word; %s", both_ways)), 0x0000c0030000a003);
    EXPECT_EQ(run(machine, "push 0x80000200; priv_read_dcache_data").stack[0], 2);
    const char *flushes[] = {"push 0xa200; cache_flush", "push 0x200; cache_index_flush",
                             "push 0xa200; cache_invalidate"};
    for (size_t i = 0; i < G_N_ELEMENTS(flushes); i++) {
        Result result =
            run(machine, "push 0xa001; push 0x200; priv_write_dcache_tag; bipush 16; %s; %s", flushes[i], both_ways);
        EXPECT_THAT((result.stack[0] & 1) == 1 && (result.stack[1] & 1) == 0, "%s", flushes[i]);
        EXPECT(result.stack[2] % 0x1000 == 0x210 && result.stack[3] == 16);
    }
}

TEST(caches, diagnostic_writes_read_back) {
    g_autoptr(Machine) machine = machine_new(NULL);
    EXPECT_EQ(
        run(machine, "push 0x1234567c; push 0x80000300; dup_x1; priv_write_dcache_tag; priv_read_dcache_tag").stack[0],
        0x12344004);
    EXPECT_EQ(
        run(machine, "push 0x12345676; push 0x3f00; dup_x1; priv_write_icache_tag; priv_read_icache_tag").stack[0],
        0x12344000);
    EXPECT_EQ(
        run(machine, "bipush 77; push 0x80000304; dup_x1; priv_write_dcache_data; priv_read_dcache_data").stack[0], 77);
    EXPECT_EQ(run(machine, "bipush 78; push 0x3f04; dup_x1; priv_write_icache_data; priv_read_icache_data").stack[0],
              78);
}

TEST(caches, zero_line_needs_the_data_cache) {
    g_autoptr(Machine) machine = machine_new(NULL);
    POKE(machine, DATA + 12, 1, 2, 3, 4, 5, 6);
    EXPECT_EQ(run(machine, "push %d; zero_line", DATA + 23).trap, TRAP_NONE);
    for (uint32_t word = 0; word < 6; word++) {
        EXPECT_EQ(cpu_peek(machine->cpu, DATA + 12 + 4 * word), word == 0 ? 1 : word == 5 ? 6 : 0);
    }
    EXPECT_EQ(run(machine, "push 0x30000100; zero_line").trap, TRAP_ZERO_LINE);
    CpuConfig config = cpu_default_config();
    config.timing.dcache_bytes = 0;
    config.timing.icache_bytes = 2048;
    g_autoptr(Machine) small = machine_new(&config);
    Result result = run(small, "priv_read_hcr; push %d; zero_line", DATA);
    EXPECT(result.trap == TRAP_ZERO_LINE && result.stack[1] == 0x120a0021);
}

TEST(caches, code_can_rewrite_itself) {
    g_autoptr(Machine) machine = machine_new(NULL);
    Result result = run(
        machine, "goto start; f: bipush 1; swap; write_pc; start: jsr f; bipush 9; push f; iconst_1; iadd; store_byte;"
                 "iconst_0; push f; cache_flush; pop2; jsr f");
    EXPECT(result.stack[1] == 1 && result.stack[0] == 9);
}
