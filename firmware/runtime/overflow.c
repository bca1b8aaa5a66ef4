/* StackOverflowError.
 *
 * The OPLIM trap can come in the middle of anything, the collector included, so it throws nothing. It points every
 * method's entry at a probe, and the thread's next call throws. Until then the thread runs on in the reserve, and its
 * OPLIM, which the trap disabled, shows that it is the one. Calls cost nothing while no overflow is pending. */
#include "firmware/runtime/internal.h"

enum {
    FIRMWARE_STACK_BYTES = 16 << 10, /* for the deepest C, and for making the error */
    LARGE_FRAMES = 4,                /* the frame that crossed the limit, its callee, and the error's constructors */
    MARGIN_BYTES = 1 << 10,          /* a thread this near its limit throws, rather than cross it again and again */
};

extern Method java_methods[], java_methods_end[];

_Noreturn void throw_stack_overflow(word limit) JAVA_METHOD("pjsim/internal/Vm.stackOverflow(I)V");

static word overflowing_threads;

word stack_reserve(void) { return FIRMWARE_STACK_BYTES + LARGE_FRAMES * java_program.largest_frame_bytes; }

PJ_NAKED static void probe(void) { __asm__("soft_trap"); }

static void set_entries(bool probing) {
    for (Method *method = java_methods; method != java_methods_end; method++) {
        method->start_pc = probing ? (word)probe : method->code;
    }
}

PJ_INTERRUPT void trap_oplim_trap(void) {
    if (overflowing_threads++ == 0) {
        set_entries(true);
    }
}

/* The probe's trap: the new frame is complete, and the method has yet to run. */
PJ_TRAP void trap_soft_trap(void) {
    if (pj_trap_pc() != (word)probe) {
        runtime_abort("soft_trap is reserved for the runtime");
    }
    pj_trap_set_pc(((const Method *)pj_stack_load(pj_trap_frame() + FRAME_METHOD))->code);
    word limit = pj_read_oplim();
    if (limit & OPLIM_ENABLE) {
        return;
    }
    if (--overflowing_threads == 0) {
        set_entries(false);
    }
    if (pj_trap_frame() < limit + MARGIN_BYTES) {
        pj_write_oplim(OPLIM_ENABLE); /* no limit while the error is made */
        enable_interrupts();
        throw_stack_overflow(limit);
    }
    pj_write_oplim(limit | OPLIM_ENABLE);
}

void Java_pjsim_internal_Vm_restoreStackLimit(word limit) { pj_write_oplim(limit | OPLIM_ENABLE); }
