/* Instructions and traps as text. */
#ifndef CPU_DISASSEMBLE_H
#define CPU_DISASSEMBLE_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    size_t length;  /* bytes taken: at least 1 when any are available */
    char text[160]; /* "iinc 3 -1", "ifgt 0x00000056"; ".byte 0xba" for what is not a whole instruction */
} Disassembly;

Disassembly disassemble(const uint8_t *code, size_t available, uint32_t pc);

typedef struct {
    char text[32];
} TrapName;

/* "NullPointer", "gc_notify_0", "new_quick", "interrupt_level_10"; "trap_0xNN" for a type that has no name. */
TrapName trap_name(unsigned type);

#endif
