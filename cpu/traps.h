/* Trap types and the trap frame. Free of host headers, so that guest C can include it. */
#ifndef CPU_TRAPS_H
#define CPU_TRAPS_H

/* The traps that are not an emulated instruction's, whose type is its opcode. */
#define TRAP_TYPES(X)                                                                                                  \
    X(ASYNCHRONOUS_ERROR, 0x01, "asynchronous_error")                                                                  \
    X(MEM_PROTECTION_ERROR, 0x02, "mem_protection_error")                                                              \
    X(DATA_ACCESS_MEM_ERROR, 0x03, "data_access_mem_error")                                                            \
    X(INSTRUCTION_ACCESS_ERROR, 0x04, "instruction_access_error")                                                      \
    X(PRIVILEGED_INSTRUCTION, 0x05, "privileged_instruction")                                                          \
    X(ILLEGAL_INSTRUCTION, 0x06, "illegal_instruction")                                                                \
    X(BREAKPOINT1, 0x07, "breakpoint1")                                                                                \
    X(BREAKPOINT2, 0x08, "breakpoint2")                                                                                \
    X(MEM_ADDRESS_NOT_ALIGNED, 0x09, "mem_address_not_aligned")                                                        \
    X(DATA_ACCESS_IO_ERROR, 0x0a, "data_access_io_error")                                                              \
    X(OPLIM, 0x0c, "oplim_trap")                                                                                       \
    X(SOFT_TRAP, 0x0d, "soft_trap")                                                                                    \
    X(ARITHMETIC, 0x16, "ArithmeticException")                                                                         \
    X(ARRAY_INDEX, 0x19, "ArrayIndexOutOfBounds")                                                                      \
    X(NULL_POINTER, 0x1b, "NullPointer")                                                                               \
    X(LOCK_COUNT_OVERFLOW, 0x23, "LockCountOverflow")                                                                  \
    X(LOCK_ENTER_MISS, 0x24, "LockEnterMiss")                                                                          \
    X(LOCK_RELEASE, 0x25, "LockRelease")                                                                               \
    X(LOCK_EXIT_MISS, 0x26, "LockExitMiss")                                                                            \
    X(GC_NOTIFY, 0x27, "gc_notify")                                                                                    \
    X(ZERO_LINE, 0x29, "zero_line")                                                                                    \
    X(GC_NOTIFY_0, 0x2a, "gc_notify_0")     /* the split unit: reference-based */                                      \
    X(GC_NOTIFY_1, 0x2b, "gc_notify_1")     /* page-based */                                                           \
    X(GC_NOTIFY_1_0, 0x2c, "gc_notify_1_0") /* both */                                                                 \
    X(GC_LOG_FULL, 0x2d, "gc_log_full")     /* the logging unit */                                                     \
    X(NMI, 0x30, "nmi")

enum {
#define X(name, type, text) TRAP_##name = (type),
    TRAP_TYPES(X)
#undef X
};

/* Interrupt levels run from 1 to 15. */
#define TRAP_INTERRUPT(level) (TRAP_NMI + (level))

enum {
    TRAP_NONE = 0,
    TRAP_TYPE_COUNT = 256,
    TRAP_VECTOR_BYTES = 8,                                  /* the handler's address, then a word free for software */
    TRAP_TABLE_BYTES = TRAP_TYPE_COUNT * TRAP_VECTOR_BYTES, /* also the table's alignment */
};

/* Byte offsets from FRAME on entry to a handler. */
enum { TRAP_FRAME_PSR = 4, TRAP_FRAME_PC = 0, TRAP_FRAME_VARS = -4, TRAP_FRAME_FRAME = -8, TRAP_FRAME_BYTES = 16 };

#endif
