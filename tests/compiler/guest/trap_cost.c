/* Prints the extra cycles of a reference store that traps to a handler which only finishes it. */
#include <pj/board.h>
#include <pj/trap.h>
#include <stdio.h>

#include "firmware/runtime/vectors.h"
#include <pj/chip.h>

enum { STORES = 200, FIELD = 1, TRAP_EVERY_STORE = 0xffff };

static word object[4];

/* It does what the recorded barrier-trapped program's does, for a field of any index below 256. */
PJ_TRAP static void finish_store(word holder, word value) {
    word *fields = (word *)(holder & REFERENCE_ADDRESS) + 1;
    fields[pj_trap_byte(2)] = value;
    pj_trap_step(3);
}

PJ_NOINLINE static word time_stores(word holder, word value) {
    word start = pj_ncload_word(BOARD_CYCLES_LOW);
    for (int i = STORES; i > 0; i--) {
        __asm__ volatile("aputfield_quick %2" : : "r"(holder), "r"(value), "i"(FIELD) : "memory");
    }
    return pj_ncload_word(BOARD_CYCLES_LOW) - start;
}

/* The first round warms the caches. */
static word time_warm_stores(word gc_config, word value) {
    pj_write_gc_config(gc_config);
    time_stores((word)object, value);
    return time_stores((word)object, value);
}

int main(void) {
    install_trap(TRAP_GC_NOTIFY, finish_store);
    word plain = time_warm_stores(0, 4), trapped = time_warm_stores(TRAP_EVERY_STORE, 8);
    printf("%.2f\n", (double)(trapped - plain) / STORES);
    return object[1 + FIELD] != 8;
}
