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
    STACK_BYTES = 256 << 10,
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

static Thread main_thread = {.id = 1, .priority = MAIN_PRIORITY};
static word last_id = 1;

Thread *current_thread = &main_thread;
Thread *all_threads = &main_thread;

static Thread *record_of(Ref object) { return (Thread *)FIELD(object, thread_record_field); }

void threads_boot(word stack_top) {
    main_thread.stack_top = stack_top;
    scheduler_boot();
    monitors_boot();
}

static bool only_daemons_beside_main(void) {
    for (const Thread *thread = main_thread.next; thread; thread = thread->next) {
        if (!(thread->flags & THREAD_IS_DAEMON)) {
            return false;
        }
    }
    return true;
}

static void wake_joiners(const Thread *ended) {
    for (Thread *thread = all_threads; thread; thread = thread->next) {
        if (thread->state == THREAD_JOINING &&
            (thread->awaited ? thread->awaited == ended : only_daemons_beside_main())) {
            scheduler_wake(thread);
        }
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
    while (!only_daemons_beside_main()) {
        scheduler_suspend(THREAD_JOINING, NEVER);
    }
}

/* Nothing can reuse the thread's memory before the switch that follows. */
PROBE void thread_end(Thread *thread) {
    Thread **link = &all_threads;
    while (*link != thread) {
        link = &(*link)->next;
    }
    *link = thread->next;
    wake_joiners(thread);
    large_free(thread);
}

THREADS static void thread_entry(void) {
    pj_write_psr(pj_read_psr() | PSR_IE);
    run_java_thread();
    retire();
    thread_end(current_thread);
    scheduler_switch();
}

/* At the list's end, where a walk by the collector that this interrupts will still find it. */
PROBE void thread_begin(Thread *thread) {
    Thread **link = &all_threads;
    while (*link) {
        link = &(*link)->next;
    }
    *link = thread;
    FIELD(thread->object, thread_record_field) = (word)thread;
    scheduler_start(thread);
}

static Thread *new_thread(Ref object, word flags, word priority) {
    word stack_bytes = stack_reserve() + STACK_BYTES;
    ThreadMemory *memory = large_take(sizeof(ThreadMemory) + stack_bytes + STACK_CACHE_BYTES);
    if (!memory) {
        return 0;
    }
    memory->thread = (Thread){
        .id = ++last_id,
        .object = object,
        .kind = flags & THREAD_IS_CRITICAL ? TASK_CRITICAL : TASK_ORDINARY,
        .priority = priority,
        .flags = flags,
        .release = instant_at(scheduler_now()),
        .oplim = ((word)memory->stack + stack_reserve()) | OPLIM_ENABLE,
        .stack_top = (word)memory->stack + stack_bytes,
    };
    context_prepare(&memory->thread, (word)memory->aggregate_stack, thread_entry);
    return &memory->thread;
}

/* Returns a ScopeOutcome for entering `area`, which may be null, or NO_MEMORY_FOR_THREAD. */
THREADS int32_t Java_java_lang_Thread_launch(Ref object, int32_t flags, int32_t priority, Ref area) {
    Thread *thread = new_thread(object, flags, priority);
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

int32_t Java_java_lang_Thread_activeCount(void) {
    int32_t count = 0;
    for (const Thread *thread = all_threads; thread; thread = thread->next) {
        count++;
    }
    return count;
}

/* A ThreadState, with 8 added if the wait is timed; -1 if the thread is not alive. */
int32_t Java_java_lang_Thread_state(Ref object) {
    const Thread *thread = record_of(object);
    return thread ? (int32_t)(thread->state + 8 * thread->timed) : -1;
}

THREADS void Java_java_lang_Thread_yield(void) {
    scheduler_wake(current_thread);
    scheduler_switch();
}

THREADS void Java_java_lang_Thread_changePriority(Ref object, int32_t priority) {
    Thread *thread = record_of(object);
    if (thread) {
        thread->priority = priority;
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
    Thread *thread = record_of(object);
    if (thread) {
        thread->interrupted = true;
        if (thread->state != THREAD_RUNNABLE && thread->state != THREAD_BLOCKED) {
            scheduler_wake(thread);
            scheduler_switch();
        }
    }
}

int32_t Java_java_lang_Thread_isInterrupted(Ref object) { return record_of(object) && record_of(object)->interrupted; }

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
    current_thread->awaited = record_of(object);
    if (current_thread->awaited) {
        thread_throw_if_interrupted();
        scheduler_suspend(THREAD_JOINING, cycle);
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
