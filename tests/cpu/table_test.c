/* Every row of the instruction table against what the core does, and the disassembler. */
#include "cpu/disassemble.h"
#include "tests/cpu/machine.h"
#include "tests/support/test.h"

#define EACH_INSTRUCTION(info)                                                                                         \
    for (unsigned opcode = 0; opcode < OPCODE_LIMIT; opcode++)                                                         \
        for (const OpcodeInfo *(info) = opcode_info(opcode); (info); (info) = NULL)

TEST(instruction_table, names_lead_back_to_their_rows) {
    unsigned count = 0;
    EACH_INSTRUCTION(info) {
        EXPECT(opcode_named(info->mnemonic) == info);
        count++;
    }
    EXPECT_EQ(count, 342);
    EXPECT(!opcode_named("imul2") && !opcode_info(0xba) && !opcode_info(OPCODE_LIMIT));
}

TEST(instruction_table, stack_effects_and_lengths_are_those_of_the_core) {
    EACH_INSTRUCTION(info) {
        bool runs_on = !(info->flags & (IS_EMULATED | IS_JUMP | IS_CALL)) && opcode != OP_priv_powerdown;
        bool unsettling =
            opcode == OP_priv_write_psr || opcode == OP_priv_write_sc_bottom || opcode == OP_priv_write_trapbase;
        if (!runs_on || unsettling || info->pops == VARIES) {
            continue;
        }
        /* DATA serves as an address, an object, a long array, an index into it and a lock that is held. */
        g_autoptr(Machine) machine = machine_new(NULL);
        POKE(machine, DATA, DATA + 16, INT32_MAX);
        machine->start.lockaddr[0] = DATA;
        machine->start.lockcount[0] = 1;
        Result result = run(machine, "push %d; istore_0; iload_0; dup; dup2; %s %s; next:", DATA, info->mnemonic,
                            info->flags & IS_BRANCH ? "next" : "0");
        EXPECT_THAT(result.trap == TRAP_NONE && result.depth == 4 - info->pops + info->pushes, "%s: trap %#x, %d words",
                    info->mnemonic, result.trap, result.depth);
    }
}

TEST(instruction_table, flags_say_what_traps) {
    g_autoptr(Machine) machine = machine_new(NULL);
    machine->start.psr &= ~(PSR_SU | PSR_FPE);
    EACH_INSTRUCTION(info) {
        if (info->flags & (IS_PRIVILEGED | IS_EMULATED | IS_FLOAT)) {
            unsigned emulation = opcode == OP_soft_trap ? TRAP_SOFT_TRAP : opcode;
            Result result = run(machine, "%s; nop", info->mnemonic);
            EXPECT_THAT(result.trap == (info->flags & IS_PRIVILEGED ? TRAP_PRIVILEGED_INSTRUCTION : emulation) &&
                            result.depth == 0,
                        "%s: trap %#x", info->mnemonic, result.trap);
        }
    }
}

TEST(instruction_table, undefined_opcodes_trap) {
    g_autoptr(Machine) machine = machine_new(NULL);
    for (unsigned byte = 0; byte < OPCODE_EXTENDED; byte++) {
        if (!opcode_info(byte) && byte != OPCODE_PREFIX) {
            EXPECT_EQ(run(machine, "byte %u", byte).trap, byte);
        }
        if (!opcode_info(OPCODE_EXTENDED + byte)) {
            EXPECT_EQ(run(machine, "byte 255 %u", byte).trap, TRAP_ILLEGAL_INSTRUCTION);
        }
    }
}

#define EXPECT_DISASSEMBLY(pc, expected, ...)                                                                          \
    do {                                                                                                               \
        const uint8_t code[] = {__VA_ARGS__};                                                                          \
        Disassembly out = disassemble(code, sizeof code, pc);                                                          \
        EXPECT_TEXT(out.text, expected);                                                                               \
        EXPECT_EQ(out.length, sizeof code);                                                                            \
    } while (0)

TEST(disassembler, shows_each_kind_of_operand) {
    EXPECT_DISASSEMBLY(0, "bipush -2", 0x10, 0xfe);
    EXPECT_DISASSEMBLY(0, "sethi 0x803f", 0xed, 0x80, 0x3f);
    EXPECT_DISASSEMBLY(0, "iinc 200 -1", 0x84, 200, 0xff);
    EXPECT_DISASSEMBLY(0, "getfield_quick 3", 0xce, 3, 9);
    EXPECT_DISASSEMBLY(0, "aputfield_quick 258", 0xe7, 1, 2);
    EXPECT_DISASSEMBLY(0x60, "ifgt 0x00000056", 0x9d, 0xff, 0xf6);
    EXPECT_DISASSEMBLY(0, "priv_write_psr", 0xff, 0x66);
    EXPECT_DISASSEMBLY(0, "wide iinc 256 -2", 0xc4, 0x84, 1, 0, 0xff, 0xfe);
    EXPECT_DISASSEMBLY(2, "tableswitch 7:0x00000012 default:0x00000022", 0xaa, 0, 0, 0, 0, 32, 0, 0, 0, 7, 0, 0, 0, 7,
                       0, 0, 0, 16);
    EXPECT_DISASSEMBLY(3, "lookupswitch -1:0x00000013 default:0x00000023", 0xab, 0, 0, 0, 32, 0, 0, 0, 1, 255, 255, 255,
                       255, 0, 0, 0, 16);
    EXPECT_DISASSEMBLY(0, ".byte 0xff 0x08", 0xff, 0x08);
    EXPECT_DISASSEMBLY(0, ".byte 0x11", 0x11);
}

TEST(disassembler, stays_within_random_bytes) {
    g_autoptr(GRand) random = seeded_random();
    for (int round = 0; round < 20000; round++) {
        size_t size = g_rand_int_range(random, 1, 40);
        g_autofree uint8_t *code = g_malloc(size);
        for (size_t i = 0; i < size; i++) {
            code[i] = i == 0 || g_rand_int_range(random, 0, 4) == 0 ? g_rand_int(random) : 0;
        }
        Disassembly out = disassemble(code, size, g_rand_int(random));
        REQUIRE(EXPECT(out.length >= 1 && out.length <= size && out.text[0]));
    }
}

TEST(disassembler, names_traps) {
    EXPECT_TEXT(trap_name(TRAP_NULL_POINTER).text, "NullPointer");
    EXPECT_TEXT(trap_name(0x2c).text, "gc_notify_1_0");
    EXPECT_TEXT(trap_name(0x3a).text, "interrupt_level_10");
    EXPECT_TEXT(trap_name(0xdd).text, "new_quick");
    EXPECT_TEXT(trap_name(0xe0).text, "checkcast_quick");
    EXPECT_TEXT(trap_name(0x60).text, "trap_0x60");
}
