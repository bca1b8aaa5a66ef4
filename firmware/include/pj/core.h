/* The core's registers and special instructions, for C.
 *
 * They are inline assembly, which any code may use: "r" inputs are pushed in order before the text runs, and "=r"
 * outputs are popped after it, the last from the top. %0 names an "i" input, a number or an address. Statements end at
 * a semicolon or new line, and `name:` is a label local to the asm statement. Besides the core's instructions there is
 * `push X`, the shortest push of a number or address, and the `note` of <pj/notes.h>. docs/c.md has the rest. */
#ifndef PJ_CORE_H
#define PJ_CORE_H

#include <pj/attributes.h>
#include <stdint.h>

typedef uint32_t word;

#define PJ_READER(name, instruction)                                                                                   \
    PJ_INLINE word pj_read_##name(void) {                                                                              \
        word value;                                                                                                    \
        __asm__ volatile(instruction : "=r"(value));                                                                   \
        return value;                                                                                                  \
    }

/* Defines pj_read_NAME() and pj_write_NAME(value). Memory accesses do not move across a write. */
#define PJ_REGISTER(name, prefix)                                                                                      \
    PJ_READER(name, prefix "read_" #name)                                                                              \
    PJ_INLINE void pj_write_##name(word value) { __asm__ volatile(prefix "write_" #name : : "r"(value) : "memory"); }

PJ_READER(vars, "read_vars")
PJ_READER(optop, "read_optop")
PJ_READER(versionid, "priv_read_versionid")
PJ_READER(hcr, "priv_read_hcr")
PJ_READER(sc_bottom, "priv_read_sc_bottom")
PJ_REGISTER(frame, "")
PJ_REGISTER(const_pool, "")
PJ_REGISTER(global0, "")
PJ_REGISTER(global3, "")
PJ_REGISTER(psr, "priv_")
PJ_REGISTER(oplim, "priv_")
PJ_REGISTER(trapbase, "priv_")
PJ_REGISTER(gc_config, "priv_")
PJ_REGISTER(lockcount0, "priv_")
PJ_REGISTER(lockcount1, "priv_")
PJ_REGISTER(lockaddr0, "priv_")
PJ_REGISTER(lockaddr1, "priv_")
PJ_REGISTER(userrange1, "priv_")
PJ_REGISTER(userrange2, "priv_")
PJ_REGISTER(brk1a, "priv_")
PJ_REGISTER(brk2a, "priv_")
PJ_REGISTER(brk12c, "priv_")

/* Accesses that go round the data cache, for devices. */
PJ_INLINE word pj_ncload_word(word address) {
    word value;
    __asm__ volatile("ncload_word" : "=r"(value) : "r"(address) : "memory");
    return value;
}

PJ_INLINE word pj_ncload_ubyte(word address) {
    word value;
    __asm__ volatile("ncload_ubyte" : "=r"(value) : "r"(address) : "memory");
    return value;
}

PJ_INLINE void pj_ncstore_word(word address, word value) {
    __asm__ volatile("ncstore_word" : : "r"(value), "r"(address) : "memory");
}

PJ_INLINE void pj_ncstore_byte(word address, word value) {
    __asm__ volatile("ncstore_byte" : : "r"(value), "r"(address) : "memory");
}

/* Each acts on the 16-byte line that holds `address`. zero_line clears it without reading memory. */
PJ_INLINE void pj_zero_line(word address) { __asm__ volatile("zero_line" : : "r"(address) : "memory"); }
PJ_INLINE void pj_cache_flush(word address) {
    __asm__ volatile("cache_flush; pop2" : : "r"(0), "r"(address) : "memory");
}
PJ_INLINE void pj_cache_invalidate(word address) {
    __asm__ volatile("cache_invalidate; pop2" : : "r"(0), "r"(address) : "memory");
}

PJ_INLINE void pj_powerdown(void) { __asm__ volatile("priv_powerdown" : : : "memory"); }

/* A word of the running stack. Pointers cannot reach the top 64 words, which the stack cache holds. */
PJ_INLINE word pj_stack_load(word address) {
    word value;
    __asm__ volatile("write_vars; iload_0; swap; write_vars"
                     : "=r"(value)
                     : "r"(pj_read_vars()), "r"(address)
                     : "memory");
    return value;
}

PJ_INLINE void pj_stack_store(word address, word value) {
    __asm__ volatile("write_vars; istore_0; write_vars" : : "r"(pj_read_vars()), "r"(value), "r"(address) : "memory");
}

/* A field of a Java object by the core's own instructions, which ignore the tag and follow a handle, in one cycle if
 * there is none. `index` is a constant below 256, and null traps. The store passes no barrier. */
#define pj_getfield(reference, index)                                                                                  \
    __extension__({                                                                                                    \
        word field_;                                                                                                   \
        __asm__ volatile("getfield_quick %2 0" : "=r"(field_) : "r"(reference), "i"(index) : "memory");                \
        field_;                                                                                                        \
    })
#define pj_putfield(reference, index, value)                                                                           \
    __asm__ volatile("putfield_quick %2 0" : : "r"(reference), "r"(value), "i"(index) : "memory")

#endif
