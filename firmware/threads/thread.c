/* A thread's life, and the native methods of java.lang.Thread. */
#include <pj/chip.h>
#include <pj/runtime.h>

#include "firmware/memory/scopes.h"
#include "firmware/threads/context.h"
#include "firmware/threads/monitors.h"
#include "firmware/threads/scheduler.h"

JAVA_FIELD(thread_record_field, "java/lang/Thread.record");
void run_java_thread(void) JAVA_METHOD("java/lang/Thread.pjsim$bootstrap()V");

enum {
    MAIN_PRIORITY = 5,
    USUAL_STACK_BYTES = 256 << 10,
    SMALLEST_STACK_BYTES = 8 << 10,
    SPARE_ADDRESS_BYTES = 4 << 20, /* left by the last stack, so that the heap can still take pages */
    AGGREGATE_STACK_BYTES = 4 << 10,
    STACK_CACHE_BYTES = 64 * sizeof(word), /* the dribbler reads and writes this far above the top of a stack */
    NO_MEMORY_FOR_THREAD = -1,
};

/* One large block. */
typedef struct {
    Thread thread;
    uint64_t aggregate_stack[AGGREGATE_STACK_BYTES / sizeof(uint64_t)];
    char stack[];
} ThreadMemory;

static Thread main_thread = {.id = 1, .priority = MAIN_PRIORITY, .effective_priority = MAIN_PRIORITY};
static Thread *last_thread = &main_thread;
static word last_id = 1;
static word thread_count = 1;
static word user_threads; /* those that are neither main nor daemons */

Thread *current_thread = &main_thread;
Thread *all_threads = &main_thread;

Thread *thread_of(Ref object) { return (Thread *)FIELD(object, thread_record_field); }

void threads_boot(word stack_top) {
    main_thread.stack_top = stack_top;
    scheduler_boot(&main_thread);
    monitors_boot();
}

static void wake_joiners(Thread *ended) {
    while (ended->joiners) {
        scheduler_wake(ended->joiners);
        threads_poll();
    }
}

/* From here on Java sees the thread as dead, and its object may be freed. */
static void retire(void) {
    if (current_thread->object) {
        FIELD(current_thread->object, thread_record_field) = 0;
        current_thread->object = 0;
    }
}

THREADS void threads_main_done(void) {
    retire();
    main_thread.awaited = 0;
    wake_joiners(&main_thread);
    while (user_threads) {
        scheduler_suspend(THREAD_JOINING, NEVER);
    }
}

/* Nothing can reuse the thread's memory before the switch that follows. */
PROBE void thread_end(Thread *thread) {
    thread->previous->next = thread->next;
    *(thread->next ? &thread->next->previous : &last_thread) = thread->previous;
    thread_count--;
    user_threads -= !(thread->flags & THREAD_IS_DAEMON);
    if (user_threads == 0 && main_thread.state == THREAD_JOINING && !main_thread.awaited) {
        scheduler_wake(&main_thread);
    }
    scheduler_stop(thread, THREAD_SLEEPING, 0, NEVER);
    large_free(thread);
}

THREADS static void thread_entry(void) {
    scheduler_begin_turn();
    pj_write_psr(pj_read_psr() | PSR_IE);
    run_java_thread();
    retire();
    wake_joiners(current_thread);
    thread_end(current_thread);
    scheduler_switch();
}

/* At the list's end, where a walk by the collector that this interrupts will still find it. */
PROBE void thread_begin(Thread *thread) {
    thread->previous = last_thread;
    last_thread->next = thread;
    last_thread = thread;
    thread_count++;
    user_threads += !(thread->flags & THREAD_IS_DAEMON);
    FIELD(thread->object, thread_record_field) = (word)thread;
    scheduler_start(thread);
}

static word usable_stack_bytes(word wanted) {
    return wanted == 0                     ? USUAL_STACK_BYTES
           : wanted < SMALLEST_STACK_BYTES ? SMALLEST_STACK_BYTES
                                           : wanted & -sizeof(uint64_t);
}

static ThreadMemory *take_memory(word stack_bytes) {
    ThreadMemory *memory =
        thread_count < THREADS_MAX ? large_take(sizeof(ThreadMemory) + stack_bytes + STACK_CACHE_BYTES) : 0;
    if (memory && (word)memory - memory_usage.pages_end < SPARE_ADDRESS_BYTES) {
        large_free(memory);
        return 0;
    }
    return memory;
}

static Thread *new_thread(Ref object, word flags, word priority, word wanted_stack_bytes) {
    word stack_bytes = stack_reserve() + usable_stack_bytes(wanted_stack_bytes);
    ThreadMemory *memory = take_memory(stack_bytes);
    if (!memory) {
        return 0;
    }
    memory->thread = (Thread){
        .id = ++last_id,
        .object = object,
        .kind = flags & THREAD_IS_CRITICAL ? TASK_CRITICAL : TASK_ORDINARY,
        .priority = priority,
        .effective_priority = priority,
        .flags = flags,
        .release = instant_at(scheduler_now()),
        .oplim = ((word)memory->stack + stack_reserve()) | OPLIM_ENABLE,
        .stack_top = (word)memory->stack + stack_bytes,
    };
    context_prepare(&memory->thread, (word)memory->aggregate_stack, thread_entry);
    return &memory->thread;
}

/* Returns a ScopeOutcome for entering `area`, which may be null, or NO_MEMORY_FOR_THREAD. */
THREADS int32_t Java_java_lang_Thread_launch(Ref object, int32_t flags, int32_t priority, int32_t stack_bytes,
                                             Ref area) {
    Thread *thread = new_thread(object, flags, priority, stack_bytes);
    if (!thread) {
        return NO_MEMORY_FOR_THREAD;
    }
    /* A plain thread allocates in the heap unless it was made in a scope. */
    if (flags & THREAD_IS_REALTIME || in_scope(object)) {
        scopes_inherit(thread, current_thread);
    }
    ScopeOutcome outcome = area ? scopes_enter(thread, area) : SCOPE_OK;
    if (outcome != SCOPE_OK) {
        while (thread->scopes) {
            scopes_leave(thread);
        }
        large_free(thread);
        return outcome;
    }
    thread_begin(thread);
    scheduler_switch();
    return SCOPE_OK;
}

Ref Java_java_lang_Thread_current(void) { return current_thread->object; }

void Java_java_lang_Thread_adopt(Ref object) {
    current_thread->object = object;
    FIELD(object, thread_record_field) = (word)current_thread;
}

void Java_java_lang_Thread_retire(void) { retire(); }

int32_t Java_java_lang_Thread_activeCount(void) { return thread_count; }

/* A ThreadState, with 8 added if the wait is timed; -1 if the thread is not alive. */
int32_t Java_java_lang_Thread_state(Ref object) {
    const Thread *thread = thread_of(object);
    return thread ? (int32_t)(thread->state + (thread->timed ? 8 : 0)) : -1;
}

THREADS void Java_java_lang_Thread_yield(void) {
    scheduler_wake(current_thread);
    scheduler_switch();
}

THREADS void Java_java_lang_Thread_changePriority(Ref object, int32_t priority) {
    Thread *thread = thread_of(object);
    if (thread) {
        thread->priority = priority;
        monitors_inherit_priority(thread, LAST_AMONG_EQUALS);
        scheduler_switch();
    }
}

void thread_throw_if_interrupted(void) {
    if (current_thread->interrupted) {
        current_thread->interrupted = false;
        THROW("java/lang/InterruptedException", 0);
    }
}

THREADS void Java_java_lang_Thread_interrupt(Ref object) {
    Thread *thread = thread_of(object);
    if (thread) {
        thread->interrupted = true;
        if (thread->state != THREAD_RUNNABLE && thread->state != THREAD_BLOCKED) {
            scheduler_wake(thread);
            scheduler_switch();
        }
    }
}

int32_t Java_java_lang_Thread_isInterrupted(Ref object) { return thread_of(object) && thread_of(object)->interrupted; }

int32_t Java_java_lang_Thread_interrupted(void) {
    word was = current_thread->interrupted;
    current_thread->interrupted = false;
    return was;
}

THREADS void Java_java_lang_Thread_sleepUntil(int64_t cycle) {
    thread_throw_if_interrupted();
    scheduler_suspend(THREAD_SLEEPING, cycle);
    thread_throw_if_interrupted();
}

THREADS void Java_java_lang_Thread_joinUntil(Ref object, int64_t cycle) {
    Thread *awaited = thread_of(object);
    if (awaited) {
        thread_throw_if_interrupted();
        current_thread->awaited = awaited;
        scheduler_stop(current_thread, THREAD_JOINING, &awaited->joiners, cycle);
        scheduler_switch();
        thread_throw_if_interrupted();
    }
}

PROBE void thread_job_done(Thread *thread) { __asm__ volatile("" : : "r"(thread)); }

/* An interrupt does not cut the wait short. */
THREADS void Java_javax_realtime_RealtimeThread_awaitRelease(int64_t cycle) {
    while (scheduler_now() < cycle) {
        scheduler_suspend(THREAD_SLEEPING, cycle);
    }
    current_thread->release = instant_at(cycle);
}

THREADS void Java_javax_realtime_RealtimeThread_finishJob(int32_t missed_deadline) {
    current_thread->deadline_misses += missed_deadline;
    thread_job_done(current_thread);
}
