/* Trap handlers in C, of each shape. Prints what the trapping instructions leave on the stack. */
#include <pj/board.h>
#include <pj/trap.h>
#include <stdbool.h>
#include <stdio.h>

#include "firmware/runtime/vectors.h"
#include <pj/chip.h>

/* Fewer results than operands. */
PJ_TRAP static int64_t multiply(int64_t left, int64_t right) {
    pj_trap_step(1);
    return left * right;
}

/* One more. */
PJ_TRAP static word make(void) {
    word index = pj_trap_byte(2);
    pj_trap_step(3);
    return 1000 + index;
}

/* Two more, after a call. */
PJ_TRAP static uint64_t make_two(void) {
    printf("handler ");
    pj_trap_step(3);
    return UINT64_C(0x1122334455667788);
}

/* Mends the operand and tries again. */
PJ_TRAP static void mend_divisor(word dividend, __attribute__((unused)) word divisor) {
    pj_trap_set_operand(0, dividend / 5);
    pj_trap_resume();
}

PJ_TRAP static word add_three(word a, word b, word c) {
    pj_trap_step(1);
    return 100 * a + 10 * b + c;
}

PJ_TRAP static void pass_on(word top) {
    printf("top %u ", top);
    pj_trap_jump(add_three);
}

static volatile word ticks;

PJ_NOINLINE uint64_t spread(uint64_t value) { return value * 6364136223846793005U + 1; }

PJ_INTERRUPT static void tick(void) {
    ticks += spread(ticks) != 0;
    pj_ncstore_word(BOARD_TIMER, 41 + ticks % 64);
}

PJ_NOINLINE static uint64_t churn(void) {
    volatile uint64_t value = 0;
    for (int i = 0; i < 500; i++) {
        value = spread(value);
    }
    return value;
}

int main(void) {
    word below, result;
    int64_t wide;
    install_trap(OP_lmul, multiply);
    __asm__ volatile("lmul" : "=r"(below), "=r"(wide) : "r"(7), "r"(INT64_C(-3000000000)), "r"(INT64_C(5)) : "memory");
    printf("%u %lld\n", below, wide);

    install_trap(OP_new_quick, make);
    __asm__ volatile("new_quick 23" : "=r"(below), "=r"(result) : "r"(8) : "memory");
    printf("%u %u\n", below, result);

    install_trap(OP_new_quick, make_two);
    __asm__ volatile("new_quick 0; goto end; end:" : "=r"(below), "=r"(wide) : "r"(9) : "memory");
    printf("%u %llx\n", below, wide);

    install_trap(TRAP_ARITHMETIC, mend_divisor);
    __asm__ volatile("idiv" : "=r"(result) : "r"(60), "r"(0) : "memory");
    printf("%u\n", result);

    install_trap(OP_aastore, pass_on);
    __asm__ volatile("aastore; goto end; end:" : "=r"(result) : "r"(1), "r"(2), "r"(3) : "memory");
    printf("%u\n", result);

    uint64_t undisturbed = churn();
    install_trap(TRAP_INTERRUPT(BOARD_TIMER_LEVEL), tick);
    pj_ncstore_word(BOARD_TIMER, 50);
    word psr = pj_read_psr();
    pj_write_psr(psr | PSR_IE);
    bool is_same = churn() == undisturbed;
    pj_write_psr(psr);
    printf("%d %d\n", is_same, ticks > 100);
}
