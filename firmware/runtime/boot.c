/* From reset to the program's main method, and out again. */
#include <pj/boot.h>
#include <pj/hooks.h>
#include <pj/threads.h>

#include "firmware/memory/memory.h"
#include "firmware/runtime/internal.h"

enum {
    STACK_WORDS = (1 << 20) / sizeof(word),
    STACK_CACHE_WORDS = 64, /* the dribbler reaches this far above the top of a stack */
    AGGREGATE_STACK_BYTES = 64 << 10,
};

extern const word java_arguments[], trap_table[];

int32_t run_main(const Class *main_class, const Method *main, const Method *start_finalizer, word count,
                 const void *texts) JAVA_METHOD("pjsim/internal/Vm.main(IIIII)I");

static uint64_t aggregate_stack[AGGREGATE_STACK_BYTES / sizeof(uint64_t)];
static word boot_stack[4 * STACK_CACHE_WORDS];

PJ_ACCOUNT("emulation") PJ_NOINLINE static _Noreturn void run_program(word stack_top) {
    threads_boot(stack_top);
    enable_interrupts();
    int32_t status = run_main(java_program.main_class, java_program.main, java_program.start_finalizer,
                              java_arguments[0], java_arguments + 1);
    threads_main_done();
    machine_exit(status);
}

PJ_ACCOUNT("emulation") PJ_NOINLINE static _Noreturn void boot(void) {
    pj_enable_caches();
    pj_write_trapbase((word)trap_table);
    memory_boot();
    barrier_boot();

    word limit =
        (word)system_allocate(stack_reserve() + (STACK_WORDS + STACK_CACHE_WORDS) * sizeof(word)) + stack_reserve();
    word top = limit + STACK_WORDS * sizeof(word);
    __asm__ volatile("priv_update_optop; read_optop; push %2; iconst_3; call"
                     :
                     : "r"(limit | OPLIM_ENABLE), "r"(top), "i"(run_program)
                     : "memory");
    __builtin_unreachable();
}

PJ_RESET void reset(void) { pj_start(boot_stack + 3 * STACK_CACHE_WORDS - 1, aggregate_stack, boot); }
