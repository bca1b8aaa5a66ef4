/* athrow: finds the handler and resumes there. Every exception comes this way, since C throws by calling Java. */
#include <pj/threads.h>

#include "firmware/runtime/internal.h"

/* GLOBAL0 as the throwing method had it. */
static word thrower_aggregate_stack;

static word find_handler(const StackCursor *cursor, const Class *thrown) {
    for (const Handler *handler = cursor->method->handlers; handler->target; handler++) {
        if (cursor->pc - handler->start < handler->end - handler->start &&
            (!handler->catches || class_is_subtype(thrown, handler->catches))) {
            return handler->target;
        }
    }
    return 0;
}

static bool called_from_c(const StackCursor *cursor) {
    return !pc_is_java(*(const word *)(cursor->frame + FRAME_RETURN_PC));
}

/* Java never moves GLOBAL0, so a frame has the value that the nearest call from C left above its arguments. */
static word aggregate_stack_of(StackCursor cursor) {
    while (!called_from_c(&cursor)) {
        stack_next(&cursor);
    }
    return ((const word *)cursor.vars)[1];
}

static void drop_holds_from(word aggregate_stack) {
    while ((word)current_thread->held >= aggregate_stack) {
        current_thread->held = current_thread->held->next;
    }
}

/* Returns from the athrow's own trap, but into the catching frame, with the exception as its only operand. */
static _Noreturn void resume(const StackCursor *catcher, word target, Ref exception, word aggregate_stack) {
    word trap = pj_read_frame();
    word operand = catcher->frame + FRAME_FIRST_OPERAND;
    *(Ref *)operand = exception;
    *(word *)(trap + FRAME_RETURN_PC) = target;
    *(word *)(trap + FRAME_PREVIOUS_VARS) = catcher->vars;
    *(word *)(trap + FRAME_PREVIOUS_FRAME) = catcher->frame;
    __asm__ volatile("write_global0; write_const_pool; write_vars; priv_ret_from_trap"
                     :
                     : "r"(operand - sizeof(word)), "r"(catcher->method->constant_pool), "r"(aggregate_stack)
                     : "memory");
    __builtin_unreachable();
}

static void unwind(void *exception) {
    word aggregate_stack = thrower_aggregate_stack;
    const Class *thrown = object_class((Ref)exception);
    bool crossed_c = false;
    word psr = threads_begin_long_work();
    StackCursor cursor;
    for (bool found = stack_first(&cursor, pj_read_frame()); found; found = stack_next(&cursor)) {
        word target = find_handler(&cursor, thrown);
        if (target) {
            if (crossed_c) {
                aggregate_stack = aggregate_stack_of(cursor);
                drop_holds_from(aggregate_stack);
            }
            threads_end_long_work(psr);
            resume(&cursor, target, (Ref)exception, aggregate_stack);
        }
        crossed_c |= called_from_c(&cursor);
        threads_poll();
    }
    runtime_abort("an exception left the first method of a thread");
}

PJ_TRAP void trap_athrow(Ref exception) {
    if (!exception) {
        throw_null_pointer();
    }
    thrower_aggregate_stack = pj_read_global0();
    stack_call_flushed(unwind, (void *)exception);
}
