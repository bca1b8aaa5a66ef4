/* A board for tests of the core, with a small assembler. */
#include "tests/cpu/machine.h"

#include <stdio.h>
#include <stdlib.h>

#include "firmware/include/pj/board.h"
#include "tests/support/test.h"

enum { FIRST_SNIPPET = 0x100000, SNIPPET_CYCLES = 1000000 };

typedef struct {
    uint32_t origin;
    GByteArray *bytes;
    GHashTable *labels;
} Assembler;

static void emit(Assembler *assembler, uint32_t value, unsigned bytes) {
    while (bytes--) {
        g_byte_array_append(assembler->bytes, &(uint8_t){value >> 8 * bytes}, 1);
    }
}

static uint32_t value_of(const Assembler *assembler, const char *word) {
    if (word && g_ascii_isalpha(word[0])) {
        return GPOINTER_TO_UINT(g_hash_table_lookup(assembler->labels, word));
    }
    return word ? (uint32_t)strtoll(word, NULL, 0) : 0;
}

static void emit_instruction(Assembler *assembler, const OpcodeInfo *info, uint32_t first, uint32_t second) {
    uint32_t pc = assembler->origin + assembler->bytes->len;
    unsigned operand_bytes = info->length ? info->length - opcode_length(info->opcode) : 0;
    emit(assembler, OPCODE_PREFIX << 8 | info->opcode, opcode_length(info->opcode));
    if (info->operands == OPERANDS_BRANCH16 || info->operands == OPERANDS_BRANCH32) {
        emit(assembler, first - pc, operand_bytes);
    } else if (info->operands == OPERANDS_LOCAL_S8 || info->operands == OPERANDS_VIRTUAL ||
               info->operands == OPERANDS_FIELD) {
        emit(assembler, first << 8 | (second & 0xff), operand_bytes);
    } else {
        emit(assembler, first, operand_bytes);
    }
}

static void emit_statement(Assembler *assembler, char *statement) {
    char *rest = NULL, *name = strtok_r(statement, " ", &rest);
    if (name && g_str_has_suffix(name, ":")) {
        g_hash_table_insert(assembler->labels, g_strndup(name, strlen(name) - 1),
                            GUINT_TO_POINTER(assembler->origin + assembler->bytes->len));
        name = strtok_r(NULL, " ", &rest);
    }
    if (!name) {
        return;
    }
    if (g_str_equal(name, "byte")) {
        for (char *word; (word = strtok_r(NULL, " ", &rest));) {
            emit(assembler, value_of(assembler, word), 1);
        }
        return;
    }
    uint32_t first = value_of(assembler, strtok_r(NULL, " ", &rest));
    uint32_t second = value_of(assembler, strtok_r(NULL, " ", &rest));
    if (g_str_equal(name, "push")) {
        emit_instruction(assembler, opcode_info(OP_sipush), first, 0);
        emit_instruction(assembler, opcode_info(OP_sethi), first >> 16, 0);
    } else if (EXPECT_THAT(opcode_named(name), "no instruction is called %s", name)) {
        emit_instruction(assembler, opcode_named(name), first, second);
    }
}

static uint32_t assemble_text(Machine *machine, uint32_t address, const char *text) {
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_autoptr(GHashTable) labels = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Assembler assembler = {address, bytes, labels};
    for (int pass = 0; pass < 2; pass++) {
        g_byte_array_set_size(bytes, 0);
        g_auto(GStrv) statements = g_strsplit(text, ";", -1);
        for (char **statement = statements; *statement; statement++) {
            emit_statement(&assembler, *statement);
        }
    }
    cpu_load(machine->cpu, address, bytes->data, bytes->len);
    return address + bytes->len;
}

#define FORMATTED(text, format)                                                                                        \
    va_list arguments;                                                                                                 \
    va_start(arguments, format);                                                                                       \
    g_autofree char *(text) = g_strdup_vprintf(format, arguments);                                                     \
    va_end(arguments)

uint32_t assemble(Machine *machine, uint32_t address, const char *format, ...) {
    FORMATTED(text, format);
    return assemble_text(machine, address, text);
}

static uint32_t start_at_new_code(Machine *machine, const char *text) {
    CpuRegisters registers = machine->start;
    registers.pc = (machine->next_code + 3) & ~3u;
    machine->next_code = assemble_text(machine, registers.pc, text);
    cpu_set_registers(machine->cpu, &registers);
    return registers.pc;
}

uint32_t prepare(Machine *machine, const char *format, ...) {
    FORMATTED(text, format);
    g_autofree char *program = g_strdup_printf("%s; push %d; ncstore_word", text, BOARD_EXIT);
    return start_at_new_code(machine, program);
}

static void stop_if_unhandled(void *context, unsigned type, uint32_t pc) {
    Machine *machine = context;
    if (cpu_peek(machine->cpu, TRAP_TABLE + type * TRAP_VECTOR_BYTES)) {
        return;
    }
    Result *result = &machine->result;
    result->trap = type == OP_breakpoint && pc + 1 == machine->next_code ? TRAP_NONE : type;
    result->registers = cpu_registers(machine->cpu);
    result->depth = (int32_t)(machine->start.optop - result->registers.optop) / 4;
    for (unsigned depth = 0; depth < G_N_ELEMENTS(result->stack); depth++) {
        result->stack[depth] = cpu_peek_stack(machine->cpu, depth);
    }
    cpu_stop(machine->cpu);
}

Result run(Machine *machine, const char *format, ...) {
    FORMATTED(text, format);
    g_autofree char *program = g_strconcat(text, "; breakpoint", NULL);
    start_at_new_code(machine, program);
    cpu_observe(machine->cpu, &(CpuObserver){.context = machine, .trap = stop_if_unhandled});
    CpuStatus status = cpu_run(machine->cpu, cpu_cycle(machine->cpu) + SNIPPET_CYCLES);
    EXPECT_THAT(status == CPU_STOPPED, "%s: %s", text, cpu_status_text(status));
    cpu_unobserve(machine->cpu, machine);
    return machine->result;
}

void poke_words(Machine *machine, uint32_t address, const uint32_t *words, size_t count) {
    for (size_t i = 0; i < count; i++) {
        cpu_load(machine->cpu, address + 4 * i, &(uint32_t){GUINT32_TO_BE(words[i])}, 4);
    }
}

void set_handler(Machine *machine, unsigned type, uint32_t address) {
    POKE(machine, TRAP_TABLE + type * TRAP_VECTOR_BYTES, address);
}

static void keep_output(void *context, BoardStream stream, uint8_t byte) {
    g_string_append_c(((Machine *)context)->output[stream], (char)byte);
}

static int give_input(void *context) {
    Machine *machine = context;
    return *machine->input ? (uint8_t)*machine->input++ : -1;
}

Machine *machine_new(const CpuConfig *config) {
    CpuConfig standard = cpu_default_config();
    Machine *machine = g_new(Machine, 1);
    Board *board = board_new(config ? config : &standard, &(BoardHost){machine, keep_output, give_input});
    *machine = (Machine){.board = board,
                         .cpu = board_cpu(board),
                         .start = {.vars = RESET_STACK,
                                   .optop = STACK,
                                   .sc_bottom = RESET_STACK,
                                   .psr = TEST_PSR,
                                   .trapbase = TRAP_TABLE,
                                   .const_pool = POOL},
                         .output = {g_string_new(""), g_string_new("")},
                         .input = "",
                         .next_code = FIRST_SNIPPET};
    return machine;
}

void machine_free(Machine *machine) {
    board_free(machine->board);
    for (int stream = 0; stream < BOARD_STREAMS; stream++) {
        g_string_free(machine->output[stream], TRUE);
    }
    g_free(machine);
}

void expect_same_end(const Machine *actual, const Machine *expected) {
    EXPECT_EQ(cpu_cycle(actual->cpu), cpu_cycle(expected->cpu));
    EXPECT_EQ(board_exit_status(actual->board), board_exit_status(expected->board));
    EXPECT(memcmp(cpu_counters(actual->cpu), cpu_counters(expected->cpu), sizeof(CpuCounters)) == 0);
    for (unsigned account = 0; account < CPU_ACCOUNTS; account++) {
        EXPECT_EQ(cpu_account_cycles(actual->cpu, account), cpu_account_cycles(expected->cpu, account));
        EXPECT_EQ(cpu_account_instructions(actual->cpu, account), cpu_account_instructions(expected->cpu, account));
    }
    EXPECT_TEXT(actual->output[BOARD_STDOUT]->str, expected->output[BOARD_STDOUT]->str);
}

GRand *seeded_random(void) {
    const char *chosen = g_getenv("PJSIM_SEED");
    uint32_t seed = chosen ? strtoul(chosen, NULL, 0) : 1999;
    printf("PJSIM_SEED=%u\n", seed);
    return g_rand_new_with_seed(seed);
}
