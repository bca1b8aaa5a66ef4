/* From reset to a C program's main, and the report of a trap that the program does not handle. */
#include <pj/boot.h>
#include <pj/chip.h>
#include <pj/trap.h>
#include <stdio.h>
#include <stdlib.h>

#include "firmware/libc/program.h"

extern char *program_arguments[];
int main(int count, char **arguments);

static _Alignas(TRAP_TABLE_BYTES) struct {
    void (*handler)(void);
    word spare;
} trap_table[TRAP_TYPE_COUNT];

/* The host reads this, to name the source line. */
volatile word faulting_pc;

static const char *trap_name(word type) {
    switch (type) {
    case TRAP_OPLIM:
        return "stack overflow";
    case TRAP_ARITHMETIC:
        return "division by zero";
    case OP_breakpoint:
        return "breakpoint";
    case TRAP_MEM_PROTECTION_ERROR:
        return "stack overflow or wild pointer";
    default:
        break;
    }
#define X(name, number, text)                                                                                          \
    if (type == (number)) {                                                                                            \
        return text;                                                                                                   \
    }
    TRAP_TYPES(X)
#undef X
    return "of an interrupt or an emulated instruction";
}

static void print_hexadecimal(word value, int digits) {
    while (digits-- > 0) {
        fputc("0123456789abcdef"[value >> 4 * digits & 0xf], stderr);
    }
}

PJ_COLD PJ_TRAP static void report_trap(void) {
    word type = pj_read_trapbase() % TRAP_TABLE_BYTES / TRAP_VECTOR_BYTES;
    fputs("unhandled trap 0x", stderr);
    print_hexadecimal(type, 2);
    fputs(" (", stderr);
    fputs(trap_name(type), stderr);
    fputs(") at 0x", stderr);
    print_hexadecimal(pj_trap_pc(), 8);
    fputc('\n', stderr);
    faulting_pc = pj_trap_pc();
    exit(EXIT_FAILURE);
}

enum { RANGE_GRAIN = 16 << 10 };

static word user_range(word start, word end) { return end / RANGE_GRAIN << 16 | start / RANGE_GRAIN; }

PJ_NOINLINE static _Noreturn void start(void) {
    pj_enable_caches();
    for (int type = 0; type < TRAP_TYPE_COUNT; type++) {
        trap_table[type].handler = report_trap;
    }
    pj_write_trapbase((word)trap_table);
    pj_write_oplim(STACK_LIMIT | OPLIM_ENABLE);
    pj_write_userrange1(user_range(0, AGGREGATE_END));
    pj_write_userrange2(user_range(MEMORY_END, BOARD_TIMER + RANGE_GRAIN));
    pj_write_psr(pj_read_psr() | PSR_ACE);
    int count = 0;
    while (program_arguments[count]) {
        count++;
    }
    exit(main(count, program_arguments));
}

PJ_RESET void reset(void) { pj_start(STACK_TOP, AGGREGATE_STACK, start); }
