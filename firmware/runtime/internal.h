/* What the files of the runtime share with each other. */
#ifndef FIRMWARE_RUNTIME_INTERNAL_H
#define FIRMWARE_RUNTIME_INTERNAL_H

#include <pj/chip.h>
#include <pj/runtime.h>
#include <pj/trap.h>

extern const LinkedProgram java_program;

/* An instruction with a 16-bit operand. */
enum { INDEXED_INSTRUCTION_BYTES = 3 };

PJ_INLINE word trap_index(void) { return pj_trap_byte(1) << 8 | pj_trap_byte(2); }

/* The constant pool entry that the trapping instruction names. */
PJ_INLINE void *trap_constant(void) { return ((void *const *)pj_read_const_pool())[trap_index()]; }

/* The address of the trapping instruction's operand word `depth`, 0 being the top. */
PJ_INLINE word trap_operand_address(word depth) { return pj_read_frame() + FRAME_MARK + (1 + depth) * sizeof(word); }

/* Java that a handler calls may run for long, and is pre-empted like any other. */
PJ_INLINE void enable_interrupts(void) { pj_write_psr(pj_read_psr() | PSR_IE); }

/* A critical task may hold references to the heap, so it must not run while they are out of date. */
PJ_INLINE void poll_unless_moving(void) {
    if (!config_moves) {
        threads_poll();
    }
}

void deaths_start_cycle(void);

bool pc_is_java(word pc);
const Method *method_at(word pc);

/* Each throws what its name says. */
PJ_COLD _Noreturn void throw_null_pointer(void);
PJ_COLD _Noreturn void throw_index(int32_t index, int32_t length);
PJ_COLD _Noreturn void throw_negative_size(int32_t length);
PJ_COLD _Noreturn void throw_class_cast(const Class *type, const Class *wanted);
PJ_COLD _Noreturn void throw_array_store(const Class *type);
PJ_COLD _Noreturn void throw_division_by_zero(void);

/* Throws rather than fail. */
Ref new_array(const Class *type, int32_t length);
void Java_java_lang_System_arraycopy(Ref source, int32_t from, Ref target, int32_t to, int32_t count);

_Noreturn void machine_exit(int32_t status);

#endif
