#include "firmware/threads/context.h"

#include <pj/hooks.h>

#include "firmware/memory/memory.h"
#include "firmware/threads/monitors.h"

/* A suspended thread's top of stack, from low addresses to high. */
typedef struct {
    word aggregate_stack;
    word constant_pool;
    word frame;
    word vars;
    word return_pc;
    word return_vars;
} SavedContext;

/* Moving OPTOP to another stack makes the core write its stack cache back. */
PJ_NAKED static void swap_stacks(__attribute__((unused)) word *saved_optop, __attribute__((unused)) word optop,
                                 __attribute__((unused)) word oplim) {
    __asm__("read_vars; read_frame; read_const_pool; read_global0;"
            "read_optop; iload_0; store_word;"
            "iload_2; iload_1; priv_update_optop;"
            "write_global0; write_const_pool; write_frame; write_vars;"
            "return0");
}

/* swap_stacks "returns" to the entry with two words on the stack, where a call would have left its way back. */
void context_prepare(Thread *thread, word aggregate_stack, void (*entry)(void)) {
    word entry_optop = thread->stack_top - 2 * sizeof(word);
    SavedContext *saved = (SavedContext *)(entry_optop + sizeof(word)) - 1;
    *saved = (SavedContext){
        .aggregate_stack = aggregate_stack,
        .vars = entry_optop,
        .return_pc = (word)entry,
        .return_vars = thread->stack_top,
    };
    thread->optop = (word)saved - sizeof(word);
}

void thread_switch(Thread *from, Thread *to) {
    monitors_empty_registers();
    from->frame = pj_read_frame();
    from->oplim = pj_read_oplim();
    current_thread = to;
    memory_use(thread_current_region(to));
    /* Figure 15 of Higuera-Toledano and Issarny: each kind of task has its own GC_CONFIG. */
    if (from->kind != to->kind) {
        critical_task_running = to->kind == TASK_CRITICAL;
        barrier_configure();
    }
    word saved = collector_save_thread();
    swap_stacks(&from->optop, to->optop, to->oplim);
    collector_restore_thread(saved);
}
