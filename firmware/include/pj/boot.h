/* What every image does after reset. */
#ifndef PJ_BOOT_H
#define PJ_BOOT_H

#include <pj/chip.h>
#include <pj/core.h>

/* The body of the PJ_RESET function. `stack` is the address of a stack's first word, and `entry` never returns. */
#define pj_start(stack, aggregate_stack, entry)                                                                        \
    __asm__("push %0; dup; priv_write_sc_bottom; write_optop;"                                                         \
            "push %1; priv_write_psr;"                                                                                 \
            "push %2; write_global0;"                                                                                  \
            "iconst_0; write_frame;"                                                                                   \
            "push %3; iconst_2; call"                                                                                  \
            :                                                                                                          \
            : "i"(stack), "i"(PSR_SU | PSR_DRE | PSR_FLE | PSR_FPE | PSR_WATERMARKS(16, 48)), "i"(aggregate_stack),    \
              "i"(entry))

/* The tags hold anything at power-on (Programmer's Reference Manual, 12.2.3). Uncached code is slow, so this
 * function's own lines are cleared first, and it clears the others from the cache. */
PJ_NOINLINE static void pj_enable_caches(void) {
    enum { OWN_BYTES = 256 }; /* its code, and what is fetched ahead of it */
    enum { LINE_BYTES = 16, HCR_ICS_SHIFT = 18, HCR_DCS_SHIFT = 21 };
    const word second_way = 0x80000000U;
    word instruction_size = pj_read_hcr() >> HCR_ICS_SHIFT & 7;
    word data_size = pj_read_hcr() >> HCR_DCS_SHIFT & 7;
    if (instruction_size != 0) {
#pragma clang loop unroll(disable)
        for (int32_t offset = OWN_BYTES; offset >= 0; offset -= LINE_BYTES) {
            __asm__ volatile("priv_write_icache_tag" : : "r"(0), "r"((word)pj_enable_caches + offset));
        }
        pj_write_psr(pj_read_psr() | PSR_ICE);
        for (int32_t line = 512 << instruction_size; (line -= LINE_BYTES) >= 0;) {
            __asm__ volatile("cache_index_flush; pop2" : : "r"(0), "r"(line));
        }
    }
    if (data_size != 0) {
        for (int32_t line = 256 << data_size; (line -= LINE_BYTES) >= 0;) {
            __asm__ volatile("priv_write_dcache_tag" : : "r"(0), "r"(line));
            __asm__ volatile("priv_write_dcache_tag" : : "r"(0), "r"(line | second_way));
        }
        pj_write_psr(pj_read_psr() | PSR_DCE);
    }
}

#endif
