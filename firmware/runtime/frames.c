/* Walks a thread's frames, and finds methods, lines and stack maps from a pc.
 *
 * Java frames and trap frames are chained through FRAME, and C leaves it alone. So when the pc is in C, FRAME is at
 * the trap frame or the native method's frame that led there. */
#include "firmware/runtime/internal.h"

extern const char java_code[], java_code_end[];
extern const Method java_methods[], java_methods_end[];

bool pc_is_java(word pc) { return pc - (word)java_code < (word)java_code_end - (word)java_code; }

const Method *method_at(word pc) {
    const Method *first = java_methods;
    for (word count = java_methods_end - java_methods; count > 1; count -= count / 2) {
        if ((int32_t)first[count / 2].code <= (int32_t)pc) {
            first += count / 2;
        }
    }
    return first;
}

static word value_at(const PcEntry *first, word count, word pc) {
    for (; count > 1; count -= count / 2) {
        if ((int32_t)first[count / 2].pc <= (int32_t)pc) {
            first += count / 2;
        }
    }
    return first->value;
}

word method_line(const Method *method, word pc) { return value_at(method->lines, method->line_count, pc); }

bool java_is_safepoint(word pc) {
    if (!pc_is_java(pc)) {
        return false;
    }
    const Method *method = method_at(pc);
    return !(value_at(method->maps, method->map_count, pc) & STACK_MAP_UNSAFE);
}

const word *stack_map(const StackCursor *cursor) {
    return (const word *)(value_at(cursor->method->maps, cursor->method->map_count, cursor->pc) & ~STACK_MAP_UNSAFE);
}

PJ_INLINE word frame_word(word frame, int32_t offset) { return *(const word *)(frame + offset); }

PJ_INLINE word vars_of(const Method *method, word frame) {
    return frame + method->local_bytes + method->argument_bytes;
}

static bool find_java_frame(StackCursor *cursor, word pc, word frame, word end) {
    for (; frame != 0; frame = frame_word(frame, FRAME_PREVIOUS_FRAME)) {
        bool in_c = !pc_is_java(pc);
        if (!in_c || frame_word(frame, FRAME_MARK) == NATIVE_FRAME_MARK) {
            const Method *method = (const Method *)frame_word(frame, FRAME_METHOD);
            *cursor = (StackCursor){method, in_c ? method->code : pc, vars_of(method, frame), frame, end};
            return true;
        }
        pc = frame_word(frame, FRAME_RETURN_PC);
        end = frame + FRAME_MARK;
    }
    return false;
}

bool stack_first(StackCursor *cursor, word frame) { return find_java_frame(cursor, 0, frame, 0); }

/* The arguments of a call belong to the method called. */
bool stack_next(StackCursor *cursor) {
    word inside_call = frame_word(cursor->frame, FRAME_RETURN_PC) - 1;
    return find_java_frame(cursor, inside_call, frame_word(cursor->frame, FRAME_PREVIOUS_FRAME), cursor->vars);
}

/* Leaves a gap the size of the stack cache, which the dribbler never refills beyond (PRM 3.6.4). */
PJ_NAKED void stack_call_flushed(__attribute__((unused)) void (*function)(void *),
                                 __attribute__((unused)) void *argument) {
    __asm__("read_optop; sipush 256; isub; write_optop;"
            "iload_1; iload_0; iconst_3; call;"
            "iload_2; iload_3; return0");
}

Ref native_argument(word index) {
    word frame = pj_read_frame();
    return pj_stack_load(vars_of((const Method *)pj_stack_load(frame + FRAME_METHOD), frame) - index * sizeof(word));
}

/* As in the linker's thunks, GLOBAL0 is left just above the arguments for the unwinder. */
void java_invoke(const Method *method, Ref argument) {
    word pool = pj_read_const_pool();
    pj_write_const_pool((word)&method->self);
    if (method->argument_bytes == 0) {
        __asm__ volatile("read_global0; invokestatic_quick 0; pop" : : : "memory");
    } else {
        __asm__ volatile("read_global0; swap; invokestatic_quick 0; pop" : : "r"(argument) : "memory");
    }
    pj_write_const_pool(pool);
}
