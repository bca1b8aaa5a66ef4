/* From reset to the program's main method, and out again. */
#include "firmware/memory/memory.h"
#include "firmware/runtime/internal.h"
#include "firmware/threads/threads.h"

enum {
    STACK_WORDS = (1 << 20) / sizeof(word),
    STACK_CACHE_WORDS = 64, /* the dribbler reaches this far above the top of a stack */
    AGGREGATE_STACK_BYTES = 64 << 10,
    CACHE_LINE_BYTES = 16,
    HCR_ICS_SHIFT = 18,
    HCR_DCS_SHIFT = 21,
};

#define SECOND_WAY 0x80000000U

extern const word java_arguments[], trap_table[];

int32_t run_main(const Class *main_class, const Method *main, const Method *start_finalizer, word count,
                 const void *texts) JAVA_METHOD("pjsim/internal/Vm.main(IIIII)I");

static uint64_t aggregate_stack[AGGREGATE_STACK_BYTES / sizeof(uint64_t)];
static word boot_stack[4 * STACK_CACHE_WORDS];

/* The tags hold anything at power-on (PRM 12.2.3). */
static void enable_caches(void) {
    word instruction_size = pj_read_hcr() >> HCR_ICS_SHIFT & 7;
    word data_size = pj_read_hcr() >> HCR_DCS_SHIFT & 7;
    if (instruction_size != 0) {
        for (int32_t line = 512 << instruction_size; (line -= CACHE_LINE_BYTES) >= 0;) {
            __asm__ volatile("priv_write_icache_tag" : : "r"(0), "r"(line));
        }
        pj_write_psr(pj_read_psr() | PSR_ICE);
    }
    if (data_size != 0) {
        for (int32_t line = 256 << data_size; (line -= CACHE_LINE_BYTES) >= 0;) {
            __asm__ volatile("priv_write_dcache_tag" : : "r"(0), "r"(line));
            __asm__ volatile("priv_write_dcache_tag" : : "r"(0), "r"(line | SECOND_WAY));
        }
        pj_write_psr(pj_read_psr() | PSR_DCE);
    }
}

PJ_ACCOUNT("emulation") PJ_NOINLINE static _Noreturn void run_program(word stack_top) {
    threads_boot(stack_top);
    enable_interrupts();
    int32_t status = run_main(java_program.main_class, java_program.main, java_program.start_finalizer,
                              java_arguments[0], java_arguments + 1);
    threads_main_done();
    machine_exit(status);
}

PJ_ACCOUNT("emulation") PJ_NOINLINE static _Noreturn void boot(void) {
    enable_caches();
    pj_write_trapbase((word)trap_table);
    memory_boot();

    word limit =
        (word)system_allocate(stack_reserve() + (STACK_WORDS + STACK_CACHE_WORDS) * sizeof(word)) + stack_reserve();
    word top = limit + STACK_WORDS * sizeof(word);
    __asm__ volatile("priv_update_optop; read_optop; push %2; iconst_3; call"
                     :
                     : "r"(limit | OPLIM_ENABLE), "r"(top), "i"(run_program)
                     : "memory");
    __builtin_unreachable();
}

PJ_RESET void reset(void) {
    __asm__("push %0; dup; priv_write_sc_bottom; write_optop;"
            "push %1; priv_write_psr;"
            "push %2; write_global0;"
            "iconst_0; write_frame;"
            "push %3; iconst_2; call"
            :
            : "i"(boot_stack + 3 * STACK_CACHE_WORDS - 1),
              "i"(PSR_SU | PSR_DRE | PSR_FLE | PSR_FPE | PSR_WATERMARKS(16, 48)), "i"(aggregate_stack), "i"(boot));
}
