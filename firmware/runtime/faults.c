/* The exceptions that the core and the handlers raise, and the report of a trap that should never come. */
#include <pj/board.h>
#include <pj/chip.h>
#include <pj/threads.h>

#include "firmware/memory/memory.h"
#include "firmware/runtime/internal.h"

#define VM_METHOD(name) JAVA_METHOD("pjsim/internal/Vm." name)

_Noreturn void vm_bad_index(int32_t index, int32_t length) VM_METHOD("badIndex(II)V");
_Noreturn void vm_negative_size(int32_t length) VM_METHOD("negativeSize(I)V");
_Noreturn void vm_bad_cast(const char *name, const char *wanted) VM_METHOD("badCast(II)V");
_Noreturn void vm_out_of_memory(word wanted_bytes, word scattered_bytes, word has_room) VM_METHOD("outOfMemory(IIZ)V");
_Noreturn void vm_illegal_assignment(void) VM_METHOD("illegalAssignment()V");
_Noreturn void vm_rethrow(Ref exception) VM_METHOD("rethrow(Ljava/lang/Throwable;)V");

extern word java_spare_error[];

enum { FAULT_STATUS = 1 };

static bool making_memory_error;
static const Thread *making_assignment_error;

/* The host reads this, to name the source line. */
volatile word faulting_pc;

void throw_null_pointer(void) { THROW("java/lang/NullPointerException", 0); }

void throw_division_by_zero(void) { THROW("java/lang/ArithmeticException", "/ by zero"); }

void throw_array_store(const Class *type) { THROW("java/lang/ArrayStoreException", type->name); }

void throw_index(int32_t index, int32_t length) {
    enable_interrupts();
    vm_bad_index(index, length);
}

void throw_negative_size(int32_t length) {
    enable_interrupts();
    vm_negative_size(length);
}

void throw_class_cast(const Class *type, const Class *wanted) {
    enable_interrupts();
    vm_bad_cast(type->name, wanted->name);
}

/* What is free in a heap that had no room for `bytes`, if that is too much to call the heap full; otherwise 0. */
static word scattered_bytes(word bytes) {
    word free = bytes && !config_moves && !config_infers_regions ? collector_free_bytes() : 0;
    return free >= bytes + collector_total_bytes() / 8 ? free : 0;
}

void throw_out_of_memory(void) {
    word bytes = allocation.refused_bytes;
    allocation.refused_bytes = 0;
    enable_interrupts();
    if (making_memory_error) {
        vm_rethrow((Ref)java_spare_error);
    }
    making_memory_error = true;
    vm_out_of_memory(bytes, scattered_bytes(bytes),
                     memory_usage.heap_bytes + bytes + 2 * PAGE_BYTES <= collector_total_bytes());
}

void Java_pjsim_internal_Vm_memoryErrorMade(void) { making_memory_error = false; }

void throw_illegal_assignment(void) {
    if (making_assignment_error == current_thread) {
        runtime_abort(
            "the barrier refuses even the legal stores that make an IllegalAssignmentError, so its GC_CONFIG, "
            "unit or handlers are unsound; --check names the first wrong store");
    }
    making_assignment_error = current_thread;
    enable_interrupts();
    vm_illegal_assignment();
}

void Java_pjsim_internal_Vm_assignmentErrorMade(void) { making_assignment_error = 0; }

PJ_TRAP void trap_NullPointer(void) { throw_null_pointer(); }

PJ_TRAP void trap_ArithmeticException(void) { throw_division_by_zero(); }

PJ_TRAP void trap_ArrayIndexOutOfBounds(void) {
    word opcode = pj_trap_byte(0);
    word value_words = opcode <= OP_saload ? 0 : opcode == OP_lastore || opcode == OP_dastore ? 2 : 1;
    throw_index(pj_stack_load(trap_operand_address(value_words)),
                array_length(pj_stack_load(trap_operand_address(value_words + 1))));
}

static void report(const char *text) {
    for (; *text; text++) {
        pj_ncstore_byte(BOARD_ERROR_CONSOLE, *text);
    }
}

static void report_hexadecimal(word value) {
    if (value >= 16) {
        report_hexadecimal(value / 16);
    }
    pj_ncstore_byte(BOARD_ERROR_CONSOLE, "0123456789abcdef"[value % 16]);
}

void runtime_abort(const char *message) {
    report("pjsim: ");
    report(message);
    report("\n");
    machine_exit(FAULT_STATUS);
}

static const char *trap_name(word type) {
    switch (type) {
#define NAME_TRAP(name, number, text)                                                                                  \
    case number:                                                                                                       \
        return text;
        TRAP_TYPES(NAME_TRAP)
    default:
        return type > TRAP_INTERRUPT(0) && type <= TRAP_INTERRUPT(15) ? "an interrupt"
                                                                      : "an instruction with no handler";
    }
}

PJ_TRAP void trap_unexpected(void) {
    word type = pj_read_trapbase() % TRAP_TABLE_BYTES / TRAP_VECTOR_BYTES;
    word pc = pj_trap_pc();
    report("pjsim: unexpected trap 0x");
    report_hexadecimal(type);
    report(" (");
    report(trap_name(type));
    report(") at pc 0x");
    report_hexadecimal(pc);
    report("\n");
    faulting_pc = pc;
    machine_exit(FAULT_STATUS);
}
