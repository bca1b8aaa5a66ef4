/* pjsim disasm: a program's code as text, with its source lines and accounts. */
#include <string.h>

#include "cpu/disassemble.h"
#include "frontends/cli/command.h"
#include "sim/guest/places.h"
#include "sim/load/program.h"
#include "sim/util/error.h"

enum { SHOWN_BYTES = 5, LEAST_ZERO_RUN = 16 };

static size_t zeros_at(const uint8_t *code, size_t available) {
    size_t count = 0;
    while (count < available && code[count] == 0) {
        count++;
    }
    return count;
}

static void print_instruction(const uint8_t *code, uint32_t pc, const Disassembly *instruction) {
    printf("%08x ", pc);
    for (size_t i = 0; i < SHOWN_BYTES; i++) {
        printf(i < instruction->length ? " %02x" : "   ", i < instruction->length ? code[i] : 0);
    }
    printf("%c %s\n", instruction->length > SHOWN_BYTES ? '+' : ' ', instruction->text);
}

static void print_code(const Image *image, const uint8_t *code, uint32_t start, size_t size) {
    CodePlace shown = {0};
    const char *shown_account = NULL;
    for (size_t offset = 0; offset < size && !ferror(stdout);) {
        uint32_t pc = start + offset;
        size_t zeros = zeros_at(code + offset, size - offset);
        if (zeros >= LEAST_ZERO_RUN) {
            printf("%08x  ; %zu zero bytes\n", pc, zeros);
            offset += zeros;
            continue;
        }
        CodePlace place = place_of_pc(image, pc);
        const char *account = image_account_at(image, pc);
        if (place.line && (place.line != shown.line || place.file != shown.file || account != shown_account)) {
            printf("          ; %s:%u%s%s\n", place.file, place.line, account ? ", " : "", account ? account : "");
            shown = place;
            shown_account = account;
        }
        Disassembly instruction = disassemble(code + offset, size - offset, pc);
        print_instruction(code + offset, pc, &instruction);
        offset += instruction.length;
    }
}

/* Prints what the segments hold of start to start + size. */
static void print_range(const Image *image, uint32_t start, uint64_t size) {
    for (guint i = 0; i < image->segments->len; i++) {
        const ImageSegment *segment = &g_array_index(image->segments, ImageSegment, i);
        size_t length;
        const uint8_t *bytes = g_bytes_get_data(segment->bytes, &length);
        uint64_t first = MAX(start, segment->address), end = MIN(start + size, segment->address + length);
        if (first < end) {
            print_code(image, bytes + (first - segment->address), first, end - first);
        }
    }
}

static int disasm(const Invocation *invocation, GError **error) {
    const char *wanted = invocation->config->command->symbol;
    g_autoptr(Image) image =
        program_image(&(PjsimProgram){.paths = invocation->operands}, invocation->config, NULL, error);
    if (!image) {
        return PJSIM_EXIT_REFUSED;
    }
    unsigned printed = 0;
    for (guint i = 0; i < image->symbols->len; i++) {
        const ImageSymbol *symbol = &g_array_index(image->symbols, ImageSymbol, i);
        if (symbol->kind == SYMBOL_CODE && symbol->size && (!wanted || strstr(symbol->name, wanted))) {
            printf("%s%s:\n", printed++ ? "\n" : "", symbol->name);
            print_range(image, symbol->address, symbol->size);
        }
    }
    if (!printed && wanted) {
        return refuse(error, "%s has no function or method with '%s' in its name", invocation->operands[0], wanted);
    }
    if (!printed) {
        print_range(image, 0, UINT32_MAX);
    }
    return 0;
}

const Command disasm_command = {
    .name = "disasm",
    .operands = "PROGRAM...",
    .summary = "list a program's machine code",
    .description = "Lists the code of a program as linked, firmware included, with source lines and accounts.",
    .option_groups = OPTIONS_PROGRAM | OPTIONS_LINK | OPTIONS_LISTING,
    .least_operands = 1,
    .examples =
        {
            {"disasm gcbench --symbol gc_notify", "the barrier's trap handlers"},
            {"disasm Hello.java --barrier software --symbol Hello.main", "a method with its inline barrier tests"},
            {"disasm --raw boot.bin", "a flat image"},
        },
    .run = disasm,
};
